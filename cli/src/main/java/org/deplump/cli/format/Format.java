package org.deplump.cli.format;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deplump.cli.file.Input;
import org.jspecify.annotations.Nullable;

/** The compressed formats that the command knows. Telling them apart loads no decoder. */
public enum Format {
  DEPLUMP("dpl", "\344\360\354"),
  GZIP("t?gz", "\037\213\010"),
  XZ("t?xz", "\3757zXZ\0"),
  /** Text may start with BZh, so the mark of the first block, or of the end, counts too. */
  BZIP2("bz2|tbz2?", "BZh?1AY&SY", "BZh?\027rE8P\220"),
  /** The second is a skippable frame, with which pzstd starts. */
  ZSTD("t?zst", "(\265/\375", "?*M\030");

  private static final char ANY_BYTE = '?';

  /** What a rotation puts after the suffix, as in {@code .gz.1} or {@code .gz-20260101}. */
  private static final String ROTATION = "((?:[-._]\\d+)*)";

  private final String suffixes;

  @SuppressWarnings("ImmutableEnumChecker") // It is immutable.
  private final List<String> signatures;

  Format(String suffixes, String... signatures) {
    this.suffixes = suffixes;
    this.signatures = List.of(signatures);
  }

  /** Returns the format that an input starts in, if any. It waits only for bytes that can tell. */
  public static @Nullable Format of(Input input) throws IOException {
    for (Format format : values()) {
      for (String signature : format.signatures) {
        if (startsWith(input, signature)) {
          return format;
        }
      }
    }
    return null;
  }

  /** As {@link #of(Input)}, for a regular file. */
  public static @Nullable Format of(Path file) throws IOException {
    try (Input input = Input.open(file.toString(), file)) {
      return of(input);
    }
  }

  /**
   * Returns the format of an input's content, or else the one that its name promises: damage to the
   * first bytes must not pass for plain text.
   */
  public static @Nullable Format ofContentOrName(Input input) throws IOException {
    Format format = of(input);
    return format == null ? promisedBy(input.name()) : format;
  }

  public static @Nullable Format promisedBy(String name) {
    for (Format format : values()) {
      if (format.suffixIn(name).matches()) {
        return format;
      }
    }
    return null;
  }

  /** Returns a name as it was before compression: {@code a.tar} for {@code a.tgz}. */
  public static String withoutSuffix(String name) {
    Format format = promisedBy(name);
    Matcher parts = format == null ? null : format.suffixIn(name);
    if (parts == null || !parts.matches() || new File(parts.group(1) + "x").getName().equals("x")) {
      return name;
    }
    boolean isTar = parts.group(2).toLowerCase(Locale.ROOT).startsWith("t");
    return parts.group(1) + (isTar ? ".tar" : "") + parts.group(3);
  }

  private Matcher suffixIn(String name) {
    return Pattern.compile("(?is)(.*)\\.(" + suffixes + ")" + ROTATION).matcher(name);
  }

  private static boolean startsWith(Input input, String signature) throws IOException {
    for (int i = 0; i < signature.length(); i++) {
      byte[] start = input.peek(i + 1);
      char expected = signature.charAt(i);
      if (start.length == i || (expected != ANY_BYTE && start[i] != (byte) expected)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
