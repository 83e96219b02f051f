package org.javadoccheck.gradle;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gradle.api.JavaVersion;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.VerificationType;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.api.tasks.javadoc.Javadoc;
import org.gradle.external.javadoc.MinimalJavadocOptions;
import org.javadoccheck.launcher.BuildFacts;

/** What a project's task {@code javadoc} is given. Nothing here makes that task run. */
public abstract class ModuleInputs {
  /** All Java files of the main source set, with the generated ones. */
  @InputFiles
  @SkipWhenEmpty
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSources();

  /** The files that javadoc is given. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getDocumentedSources();

  /** The Java files of the projects that this one depends on. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSiblingSources();

  /** Javadoc's classpath, with the project's own classes. */
  @Classpath
  public abstract ConfigurableFileCollection getClasspath();

  /** Javadoc's options. */
  @Nested
  public abstract Property<MinimalJavadocOptions> getOptions();

  /** The release of the JDK that runs javadoc. */
  @Input
  public abstract Property<Integer> getJdk();

  /**
   * The release that the sources are written for, unless a toolchain gives everyone the same JDK.
   */
  @Input
  @Optional
  public abstract Property<Integer> getOldestJdk();

  /** The character set that the compiler is told of. */
  @Input
  @Optional
  public abstract Property<String> getEncoding();

  /** Whether the build fails if javadoc does. */
  @Input
  public abstract Property<Boolean> getFailOnError();

  /** Whether the task {@code javadoc} is enabled. */
  @Input
  public abstract Property<Boolean> getMakesDocs();

  /** The project's name in messages. */
  @Input
  public abstract Property<String> getModuleName();

  /** The folders of the main source set. */
  @Internal
  public abstract ConfigurableFileCollection getRoots();

  /** The folders of the projects that this one depends on. */
  @Internal
  public abstract Property<ArtifactCollection> getSiblingRoots();

  /** The libraries, for their coordinates. */
  @Internal
  public abstract Property<ArtifactCollection> getLibraries();

  /** The folder of the JDK that runs javadoc. */
  @Internal
  public abstract DirectoryProperty getJdkHome();

  /** The project's folder. */
  @Internal
  public abstract DirectoryProperty getFolder();

  /** The project's build folder. */
  @Internal
  public abstract DirectoryProperty getOutputFolder();

  void readFrom(Project project) {
    SourceSet main =
        project
            .getExtensions()
            .getByType(SourceSetContainer.class)
            .getByName(SourceSet.MAIN_SOURCE_SET_NAME);
    // A provider that is mapped from the task's own provider would depend on the task.
    Javadoc javadoc = (Javadoc) project.getTasks().getByName(main.getJavadocTaskName());
    JavaCompile compile = (JavaCompile) project.getTasks().getByName(main.getCompileJavaTaskName());
    Configuration dependencies =
        project.getConfigurations().getByName(main.getCompileClasspathConfigurationName());
    ArtifactCollection siblingRoots = siblingRootsAmong(dependencies, project.getObjects());
    getSources().from(main.getAllJava());
    getDocumentedSources().from((Callable<FileTree>) javadoc::getSource);
    getSiblingSources()
        .from(
            siblingRoots
                .getArtifactFiles()
                .getAsFileTree()
                .matching(it -> it.include("**/*.java")));
    getClasspath().from((Callable<FileCollection>) javadoc::getClasspath);
    getOptions().set(project.provider(javadoc::getOptions));
    getJdk()
        .set(
            javadoc
                .getJavadocTool()
                .map(it -> it.getMetadata().getLanguageVersion().asInt())
                .orElse(Integer.valueOf(JavaVersion.current().getMajorVersion())));
    getJdkHome()
        .set(
            javadoc
                .getJavadocTool()
                .map(it -> it.getMetadata().getInstallationPath())
                .orElse(
                    project
                        .getLayout()
                        .getProjectDirectory()
                        .dir(System.getProperty("java.home"))));
    JavaPluginExtension java = project.getExtensions().getByType(JavaPluginExtension.class);
    getOldestJdk()
        .set(
            project.provider(
                () ->
                    java.getToolchain().getLanguageVersion().isPresent()
                        ? null
                        : languageLevelOf(compile)));
    getEncoding().set(project.provider(() -> compile.getOptions().getEncoding()));
    getFailOnError().set(project.provider(javadoc::isFailOnError));
    getMakesDocs().set(project.provider(javadoc::getEnabled));
    getModuleName().set(nameOf(project.getPath(), project.getName()));
    getRoots().from(main.getAllJava().getSourceDirectories());
    getSiblingRoots().set(siblingRoots);
    getLibraries()
        .set(
            dependencies
                .getIncoming()
                .artifactView(
                    view -> view.componentFilter(it -> it instanceof ModuleComponentIdentifier))
                .getArtifacts());
    getFolder().set(project.getLayout().getProjectDirectory());
    getOutputFolder().set(project.getLayout().getBuildDirectory());
  }

