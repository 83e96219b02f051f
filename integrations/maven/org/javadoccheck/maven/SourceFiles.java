package org.javadoccheck.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * Lists a module's Java files, and those of them that maven-javadoc-plugin's filters let through.
 */
final class SourceFiles {
  private SourceFiles() {}

  static List<File> rootsOf(MavenProject project) {
    return project.getCompileSourceRoots().stream()
        .map(it -> project.getBasedir().toPath().resolve(it).normalize().toFile())
        .filter(File::isDirectory)
        .collect(Collectors.toList());
  }

  static boolean existIn(MavenProject project) throws IOException {
    return !matching(project, it -> true).isEmpty();
  }

  /** Is empty if the plugin has no filter. */
  static Optional<List<File>> givenToJavadoc(MavenProject project, JavadocPlugin javadoc)
      throws IOException {
    List<String> excludes = regexes(javadoc.items("sourceFileExcludes"), SourceFiles::ofAntPattern);
    excludes.addAll(
        regexes(packages(javadoc, "excludePackageNames"), it -> ofPackage(it) + "/[^/]+"));
    List<String> includes = regexes(javadoc.items("sourceFileIncludes"), SourceFiles::ofAntPattern);
    List<String> subpackages =
        regexes(packages(javadoc, "subpackages"), it -> ofPackage(it) + "/.+");
    if (excludes.isEmpty() && includes.isEmpty() && subpackages.isEmpty()) {
      return Optional.empty();
    }
    Predicate<String> isGiven =
        anyOf(excludes, false).negate().and(anyOf(includes, true)).and(anyOf(subpackages, true));
    // The plugin finds the module's descriptor by itself.
    return Optional.of(matching(project, isGiven.or("module-info.java"::equals)));
  }

  private static List<String> packages(JavadocPlugin javadoc, String name) {
    return Arrays.asList(javadoc.value(name).orElse("").split("[,:;]"));
  }

  private static List<String> regexes(List<String> patterns, Function<String, String> convert) {
    return patterns.stream()
        .map(String::trim)
        .filter(it -> !it.isEmpty())
        .map(convert)
        .collect(Collectors.toList());
  }

  private static Predicate<String> anyOf(List<String> regexes, boolean ifNone) {
    Pattern pattern = Pattern.compile(String.join("|", regexes));
    return path -> regexes.isEmpty() ? ifNone : pattern.matcher(path).matches();
  }

  /** Here a star stands for dots too. */
  private static String ofPackage(String pattern) {
    return Pattern.quote(pattern.replace('.', '/')).replace("*", "\\E.+\\Q");
  }

  private static String ofAntPattern(String pattern) {
    StringBuilder regex = new StringBuilder();
    String[] names =
        pattern.replace('\\', '/').replaceAll("/$", "/**").replaceAll("^/", "").split("/");
    for (int i = 0; i < names.length; i++) {
      boolean isLast = i == names.length - 1;
      if (names[i].equals("**")) {
        regex.append(isLast ? ".*" : "(?:.*/)?");
      } else {
        regex
            .append(Pattern.quote(names[i]).replace("*", "\\E[^/]*\\Q").replace("?", "\\E[^/]\\Q"))
            .append(isLast ? "" : "/");
      }
    }
    return regex.toString();
  }

  /** The filter gets each file's path from its root, with forward slashes. */
  private static List<File> matching(MavenProject project, Predicate<String> filter)
      throws IOException {
    List<File> found = new ArrayList<>();
    for (File root : rootsOf(project)) {
      try (Stream<Path> paths = Files.walk(root.toPath(), FileVisitOption.FOLLOW_LINKS)) {
        paths
            .filter(it -> it.toString().endsWith(".java"))
            .filter(
                it ->
                    filter.test(
                        root.toPath().relativize(it).toString().replace(File.separatorChar, '/')))
            .sorted()
            .forEach(it -> found.add(it.toFile()));
      } catch (UncheckedIOException e) {
        throw new IOException("Cannot list the sources in " + root + ": " + e.getCause(), e);
      }
    }
    return found;
  }
}
