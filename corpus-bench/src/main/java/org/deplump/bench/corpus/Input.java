package org.deplump.bench.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;

/**
 * A file to measure, with the name that reports give it.
 *
 * @param path where it is kept, perhaps {@linkplain Packing packed}
 * @param bytes how long it is once unpacked
 */
public record Input(String name, Path path, long bytes) {
  /** A packed file goes by the name of its content. */
  public static Input of(String name, Path path) throws IOException {
    boolean plain = Packing.of(name) == Packing.PLAIN;
    long bytes = plain ? Files.size(path) : Packing.read(path, IOUtils::consume);
    return new Input(Packing.plainName(name), path, bytes);
  }

  /** Returns its name once unpacked, without any folder. */
  String fileName() {
    return Packing.plainName(path.getFileName().toString());
  }

  public byte[] read() throws IOException {
    return read(InputStream::readAllBytes);
  }

  public <T> T read(IOFunction<InputStream, T> reader) throws IOException {
    return Packing.read(path, reader);
  }
}
