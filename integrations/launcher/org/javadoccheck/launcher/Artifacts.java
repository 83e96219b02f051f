package org.javadoccheck.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;

/**
 * Names the two jars that a plugin takes from the build's repositories, as {@code
 * group:name:version:classifier}.
 */
public final class Artifacts {
  private Artifacts() {}

  /** Returns the coordinates of the checker's scripts and data. */
  public static String checker() {
    return packed().getProperty("checker");
  }

  /** Returns the coordinates of Node for this machine. */
  public static String node() {
    return packed().getProperty("node") + ":" + system() + "-" + processor();
  }

  /** Returns what to tell the user if no repository has Node for this machine. */
  public static String nodeIsMissing() {
    return "No repository of this build has "
        + node()
        + ", which is Node for this platform. Add a repository that has it,"
        + " or install Node 20.19 or later and name its executable in the plugin's setting `node`.";
  }

  /** Returns what to tell the user if no repository has the checker. */
  public static String checkerIsMissing() {
    return "No repository of this build has "
        + checker()
        + ". Add the repository that the plugin comes from.";
  }

  static boolean isWindows() {
    return system().equals("win");
  }

  // The next two use the words of Node's own archives, such as node-v22.11.0-darwin-arm64.tar.gz.

  private static String system() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (name.startsWith("windows")) {
      return "win";
    }
    return name.startsWith("mac") ? "darwin" : name.replaceAll("\\W", "");
  }

  private static String processor() {
    String name = System.getProperty("os.arch").toLowerCase(Locale.ROOT);
    if (name.equals("amd64") || name.equals("x86_64")) {
      return "x64";
    }
    return name.equals("aarch64") ? "arm64" : name.replaceAll("\\W", "");
  }

  private static Properties packed() {
    try (InputStream stream = Artifacts.class.getResourceAsStream("artifacts.properties")) {
      Properties properties = new Properties();
      properties.load(stream);
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
