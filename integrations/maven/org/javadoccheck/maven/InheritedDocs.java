package org.javadoccheck.maven;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.inject.Inject;
import javax.inject.Named;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.javadoccheck.launcher.CheckerException;

/**
 * Carries out the setting {@code inheritDocs}. Just before maven-javadoc-plugin documents a module,
 * it writes the stubs and adds their options to that plugin's parameters. No goal can do so, and so
 * this is a build extension.
 */
@Named
final class InheritedDocs implements MojoExecutionListener {
  @Inject private MavenServices services;

  private static Optional<Plugin> pluginIn(MavenProject project) {
    return project.getBuildPlugins().stream()
        .filter(it -> it.getArtifactId().equals("javadoc-check-maven-plugin"))
        .findFirst();
  }

  /** Returns a parameter of the whole plugin, else the property behind it. */
  private static Optional<String> setting(
      String name, MavenProject project, MavenSession session, MojoExecution execution)
      throws MojoExecutionException {
    String text =
        pluginIn(project)
            .map(it -> (Xpp3Dom) it.getConfiguration())
            .map(it -> it.getChild(name))
            .map(Xpp3Dom::getValue)
            .orElse("${javadoc-check." + name + "}");
    try {
      return Optional.ofNullable(
              new PluginParameterExpressionEvaluator(session, execution).evaluate(text))
          .map(Object::toString);
    } catch (ExpressionEvaluationException e) {
      throw new MojoExecutionException(
          "Cannot evaluate " + text + " in the configuration of javadoc-check.", e);
    }
  }

  static boolean isOnFor(MavenProject project, MavenSession session, MojoExecution execution)
      throws MojoExecutionException {
    return pluginIn(project).filter(Plugin::isExtensions).isPresent()
        && setting("inheritDocs", project, session, execution)
            .map(Boolean::parseBoolean)
            .orElse(false);
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    MavenProject project = event.getProject();
    MavenSession session = event.getSession();
    MojoExecution execution = event.getExecution();
    Mojo javadoc = event.getMojo();
    try {
      if (!JavadocPlugin.documentsOneModule(execution)
          || !isOnFor(project, session, execution)
          || Boolean.TRUE.equals(parameter(javadoc, "skip"))
          || !SourceFiles.existIn(project)) {
        return;
      }
      String node = setting("node", project, session, execution).orElse(null);
      File config =
          setting("config", project, session, execution)
              .map(it -> project.getBasedir().toPath().resolve(it).toFile())
              .orElse(null);
      ModuleRun module = new ModuleRun(services, session, project, execution, node);
      addOptions(
          javadoc,
          Files.readAllLines(
              module.writeSourcepath(module.facts(true), config, javadoc.getLog()).toPath()));
    } catch (CheckerException
        | DependencyResolutionException
        | IOException
        | IllegalAccessException
        | IllegalStateException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  /** Maven itself sets a parameter through the field of its name. */
  private static Field fieldOf(Class<?> type, String name) {
    Optional<Field> own =
        Arrays.stream(type.getDeclaredFields()).filter(it -> it.getName().equals(name)).findFirst();
    own.ifPresent(it -> it.setAccessible(true));
    if (!own.isPresent() && type.getSuperclass() == null) {
      throw new IllegalStateException(
          "inheritDocs needs the parameter " + name + " of maven-javadoc-plugin 3.");
    }
    return own.orElseGet(() -> fieldOf(type.getSuperclass(), name));
  }

  private static Object parameter(Mojo mojo, String name) throws IllegalAccessException {
    return fieldOf(mojo.getClass(), name).get(mojo);
  }

  private static void setParameter(Mojo mojo, String name, Object value)
      throws IllegalAccessException {
    fieldOf(mojo.getClass(), name).set(mojo, value);
  }

  private static void addOptions(Mojo javadoc, List<String> lines) throws IllegalAccessException {
    if (lines.isEmpty()) {
      return;
    }
    String[] given = (String[]) parameter(javadoc, "additionalOptions");
    List<String> options = new ArrayList<>(Arrays.asList(given == null ? new String[0] : given));
    options.addAll(lines);
    setParameter(javadoc, "additionalOptions", options.toArray(new String[0]));
    passFilesInPlaceOfPackages(javadoc);
  }

  /**
   * Beside {@code --patch-module} javadoc finds no package by its name, and it would document the
   * stubs in one.
   */
  private static void passFilesInPlaceOfPackages(Mojo javadoc) throws IllegalAccessException {
    List<?> includes = (List<?>) parameter(javadoc, "sourceFileIncludes");
    String subpackages = (String) parameter(javadoc, "subpackages");
    if (includes != null && !includes.isEmpty()) {
      return;
    }
    List<String> patterns =
        subpackages == null
            ? Collections.singletonList("**/*.java")
            : Arrays.stream(subpackages.split("[:;]"))
                .map(it -> it.trim().replace('.', '/') + "/**/*.java")
                .collect(Collectors.toList());
    setParameter(javadoc, "sourceFileIncludes", new ArrayList<>(patterns));
    setParameter(javadoc, "subpackages", null);
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) {}

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}
}
