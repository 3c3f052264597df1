package org.deplump.bench.corpus;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.function.IOFunction;
import org.deplump.DeplumpInputStream;

/** The forms in which a file may be kept, known by the end of its name. */
public enum Packing {
  PLAIN(""),
  XZ(".xz"),
  GZIP(".gz"),
  BZIP2(".bz2"),
  ZSTD(".zst"),
  DEPLUMP(".dpl");

  private final String suffix;

  Packing(String suffix) {
    this.suffix = suffix;
  }

  /** Returns the file of that name in the folder, or else a packed one. */
  public static Optional<Path> find(Path folder, String name) {
    return Stream.of(values())
        .map(packing -> folder.resolve(name + packing.suffix))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Gives {@code reader} the file's unpacked content. A failure names the file. */
  public static <T> T read(Path file, IOFunction<InputStream, T> reader) throws IOException {
    InputStream kept = new BufferedInputStream(Files.newInputStream(file));
    try (kept;
        InputStream content = of(file.toString()).unpack(kept)) {
      return reader.apply(content);
    } catch (IOException e) {
      throw new IOException(
          file + ": " + (e.getMessage() == null ? "the file is cut short" : e.getMessage()), e);
    }
  }

  /** Returns the name that a file would have once unpacked. */
  static String plainName(String name) {
    return name.substring(0, name.length() - of(name).suffix.length());
  }

  static Packing of(String name) {
    return Stream.of(values())
        .filter(packing -> packing != PLAIN && name.endsWith(packing.suffix))
        .findFirst()
        .orElse(PLAIN);
  }

  private InputStream unpack(InputStream in) throws IOException {
    return switch (this) {
      case PLAIN -> in;
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case ZSTD -> new ZstdCompressorInputStream(in);
      case DEPLUMP -> new DeplumpInputStream(in);
    };
  }
}
