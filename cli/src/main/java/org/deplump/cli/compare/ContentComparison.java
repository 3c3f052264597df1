package org.deplump.cli.compare;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.deplump.Deplump;
import org.deplump.DeplumpException;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;

/** Tells whether a plain file and a compressed one hold the same data. */
public final class ContentComparison {
  private static final int BUFFER_BYTES = 1 << 16;

  private ContentComparison() {}

  /** A quick look, which decodes nothing. Times would not do: a writer can put one back. */
  public static boolean checksumsMatch(Path plain, Path compressed) throws IOException {
    try (InputStream original = Files.newInputStream(plain);
        SeekableByteChannel file = Files.newByteChannel(compressed)) {
      return Deplump.checksumsMatch(file, original);
    } catch (DeplumpException e) {
      return false;
    }
  }

  /** The proof. If it succeeds, both have been read to their ends. */
  public static boolean areEqual(InputStream plain, InputStream compressed, DeplumpOptions options)
      throws IOException {
    try (InputStream restored =
        new DeplumpInputStream(new BufferedInputStream(compressed), options)) {
      byte[] expected;
      do {
        expected = plain.readNBytes(BUFFER_BYTES);
        if (!Arrays.equals(expected, restored.readNBytes(BUFFER_BYTES))) {
          return false;
        }
      } while (expected.length > 0);
      return true;
    } catch (DeplumpException e) {
      return false;
    }
  }
}
