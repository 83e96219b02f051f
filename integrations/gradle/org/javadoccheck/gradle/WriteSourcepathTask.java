package org.javadoccheck.gradle;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.gradle.api.Action;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.ArtifactCollection;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.attributes.Bundling;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.DocsType;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.javadoc.Javadoc;
import org.gradle.external.javadoc.CoreJavadocOptions;
import org.gradle.work.DisableCachingByDefault;
import org.javadoccheck.launcher.BuildFacts;
import org.javadoccheck.launcher.CheckerException;

/** Writes the stubs from which the task {@code javadoc} inherits, if {@code inheritDocs} is set. */
@DisableCachingByDefault(because = "Its options have this machine's paths.")
public abstract class WriteSourcepathTask extends DefaultTask {
  /** The block {@code javadocCheck}. */
  @Nested
  public abstract Property<JavadocCheckExtension> getSettings();

  /** The sources, the classpath and javadoc's options. */
  @Nested
  public abstract ModuleInputs getModule();

  /** The checker itself. */
  @Nested
  public abstract CheckerRuntime getRuntime();

  /** The source jars of the libraries that have one. */
  @Internal
  public abstract Property<ArtifactCollection> getSourceJars();

  /** Those jars, and the JDK's {@code src.zip}, which may be installed later. */
  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  public FileCollection getSourceArchives() {
    return getSourceJars()
        .get()
        .getArtifactFiles()
        .plus(getModule().getJdkHome().files("lib/src.zip", "src.zip"));
  }

  /** The options must be written again if the project has moved. */
  @Input
  public String getFolderPath() {
    return getFolder().getLocationOnly().get().toString();
  }

  /** Gets the stubs, and the argument file {@code options}. */
  @OutputDirectory
  public abstract DirectoryProperty getFolder();

  /** Runs the checker, and warns of each source that is missing. */
  @TaskAction
  public void write() throws IOException {
    JavadocCheckExtension settings = getSettings().get();
    BuildFacts facts = getModule().toFacts(getTemporaryDir(), getSourceJars().get().getArtifacts());
    try {
      getRuntime()
          .checker(settings)
          .writeSourcepath(
              getFolder().get().getAsFile(),
              facts,
              settings.getConfig().getAsFile().getOrNull(),
              getRuntime().getTopFolder().get().getAsFile(),
              getTemporaryDir())
          .forEach(it -> getLogger().warn("{}", it));
    } catch (CheckerException e) {
      throw new GradleException(e.getMessage(), e.getCause());
    }
  }

  /** Returns the folder of stubs, or nothing if {@code inheritDocs} is off. */
  static FileCollection register(Project project, JavadocCheckExtension settings) {
    TaskProvider<WriteSourcepathTask> writer =
        project
            .getTasks()
            .register(
                "javadocSourcepath",
                WriteSourcepathTask.class,
                task -> {
                  task.setDescription("Writes the stubs from which javadoc inherits comments.");
                  task.getSettings().set(settings);
                  task.getModule().readFrom(project);
                  task.getRuntime().readFrom(project, settings, () -> true);
                  task.getSourceJars().set(sourceJarsOf(project));
                  task.getFolder()
                      .set(project.getLayout().getBuildDirectory().dir("javadoc-check/sourcepath"));
                });
    Callable<Object> ifWanted =
        () -> settings.getInheritDocs().get() ? writer : Collections.emptyList();
    FileCollection stubs = project.files(ifWanted);
    project
        .getTasks()
        .named(
            JavaPlugin.JAVADOC_TASK_NAME,
            javadoc -> {
              javadoc
                  .getInputs()
                  .files(sourcesAmong(stubs))
                  .withPropertyName("stubs")
                  .withPathSensitivity(PathSensitivity.RELATIVE);
              javadoc.doFirst(new AddOptions(stubs));
            });
    return stubs;
  }

  static FileTree sourcesAmong(FileCollection stubs) {
    return stubs.getAsFileTree().matching(it -> it.include("**/*.java"));
  }

  private static ArtifactCollection sourceJarsOf(Project project) {
    ObjectFactory objects = project.getObjects();
    return project
        .getConfigurations()
        .getByName(JavaPlugin.COMPILE_CLASSPATH_CONFIGURATION_NAME)
        .getIncoming()
        .artifactView(
            view -> {
              view.setLenient(true);
              view.withVariantReselection();
              view.componentFilter(it -> it instanceof ModuleComponentIdentifier);
              view.getAttributes()
                  .attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage.class, Usage.JAVA_RUNTIME))
                  .attribute(
                      Category.CATEGORY_ATTRIBUTE,
                      objects.named(Category.class, Category.DOCUMENTATION))
                  .attribute(
                      Bundling.BUNDLING_ATTRIBUTE, objects.named(Bundling.class, Bundling.EXTERNAL))
                  .attribute(
                      DocsType.DOCS_TYPE_ATTRIBUTE,
                      objects.named(DocsType.class, DocsType.SOURCES));
            })
        .getArtifacts();
  }

  /**
   * The options are added only now, since javadoc's other options are an input of the task that
   * writes them.
   */
  private static final class AddOptions implements Action<Task> {
    private final FileCollection stubs;

    AddOptions(FileCollection stubs) {
      this.stubs = stubs;
    }

    @Override
    public void execute(Task task) {
      CoreJavadocOptions options = (CoreJavadocOptions) ((Javadoc) task).getOptions();
      for (File folder : stubs) {
        File file = new File(folder, "options");
        options.optionFiles(file);
        try {
          // The build's own sourcepath would win over an argument file. Ours includes it.
          Files.readAllLines(file.toPath()).stream()
              .filter(it -> it.startsWith("-sourcepath "))
              .map(it -> it.replaceAll("^-sourcepath \"|\"$", "").replaceAll("\\\\(.)", "$1"))
              .forEach(it -> options.addStringOption("sourcepath", it));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
