package org.deplump.cli.file;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/** The hidden names that files have on their way in and out. No walk takes them for inputs. */
public final class WorkingNames {
  private static final String PREFIX = ".deplump-";
  private static final String UNFINISHED = ".tmp";
  private static final String SET_ASIDE = ".kept";

  /** In code points, of up to four bytes each. A name may have 255 bytes. */
  private static final int MOST_OF_NAME = 50;

  private WorkingNames() {}

  /** Returns a name for an output to be written under. Such a file is never anyone's only copy. */
  static Path unfinished(Path target) {
    // After a crash, the launcher deletes the open files that are named with the process's id.
    String process = System.getProperty("deplump.pid", "0");
    return target.resolveSibling(PREFIX + process + "-" + random() + UNFINISHED);
  }

  /** Returns a name for an input to wait under, which tells a person whose it was. */
  public static Path setAside(Path file) {
    String name = String.valueOf(file.getFileName());
    int shown = Math.min(name.codePointCount(0, name.length()), MOST_OF_NAME);
    String start = name.substring(0, name.offsetByCodePoints(0, shown));
    return file.resolveSibling(PREFIX + random() + "-" + start + SET_ASIDE);
  }

  static boolean isOne(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(PREFIX) && (name.endsWith(UNFINISHED) || name.endsWith(SET_ASIDE));
  }

  /** Gives a file its proper name, unless another has that by now. Returns whether it did. */
  public static boolean moveUnlessTaken(Path working, Path proper) throws IOException {
    try {
      try {
        // A link fails atomically if the name is taken; a move only looks first.
        Files.createLink(proper, working);
      } catch (FileAlreadyExistsException e) {
        return false;
      } catch (IOException | UnsupportedOperationException noHardLinks) {
        Files.move(working, proper);
      }
    } catch (FileAlreadyExistsException e) {
      return false;
    }
    Files.deleteIfExists(working);
    return true;
  }

  private static String random() {
    return Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
  }
}
