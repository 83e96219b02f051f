package org.javadoccheck.gradle;

import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;
import org.javadoccheck.launcher.Action;

/**
 * Adds the tasks {@code javadocCheck}, {@code javadocCheckFix} and {@code javadocCheckBaseline} to
 * a Java project.
 */
public final class JavadocCheckPlugin implements Plugin<Project> {
  @Override
  public void apply(Project project) {
    JavadocCheckExtension settings =
        project.getExtensions().create("javadocCheck", JavadocCheckExtension.class);
    setDefaults(project, settings);
    project.getPlugins().withType(JavaPlugin.class, java -> addTasks(project, settings));
  }

  private static void setDefaults(Project project, JavadocCheckExtension settings) {
    Function<String, Provider<String>> property =
        name -> project.getProviders().gradleProperty("javadocCheck." + name);
    settings
        .getSkip()
        .convention(property.apply("skip").map(it -> !it.equals("false")).orElse(false));
    settings
        .getEffects()
        .convention(
            property
                .apply("effects")
                .map(Collections::singletonList)
                .orElse(Collections.emptyList()));
    settings.getMaxWarnings().convention(property.apply("maxWarnings").map(Integer::valueOf));
    settings
        .getShowWarnings()
        .convention(property.apply("showWarnings").map(it -> !it.equals("false")).orElse(true));
    settings
        .getInheritDocs()
        .convention(property.apply("inheritDocs").map(it -> !it.equals("false")).orElse(false));
    settings.getSince().convention(property.apply("since"));
    Path top = project.getRootDir().toPath();
    settings
        .getConfig()
        .convention(
            project.getLayout().file(property.apply("config").map(it -> top.resolve(it).toFile())));
    settings.getNode().convention(property.apply("node"));
  }

  private static void addTasks(Project project, JavadocCheckExtension settings) {
    TaskProvider<JavadocCheckTask> check =
        register(project, settings, "javadocCheck", Action.CHECK, "Checks the doc comments.");
    TaskProvider<JavadocCheckTask> fix =
        register(
            project,
            settings,
            "javadocCheckFix",
            Action.FIX,
            "Applies the safe fixes to doc comments.");
    TaskProvider<JavadocCheckTask> baseline =
        register(
            project,
            settings,
            "javadocCheckBaseline",
            Action.UPDATE_BASELINE,
            "Accepts the current findings, so that only new ones fail javadocCheck.");
    FileCollection stubs = WriteSourcepathTask.register(project, settings);
    Stream.of(check, fix, baseline)
        .forEach(task -> task.configure(it -> it.getStubs().from(stubs)));
    baseline.configure(it -> it.mustRunAfter(fix));
    check.configure(it -> it.mustRunAfter(fix, baseline));
    project.getTasks().named(LifecycleBasePlugin.CHECK_TASK_NAME, it -> it.dependsOn(check));
  }

  private static TaskProvider<JavadocCheckTask> register(
      Project project,
      JavadocCheckExtension settings,
      String name,
      Action action,
      String description) {
    return project
        .getTasks()
        .register(
            name,
            JavadocCheckTask.class,
            task -> {
              task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
              task.setDescription(description);
              task.getCheckerAction().set(action);
              task.getSettings().set(settings);
              task.getReportFolder()
                  .convention(project.getLayout().getBuildDirectory().dir("reports/" + name));
              task.getModule().readFrom(project);
              task.getRuntime().readFrom(project, settings, () -> !settings.getSkip().get());
              task.getConfigurationFiles().from(ConfigurationFiles.around(project.getProjectDir()));
              task.onlyIf(it -> !((JavadocCheckTask) it).getSettings().get().getSkip().get());
              if (action == Action.CHECK) {
                task.getOutputs().upToDateWhen(it -> ((JavadocCheckTask) it).knowsAllInputs());
                task.getOutputs()
                    .cacheIf(
                        "All inputs are known", it -> ((JavadocCheckTask) it).knowsAllInputs());
              } else {
                task.doNotTrackState("It rewrites its own inputs.");
              }
            });
  }
}
