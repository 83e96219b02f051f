package org.javadoccheck.maven;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Activation;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.model.ReportPlugin;
import org.apache.maven.model.Reporting;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * What maven-javadoc-plugin is told for one module. Many builds make docs only in a profile for
 * releases. So if this build binds no javadoc goal, the profiles that set the plugin up fill in
 * what it does not say.
 */
final class JavadocPlugin {
  private static final String KEY = "org.apache.maven.plugins:maven-javadoc-plugin";
  private static final Pattern PER_MODULE = Pattern.compile("jar|javadoc|javadoc-no-fork");
  private static final Pattern AGGREGATE = Pattern.compile("aggregate.*");

  private final MavenProject project;
  private final MavenSession session;
  private final ExpressionEvaluator evaluator;

  /** The build's own comes first, and has the highest priority. */
  private final List<Plugin> declarations = new ArrayList<>();

  private final List<Xpp3Dom> configurations = new ArrayList<>();
  private final Properties profileProperties = new Properties();

  JavadocPlugin(MavenProject project, MavenSession session, ExpressionEvaluator evaluator) {
    this.project = project;
    this.session = session;
    this.evaluator = evaluator;
    declarations.addAll(declarationsIn(project.getBuild()));
    if (!bindsGoal(project, PER_MODULE)) {
      for (Profile profile : optionalProfiles(project)) {
        List<Plugin> own = declarationsIn(profile.getBuild());
        declarations.addAll(own);
        if (!own.isEmpty()) {
          profile.getProperties().forEach(profileProperties::putIfAbsent);
        }
      }
    }
    Pattern goals = names(PER_MODULE) ? PER_MODULE : AGGREGATE;
    for (Plugin plugin : declarations) {
      executionsOf(plugin, goals).forEach(it -> addConfiguration(it.getConfiguration()));
      addConfiguration(plugin.getConfiguration());
    }
    Reporting site = project.getModel().getReporting();
    ReportPlugin report = site == null ? null : site.getReportPluginsAsMap().get(KEY);
    if (report != null && !names(PER_MODULE)) {
      addConfiguration(report.getConfiguration());
    }
  }

  static boolean documentsOneModule(MojoExecution execution) {
    return KEY.equals(execution.getGroupId() + ":" + execution.getArtifactId())
        && PER_MODULE.matcher(execution.getGoal()).matches();
  }

  private void addConfiguration(Object configuration) {
    if (configuration != null) {
      configurations.add((Xpp3Dom) configuration);
    }
  }

  private static List<Plugin> declarationsIn(BuildBase build) {
    return Stream.<PluginContainer>of(build, build == null ? null : build.getPluginManagement())
        .filter(Objects::nonNull)
        .flatMap(it -> it.getPlugins().stream())
        .filter(it -> it.getKey().equals(KEY))
        .collect(Collectors.toList());
  }

  /** A profile for another JDK or system is one that this machine would never use. */
  private static List<Profile> optionalProfiles(MavenProject project) {
    List<Profile> profiles = new ArrayList<>();
    for (MavenProject pom = project; pom != null; pom = pom.getParent()) {
      for (Profile profile : pom.getModel().getProfiles()) {
        Activation when = profile.getActivation();
        if (when == null
            || (when.getJdk() == null && when.getOs() == null && when.getFile() == null)) {
          profiles.add(profile);
        }
      }
    }
    return profiles;
  }

  private static Stream<PluginExecution> executionsOf(Plugin plugin, Pattern goals) {
    return plugin.getExecutions().stream()
        .filter(it -> !"none".equals(it.getPhase()))
        .filter(it -> it.getGoals().stream().anyMatch(goal -> goals.matcher(goal).matches()));
  }

  private static boolean bindsGoal(MavenProject project, Pattern goals) {
    Plugin plugin = project.getPlugin(KEY);
    return plugin != null && executionsOf(plugin, goals).findAny().isPresent();
  }

  private boolean names(Pattern goals) {
    return declarations.stream().anyMatch(it -> executionsOf(it, goals).findAny().isPresent());
  }

  /** Returns whether the only docs of this module are those of an aggregate goal. */
  boolean isAggregated() {
    return !names(PER_MODULE)
        && (names(AGGREGATE)
            || session.getAllProjects().stream().anyMatch(it -> bindsGoal(it, AGGREGATE)));
  }

  /** Version 3 dropped {@code additionalparam}. */
  boolean isBeforeVersion3() {
    return declarations.stream()
        .map(Plugin::getVersion)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("")
        .startsWith("2.");
  }

  /**
   * Returns whether the poms turn this module's docs off. The command line does not count, since it
   * skips javadoc to save time. Nor does a switch that a profile turns back, or one that turns off
   * the docs of every module.
   */
  boolean isSkipped() {
    return isSkippedByPom(project)
        && session.getAllProjects().stream()
            .anyMatch(it -> !it.getPackaging().equals("pom") && !isSkippedByPom(it));
  }

  private static boolean isSkippedByPom(MavenProject module) {
    return "true".equals(skipIn(module.getBuild(), module.getProperties()))
        && optionalProfiles(module).stream()
            .noneMatch(it -> "false".equals(skipIn(it.getBuild(), it.getProperties())));
  }

  private static String skipIn(BuildBase build, Properties properties) {
    return declarationsIn(build).stream()
        .flatMap(
            it ->
                Stream.concat(
                    executionsOf(it, PER_MODULE).map(PluginExecution::getConfiguration),
                    Stream.of(it.getConfiguration())))
        .map(it -> it == null ? null : ((Xpp3Dom) it).getChild("skip"))
        .filter(it -> it != null && it.getValue() != null)
        .map(Xpp3Dom::getValue)
        .findFirst()
        .orElse(properties.getProperty("maven.javadoc.skip"));
  }

  /** Returns a parameter's element, if it has any content. */
  Optional<Xpp3Dom> element(String name) {
    return configurations.stream()
        .map(it -> it.getChild(name))
        .filter(it -> it != null && (it.getChildCount() > 0 || textOf(it).isPresent()))
        .findFirst();
  }

  /** Returns a parameter, else the property that has the same name. */
  Optional<String> value(String name) {
    return value(name, name);
  }

  /** Returns a parameter, else the property behind it. */
  Optional<String> value(String name, String property) {
    Optional<String> configured = element(name).flatMap(this::textOf);
    return configured.isPresent() ? configured : evaluate("${" + property + "}");
  }

  boolean isOn(String name) {
    return value(name).map(Boolean::parseBoolean).orElse(false);
  }

  /** Returns the items of a list, which may also be written as one text. */
  List<String> items(String name) {
    return element(name)
        .map(list -> list.getChildCount() > 0 ? Arrays.stream(list.getChildren()) : Stream.of(list))
        .orElse(Stream.empty())
        .map(this::textOf)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .collect(Collectors.toList());
  }

  Optional<String> textOf(Xpp3Dom element) {
    return element == null || element.getValue() == null
        ? Optional.empty()
        : evaluate(element.getValue());
  }

  /**
   * As Maven does it for a plugin, an expression that is all of the text and has no value gives
   * nothing.
   */
  private Optional<String> evaluate(String text) {
    try {
      Object value = evaluator.evaluate(text);
      if (value == null) {
        value = profileProperties.get(text.replaceAll("^\\$\\{|}$", ""));
      }
      return Optional.ofNullable(value).map(it -> it.toString().trim()).filter(it -> !it.isEmpty());
    } catch (ExpressionEvaluationException e) {
      throw new IllegalArgumentException(
          "Cannot evaluate " + text + " in the configuration of maven-javadoc-plugin.", e);
    }
  }
}
