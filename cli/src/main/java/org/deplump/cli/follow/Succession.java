package org.deplump.cli.follow;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files that have had a name and are not yet read, oldest first. A thread opens each as it
 * comes, since the reader may be held up until the file has been renamed or removed.
 */
final class Succession implements Closeable {
  static final long POLL_MILLIS = 100;

  /** Each costs a descriptor, and keeps a removed file on the disk. */
  private static final int MOST_HELD = 200;

  private final Path path;
  private final Consumer<String> gaps;
  private final Arrivals arrivals;
  private final Deque<HeldFile> files = new ArrayDeque<>();
  private @Nullable Object newestKey;

  /** Arrivals less files opened. Word of an arrival may come late, so it may be negative. */
  private int unseen;

  /** Why the name's present file cannot be opened. */
  private @Nullable IOException refusal;

  private boolean closed;

  Succession(Path path, Consumer<String> gaps) throws IOException {
    this.path = path;
    this.gaps = gaps;
    this.newestKey = attributes().fileKey();
    files.add(new HeldFile(FileChannel.open(path)));
    this.arrivals = new Arrivals(path);
    Thread watcher = new Thread(this::watch, "deplump-follow");
    watcher.setDaemon(true);
    watcher.start();
  }

  synchronized HeldFile oldest() {
    return files.getFirst();
  }

  /**
   * Drops the oldest file, if it is read and a later one has data. An empty one does not count:
   * logrotate makes that while the writer still has the old.
   */
  synchronized boolean moveOn() throws IOException {
    look();
    // logrotate gives a new file its rights while it is empty.
    if (refusal != null && files.size() == 1 && path.toFile().length() > 0) {
      throw refusal;
    }
    boolean laterHasData = false;
    for (HeldFile file : files) {
      laterHasData |= file != oldest() && file.hasUnread();
    }
    // The old file's last bytes may have come since the latest read.
    if (!laterHasData || oldest().hasUnread()) {
      return false;
    }
    files.removeFirst().close();
    return true;
  }

  private void watch() {
    try {
      while (keepUp(arrivals.await(POLL_MILLIS))) {}
    } catch (InterruptedException | ClosedWatchServiceException e) {
      // The reader has left.
    }
  }

  /** Tells whether to go on. */
  private synchronized boolean keepUp(int arrived) {
    if (closed) {
      return false;
    }
    unseen += arrived;
    look();
    // One that cannot be opened yet still has its chance.
    int missed = unseen - (refusal == null && files.size() < MOST_HELD ? 0 : 1);
    if (missed > 0) {
      gaps.accept(
          "rotated before it was read; "
              + missed
              + (missed == 1 ? " file is" : " files are")
              + " left out");
      unseen -= missed;
    }
    return true;
  }

  private void look() {
    refusal = null;
    try {
      files.getLast().measure();
      BasicFileAttributes named = attributes();
      if (named.isRegularFile()
          && !Objects.equals(named.fileKey(), newestKey)
          && files.size() < MOST_HELD) {
        hold(named);
      }
    } catch (NoSuchFileException e) {
      // Between two files.
    } catch (IOException e) {
      refusal = e;
    }
  }

  /** Java cannot tell an open file's key, so the name must have the same before and after. */
  private void hold(BasicFileAttributes named) throws IOException {
    FileChannel channel = FileChannel.open(path);
    boolean isSame = false;
    try {
      isSame = Objects.equals(attributes().fileKey(), named.fileKey());
    } finally {
      if (!isSame) {
        channel.close();
      }
    }
    if (isSame) {
      files.add(new HeldFile(channel));
      newestKey = named.fileKey();
      unseen--;
    }
  }

  private BasicFileAttributes attributes() throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class);
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    try (arrivals) {
      for (HeldFile file : files) {
        file.close();
      }
    }
  }
}