  private static Integer languageLevelOf(JavaCompile compile) {
    String source = JavaVersion.toVersion(compile.getSourceCompatibility()).getMajorVersion();
    return compile.getOptions().getRelease().getOrElse(Integer.valueOf(source));
  }

  private static ArtifactCollection siblingRootsAmong(
      Configuration dependencies, ObjectFactory objects) {
    return dependencies
        .getIncoming()
        .artifactView(
            view -> {
              view.setLenient(true);
              view.withVariantReselection();
              view.componentFilter(it -> it instanceof ProjectComponentIdentifier);
              view.getAttributes()
                  .attribute(
                      Category.CATEGORY_ATTRIBUTE,
                      objects.named(Category.class, Category.VERIFICATION))
                  .attribute(
                      VerificationType.VERIFICATION_TYPE_ATTRIBUTE,
                      objects.named(VerificationType.class, VerificationType.MAIN_SOURCES));
            })
        .getArtifacts();
  }

  private static String nameOf(String projectPath, String projectName) {
    return projectPath.equals(":") ? projectName : projectPath.substring(1);
  }

  BuildFacts toFacts(File scratch, Set<ResolvedArtifactResult> sourceJars) throws IOException {
    BuildFacts facts =
        new BuildFacts("gradle", getModuleName().get(), getFolder().get().getAsFile());
    getRoots().forEach(it -> facts.addRoot(it, getOutputFolder().get().getAsFile()));
    addFiles(facts);
    addDependencies(facts, sourceJars);
    facts.jdkHome = getJdkHome().get().getAsFile();
    facts.jdk = getJdk().get();
    facts.oldestJdk = getOldestJdk().getOrNull();
    facts.encoding = getEncoding().getOrNull();
    facts.failOnError = getFailOnError().get();
    facts.skip = !getMakesDocs().get();
    File options = new File(scratch, "javadoc.options");
    getOptions().get().write(options);
    facts.options.add("@" + options);
    List<File> optionFiles = getOptions().get().getOptionFiles();
    if (optionFiles != null) {
      optionFiles.forEach(it -> facts.options.add("@" + it));
    }
    return facts;
  }

  /**
   * Javadoc may be given a copy of a source that Lombok has rewritten. Findings belong in the
   * original.
   */
  private void addFiles(BuildFacts facts) {
    Map<String, File> originals = new HashMap<>();
    getSources().getAsFileTree().visit(it -> originals.put(it.getPath(), it.getFile()));
    Set<File> own = getSources().getFiles();
    facts.files = new ArrayList<>();
    getDocumentedSources()
        .getAsFileTree()
        .visit(
            it -> {
              if (it.isDirectory() || !it.getName().endsWith(".java")) {
                return;
              }
              boolean isCopy = !own.contains(it.getFile()) && originals.containsKey(it.getPath());
              facts.delombok |= isCopy;
              facts.files.add(isCopy ? originals.get(it.getPath()) : it.getFile());
              if (!isCopy && !own.contains(it.getFile())) {
                facts.addRoot(
                    rootOf(it.getFile(), it.getRelativePath().getSegments().length),
                    getOutputFolder().get().getAsFile());
              }
            });
  }

  private static File rootOf(File file, int depth) {
    return depth == 0 ? file : rootOf(file.getParentFile(), depth - 1);
  }

  private void addDependencies(BuildFacts facts, Set<ResolvedArtifactResult> sourceJars) {
    Map<String, File> sources = new HashMap<>();
    sourceJars.forEach(
        it -> sources.put(it.getId().getComponentIdentifier().getDisplayName(), it.getFile()));
    Map<File, String> coordinates = new HashMap<>();
    getLibraries()
        .get()
        .forEach(
            it ->
                coordinates.put(
                    it.getFile(), it.getId().getComponentIdentifier().getDisplayName()));
    getClasspath()
        .forEach(
            it -> facts.addToClasspath(it, coordinates.get(it), sources.get(coordinates.get(it))));
    Map<ProjectComponentIdentifier, List<File>> siblings = new LinkedHashMap<>();
    for (ResolvedArtifactResult root : getSiblingRoots().get()) {
      ProjectComponentIdentifier sibling =
          (ProjectComponentIdentifier) root.getId().getComponentIdentifier();
      siblings.computeIfAbsent(sibling, it -> new ArrayList<>()).add(root.getFile());
    }
    siblings.forEach(
        (id, roots) ->
            facts.addSibling(
                nameOf(id.getProjectPath(), id.getProjectName()), roots.get(0), roots));
  }
}
