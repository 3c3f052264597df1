package org.deplump.cli.original;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.file.Input;

/**
 * What an input held before it was compressed, in any format; for a plain one, its bytes. Every
 * error is ready for the user. Closing leaves the input open.
 */
public final class Original extends BlockStream {
  /** How far to go. */
  public enum Depth {
    /** As {@code deplump -d}: {@code a.gz.dpl} gives {@code a.gz}, byte for byte. */
    ONE_LAYER,
    /** Down to what is plain, or is a tar archive. Each file of a zip or 7z starts a line. */
    DOWN_TO_TAR,
    /** Likewise, and on through the files in a tar archive. */
    EVERY_LAYER
  }

  private final List<LostRange> losses = new ArrayList<>();
  private final InputStream bytes;

  /**
   * Reads as far as it takes to know each layer's format.
   *
   * @param options the dictionary, the threads, and the memory that each layer may take
   * @param recovers whether deplump's layers are read on past damage
   */
  public Original(Input input, Depth depth, DeplumpOptions options, boolean recovers)
      throws IOException {
    this.bytes = new Layers(depth, options, recovers ? losses : null, 0).open(input, input.name());
  }

  /** Opens every layer, and fails at any damage. */
  public static Original of(Input input, DeplumpOptions options) throws IOException {
    return new Original(input, Depth.EVERY_LAYER, options, /* recovers= */ false);
  }

  /** Returns what recovery has left out, once the end has been read. */
  public List<LostRange> losses() {
    return List.copyOf(losses);
  }

  @Override
  protected int readBlock(byte[] into, int offset, int length) throws IOException {
    return bytes.read(into, offset, length);
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
