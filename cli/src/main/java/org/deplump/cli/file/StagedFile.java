package org.deplump.cli.file;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.cli.rights.OutputRights;
import org.deplump.cli.rights.Privacy;
import org.deplump.cli.shell.SignalCleanup;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written under a temporary name beside its target, and takes the target's name in
 * one step once it is on the disk. Closing it before that, or a signal, deletes it.
 */
final class StagedFile extends OutputStream {
  /** It does not advise -f: what is there may be the only copy of other data. */
  static final String EXISTS = "already exists; move it aside, or name another output";

  private final Path target;
  private final Path temporary;
  private final @Nullable OutputRights rights;
  private final boolean replace;
  private final SignalCleanup cleanup;
  private final FileChannel channel;
  private boolean abandoned;
  private boolean published;
  private @Nullable StoredFile named;

  /** With no {@code rights} to take on, the file follows the umask from the start. */
  StagedFile(Path target, @Nullable OutputRights rights, boolean replace) throws IOException {
    this.target = target;
    this.rights = rights;
    this.replace = replace;
    temporary = WorkingNames.unfinished(target);
    cleanup = new SignalCleanup(this::abandon);
    try {
      channel = create();
    } catch (IOException e) {
      cleanup.cancel();
      throw e;
    }
  }

  /** Returns the file as it was when it took its name, or else as it is now. */
  synchronized StoredFile stored() throws IOException {
    return named != null ? named : new StoredFile(target, StoredFile.at(temporary).attributes());
  }

  FileChannel channel() {
    return channel;
  }

  private synchronized FileChannel create() throws IOException {
    checkNotAbandoned();
    return rights == null
        ? FileChannel.open(temporary, CREATE_NEW, WRITE)
        : Privacy.createFile(temporary);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  synchronized void commit() throws IOException {
    if (published) {
      channel.force(true);
      return;
    }
    takeRights();
    channel.force(true);
    channel.close();
    takeName();
  }

  /** Puts the file in place unfinished, to be read as it grows. It then stays, come what may. */
  synchronized void publish() throws IOException {
    takeRights();
    takeName();
    published = true;
  }

  private void takeRights() throws IOException {
    checkNotAbandoned();
    if (rights != null) {
      rights.applyTo(temporary, channel);
    }
  }

  private void takeName() throws IOException {
    named = stored();
    if (replace) {
      Files.move(temporary, target, ATOMIC_MOVE, REPLACE_EXISTING);
    } else if (!WorkingNames.moveUnlessTaken(temporary, target)) {
      throw new IOException(EXISTS);
    }
    Folders.syncNameOf(target);
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      abandon();
      cleanup.cancel();
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // It would only hide the error that brought us here.
    }
  }

  private void checkNotAbandoned() throws IOException {
    if (abandoned) {
      throw new InterruptedIOException("interrupted");
    }
  }
}
