package org.deplump.cli.file;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.deplump.cli.shell.Failure;

/** Turns operands into paths, and an input's name into its output's. */
public final class FileNames {
  /** The operand for standard input or output. */
  public static final String STANDARD = "-";

  public static final String SUFFIX = ".dpl";

  /** What Java puts in place of bytes that the locale's encoding does not have. */
  private static final char UNDECODABLE = '\uFFFD';

  private FileNames() {}

  /** Returns the path that an operand names, and refuses one that Java would take for another. */
  public static Path toPath(String name) throws Failure {
    if (name.isEmpty()) {
      throw new Failure("''", "an empty file name");
    }
    if (name.indexOf(UNDECODABLE) >= 0) {
      throw undecodable(name, "the name");
    }
    Path path;
    try {
      path = Path.of(name);
    } catch (InvalidPathException e) {
      throw new Failure(name, e.getReason());
    }
    if (!path.isAbsolute() && System.getProperty("user.dir").indexOf(UNDECODABLE) >= 0) {
      throw undecodable(name, "the current directory's name");
    }
    if ((name.endsWith("/") || name.endsWith(File.separator)) && !Files.isDirectory(path)) {
      throw new Failure(name, "Not a directory");
    }
    return path;
  }

  public static boolean hasSuffix(String name) {
    return name.regionMatches(true, name.length() - SUFFIX.length(), SUFFIX, 0, SUFFIX.length());
  }

  /** Tells whether a name is that of a file which compressing would not shrink. */
  public static boolean looksCompressed(Path file) {
    return String.valueOf(file.getFileName())
        .matches(
            "(?is).*\\.(dpl|t?gz|t?xz|bz[23]|tbz2?|t?zst|t?lz|lz4|lzma|lzo|br|z|zip|7z|rar|zpaq)");
  }

  /** Returns what comes before the suffix, in a name that has it. */
  public static String withoutSuffix(String name) {
    return name.substring(0, name.length() - SUFFIX.length());
  }

  /** Returns the default name for a file's compressed form. */
  public static String compressed(String name) throws Failure {
    if (hasSuffix(name)) {
      throw new Failure(
          name, "already ends in " + SUFFIX + "; name an output to compress it again");
    }
    return name + SUFFIX;
  }

  /** Returns the default name for a compressed file's original. */
  public static String restored(String name) throws Failure {
    if (!hasSuffix(name) || new File(name).getName().length() == SUFFIX.length()) {
      throw new Failure(name, "is not named NAME" + SUFFIX + "; name the output: deplump d IN OUT");
    }
    String original = withoutSuffix(name);
    return original.equals(STANDARD) ? "./" + STANDARD : original;
  }

  private static Failure undecodable(String name, String culprit) {
    return new Failure(
        name,
        culprit
            + " is not valid in the locale's encoding, "
            + System.getProperty("sun.jnu.encoding")
            + "; set LC_ALL to match it, or use < and >");
  }
}
