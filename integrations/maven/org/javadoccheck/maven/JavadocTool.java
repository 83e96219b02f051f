package org.javadoccheck.maven;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.javadoccheck.launcher.BuildFacts;

/** Finds out which JDK maven-javadoc-plugin would take javadoc from. */
final class JavadocTool {
  private static final Pattern RELEASE = Pattern.compile("(?:1\\.)?(\\d+)");

  private JavadocTool() {}

  static void addTo(
      BuildFacts facts,
      MavenProject project,
      JavadocPlugin plugin,
      ToolchainManager toolchains,
      MavenSession session)
      throws IOException {
    Optional<String> executable = plugin.value("javadocExecutable");
    if (!executable.isPresent()) {
      executable = toolchainOf(plugin, toolchains, session).map(it -> it.findTool("javadoc"));
    }
    if (executable.isPresent()) {
      facts.jdkHome = homeAround(Paths.get(executable.get())).toFile();
      facts.jdk = releaseIn(versionOf(facts.jdkHome));
    } else {
      facts.jdk = releaseIn(System.getProperty("java.specification.version"));
      facts.jdkHome = new File(System.getProperty("java.home"));
      facts.oldestJdk = releaseIn(languageLevelOf(project, plugin));
    }
  }

  private static Integer releaseIn(String version) {
    Matcher release = RELEASE.matcher(version);
    return release.find() ? Integer.valueOf(Math.max(8, Integer.parseInt(release.group(1)))) : null;
  }

  private static String languageLevelOf(MavenProject project, JavadocPlugin plugin) {
    Xpp3Dom compiler =
        project.getGoalConfiguration(
            "org.apache.maven.plugins", "maven-compiler-plugin", null, null);
    return Stream.of("release", "source")
        .map(
            name ->
                plugin
                    .textOf(compiler == null ? null : compiler.getChild(name))
                    .orElseGet(() -> plugin.value(name, "maven.compiler." + name).orElse(null)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("8");
  }

  private static Optional<Toolchain> toolchainOf(
      JavadocPlugin plugin, ToolchainManager toolchains, MavenSession session) {
    Map<String, String> requirements = new HashMap<>();
    for (Xpp3Dom child :
        plugin.element("jdkToolchain").map(Xpp3Dom::getChildren).orElse(new Xpp3Dom[0])) {
      plugin.textOf(child).ifPresent(it -> requirements.put(child.getName(), it));
    }
    List<Toolchain> own =
        requirements.isEmpty()
            ? Collections.emptyList()
            : toolchains.getToolchains(session, "jdk", requirements);
    return Optional.ofNullable(
        own.isEmpty() ? toolchains.getToolchainFromBuildContext("jdk", session) : own.get(0));
  }

  /** The plugin also takes the folder {@code bin} for the executable. */
  private static Path homeAround(Path executable) throws IOException {
    Path real = Files.exists(executable) ? executable.toRealPath() : executable.toAbsolutePath();
    return real.resolve(Files.isDirectory(real) ? ".." : "../..").normalize();
  }

  private static String versionOf(File home) throws IOException {
    Path file = home.toPath().resolve("release");
    Properties release = new Properties();
    if (Files.exists(file)) {
      try (InputStream content = Files.newInputStream(file)) {
        release.load(content);
      }
    }
    return release.getProperty("JAVA_VERSION", "");
  }
}
