package org.javadoccheck.launcher;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes JSON. A library for this could clash with another plugin's copy on Gradle's shared
 * classpath.
 */
final class Json {
  private Json() {}

  /**
   * Leaves out a map's entries that have no value. Anything but a map, a collection, a number or a
   * boolean is text.
   */
  static String of(Object value) {
    if (value instanceof Map) {
      return ((Map<?, ?>) value)
          .entrySet().stream()
              .filter(it -> it.getValue() != null)
              .map(it -> of(it.getKey()) + ": " + of(it.getValue()))
              .collect(Collectors.joining(",\n", "{", "}"));
    }
    if (value instanceof Collection) {
      return ((Collection<?>) value)
          .stream().map(Json::of).collect(Collectors.joining(",\n", "[", "]"));
    }
    return value instanceof Number || value instanceof Boolean
        ? value.toString()
        : quoted(value.toString());
  }

  private static String quoted(String text) {
    StringBuilder result = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c == '"' || c == '\\') {
        result.append('\\');
      }
      result.append(c < ' ' ? String.format("\\u%04x", (int) c) : String.valueOf(c));
    }
    return result.append('"').toString();
  }
}
