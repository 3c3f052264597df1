package org.deplump.cli.follow;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.jspecify.annotations.Nullable;

/** Counts the files that take a name. The system notes them even while this process is stopped. */
final class Arrivals implements Closeable {
  private final Path path;

  /** Null where the system has none to give, and then nothing is counted. */
  private @Nullable WatchService service;

  Arrivals(Path path) throws IOException {
    this.path = path;
    try {
      service = path.getFileSystem().newWatchService();
      // Linux merges like events unless another, such as a removal, comes between.
      path.toAbsolutePath().resolveSibling(".").register(service, ENTRY_CREATE, ENTRY_DELETE);
    } catch (IOException | UnsupportedOperationException e) {
      close();
      service = null;
    }
  }

  /** Returns how many have come since the last call, after waiting a while for one. */
  int await(long millis) throws InterruptedException {
    if (service == null) {
      Thread.sleep(millis);
      return 0;
    }
    WatchKey key = service.poll(millis, MILLISECONDS);
    if (key == null) {
      return 0;
    }
    int count = 0;
    for (WatchEvent<?> event : key.pollEvents()) {
      if (event.kind() == ENTRY_CREATE
          && event.context() instanceof Path name
          && name.equals(path.getFileName())) {
        count += event.count();
      }
    }
    key.reset();
    return count;
  }

  @Override
  public void close() throws IOException {
    if (service != null) {
      service.close();
    }
  }
}
