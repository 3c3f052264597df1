package org.deplump.rolling;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;
import org.deplump.DeplumpOutputStream;

/** One attempt at a log's packed file, under a name of its own: write, sync, read back, rename. */
final class Compression {
  /** Bytes between two looks at the heap and at the backlog. */
  private static final int STEP = 32 << 10;

  private final RolledLog log;
  private final DeplumpOptions options;
  private final BasicFileAttributes original;
  private final long memory;

  private Compression(RolledLog log, DeplumpOptions options) throws IOException {
    this.log = log;
    this.options = options;
    original = Disk.attributes(log.plain());
    memory = options.memoryNeeded(original.size());
  }

  /** The log goes after the first {@code earlier} bytes of the archive that has its name. */
  static void pack(RolledLog log, long earlier, DeplumpOptions options) throws IOException {
    Path attempt = log.hidden("." + Disk.random() + ".tmp");
    try {
      new Compression(log, options).write(attempt, earlier);
      Disk.rename(attempt, log.packed());
      Disk.syncFolderOf(log.packed());
    } finally {
      attempt.toFile().delete();
    }
  }

  private void write(Path attempt, long earlier) throws IOException {
    Heap.requireRoomFor(memory);
    try (FileChannel plain = FileChannel.open(log.plain());
        FileChannel archive = Disk.createLike(original, attempt)) {
      if (earlier > 0) {
        copyEarlier(archive, earlier);
      }
      compress(plain, archive);
      // Retention by age and order must not see how long the log waited.
      Files.setLastModifiedTime(attempt, FileTime.from(log.rolled()));
      archive.force(true);
      if (!restores(archive.position(earlier), plain.position(0))) {
        throw new IOException("its archive does not restore to the same bytes");
      }
    }
    // A process that shares the active file may still have it open.
    BasicFileAttributes now = Disk.attributes(log.plain());
    if (now.size() != original.size()
        || !now.lastModifiedTime().equals(original.lastModifiedTime())) {
      throw new IOException("it changed while it was being compressed");
    }
  }

  private void copyEarlier(FileChannel to, long length) throws IOException {
    try (FileChannel from = FileChannel.open(log.archive())) {
      while (to.position() < length) {
        if (from.transferTo(to.position(), length - to.position(), to) == 0) {
          throw new IOException("the earlier archive shrank");
        }
      }
    }
  }

  private void compress(FileChannel plain, FileChannel archive) throws IOException {
    InputStream in = Channels.newInputStream(plain);
    DeplumpOutputStream out = new DeplumpOutputStream(Channels.newOutputStream(archive), options);
    byte[] buffer = new byte[STEP];
    for (int length; (length = in.read(buffer)) >= 0; ) {
      pause();
      out.write(buffer, 0, length);
    }
    out.finish();
  }

  private boolean restores(FileChannel archive, FileChannel plain) throws IOException {
    InputStream source = new BufferedInputStream(Channels.newInputStream(archive));
    InputStream restored = new DeplumpInputStream(source, options.withIndexCheck(true));
    InputStream expected = Channels.newInputStream(plain);
    byte[] left = new byte[STEP];
    byte[] right = new byte[STEP];
    int length;
    do {
      pause();
      length = restored.readNBytes(left, 0, STEP);
      if (!Arrays.equals(left, 0, length, right, 0, expected.readNBytes(right, 0, STEP))) {
        return false;
      }
    } while (length > 0);
    return true;
  }

  private void pause() throws IOException {
    Backlog.SHARED.pause();
    if (Files.notExists(log.plain())) {
      throw new NoSuchFileException(log.plain().toString());
    }
    Heap.requireRoomBeside(memory);
  }
}
