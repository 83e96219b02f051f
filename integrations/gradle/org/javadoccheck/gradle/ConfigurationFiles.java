package org.javadoccheck.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The files that the checker finds by itself, and that are therefore inputs of the check too. */
final class ConfigurationFiles {
  private static final String CHECKRC = ".checkrc";
  private static final List<String> NAMES =
      Arrays.asList(CHECKRC, ".editorconfig", "javadoc-check-baseline.json");
  private static final Pattern KEY_OF_PATHS =
      Pattern.compile("(?m)^(?!\\s*//).*\"(?:baseline|plugins|sourcepath|classpath)\"\\s*:");

  private ConfigurationFiles() {}

  /** They need not exist. */
  static List<File> around(File folder) {
    List<File> files = new ArrayList<>();
    for (File above = folder; above != null; above = above.getParentFile()) {
      for (String name : NAMES) {
        files.add(new File(above, name));
      }
    }
    return files;
  }

  static boolean isCheckrc(File file) {
    return file.getName().equals(CHECKRC) && file.isFile();
  }

  /** Returns whether a configuration may name more files, which Gradle cannot watch. */
  static boolean namesOtherFiles(File configuration) {
    try {
      // Dropping the zero bytes makes the keys readable in UTF-16 too.
      String text =
          new String(Files.readAllBytes(configuration.toPath()), StandardCharsets.ISO_8859_1)
              .replace("\0", "");
      return KEY_OF_PATHS.matcher(text).find();
    } catch (IOException e) {
      return true;
    }
  }
}
