package org.javadoccheck.launcher;

import java.util.Arrays;
import java.util.List;

/** What the checker is started for. */
public enum Action {
  CHECK(),
  FIX("--fix"),
  FIX_UNSAFE("--fix-unsafe"),
  UPDATE_BASELINE("--update-baseline");

  private final String[] flags;

  Action(String... flags) {
    this.flags = flags;
  }

  List<String> flags() {
    return Arrays.asList(flags);
  }
}
