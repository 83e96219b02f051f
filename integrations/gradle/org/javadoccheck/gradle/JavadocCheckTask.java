package org.javadoccheck.gradle;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.stream.Stream;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileTree;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.VerificationException;
import org.gradle.api.tasks.options.Option;
import org.javadoccheck.launcher.Action;
import org.javadoccheck.launcher.BuildFacts;
import org.javadoccheck.launcher.Checker;
import org.javadoccheck.launcher.CheckerException;
import org.javadoccheck.launcher.Finding;
import org.javadoccheck.launcher.Outcome;
import org.javadoccheck.launcher.Settings;

/** Runs the checker on the sources of the task {@code javadoc}, with that task's options. */
@CacheableTask
public abstract class JavadocCheckTask extends DefaultTask {
  /** Whether this task checks, fixes or updates the baseline. */
  @Input
  public abstract Property<Action> getCheckerAction();

  /** Whether a fix applies the unsafe fixes too. */
  @Input
  @Optional
  @Option(option = "unsafe", description = "Makes javadocCheckFix apply the unsafe fixes too.")
  public abstract Property<Boolean> getUnsafe();

  /** The block {@code javadocCheck}. */
  @Nested
  public abstract Property<JavadocCheckExtension> getSettings();

  /** The sources, the classpath and javadoc's options. */
  @Nested
  public abstract ModuleInputs getModule();

  /** The folder of stubs that javadoc is given, if {@code inheritDocs} is set. */
  @Internal
  public abstract ConfigurableFileCollection getStubs();

  /** The Java files among the stubs. Their options have this machine's paths. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public FileTree getStubSources() {
    return WriteSourcepathTask.sourcesAmong(getStubs());
  }

  /** The checker itself. */
  @Nested
  public abstract CheckerRuntime getRuntime();

  /** The places at which the checker may find its configuration and its baseline. */
  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  public abstract ConfigurableFileCollection getConfigurationFiles();

  /** Gets {@code report.sarif} and {@code report.html}. */
  @OutputDirectory
  public abstract DirectoryProperty getReportFolder();

  /** Gradle does not see git's history, or the files that a configuration names. */
  boolean knowsAllInputs() {
    JavadocCheckExtension settings = getSettings().get();
    Stream<File> configurations =
        settings.getConfig().isPresent()
            ? Stream.of(settings.getConfig().get().getAsFile())
            : getConfigurationFiles().getFiles().stream().filter(ConfigurationFiles::isCheckrc);
    return !settings.getSince().isPresent()
        && configurations.noneMatch(ConfigurationFiles::namesOtherFiles);
  }

  /** Prints the findings. Only a check fails on them, so that a fix reaches every project. */
  @TaskAction
  public void run() throws IOException {
    Action chosen = getCheckerAction().get();
    Action action =
        chosen == Action.FIX && getUnsafe().getOrElse(false) ? Action.FIX_UNSAFE : chosen;
    Outcome outcome = outcomeOf(action);
    outcome.shownFindings().forEach(this::print);
    outcome.notes().forEach(it -> getLogger().lifecycle("{}", it));
    if (action == Action.CHECK) {
      outcome
          .failure("gradle javadocCheckFix", "gradle javadocCheckBaseline")
          .ifPresent(
              it -> {
                throw new VerificationException(it);
              });
    }
  }

  private Outcome outcomeOf(Action action) throws IOException {
    BuildFacts facts = getModule().toFacts(getTemporaryDir(), Collections.emptySet());
    getStubs().forEach(facts.sourcepath::add);
    File top = getRuntime().getTopFolder().get().getAsFile();
    try {
      Checker checker = getRuntime().checker(getSettings().get());
      return checker.run(
          action, facts, settings(), top, getTemporaryDir(), getReportFolder().get().getAsFile());
    } catch (CheckerException e) {
      throw new GradleException(e.getMessage(), e.getCause());
    }
  }

  private Settings settings() {
    JavadocCheckExtension given = getSettings().get();
    Settings settings = new Settings();
    settings.effects = given.getEffects().get();
    settings.maxWarnings = given.getMaxWarnings().getOrNull();
    settings.showWarnings = given.getShowWarnings().get();
    settings.since = given.getSince().getOrNull();
    settings.config = given.getConfig().getAsFile().getOrNull();
    return settings;
  }

  /** In the form of javac, which IDEs turn into links. */
  private void print(Finding finding) {
    if (finding.isError) {
      getLogger().error("{}:{}: error: {}", finding.file, finding.line, finding.message);
    } else {
      getLogger().warn("{}:{}: warning: {}", finding.file, finding.line, finding.message);
    }
  }
}
