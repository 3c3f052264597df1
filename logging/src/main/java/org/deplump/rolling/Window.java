package org.deplump.rolling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.rolling.Job.State;
import org.jspecify.annotations.Nullable;

/** Logs that differ only in their index. Each is plain, or an archive, or for a moment both. */
public abstract class Window {
  private final Backlog backlog = Backlog.SHARED;
  private final Archiver archiver;
  private final Path active;

  protected Window(Archiver archiver, Path active) {
    this.archiver = archiver;
    this.active = active;
  }

  /** Returns the name of the archive at an index. */
  protected abstract String archiveName(int index);

  protected final boolean holds(int index) throws IOException {
    Path plain = plain(index);
    synchronized (backlog) {
      return Names.isTaken(plain) || Names.isTaken(Names.archive(plain));
    }
  }

  protected final void delete(int index) throws IOException {
    Path plain = plain(index);
    synchronized (backlog) {
      archiver.release(plain);
      Files.deleteIfExists(plain);
      Files.deleteIfExists(Names.archive(plain));
    }
  }

  /** Renames a log to an index that is free. */
  protected final void move(int from, int to) throws IOException {
    Path source = plain(from);
    Path target = plain(to);
    synchronized (backlog) {
      Job job = backlog.find(source);
      if (job != null && job.state == State.ARCHIVED) {
        archiver.release(source); // A crash between two renames would part the twins for good.
      }
      if (Names.isTaken(Names.archive(source))) {
        Disk.move(Names.archive(source), Names.archive(target));
      }
      if (Names.isTaken(source)) {
        Disk.move(source, target);
        backlog.forget(target);
        if (job != null) {
          job.file = target;
        }
      }
    }
  }

  /** Gives the closed active file an index, and queues it. */
  protected final void rollTo(int index, @Nullable Path workFile) throws IOException {
    archiver.roll(active, plain(index), workFile);
  }

  /** Returns whether the plain name at an index is the active file's, however each is spelt. */
  protected final boolean isActive(int index) throws IOException {
    return isActive(Names.path(Names.plain(archiveName(index))));
  }

  private boolean isActive(Path plain) throws IOException {
    return plain.getFileName().equals(active.getFileName())
        && Files.isDirectory(Disk.folderOf(plain))
        && Files.isSameFile(Disk.folderOf(plain), Disk.folderOf(active));
  }

  private Path plain(int index) throws IOException {
    Path plain = Names.path(Names.plain(archiveName(index)));
    if (isActive(plain)) {
      throw new IOException("the active file has the name of a rolled one");
    }
    return plain;
  }
}
