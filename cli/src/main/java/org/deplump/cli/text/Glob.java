package org.deplump.cli.text;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.regex.PatternSyntaxException;

/** A shell's pattern for a file's name or, if it has a slash, for the end of its path. */
public final class Glob {
  private final PathMatcher matcher;

  private Glob(PathMatcher matcher) {
    this.matcher = matcher;
  }

  /**
   * Reads a pattern such as {@code *.log}, {@code app.{log,err}} or {@code old/*}.
   *
   * @throws IllegalArgumentException if it is none
   */
  public static Glob parse(String text) {
    String pattern = text.replaceAll("^(\\./+)+|/+$", "").replace("[^", "[!");
    // Java would read a class of characters, such as [[:digit:]], as a list of them.
    pattern = pattern.replace("[:digit:]", "0-9");
    if (pattern.isEmpty() || pattern.matches("(?s).*\\[:[a-z]+:].*")) {
      throw notAPattern(text);
    }
    try {
      return new Glob(FileSystems.getDefault().getPathMatcher("glob:" + pattern));
    } catch (PatternSyntaxException e) {
      throw notAPattern(text);
    }
  }

  public boolean matches(Path file) {
    if (file.endsWith(".") || file.endsWith("..")) {
      return false;
    }
    if (matcher.matches(file) || matcher.matches(file.toAbsolutePath().normalize())) {
      return true;
    }
    for (int from = 0; from < file.getNameCount(); from++) {
      if (matcher.matches(file.subpath(from, file.getNameCount()))) {
        return true;
      }
    }
    return false;
  }

  private static IllegalArgumentException notAPattern(String text) {
    return new IllegalArgumentException(
        "'" + text + "' is not a pattern; write it like '*.log', 'app.[0-9]' or 'old/*'");
  }
}
