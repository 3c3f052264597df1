package org.deplump.log4j;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.apache.logging.log4j.core.appender.rolling.RollingFileManager;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Names;

/**
 * What the logging thread does between closing the active file and opening it anew. Without {@code
 * append}, that opening empties the file, so by then its lines must be elsewhere.
 */
final class Rename extends AbstractAction {
  private final RollingFileManager manager;
  private final Archiver archiver;
  private final Path archive;
  private final File active;

  /** A name for a log that can reach no other. */
  private final File beside;

  Rename(RollingFileManager manager, Archiver archiver, Path archive) {
    this.manager = manager;
    this.archiver = archiver;
    this.archive = archive;
    active = new File(manager.getFileName());
    beside = new File(active + "." + System.currentTimeMillis());
  }

  /** Refuses, while the file is still open, a rollover that could neither rename nor copy it. */
  void requireSafe(Path shelf) throws IOException {
    if (manager.isAppend()) {
      return;
    }
    if (!shelf.toFile().mkdirs() && !Files.isWritable(shelf)) {
      throw new AccessDeniedException(shelf.toString());
    }
    if (shelf.toFile().getUsableSpace() <= manager.getFileSize()) {
      Files.move(active.toPath(), beside.toPath());
      Files.move(beside.toPath(), active.toPath());
    }
  }

  /** A failure makes Log4j 2.24 leave the file closed, so it hears only of one that risks lines. */
  @Override
  public boolean execute() {
    try {
      if (active.length() == 0 && !manager.isRenameEmptyFiles()) {
        Files.deleteIfExists(active.toPath());
      } else {
        archiver.roll(Names.path(active.getPath()), archive, Instant.now(), !manager.isAppend());
        archiver.submit(false);
      }
      return true;
    } catch (IOException | RuntimeException e) {
      boolean atRisk = !manager.isAppend() && active.length() > 0;
      boolean moved = atRisk && !beside.exists() && active.renameTo(beside);
      LOGGER.error("Could not roll " + active + (moved ? ", now " + beside : "") + ": " + e, e);
      return moved || !atRisk;
    }
  }
}
