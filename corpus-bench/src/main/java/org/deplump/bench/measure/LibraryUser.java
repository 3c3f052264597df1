package org.deplump.bench.measure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOutputStream;

/** The least program that uses the library, for {@code bin/command-bench library} to time. */
public final class LibraryUser {
  private LibraryUser() {}

  /** Compresses the file {@code args[0]} to standard output, or restores a {@code .dpl} file. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    if (args[0].endsWith(".dpl")) {
      try (InputStream in = new DeplumpInputStream(Files.newInputStream(file))) {
        in.transferTo(System.out);
      }
    } else {
      DeplumpOutputStream out = new DeplumpOutputStream(System.out);
      Files.copy(file, out);
      out.finish();
    }
    System.out.flush();
  }
}
