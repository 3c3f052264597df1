package org.deplump.compress;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamProvider;

/**
 * Makes the name {@code deplump}, in any case, known to {@code CompressorStreamFactory}. Its
 * streams have the default options: the factory does not pass its memory limit on.
 *
 * <p>Like the factory's reader of zstd, its reader gives every member whatever {@code
 * decompressUntilEof} says. That is false by default, which would drop all that was appended.
 */
@SuppressWarnings("exports") // Whoever uses this class requires Commons Compress too.
public final class DeplumpCompressorStreamProvider implements CompressorStreamProvider {
  private static final String NAME = "deplump";

  /** Makes a provider, as the service loader does. */
  public DeplumpCompressorStreamProvider() {}

  @Override
  public CompressorInputStream createCompressorInputStream(
      String name, InputStream in, boolean decompressUntilEof) throws CompressorException {
    requireOurs(name, in);
    return new DeplumpCompressorInputStream(in);
  }

  @Override
  @SuppressWarnings("unchecked") // T shows only in the protected out(), which callers cannot reach.
  public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(
      String name, T out) throws CompressorException {
    requireOurs(name, out);
    return (CompressorOutputStream<T>) new DeplumpCompressorOutputStream(out);
  }

  @Override
  public Set<String> getInputStreamCompressorNames() {
    return Set.of(NAME);
  }

  @Override
  public Set<String> getOutputStreamCompressorNames() {
    return Set.of(NAME);
  }

  private static void requireOurs(String name, Object stream) throws CompressorException {
    if (name == null || stream == null) {
      throw new IllegalArgumentException("the name and the stream must not be null");
    }
    if (!NAME.equalsIgnoreCase(name)) {
      throw new CompressorException("unknown compressor: " + name);
    }
  }
}
