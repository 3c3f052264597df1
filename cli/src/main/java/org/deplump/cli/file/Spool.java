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

/** A private copy of a pipe's bytes, for work that must seek. On POSIX it never has a name. */
final class Spool {
  private Spool() {}

  static FileChannel of(InputStream pipe) throws Failure {
    String folder = System.getProperty("java.io.tmpdir");
    try {
      Path path = Files.createTempFile(FileNames.toPath(folder), "deplump-", ".tmp");
      FileChannel copy = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
      try {
        pipe.transferTo(Channels.newOutputStream(copy));
        return copy.position(0);
      } catch (IOException e) {
        copy.close();
        throw e;
      }
    } catch (IOException e) {
      throw Failure.of("a copy of the input in " + folder, e);
    }
  }
}
