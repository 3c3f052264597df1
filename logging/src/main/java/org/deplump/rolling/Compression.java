package org.deplump.rolling;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.deplump.DamagedInputException;
import org.deplump.Deplump;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;
import org.deplump.DeplumpOutputStream;
import org.deplump.ForeignInputException;
import org.deplump.MemberInfo;
import org.deplump.TruncatedInputException;
import org.deplump.rolling.Job.State;
import org.jspecify.annotations.Nullable;

/**
 * Replaces one plain file with its archive: write, sync, read back, rename, and only then delete.
 * It works through open channels, so the file may be renamed meanwhile. If the archive's name is
 * taken, the log goes after what is there, as another member.
 */
final class Compression implements Closeable {
  /** Bytes between two looks at the heap and at the job's state. */
  private static final int STEP = 32 << 10;

  private final Backlog backlog = Backlog.SHARED;
  private final Job job;
  private final DeplumpOptions options;
  private final Host host;
  private final BasicFileAttributes original;
  private final FileChannel plain;
  private final Path beside;
  private final Path temporary;
  private @Nullable FileChannel earlier;

  private Compression(Job job, DeplumpOptions options, Host host) throws IOException {
    this.job = job;
    this.options = options;
    this.host = host;
    synchronized (backlog) {
      requireWanted();
      beside = job.temporary();
      job.writing = beside;
      temporary = Objects.requireNonNullElse(job.workFile, beside);
      original = Disk.attributes(job.file);
      plain = FileChannel.open(job.file);
    }
  }

  /** Throws {@link CancellationException} if the job leaves the backlog, or its file is deleted. */
  static void run(Job job, DeplumpOptions options, Host host) throws IOException {
    // The plain file is open until after its deletion, so its blocks are freed outside the lock.
    try (Compression compression = new Compression(job, options, host)) {
      if (!compression.isArchivedAlready()) {
        compression.write();
        compression.publish();
      }
      Disk.syncFolderOf(job.archive());
      compression.deletePlain();
    }
  }

  private boolean isArchivedAlready() throws IOException {
    FileChannel archive;
    synchronized (backlog) {
      if (!Names.isTaken(job.archive())) {
        return false;
      }
      archive = FileChannel.open(job.archive());
      earlier = archive;
    }
    try {
      List<MemberInfo> members = Deplump.list(archive);
      MemberInfo last = members.get(members.size() - 1);
      if (!job.leftOver || last.originalSize() != original.size()) {
        return false;
      }
      Heap.requireRoomFor(last.memoryNeeded());
      long end = members.stream().mapToLong(MemberInfo::compressedSize).sum();
      boolean same = restoresToPlain(archive, end - last.compressedSize(), last.memoryNeeded());
      archive.force(true);
      return same;
    } catch (DamagedInputException | TruncatedInputException | ForeignInputException e) {
      archive.close();
      earlier = null;
      host.warn("Renamed an unreadable archive to " + renameUnreadable() + ": " + e.getMessage());
      return false;
    }
  }

  private Path renameUnreadable() throws IOException {
    synchronized (backlog) {
      requireWanted();
      Path archive = job.archive();
      Path aside = Names.vacant(archive.resolveSibling(archive.getFileName() + ".damaged"));
      Disk.move(archive, aside);
      return aside;
    }
  }

  private void write() throws IOException {
    long memory = options.memoryNeeded(original.size());
    Heap.requireRoomFor(memory);
    try (FileChannel archive = Disk.createLike(original, temporary)) {
      long start = earlier == null ? 0 : copyMembers(earlier, archive);
      compress(archive, memory);
      Files.setLastModifiedTime(temporary, FileTime.from(job.rolled));
      archive.force(true);
      if (!restoresToPlain(archive, start, memory)) {
        throw new IOException("its archive does not restore to the same bytes");
      }
    }
  }

  /** Leaves out any padding after the last member, and returns how many bytes it copied. */
  private static long copyMembers(FileChannel from, FileChannel to) throws IOException {
    long length =
        Deplump.list(from.position(0)).stream().mapToLong(MemberInfo::compressedSize).sum();
    while (to.position() < length) {
      if (from.transferTo(to.position(), length - to.position(), to) == 0) {
        throw new IOException("the earlier archive shrank");
      }
    }
    return length;
  }

  private void compress(FileChannel archive, long memory) throws IOException {
    InputStream in = Channels.newInputStream(plain.position(0));
    DeplumpOutputStream out = new DeplumpOutputStream(Channels.newOutputStream(archive), options);
    byte[] buffer = new byte[STEP];
    for (int length; (length = in.read(buffer)) >= 0; ) {
      requireWanted();
      Heap.requireRoomBeside(memory);
      out.write(buffer, 0, length);
    }
    out.finish();
  }

  private boolean restoresToPlain(FileChannel archive, long start, long memory) throws IOException {
    InputStream source = new BufferedInputStream(Channels.newInputStream(archive.position(start)));
    InputStream restored = new DeplumpInputStream(source, options);
    InputStream expected = Channels.newInputStream(plain.position(0));
    byte[] left = new byte[STEP];
    byte[] right = new byte[STEP];
    int length;
    do {
      requireWanted();
      Heap.requireRoomBeside(memory);
      length = restored.readNBytes(left, 0, STEP);
      if (!Arrays.equals(left, 0, length, right, 0, expected.readNBytes(right, 0, STEP))) {
        return false;
      }
    } while (length > 0);
    return true;
  }

  private void publish() throws IOException {
    try {
      rename(temporary);
    } catch (AtomicMoveNotSupportedException otherFileSystem) {
      try {
        Disk.copy(temporary, beside);
        if (Files.mismatch(temporary, beside) >= 0) {
          throw new IOException("the copy of its archive differs", otherFileSystem);
        }
        rename(beside);
      } finally {
        Files.deleteIfExists(beside);
      }
    }
  }

  private void rename(Path whole) throws IOException {
    synchronized (backlog) {
      requireUnchanged();
      if (earlier == null && Names.isTaken(job.archive())) {
        throw new FileAlreadyExistsException(job.archive().toString());
      }
      Files.move(whole, job.archive(), ATOMIC_MOVE);
      job.state = State.ARCHIVED;
      job.leftOver = true; // If the deletion fails, another try must not add the log again.
    }
  }

  private void deletePlain() throws IOException {
    synchronized (backlog) {
      if (job.state != State.GONE) {
        requireUnchanged();
        Files.delete(job.file);
        backlog.remove(job);
      }
    }
  }

  /** Guards against a writer or a renamer that does not know of us. */
  private void requireUnchanged() throws IOException {
    requireWanted();
    BasicFileAttributes now = Disk.attributes(job.file);
    if (!Objects.equals(now.fileKey(), original.fileKey())
        || now.size() != original.size()
        || !now.lastModifiedTime().equals(original.lastModifiedTime())) {
      throw new IOException("it changed while it was being compressed");
    }
  }

  private void requireWanted() {
    synchronized (backlog) {
      if (job.state == State.GONE || Files.notExists(job.file)) {
        throw new CancellationException();
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (plain) {
      if (earlier != null) {
        earlier.close();
      }
    } finally {
      temporary.toFile().delete();
    }
  }
}
