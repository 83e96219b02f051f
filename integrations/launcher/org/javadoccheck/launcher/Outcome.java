package org.javadoccheck.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a finished run of the checker has found. */
public final class Outcome {
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Settings settings;
  private final Path report;

  Outcome(List<String> output, List<String> errorOutput, Settings settings, Path report) {
    for (String line : output) {
      Optional<Finding> finding = Finding.parse(line);
      if (finding.isPresent()) {
        findings.add(finding.get());
      } else {
        notes.add(line);
      }
    }
    notes.addAll(errorOutput);
    this.settings = settings;
    this.report = report;
  }

  /**
   * Returns the findings to show, with the errors last so that they stand nearest to the build's
   * failure.
   */
  public List<Finding> shownFindings() {
    Stream<Finding> warnings =
        findings.stream()
            .filter(it -> !it.isError && (settings.showWarnings || hasTooManyWarnings()));
    return Stream.concat(warnings, findings.stream().filter(it -> it.isError))
        .collect(Collectors.toList());
  }

  /** Returns what the checker says besides, such as whether javadoc would fail. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns why the check fails the build, if it does.
   *
   * @param fixCommand how to run the fix in this build tool
   * @param baselineCommand how to update the baseline
   */
  public Optional<String> failure(String fixCommand, String baselineCommand) {
    if (errors() == 0 && !hasTooManyWarnings()) {
      return Optional.empty();
    }
    String found =
        errors() > 0
            ? count(errors(), "error")
            : count(warnings(), "warning") + ", and maxWarnings allows " + settings.maxWarnings;
    return Optional.of(
        "javadoc-check found "
            + found
            + ". See "
            + report.toUri()
            + "\n"
            + "`"
            + fixCommand
            + "` applies the safe fixes, and `"
            + baselineCommand
            + "` accepts what is left.");
  }

  long errors() {
    return findings.stream().filter(it -> it.isError).count();
  }

  private long warnings() {
    return findings.size() - errors();
  }

  private boolean hasTooManyWarnings() {
    return settings.maxWarnings != null
        && settings.maxWarnings >= 0
        && warnings() > settings.maxWarnings;
  }

  private static String count(long amount, String noun) {
    return amount + " " + noun + (amount == 1 ? "" : "s");
  }
}
