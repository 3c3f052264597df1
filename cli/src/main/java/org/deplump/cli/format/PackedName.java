package org.deplump.cli.format;

import java.io.File;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a file's name says about its compression.
 *
 * @param format the one that its suffix stands for, if any
 * @param original the name without that suffix: {@code a.tar.1} for {@code a.tgz.1}
 */
public record PackedName(@Nullable Format format, String original) {
  /** The last group is what a rotation adds, as in {@code .gz.1} or {@code .gz-20260101}. */
  private static final Pattern PARTS =
      Pattern.compile("(?is)(.*)\\.(\\d?[a-z]+\\d?)((?:[-._]\\d+)*+)");

  public static PackedName of(String name) {
    Matcher parts = PARTS.matcher(name);
    if (parts.matches()) {
      String suffix = parts.group(2).toLowerCase(Locale.ROOT);
      for (Format format : Format.values()) {
        if (format.hasSuffix(suffix)) {
          boolean isAllSuffix = new File(parts.group(1) + "x").getName().equals("x");
          String tar = suffix.startsWith("t") ? ".tar" : "";
          return new PackedName(format, isAllSuffix ? name : parts.group(1) + tar + parts.group(3));
        }
      }
    }
    return new PackedName(null, name);
  }
}
