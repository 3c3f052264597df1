package org.deplump.rolling;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The suffix of archives, and the names that configurations give. */
public final class Names {
  static final String SUFFIX = ".dpl";

  private Names() {}

  public static boolean isArchive(@Nullable String nameOrPattern) {
    return nameOrPattern != null && nameOrPattern.endsWith(SUFFIX);
  }

  /** Returns a name without the suffix. */
  public static String plain(String name) {
    return isArchive(name) ? name.substring(0, name.length() - SUFFIX.length()) : name;
  }

  /** Returns the one form in which paths are compared. Normalising would misread links. */
  public static Path path(String name) {
    return Path.of(name).toAbsolutePath();
  }
}
