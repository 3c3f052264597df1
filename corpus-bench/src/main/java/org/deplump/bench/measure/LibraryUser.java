package org.deplump.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.DeplumpOutputStream;

/** The least program that uses the library, for {@code bin/command-bench library} to time. */
public final class LibraryUser {
  private LibraryUser() {}

  /** Compresses the file {@code args[0]} to standard output, with the default options. */
  public static void main(String[] args) throws IOException {
    DeplumpOutputStream out = new DeplumpOutputStream(System.out);
    Files.copy(Path.of(args[0]), out);
    out.finish();
    System.out.flush();
  }
}
