package org.deplump.cli.file;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.cli.shell.Failure;

/** A private file for bytes that must wait, or be sought in. On POSIX it never has a name. */
public final class Spool {
  private Spool() {}

  /** Returns a copy of a pipe's bytes. */
  static FileChannel of(InputStream pipe) throws Failure {
    FileChannel copy = create();
    try {
      try {
        pipe.transferTo(Channels.newOutputStream(copy));
        return copy.position(0);
      } catch (IOException e) {
        copy.close();
        throw e;
      }
    } catch (IOException e) {
      throw blame(e);
    }
  }

  /** Returns an empty one, which is gone once it is closed. */
  public static FileChannel create() throws Failure {
    try {
      Path path = Files.createTempFile(FileNames.toPath(folder()), "deplump-", ".tmp");
      return FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw blame(e);
    }
  }

  /** Names the folder, which is what the user can change. */
  public static Failure blame(IOException fault) {
    return Failure.of("a copy of the input in " + folder(), fault);
  }

  private static String folder() {
    return System.getProperty("java.io.tmpdir");
  }
}
