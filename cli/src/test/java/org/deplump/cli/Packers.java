package org.deplump.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Writes the formats of other programs. */
final class Packers {
  private static final Map<String, String> NAMES =
      Map.of("gz", "gz", "xz", "xz", "bz2", "bzip2", "zst", "zstd");

  private Packers() {}

  /** Returns a member for each part, in the format that has {@code suffix}. */
  static byte[] pack(String suffix, byte[]... parts) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      try (OutputStream member =
          new CompressorStreamFactory().createCompressorOutputStream(NAMES.get(suffix), file)) {
        member.write(part);
      }
    }
    return file.toByteArray();
  }
}
