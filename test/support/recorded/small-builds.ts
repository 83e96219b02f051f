// Small builds for comparing our readers with real Gradle and Maven. Each has the modules `a` and `b`, and the same sources.

export const SOURCES = [
  "a/src/main/java/p/A.java",
  "a/src/main/java/p/sub/B.java",
  "a/src/main/java/q/C.java",
  "a/src/extra/java/x/X.java",
  "a/other/o/O.java",
  "b/src/main/java/z/Z.java",
];

function withSources(files) {
  const sourceOf = (file) => {
    const [, folder, name] = /(?:java|other)\/(.*)\/(\w+)\.java/.exec(file);
    return `package ${folder.replace("/", ".")};\n/** Holds things, e.g. books. */\npublic class ${name} {}\n`;
  };
  return { ...Object.fromEntries(SOURCES.map((file) => [file, sourceOf(file)])), ...files };
}

const groovy = (script, more = {}) => ({
  "settings.gradle": "include 'a', 'b'",
  "a/build.gradle": `plugins { id 'java' }\n${script}`,
  "b/build.gradle": "plugins { id 'java' }",
  ...more,
});
const inRoot = (script, own = "") => groovy(own, { "build.gradle": `subprojects { apply plugin: 'java' }\n${script}` });
const kotlin = (script, more = {}) => ({
  "settings.gradle": "include 'a', 'b'",
  "a/build.gradle.kts": `plugins { \`java-library\` }\n${script}`,
  "b/build.gradle": "plugins { id 'java' }",
  ...more,
});

