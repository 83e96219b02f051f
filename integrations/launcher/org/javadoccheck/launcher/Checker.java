package org.javadoccheck.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Runs the checker on one module, in a process of Node. */
public final class Checker {
  /**
   * Modules that are built in parallel share one baseline. A literal is the same object under every
   * class loader.
   */
  private static final Object WRITE_LOCK = "javadoc-check is writing";

  private static final String OUTPUT = "output.txt";
  private static final String ERROR_OUTPUT = "error-output.txt";

  private final String node;
  private final Path script;
  private final String remedy;

  private Checker(String node, Path script, String remedy) {
    this.node = node;
    this.script = script;
    this.remedy = remedy;
  }

  /** Uses the Node in a jar. Both jars are unpacked into the cache folder. */
  public static Checker withPackedNode(File nodeJar, File checkerJar, File cache)
      throws CheckerException {
    Path node =
        Unpacker.unpack(nodeJar, cache.toPath())
            .resolve(Artifacts.isWindows() ? "bin/node.exe" : "bin/node");
    String remedy =
        "If the unpacked files are damaged, delete "
            + cache
            + ". If this Node cannot run here, as on Alpine Linux, install Node 20.19 or later and"
            + " name its executable in the plugin's setting `node`.";
    return new Checker(node.toString(), scriptIn(checkerJar, cache), remedy);
  }

  /** Uses a Node that is installed, by its path or by its name on the {@code PATH}. */
  public static Checker withInstalledNode(String node, File checkerJar, File cache)
      throws CheckerException {
    String remedy = "The plugin's setting `node` must name Node 20.19 or later.";
    return new Checker(node, scriptIn(checkerJar, cache), remedy);
  }

  private static Path scriptIn(File checkerJar, File cache) throws CheckerException {
    return Unpacker.unpack(checkerJar, cache.toPath()).resolve("dist/cli.cjs");
  }

  /**
   * Runs it to its end.
   *
   * @param top the folder of the whole build, from which the configuration and the baseline are
   *     found
   * @param scratch gets the build facts, and the checker's output
   * @param reports gets {@code report.sarif} and {@code report.html}
   * @throws CheckerException if the checker refuses its input, or dies
   */
  public Outcome run(
      Action action, BuildFacts facts, Settings settings, File top, File scratch, File reports)
      throws CheckerException {
    Path sarif = reports.toPath().resolve("report.sarif");
    Path html = reports.toPath().resolve("report.html");
    List<String> flags = new ArrayList<>(action.flags());
    Collections.addAll(
        flags, "--format=compiler", "--report=sarif=" + sarif, "--report=html=" + html);
    flags.addAll(settings.flags());
    try {
      Files.createDirectories(reports.toPath());
      Files.deleteIfExists(sarif);
      Files.deleteIfExists(html);
      int exitCode;
      synchronized (action == Action.CHECK ? flags : WRITE_LOCK) {
        exitCode = exitCodeOf(prepare(flags, facts, top, scratch));
      }
      List<String> notes = linesOf(new File(scratch, ERROR_OUTPUT));
      Outcome outcome = new Outcome(linesOf(new File(scratch, OUTPUT)), notes, settings, html);
      // Node exits with 1 when it crashes too, so the exit code must agree with what was written.
      if (Files.exists(html) && exitCode == (outcome.errors() > 0 ? 1 : 0)) {
        return outcome;
      }
      throw new CheckerException(whyUnfinished(exitCode, notes));
    } catch (IOException e) {
      throw new CheckerException("Cannot run javadoc-check: " + e, e);
    }
  }

  /**
   * Writes the stubs from which javadoc can inherit, and its argument file {@code options}.
   *
   * @param config may be null
   * @return warnings about the sources that are missing
   * @throws CheckerException if the checker refuses its input, or dies
   */
  public List<String> writeSourcepath(
      File folder, BuildFacts facts, File config, File top, File scratch) throws CheckerException {
    Settings settings = new Settings();
    settings.config = config;
    List<String> flags = settings.flags();
    flags.add("--write-sourcepath=" + folder);
    try {
      int exitCode = exitCodeOf(prepare(flags, facts, top, scratch));
      List<String> notes = linesOf(new File(scratch, ERROR_OUTPUT));
      // It prints a line once it has written. Javadoc itself will report a source that does not
      // parse.
      if (exitCode > 1 || linesOf(new File(scratch, OUTPUT)).isEmpty()) {
        throw new CheckerException(whyUnfinished(exitCode, notes));
      }
      return notes;
    } catch (IOException e) {
      throw new CheckerException("Cannot run javadoc-check: " + e, e);
    }
  }

  private ProcessBuilder prepare(List<String> flags, BuildFacts facts, File top, File scratch)
      throws IOException {
    Path factsFile = Files.createDirectories(scratch.toPath()).resolve("build-facts.json");
    Files.write(factsFile, facts.toJson().getBytes(StandardCharsets.UTF_8));
    List<String> command =
        new ArrayList<>(Arrays.asList(node, script.toString(), "--build-facts=" + factsFile));
    command.addAll(flags);
    // Files, unlike pipes, need no threads to drain them.
    return new ProcessBuilder(command)
        .directory(top)
        .redirectOutput(new File(scratch, OUTPUT))
        .redirectError(new File(scratch, ERROR_OUTPUT));
  }

  private int exitCodeOf(ProcessBuilder builder) throws CheckerException {
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new CheckerException("Cannot start Node: " + e.getMessage() + ". " + remedy, e);
    }
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new CheckerException("The build was stopped while javadoc-check ran.", e);
    }
  }

  private String whyUnfinished(int exitCode, List<String> notes) {
    String said = String.join("\n", notes);
    if (exitCode == 2 && notes.stream().anyMatch(it -> it.startsWith("javadoc-check"))) {
      return said;
    }
    return ("javadoc-check ended with exit code "
            + exitCode
            + " before it had finished. "
            + remedy
            + "\n"
            + said)
        .trim();
  }

  private static List<String> linesOf(File file) throws IOException {
    String text = new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8);
    return Arrays.stream(text.split("\r?\n"))
        .filter(it -> !it.isEmpty())
        .collect(Collectors.toList());
  }
}
