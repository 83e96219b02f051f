package org.javadoccheck.launcher;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of the checker's format {@code compiler}. */
public final class Finding {
  private static final Pattern LINE = Pattern.compile("(.+?):(\\d+):(\\d+): (error|warning): (.*)");

  public final String file;
  public final String line;
  public final String column;
  public final boolean isError;

  /** Ends with the rule's name in brackets. */
  public final String message;

  private Finding(Matcher parts) {
    file = parts.group(1);
    line = parts.group(2);
    column = parts.group(3);
    isError = parts.group(4).equals("error");
    message = parts.group(5);
  }

  /** Is empty for anything else, such as a line that a rule's plugin has printed. */
  static Optional<Finding> parse(String line) {
    Matcher parts = LINE.matcher(line);
    return parts.matches() ? Optional.of(new Finding(parts)) : Optional.empty();
  }
}
