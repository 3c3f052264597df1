package org.deplump.access;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32C;
import org.deplump.format.ChunkReader;
import org.deplump.format.PlacedChunk;

/** Holds an original against the checksums in a file's frame, and decodes nothing. */
public final class ChecksumComparison {
  private ChecksumComparison() {}

  public static boolean matches(SeekableByteChannel file, InputStream original) throws IOException {
    ChunkReader reader = ChunkReader.atSegment(file, 0);
    for (PlacedChunk placed; (placed = reader.next()) != null; ) {
      byte[] bytes = new byte[placed.chunk().length()];
      CRC32C checksum = new CRC32C();
      int length = original.readNBytes(bytes, 0, bytes.length);
      checksum.update(bytes);
      if (length < bytes.length || (int) checksum.getValue() != placed.chunk().checksum()) {
        return false;
      }
    }
    return original.read() < 0;
  }
}
