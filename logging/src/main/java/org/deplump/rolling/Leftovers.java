package org.deplump.rolling;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the plain logs that a pattern has left, and deletes what a crash left half done. */
final class Leftovers {
  record Log(Path file, Instant modified) {}

  private final NamePattern pattern;
  private final Path active;
  private final List<Log> logs = new ArrayList<>();

  private Leftovers(NamePattern pattern, Path active) {
    this.pattern = pattern;
    this.active = active;
  }

  /** Returns the logs, oldest first. The caller holds the backlog's lock. */
  static List<Log> collect(NamePattern pattern, Path active) throws IOException {
    Leftovers leftovers = new Leftovers(pattern, active);
    leftovers.search(pattern.fixedFolder());
    leftovers.logs.sort(Comparator.comparing(Log::modified).thenComparing(Log::file));
    return leftovers.logs;
  }

  /** The folder is spelt as in the pattern: empty, or with a slash at its end. */
  private void search(String folder) throws IOException {
    String[] names = new File(folder.isEmpty() ? "." : folder).list();
    if (names == null) {
      return;
    }
    for (String name : names) {
      if (pattern.matches(folder + Names.stem(name))) {
        try {
          examine(Names.path(folder + name));
        } catch (NoSuchFileException deletedMeanwhile) {
          // Retention does not take the lock.
        }
      } else if (pattern.mayLieIn(folder + name + "/")) {
        search(folder + name + "/");
      }
    }
  }

  private void examine(Path file) throws IOException {
    BasicFileAttributes attributes =
        Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (!attributes.isRegularFile() || (Files.exists(active) && Files.isSameFile(file, active))) {
      return;
    }
    if (Names.isTemporary(file.getFileName().toString())) {
      if (!Backlog.SHARED.isWriting(file)) {
        file.toFile().delete();
      }
    } else if (isCopyOfActive(file, attributes)) {
      Files.delete(file);
    } else {
      logs.add(new Log(file, attributes.lastModifiedTime().toInstant()));
    }
  }

  /** A move to another file system that was cut short leaves the log in both places. */
  private boolean isCopyOfActive(Path file, BasicFileAttributes attributes) throws IOException {
    return Files.isRegularFile(active)
        && Files.size(active) == attributes.size()
        && Files.getLastModifiedTime(active).toMillis() == attributes.lastModifiedTime().toMillis()
        && !Files.getFileStore(active).equals(Files.getFileStore(file))
        && Files.mismatch(file, active) < 0;
  }
}
