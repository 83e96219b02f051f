package org.javadoccheck.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the build knows of the module that is checked. The fields are the keys of {@code
 * build-facts.schema.json}.
 */
public final class BuildFacts {
  public final Set<File> roots = new LinkedHashSet<>();
  public final Set<File> generatedRoots = new LinkedHashSet<>();
  public final Set<File> sourcepath = new LinkedHashSet<>();
  public final List<String> options = new ArrayList<>();

  /** Null stands for all files in the roots. */
  public Collection<File> files;

  public String encoding;
  public Integer jdk;
  public File jdkHome;
  public Integer oldestJdk;
  public boolean classpathComplete = true;
  public boolean failOnError = true;
  public boolean aggregate;
  public boolean delombok;
  public boolean skip;

  private final String tool;
  private final String name;
  private final File folder;
  private final List<Map<String, Object>> classpath = new ArrayList<>();
  private final Map<String, Map<String, Object>> siblings = new LinkedHashMap<>();

  /** Starts the facts of one module, for the tool {@code maven} or {@code gradle}. */
  public BuildFacts(String tool, String name, File folder) {
    this.tool = tool;
    this.name = name;
    this.folder = folder;
  }

  /** Adds a main root, which counts as generated if it lies in the build's output. */
  public void addRoot(File root, File outputFolder) {
    (root.toPath().normalize().startsWith(outputFolder.toPath().normalize())
            ? generatedRoots
            : roots)
        .add(root);
  }

  /** Returns the generated roots too. */
  public List<File> allRoots() {
    return Stream.concat(roots.stream(), generatedRoots.stream()).collect(Collectors.toList());
  }

  /** Adds a jar or a folder of classes. Its coordinates and its source jar may be null. */
  public void addToClasspath(File entry, String coordinates, File sources) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("path", entry);
    facts.put("coordinates", coordinates);
    facts.put("sources", sources);
    classpath.add(facts);
  }

  /** Adds a module of the same build whose types this one can see. */
  public void addSibling(String siblingName, File siblingFolder, Collection<File> siblingRoots) {
    String unique = siblingName;
    for (int number = 2; unique.equals(name) || siblings.containsKey(unique); number++) {
      unique = siblingName + "-" + number;
    }
    Map<String, Object> facts = module(unique, siblingFolder, siblingRoots);
    facts.put("check", false);
    siblings.put(unique, facts);
  }

  private static Map<String, Object> module(String name, File folder, Collection<File> roots) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("name", name);
    facts.put("folder", folder);
    facts.put("roots", roots);
    return facts;
  }

  String toJson() {
    Map<String, Object> own = module(name, folder, roots);
    own.put("generatedRoots", generatedRoots);
    own.put("files", files);
    own.put("classpath", classpath);
    own.put("classpathComplete", classpathComplete);
    own.put("sourcepath", sourcepath);
    own.put("dependencies", siblings.keySet());
    own.put("jdk", jdk);
    own.put("jdkHome", jdkHome);
    own.put("oldestJdk", oldestJdk);
    own.put("encoding", encoding);
    own.put("options", options);
    own.put("failOnError", failOnError);
    own.put("skip", skip);
    own.put("delombok", delombok);
    Map<String, Object> build = new LinkedHashMap<>();
    build.put("version", 1);
    build.put("tool", tool);
    build.put("aggregate", aggregate);
    build.put(
        "modules",
        Stream.concat(Stream.of(own), siblings.values().stream()).collect(Collectors.toList()));
    return Json.of(build) + "\n";
  }
}
