package org.javadoccheck.maven;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.javadoccheck.launcher.Action;
import org.javadoccheck.launcher.BuildFacts;
import org.javadoccheck.launcher.CheckerException;
import org.javadoccheck.launcher.Finding;
import org.javadoccheck.launcher.Outcome;
import org.javadoccheck.launcher.Settings;

/** The settings that all goals share, and the run of the checker on the current module. */
public abstract class CheckerMojo extends AbstractMojo {
  /** Whether to leave this module out. */
  @Parameter(property = "javadoc-check.skip", defaultValue = "false")
  private boolean skip;

  /** Reports only the findings with these effects: build, page, meaning or upkeep. */
  @Parameter(property = "javadoc-check.effects")
  private List<String> effects;

  /** Fails the check on more warnings than this in one module. */
  @Parameter(property = "javadoc-check.maxWarnings")
  private Integer maxWarnings;

  /** Whether to print warnings. The reports always have them. */
  @Parameter(property = "javadoc-check.showWarnings", defaultValue = "true")
  private boolean showWarnings;

  /** Reports only on what has changed since this git revision. */
  @Parameter(property = "javadoc-check.since")
  private String since;

  /**
   * The configuration file. The default is the nearest .checkrc, from the folder of the top pom
   * upwards.
   */
  @Parameter(property = "javadoc-check.config")
  private File config;

  /** The executable of an installed Node, to use in place of the one from the repositories. */
  @Parameter(property = "javadoc-check.node")
  private String node;

  /**
   * Whether the module's javadoc also inherits comments from other modules, libraries and the JDK.
   */
  @Parameter(property = "javadoc-check.inheritDocs", defaultValue = "false")
  private boolean inheritDocs;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private MavenServices services;

  CheckerMojo() {}

  /** Runs the checker and prints its findings. The result is empty if this module is left out. */
  Optional<Outcome> run(Action action) throws MojoExecutionException {
    try {
      if (skip || project.getPackaging().equals("pom") || !SourceFiles.existIn(project)) {
        getLog().info(skip ? "Skipping javadoc-check." : "There are no Java sources to check.");
        return Optional.empty();
      }
      if (inheritDocs && !InheritedDocs.isOnFor(project, session, execution)) {
        throw new MojoExecutionException(
            "inheritDocs needs <extensions>true</extensions> in the plugin, and must be set for the"
                + " whole plugin.");
      }
      ModuleRun module = new ModuleRun(services, session, project, execution, node);
      BuildFacts facts = module.facts(inheritDocs);
      if (inheritDocs && !facts.aggregate) {
        facts.options.add("@" + module.writeSourcepath(facts, config, getLog()));
      }
      Outcome outcome = module.run(action, facts, settings());
      outcome.shownFindings().forEach(this::print);
      outcome.notes().forEach(getLog()::info);
      return Optional.of(outcome);
    } catch (CheckerException | DependencyResolutionException | IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  private Settings settings() {
    Settings settings = new Settings();
    settings.effects = effects;
    settings.maxWarnings = maxWarnings;
    settings.showWarnings = showWarnings;
    settings.since = since;
    settings.config = config;
    return settings;
  }

  /** In the form of maven-compiler-plugin, which IDEs turn into links. */
  private void print(Finding finding) {
    String line =
        finding.file + ":[" + finding.line + "," + finding.column + "] " + finding.message;
    if (finding.isError) {
      getLog().error(line);
    } else {
      getLog().warn(line);
    }
  }
}
