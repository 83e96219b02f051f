package org.javadoccheck.maven;

import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.javadoccheck.launcher.BuildFacts;

/**
 * Gathers the classpath of a module's javadoc run, and its sibling modules. Maven would refuse to
 * resolve a sibling that this run has not compiled, so the goals do not ask it to, and can run on a
 * fresh checkout.
 */
final class Dependencies {
  private static final List<String> SCOPES = Arrays.asList("compile", "provided", "system");

  private final MavenProject project;
  private final MavenSession session;
  private final ProjectDependenciesResolver resolver;

  Dependencies(MavenProject project, MavenSession session, ProjectDependenciesResolver resolver) {
    this.project = project;
    this.session = session;
    this.resolver = resolver;
  }

  /** With {@code withSourceJars}, it also downloads the sources of each library. */
  void addTo(
      BuildFacts facts, JavadocPlugin javadoc, Repositories repositories, boolean withSourceJars)
      throws DependencyResolutionException {
    DependencyNode graph = resolve();
    Set<MavenProject> siblings = new LinkedHashSet<>();
    addClassesOf(project, facts);
    for (DependencyNode node : nodesBelow(graph)) {
      Artifact artifact = node.getArtifact();
      Optional<MavenProject> sibling = siblingOf(artifact);
      sibling.ifPresent(siblings::add);
      if (artifact.getFile() != null) {
        facts.addToClasspath(
            artifact.getFile(),
            artifact.getGroupId()
                + ":"
                + artifact.getArtifactId()
                + ":"
                + artifact.getBaseVersion(),
            withSourceJars && !sibling.isPresent()
                ? repositories.sourceJarOf(artifact).orElse(null)
                : null);
      } else {
        sibling.ifPresent(it -> addClassesOf(it, facts));
      }
      if (!takesSourcesOf(artifact, graph.getChildren().contains(node), javadoc)) {
        continue;
      }
      if (sibling.isPresent()) {
        facts.sourcepath.addAll(SourceFiles.rootsOf(sibling.get()));
      } else {
        repositories.sourceJarOf(artifact).ifPresent(facts.sourcepath::add);
      }
    }
    addAdditional(facts, javadoc, repositories);
    if (facts.aggregate) {
      siblings.addAll(session.getAllProjects());
      siblings.remove(project);
    }
    siblings.forEach(
        it -> facts.addSibling(it.getArtifactId(), it.getBasedir(), SourceFiles.rootsOf(it)));
  }

  /** These are on javadoc's classpath alone, and without their own dependencies. */
  private static void addAdditional(
      BuildFacts facts, JavadocPlugin javadoc, Repositories repositories) {
    for (Xpp3Dom dependency :
        javadoc
            .element("additionalDependencies")
            .map(Xpp3Dom::getChildren)
            .orElse(new Xpp3Dom[0])) {
      String coordinates =
          Stream.of("groupId", "artifactId", "version", "classifier")
              .map(it -> javadoc.textOf(dependency.getChild(it)).orElse(""))
              .collect(Collectors.joining(":"))
              .replaceAll(":$", "");
      Optional<File> jar = repositories.find(coordinates);
      jar.ifPresent(it -> facts.addToClasspath(it, coordinates, null));
      facts.classpathComplete &= jar.isPresent();
    }
  }

  private static void addClassesOf(MavenProject module, BuildFacts facts) {
    File classes = new File(module.getBuild().getOutputDirectory());
    facts.addToClasspath(classes, null, null);
    facts.classpathComplete &= classes.isDirectory() || module.getPackaging().equals("pom");
  }

  private DependencyNode resolve() throws DependencyResolutionException {
    return resolver
        .resolve(
            new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
                .setResolutionFilter(
                    (node, parents) -> isOnClasspath(node) && !awaitsCompile(node.getArtifact())))
        .getDependencyGraph();
  }

  private static boolean isOnClasspath(DependencyNode node) {
    return node.getDependency() != null && SCOPES.contains(node.getDependency().getScope());
  }

  private boolean awaitsCompile(Artifact artifact) {
    return siblingOf(artifact).filter(it -> !it.hasLifecyclePhase("compile")).isPresent();
  }

  private static List<DependencyNode> nodesBelow(DependencyNode parent) {
    return parent.getChildren().stream()
        .flatMap(
            it ->
                Stream.concat(
                    Stream.of(it).filter(Dependencies::isOnClasspath), nodesBelow(it).stream()))
        .collect(Collectors.toList());
  }

  /** It also finds a module that {@code -pl} leaves out. */
  private Optional<MavenProject> siblingOf(Artifact artifact) {
    return session.getAllProjects().stream()
        .filter(
            it ->
                it.getGroupId().equals(artifact.getGroupId())
                    && it.getArtifactId().equals(artifact.getArtifactId()))
        .filter(it -> it.getVersion().equals(artifact.getBaseVersion()))
        .findFirst();
  }

  private static boolean takesSourcesOf(
      Artifact artifact, boolean isDirect, JavadocPlugin javadoc) {
    List<String> includes = javadoc.items("dependencySourceIncludes");
    Predicate<String> names =
        pattern ->
            (artifact.getGroupId() + ":" + artifact.getArtifactId() + ":")
                .matches(
                    Pattern.quote(pattern.replaceAll("^([^:]*:[^:]*):.*", "$1"))
                            .replace("*", "\\E.*\\Q")
                        + ":.*");
    return javadoc.isOn("includeDependencySources")
        && (isDirect || javadoc.isOn("includeTransitiveDependencySources"))
        && (includes.isEmpty() || includes.stream().anyMatch(names))
        && javadoc.items("dependencySourceExcludes").stream().noneMatch(names);
  }
}
