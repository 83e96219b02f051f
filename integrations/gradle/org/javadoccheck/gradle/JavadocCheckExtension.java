package org.javadoccheck.gradle;

import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Console;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFile;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/**
 * The block {@code javadocCheck}. Each default is the Gradle property of that name, as in {@code
 * -PjavadocCheck.skip}.
 */
public interface JavadocCheckExtension {
  /** Whether to leave this project out. */
  @Internal
  Property<Boolean> getSkip();

  /** Reports only the findings with these effects: build, page, meaning or upkeep. */
  @Input
  ListProperty<String> getEffects();

  /** Fails the check on more warnings than this in one project. */
  @Input
  @Optional
  Property<Integer> getMaxWarnings();

  /** Whether to print warnings. The reports always have them. */
  @Console
  Property<Boolean> getShowWarnings();

  /** Reports only on what has changed since this git revision. */
  @Input
  @Optional
  Property<String> getSince();

  /**
   * The configuration file. The default is the nearest {@code .checkrc}, from the root project's
   * folder upwards.
   */
  @InputFile
  @Optional
  @PathSensitive(PathSensitivity.NONE)
  RegularFileProperty getConfig();

  /**
   * Whether the task {@code javadoc} also inherits comments from other projects, libraries and the
   * JDK.
   */
  @Input
  Property<Boolean> getInheritDocs();

  /** The executable of an installed Node, to use in place of the one from the repositories. */
  @Internal
  Property<String> getNode();
}
