package org.javadoccheck.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** What the user has set in the plugin. Null stands for the checker's default. */
public final class Settings {
  public List<String> effects;
  public Integer maxWarnings;
  public boolean showWarnings = true;
  public String since;
  public File config;

  List<String> flags() {
    List<String> flags = new ArrayList<>();
    if (effects != null && !effects.isEmpty()) {
      flags.add("--effect=" + String.join(",", effects));
    }
    if (since != null && !since.isEmpty()) {
      flags.add("--since=" + since);
    }
    if (config != null) {
      flags.add("--config=" + config);
    }
    return flags;
  }
}
