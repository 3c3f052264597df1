package org.deplump.rolling;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A rolled log that is still plain. Its fields change only with the {@link Backlog} locked. */
final class Job {
  enum State {
    WAITING,
    /** Its archive is in place, and the plain file is about to go. */
    ARCHIVED,
    /** It stays plain until its appender rolls again. */
    SET_ASIDE,
    /** It is done, or abandoned. */
    GONE
  }

  /** A reloaded configuration takes over the jobs of the one before. */
  volatile Archiver owner;

  /** Where the log is now. A window of indices renames it, even while it is being compressed. */
  volatile Path file;

  volatile State state = State.WAITING;

  /** Whether it was found at the start, and so may have been archived just before a crash. */
  volatile boolean leftOver;

  /** The temporary file beside the archive, named when the work began. */
  volatile @Nullable Path writing;

  volatile boolean tried;

  /** Only the worker changes it. */
  int errors;

  /** The archive gets this time, so retention by age and order does not see how long it waited. */
  final Instant rolled;

  /** Where the user wants the archive written until it is whole. */
  final @Nullable Path workFile;

  Job(Archiver owner, Path file, Instant rolled, @Nullable Path workFile) {
    this.owner = owner;
    this.file = file;
    this.rolled = rolled;
    this.workFile = workFile;
  }

  Path archive() {
    return Names.archive(plainName());
  }

  Path temporary() {
    return Names.temporary(plainName());
  }

  private Path plainName() {
    Path path = file;
    return path.resolveSibling(Names.stem(path.getFileName().toString()));
  }
}
