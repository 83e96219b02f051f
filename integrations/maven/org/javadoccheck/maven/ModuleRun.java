package org.javadoccheck.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.javadoccheck.launcher.Action;
import org.javadoccheck.launcher.Artifacts;
import org.javadoccheck.launcher.BuildFacts;
import org.javadoccheck.launcher.Checker;
import org.javadoccheck.launcher.CheckerException;
import org.javadoccheck.launcher.Outcome;
import org.javadoccheck.launcher.Settings;

/** Starts the checker for the module that Maven is building. */
final class ModuleRun {
  private final MavenServices services;
  private final MavenSession session;
  private final MavenProject project;
  private final JavadocPlugin javadoc;
  private final Repositories repositories;
  private final String node;

  /** Without a {@code node}, it takes the one from the repositories. */
  ModuleRun(
      MavenServices services,
      MavenSession session,
      MavenProject project,
      MojoExecution execution,
      String node) {
    this.services = services;
    this.session = session;
    this.project = project;
    this.javadoc =
        new JavadocPlugin(
            project, session, new PluginParameterExpressionEvaluator(session, execution));
    this.repositories = new Repositories(services.repositorySystem, session, project);
    this.node = node;
  }

  BuildFacts facts(boolean withSourceJars) throws IOException, DependencyResolutionException {
    BuildFacts facts = new ModuleReader(project, session, javadoc).read();
    JavadocTool.addTo(facts, project, javadoc, services.toolchains, session);
    new Dependencies(project, session, services.dependencies)
        .addTo(facts, javadoc, repositories, withSourceJars);
    return facts;
  }

  Outcome run(Action action, BuildFacts facts, Settings settings) throws CheckerException {
    return checker().run(action, facts, settings, topFolder(), outputFolder(), outputFolder());
  }

  /** Returns the argument file for javadoc. */
  File writeSourcepath(BuildFacts facts, File config, Log log) throws CheckerException {
    File folder = new File(outputFolder(), "sourcepath");
    checker()
        .writeSourcepath(folder, facts, config, topFolder(), outputFolder())
        .forEach(log::warn);
    return new File(folder, "options");
  }

  private File outputFolder() {
    return new File(project.getBuild().getDirectory(), "javadoc-check");
  }

  private Checker checker() throws CheckerException {
    File cache =
        new File(
            session.getRepositorySession().getLocalRepository().getBasedir(),
            ".cache/javadoc-check");
    File checker = repositories.require(Artifacts.checker(), Artifacts.checkerIsMissing());
    return node == null
        ? Checker.withPackedNode(
            repositories.require(Artifacts.node(), Artifacts.nodeIsMissing()), checker, cache)
        : Checker.withInstalledNode(node, checker, cache);
  }

  /** It does not depend on where Maven was started, so that every run finds the same baseline. */
  private File topFolder() {
    Path top = project.getBasedir().toPath();
    while (top.getParent() != null && !Files.exists(top.resolve(".git")) && hasPomAbove(top)) {
      top = top.getParent();
    }
    return top.toFile();
  }

  private boolean hasPomAbove(Path folder) {
    for (MavenProject parent = project.getParent(); parent != null; parent = parent.getParent()) {
      if (parent.getBasedir() != null
          && folder.getParent().startsWith(parent.getBasedir().toPath().normalize())) {
        return true;
      }
    }
    return Files.exists(folder.resolveSibling("pom.xml"));
  }
}
