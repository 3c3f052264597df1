package org.deplump.rolling;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names that a rolled log goes by.
 *
 * <pre>
 * .app.3.log.copy.tmp  on its way from another file system
 * app.3.log            plain, until its archive is safe
 * app.3.log.1.more     plain too, if it rolled while that name was taken
 * .app.3.log.dpl.tmp   the archive, while it is written
 * app.3.log.dpl        the archive
 * </pre>
 */
public final class Names {
  static final String SUFFIX = ".dpl";

  private static final Pattern OVERFLOW = Pattern.compile("(.+)\\.\\d+\\.more");
  private static final Pattern TEMPORARY =
      Pattern.compile("\\.(.+?)(\\.\\d+\\.more|\\.dpl)?\\.(copy|dpl)\\.tmp");

  private Names() {}

  public static boolean isArchive(@Nullable String nameOrPattern) {
    return nameOrPattern != null && nameOrPattern.endsWith(SUFFIX);
  }

  /** Returns an archive's name or pattern without its suffix. */
  public static String plain(String archive) {
    return archive.substring(0, archive.length() - SUFFIX.length());
  }

  /** Returns the one form in which paths are compared. Normalising would misread links. */
  public static Path path(String name) {
    return Path.of(name).toAbsolutePath();
  }

  public static Path archive(Path plain) {
    return plain.resolveSibling(plain.getFileName() + SUFFIX);
  }

  static Path temporary(Path plain) {
    return plain.resolveSibling("." + plain.getFileName() + SUFFIX + ".tmp");
  }

  static Path arriving(Path file) {
    return file.resolveSibling("." + file.getFileName() + ".copy.tmp");
  }

  /** Returns the plain name itself if it is free, or else a free one that leads back to it. */
  static Path vacant(Path plain) {
    Path path = plain;
    for (int number = 1; isTaken(path); number++) {
      path = plain.resolveSibling(plain.getFileName() + "." + number + ".more");
    }
    return path;
  }

  static boolean isTaken(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean isTemporary(String fileName) {
    return TEMPORARY.matcher(fileName).matches();
  }

  /** Returns the plain name behind a temporary or an overflow name. Others stay as they are. */
  static String stem(String fileName) {
    Matcher matcher = (isTemporary(fileName) ? TEMPORARY : OVERFLOW).matcher(fileName);
    return matcher.matches() ? matcher.group(1) : fileName;
  }
}
