package org.deplump.cli.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a process that can write to a file, from one scan of Linux's {@code /proc} for many files.
 * Elsewhere it finds none, and only root sees those of other users. Threads may share it.
 */
public final class Writers {
  private final long leastNanos;
  private final int rest;

  /** By {@link ProcessFiles#key}. */
  private final Map<String, ProcessFiles> writers = new HashMap<>();

  private boolean scanned;
  private long expiry;

  /**
   * Prepares to look, which is not done until a file is asked about.
   *
   * @param life how long a scan serves at least
   * @param rest how many times its own duration a scan serves at least, for a crowded machine
   */
  public Writers(Duration life, int rest) {
    this.leastNanos = life.toNanos();
    this.rest = rest;
  }

  /** Returns words for a process that has the file open or mapped for writing, if any does. */
  public synchronized @Nullable String of(Path file) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return null;
    }
    String key = ProcessFiles.key(file);
    ProcessFiles known = writers.get(key);
    // One that has let go may have left the file to a child.
    if (!scanned
        || System.nanoTime() - expiry > 0
        || (known != null && !known.writable().contains(key))) {
      scan();
    }
    ProcessFiles writer = writers.get(key);
    return writer == null ? null : writer.describe();
  }

  private void scan() {
    long start = System.nanoTime();
    writers.clear();
    String[] entries = new File(ProcessFiles.PROC).list();
    // By rising id, so a shell is mostly named in place of us, who only inherited its file.
    for (String entry : entries == null ? new String[0] : entries) {
      if (Character.isDigit(entry.charAt(0))) {
        ProcessFiles process = new ProcessFiles(entry);
        for (String key : process.writable()) {
          writers.putIfAbsent(key, process);
        }
      }
    }
    long end = System.nanoTime();
    scanned = true;
    expiry = end + Math.max(leastNanos, rest * (end - start));
  }
}