const GRADLE = {
  "exclude of a folder's files": groovy("javadoc.exclude 'p/*'"),
  "exclude of a folder": groovy("javadoc.exclude 'p/sub'"),
  "exclude by extension": groovy("javadoc.exclude 'p/*.java'"),
  "include of a folder's files": groovy("javadoc.include 'p/*'"),
  "include with a final slash": groovy("javadoc.include 'p/'"),
  "exclude by a closure": groovy("javadoc.exclude { it.name == 'C.java' }"),
  "excludes assigned anew": groovy("javadoc { exclude 'p/**'; excludes = ['q/**'] }"),
  "excludes cleared": groovy("javadoc.exclude 'p/**'\njavadoc.excludes.clear()"),
  "an exclude removed": groovy("javadoc.exclude 'p/**', 'q/**'\njavadoc.excludes -= 'p/**'"),
  "exclude among the options": groovy("javadoc { options.with { exclude 'q/**' } }"),
  "a closure's parameter": groovy("tasks.named('javadoc') { docs -> docs.exclude 'q/**' }"),
  "a closure inside the brackets": groovy("tasks.withType(Javadoc, { exclude 'q/**' })"),
  "a variable for the task": groovy("def docs = tasks.named('javadoc')\ndocs.configure { exclude 'q/**' }"),
  "a list that grows": groovy("def api = ['q/**']\napi << 'p/**'\njavadoc.include api"),
  "a variable that a lazy block reads late": groovy(
    "def hidden = 'p/**'\ntasks.withType(Javadoc).configureEach { exclude hidden }\nhidden = 'q/**'",
  ),
  "a variable of an inner block": groovy("def hidden = 'q/**'\njar { def other = 'p/**' }\njavadoc.exclude hidden"),
  "the name of a task": groovy("tasks.withType(Javadoc).configureEach { if (name == 'javadoc') exclude 'q/**' }"),
  "the name of a task is not the project's": groovy("javadoc { if (name == 'a') enabled = false }"),
  "all tasks": groovy("tasks.configureEach { if (it.name == 'javadoc') it.enabled = false }"),
  "matching tasks": groovy("tasks.matching { it.name.contains('javadoc') }.all { enabled = false }"),
  "a spread": groovy("[javadoc, test]*.enabled = false"),
  "configure of tasks": groovy("configure([javadoc]) { exclude 'q/**' }"),
  "a loop over names": groovy("for (name in ['q']) { javadoc.exclude \"$name/**\" }"),
  "a function": groovy("def hide(project) { project.javadoc.exclude 'q/**' }\nhide(project)"),
  "a function that is never called": groovy("def hide() { javadoc.enabled = false }"),
  "a closure in a variable": groovy("def hide = { javadoc.exclude 'q/**' }\nhide()"),
  "try and catch": groovy("try { javadoc.exclude 'q/**' } catch (e) { javadoc.enabled = false }"),
  "a switch": groovy("switch (name) {\ncase 'a': javadoc.exclude 'q/**'; break\ndefault: javadoc.enabled = false\n}"),
  "onlyIf false": groovy("javadoc.onlyIf { false }"),
  "onlyIf computed": groovy("javadoc.onlyIf { System.getenv('NO_SUCH_NAME') != null }"),
  "turned on again": groovy("javadoc.enabled = false\nif (!hasProperty('quick')) javadoc.enabled = true"),
  "the running JDK": groovy("if (JavaVersion.current() != JavaVersion.VERSION_1_6) javadoc.exclude 'q/**'"),
  "an operator that is not evaluated": groovy("if (name ==~ /a.*/) javadoc.exclude 'q/**'"),
  "a sum": groovy("if (1 + 1 != 2) javadoc.enabled = false"),
  "a plugin that is not applied": groovy("plugins.withId('groovy') { javadoc.enabled = false }"),
  "a plugin that is applied later": groovy("plugins.withId('war') { javadoc.exclude 'q/**' }\napply plugin: 'war'"),
  "a filter on the source set": groovy("sourceSets.main.java.exclude 'p/**'"),
  "an include on the source set": groovy("sourceSets { main { java { include 'q/**' } } }"),
  "srcDirs assigned": groovy("sourceSets.main.java.srcDirs = ['other']"),
  "srcDirs added": groovy("sourceSets.main.java.srcDirs 'other'"),
  "srcDirs computed": groovy("sourceSets.main.java.srcDirs = ['OTHER'.toLowerCase()]"),
  "source assigned": groovy("javadoc.source = fileTree('other')"),
  "source with a further set": groovy("sourceSets { extra }\njavadoc.source += sourceSets.extra.allJava"),
  "source as a sum": groovy(
    "sourceSets { extra }\njavadoc.source = sourceSets.main.allJava + sourceSets.extra.allJava",
  ),
  "the source of the options": groovy("javadoc { options { source = '8' } }"),
  "source filtered": groovy("javadoc.source = sourceSets.main.allJava.matching { exclude 'q/**' }"),
  "a set that only the jar takes": groovy("sourceSets { extra }\njar { from sourceSets.extra.output }"),
  "a wrapped property": groovy("javadoc.exclude hidden", { "gradle.properties": "! Note\nhidden \\u0071/\\\n   **\n" }),
  "an early return": inRoot("subprojects {\nif (name == 'a') return\njavadoc.enabled = false\n}"),
  "a property that is read after evaluation": inRoot(
    "subprojects { ext.publishes = true\nafterEvaluate { javadoc.enabled = publishes } }",
    "ext.publishes = false",
  ),
  "afterEvaluate has the last word": inRoot(
    "project(':a') { afterEvaluate { javadoc.enabled = true } }",
    "javadoc.enabled = false",
  ),
  "a computed list of projects": inRoot("configure(subprojects - project(':b')) { javadoc.exclude 'q/**' }"),
  "a computed project": inRoot("project(':' + 'A'.toLowerCase()).javadoc.exclude 'q/**'"),
  "a task by its path": inRoot("tasks.getByPath(':a:javadoc').exclude 'q/**'"),
  "scripts renamed in a loop": groovy("", {
    "settings.gradle":
      "include 'a'\nrootProject.children.each { it.buildFileName = \"${it.name}-docs.gradle\" }\ninclude 'b'",
    "a/a-docs.gradle": "plugins { id 'java' }\njavadoc.exclude 'q/**'",
  }),
  "Kotlin: an accessor": kotlin('tasks.javadoc { exclude("p/*") }'),
  "Kotlin: a name in quotes": kotlin('tasks { "javadoc"(Javadoc::class) { exclude("q/**") } }'),
  "Kotlin: a delegate": kotlin("val javadoc by tasks.getting(Javadoc::class) { isEnabled = false }"),
  "Kotlin: a cast of the options": kotlin(
    'tasks.javadoc { (options as StandardJavadocDocletOptions).apply { exclude("q/**") } }',
  ),
  "Kotlin: a list that grows": kotlin('val api = mutableListOf("q/**")\napi += "p/**"\ntasks.javadoc { include(api) }'),
  "Kotlin: when": kotlin('when (name) {\n"a" -> tasks.javadoc { exclude("q/**") }\nelse -> {}\n}'),
  "Kotlin: extra": kotlin('extra["hidden"] = "q/**"\ntasks.javadoc { exclude(project.extra["hidden"] as String) }'),
  "Kotlin: setSrcDirs": kotlin('sourceSets["main"].java.setSrcDirs(listOf("other"))'),
  "Kotlin: a further set": kotlin('val more = sourceSets.create("extra")\ntasks.javadoc { source(more.allJava) }'),
  "Kotlin: a function": kotlin('fun Project.hide() { tasks.withType<Javadoc> { exclude("q/**") } }\nhide()'),
  "Kotlin: another task of the type": kotlin('tasks.register<Javadoc>("apiDocs") { exclude("q/**") }'),
};

