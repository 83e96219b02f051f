package org.javadoccheck.gradle;

import java.io.File;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Internal;
import org.javadoccheck.launcher.Artifacts;
import org.javadoccheck.launcher.Checker;
import org.javadoccheck.launcher.CheckerException;

/** The jars of the checker and of Node, which come from the project's own repositories. */
public abstract class CheckerRuntime {
  /** The checker's jar, unless no repository has it. */
  @Classpath
  public abstract ConfigurableFileCollection getCheckerJar();

  /** Node is no input, so that machines of all platforms share a result through the build cache. */
  @Internal
  public abstract ConfigurableFileCollection getNodeJar();

  /** The folder that the jars are unpacked into. */
  @Internal
  public abstract DirectoryProperty getCache();

  /** The root project's folder, in which the checker runs. */
  @Internal
  public abstract DirectoryProperty getTopFolder();

  void readFrom(Project project, JavadocCheckExtension settings, Callable<Boolean> isNeeded) {
    getCheckerJar().from(jarOf(project, Artifacts.checker(), isNeeded));
    getNodeJar()
        .from(
            jarOf(
                project,
                Artifacts.node(),
                () -> isNeeded.call() && !settings.getNode().isPresent()));
    getCache().set(new File(project.getGradle().getGradleUserHomeDir(), "caches/javadoc-check"));
    getTopFolder().set(project.getRootDir());
  }

  /** It is lenient, so that the task can say what a missing jar is for. */
  private static Callable<Object> jarOf(
      Project project, String coordinates, Callable<Boolean> isNeeded) {
    Configuration configuration =
        project
            .getConfigurations()
            .detachedConfiguration(project.getDependencies().create(coordinates));
    FileCollection jar =
        configuration.getIncoming().artifactView(view -> view.setLenient(true)).getFiles();
    return () -> isNeeded.call() ? jar : Collections.emptyList();
  }

  Checker checker(JavadocCheckExtension settings) throws CheckerException {
    File checker = require(getCheckerJar(), Artifacts.checkerIsMissing());
    File cache = getCache().get().getAsFile();
    return settings.getNode().isPresent()
        ? Checker.withInstalledNode(settings.getNode().get(), checker, cache)
        : Checker.withPackedNode(require(getNodeJar(), Artifacts.nodeIsMissing()), checker, cache);
  }

  private static File require(FileCollection jar, String messageIfMissing) throws CheckerException {
    if (jar.isEmpty()) {
      throw new CheckerException(
          messageIfMissing + " The project's `repositories` count, and not those for plugins.");
    }
    return jar.getSingleFile();
  }
}
