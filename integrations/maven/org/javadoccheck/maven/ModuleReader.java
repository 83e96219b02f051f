package org.javadoccheck.maven;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.javadoccheck.launcher.BuildFacts;

/**
 * Gathers a module's own sources, and turns the parameters of maven-javadoc-plugin into javadoc's
 * arguments.
 */
final class ModuleReader {
  private static final Pattern ARGUMENT = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");

  /** A colon after a lone letter belongs to a Windows drive. */
  private static final String PATH_SEPARATOR = ";|(?<!^[A-Za-z]|[;:\\s][A-Za-z]):";

  private final MavenProject project;
  private final MavenSession session;
  private final JavadocPlugin javadoc;

  ModuleReader(MavenProject project, MavenSession session, JavadocPlugin javadoc) {
    this.project = project;
    this.session = session;
    this.javadoc = javadoc;
  }

  BuildFacts read() throws IOException {
    BuildFacts facts = new BuildFacts("maven", project.getArtifactId(), project.getBasedir());
    for (File root : SourceFiles.rootsOf(project)) {
      facts.addRoot(root, new File(project.getBuild().getDirectory()));
    }
    facts.files = SourceFiles.givenToJavadoc(project, javadoc).orElse(null);
    facts.encoding = javadoc.value("encoding", "project.build.sourceEncoding").orElse(null);
    facts.failOnError =
        javadoc
            .value("failOnError", "maven.javadoc.failOnError")
            .map(Boolean::parseBoolean)
            .orElse(true);
    facts.skip = javadoc.isSkipped();
    facts.aggregate = javadoc.isAggregated() && session.getAllProjects().size() > 1;
    addSourcepath(facts);
    addSwitches(facts.options);
    addTags(facts.options);
    addFreeArguments(facts.options);
    return facts;
  }

  private void addSourcepath(BuildFacts facts) {
    List<File> named =
        Arrays.stream(javadoc.value("sourcepath").orElse("").split(PATH_SEPARATOR))
            .filter(it -> !it.trim().isEmpty())
            .map(this::inModule)
            .collect(Collectors.toList());
    // A sourcepath without the module's own roots holds a copy of them that some step has
    // rewritten.
    facts.delombok = !named.isEmpty() && Collections.disjoint(named, facts.roots);
    facts.sourcepath.addAll(facts.allRoots());
    facts.sourcepath.addAll(named);
  }

  private File inModule(String path) {
    return project.getBasedir().toPath().resolve(path.trim()).normalize().toFile();
  }

  private void addSwitches(List<String> options) {
    javadoc.value("doclint").ifPresent(it -> options.add("-Xdoclint:" + it));
    javadoc.value("show").ifPresent(it -> options.add("-" + it));
    javadoc
        .value("release", "maven.compiler.release")
        .ifPresent(it -> options.add("--release=" + it));
    javadoc.value("source", "maven.compiler.source").ifPresent(it -> options.add("--source=" + it));
    if (javadoc
        .value("failOnWarnings", "maven.javadoc.failOnWarnings")
        .map(Boolean::parseBoolean)
        .orElse(false)) {
      options.add("-Werror");
    }
    if (javadoc.isOn("breakiterator")) {
      options.add("-breakiterator");
    }
    if (javadoc.isOn("legacyMode")) {
      options.add("--show-packages=all");
    }
    for (String credit : Arrays.asList("author", "version")) {
      if (javadoc
          .element(credit)
          .flatMap(javadoc::textOf)
          .map(Boolean::parseBoolean)
          .orElse(true)) {
        options.add("-" + credit);
      }
    }
    File overview = inModule(javadoc.value("overview").orElse("src/main/javadoc/overview.html"));
    Collections.addAll(options, "-overview", overview.toString());
  }

  private void addTags(List<String> options) {
    for (Xpp3Dom tag : javadoc.element("tags").map(Xpp3Dom::getChildren).orElse(new Xpp3Dom[0])) {
      javadoc
          .textOf(tag.getChild("name"))
          .ifPresent(it -> Collections.addAll(options, "-tag", it.replace(":", "\\:")));
    }
    // The checker runs no taglet, and needs to know only that there is one.
    Stream.of("taglet", "taglets", "tagletArtifact", "tagletArtifacts")
        .filter(it -> javadoc.element(it).isPresent())
        .forEach(it -> Collections.addAll(options, "-taglet", it));
    javadoc.value("doclet").ifPresent(it -> Collections.addAll(options, "-doclet", it));
  }

  private void addFreeArguments(List<String> options) {
    List<String> lines = new ArrayList<>(javadoc.items("additionalOptions"));
    lines.addAll(javadoc.items("additionalJOptions"));
    javadoc.value("additionalJOption").ifPresent(lines::add);
    javadoc.value("additionalparam").filter(it -> javadoc.isBeforeVersion3()).ifPresent(lines::add);
    for (Matcher argument = ARGUMENT.matcher(String.join(" ", lines)); argument.find(); ) {
      options.add(argument.group().replaceAll("[\"']", ""));
    }
  }
}