const plugin = (configuration, attributes = "", more = "") =>
  `<build><plugins><plugin><artifactId>maven-javadoc-plugin</artifactId><version>3.11.2</version>
<configuration${attributes}>${configuration}</configuration>${more}</plugin></plugins></build>`;
const excludes = (pattern, attributes = "", item = "exclude") =>
  `<sourceFileExcludes${attributes}><${item}>${pattern}</${item}></sourceFileExcludes>`;
const SKIPS = "<properties><maven.javadoc.skip>true</maven.javadoc.skip></properties>";
const profile = (id, activation, content = SKIPS) =>
  `<profile><id>${id}</id><activation>${activation}</activation>${content}</profile>`;
const profiles = (...list) => `<profiles>${list.join("")}</profiles>`;
const BY_DEFAULT = "<activeByDefault>true</activeByDefault>";

function maven(own, parent = "", config) {
  const pom = (content) => `<project><modelVersion>4.0.0</modelVersion>${content}</project>`;
  const top = "<groupId>g</groupId><artifactId>top</artifactId><version>1</version>";
  const module = (name, content) => pom(`<parent>${top}</parent><artifactId>${name}</artifactId>${content}`);
  return {
    "pom.xml": pom(`${top}<packaging>pom</packaging><modules><module>a</module><module>b</module></modules>${parent}`),
    "a/pom.xml": module("a", own),
    "b/pom.xml": module("b", ""),
    ...(config && { ".mvn/maven.config": config }),
  };
}

const MAVEN = {
  "exclude of a folder's files": maven(plugin(excludes("p/*"))),
  "exclude of a folder": maven(plugin(excludes("p/sub"))),
  "exclude with a final slash": maven(plugin(excludes("p/"))),
  "excludes with a comma": maven(plugin(excludes("p/*,q/*"))),
  "include of a folder's files": maven(plugin("<sourceFileIncludes><include>p/*</include></sourceFileIncludes>")),
  "a package and a character reference": maven(plugin("<excludePackageNames>p&#58;q</excludePackageNames>")),
  "packages below one": maven(plugin("<excludePackageNames>p.*</excludePackageNames>")),
  "a list replaces the parent's": maven(plugin(excludes("q/**")), plugin(excludes("p/**"))),
  "items of another name are merged": maven(plugin(excludes("q/**", "", "item")), plugin(excludes("p/sub/**"))),
  "combine.children": maven(plugin(excludes("q/**", ' combine.children="append"')), plugin(excludes("p/sub/**"))),
  "combine.self on a list": maven(plugin('<sourceFileExcludes combine.self="override"/>'), plugin(excludes("p/**"))),
  "combine.self on the configuration": maven(plugin("", ' combine.self="override"'), plugin(excludes("p/**"))),
  "an empty element inherits": maven(
    plugin("<excludePackageNames/>"),
    plugin("<excludePackageNames>q</excludePackageNames>"),
  ),
  "an emptied property": maven(
    "<properties><hidden/></properties>",
    `<properties><hidden>q</hidden></properties>${plugin("<excludePackageNames>${hidden}</excludePackageNames>")}`,
  ),
  "activeByDefault alone": maven(profiles(profile("quick", BY_DEFAULT))),
  "activeByDefault beside an active profile": maven(
    profiles(profile("quick", BY_DEFAULT), profile("modern", "<jdk>[9,)</jdk>", "")),
  ),
  "a profile for every system": maven(profiles(profile("quick", "<os><family>!z/os</family></os>"))),
  "a profile for another system": maven(profiles(profile("quick", "<os><name>plan9</name></os>"))),
  "a profile for an absent property": maven(profiles(profile("quick", "<property><name>!docs</name></property>"))),
  "a profile for a missing file": maven(profiles(profile("quick", "<file><missing>docs.txt</missing></file>"))),
  "a filter in a profile for releases": maven(
    plugin("", "", "<executions><execution><goals><goal>jar</goal></goals></execution></executions>") +
      profiles(profile("release", "", plugin(excludes("q/**")))),
  ),
  "a property from the environment": maven(plugin(excludes("${env.NO_SUCH_NAME}/**"))),
  "maven.config wins over the pom": maven(SKIPS, "", "-Dmaven.javadoc.skip=false"),
  "maven.config sets a profile's property": maven(
    profiles(profile("quick", "<property><name>mode</name><value>quick</value></property>")),
    "",
    "-Dmode=quick",
  ),
  "maven.config turns a profile on": maven(profiles(profile("quick", "")), "", "-Pquick"),
  "maven.config turns a profile off": maven(profiles(profile("quick", BY_DEFAULT)), "", "-P!quick"),
  "another source folder": maven("<build><sourceDirectory>other</sourceDirectory></build>"),
};

export const SMALL_BUILDS = Object.entries({ Gradle: GRADLE, Maven: MAVEN }).flatMap(([tool, builds]) =>
  Object.entries(builds).map(([title, files]) => ({ tool, name: `${tool}: ${title}`, files: withSources(files) })),
);
