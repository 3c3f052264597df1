package org.deplump.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.DeplumpOutputStream;
import org.deplump.model.ModelSpec;
import org.junit.jupiter.api.Named;

/** Small files, and ways to make and spoil them. */
public final class Fixtures {
  /** The options for tests in which the model does not matter. */
  public static final DeplumpOptions QUICK = model("fast");

  /** A spec for each model and each way in which one works. */
  public static final List<String> SPECS =
      List.of(
          "fast",
          "default",
          "best",
          "fast-1.0",
          "default-1.0",
          "best-1.0",
          "default-1.1",
          "default:memory=64M",
          "ukn",
          "ukn:alphabet=16",
          "1pf",
          "1pf:particles=3",
          "ppm:order=3,escape=C",
          "ppm:order=5,escape=D",
          "kn:order=inf",
          "mkn:order=4");

  private Fixtures() {}

  public static DeplumpOptions model(String spec) {
    return DeplumpOptions.defaults().withModel(ModelSpec.parse(spec));
  }

  public static Stream<Named<DeplumpOptions>> everyModel() {
    return SPECS.stream().map(spec -> Named.of(spec, model(spec)));
  }

  /** Compresses {@code data}, with a flush at each of some rising offsets. */
  public static byte[] write(byte[] data, DeplumpOptions options, int... flushes)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new DeplumpOutputStream(file, options)) {
      int written = 0;
      for (int offset : flushes) {
        out.write(data, written, offset - written);
        out.flush();
        written = offset;
      }
      out.write(data, written, data.length - written);
    }
    return file.toByteArray();
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  public static byte[] slice(byte[] bytes, long from, long to) {
    return Arrays.copyOfRange(bytes, (int) from, (int) to);
  }

  public static byte[] flip(byte[] bytes, int bit) {
    byte[] flipped = bytes.clone();
    flipped[bit / 8] ^= (byte) (1 << (bit % 8));
    return flipped;
  }

  public static SeekableByteChannel channel(byte[] bytes) {
    return new SeekableInMemoryByteChannel(bytes);
  }

  /** Returns a view of the original bytes of {@code file}. */
  public static SeekableByteChannel view(byte[] file) {
    return Deplump.newChannel(channel(file), DeplumpOptions.defaults());
  }

  /** Reads {@code length} bytes from {@code position} on, or fewer at the end. */
  public static byte[] read(SeekableByteChannel channel, long position, int length)
      throws IOException {
    ByteBuffer target = ByteBuffer.allocate(length);
    channel.position(position);
    while (target.hasRemaining() && channel.read(target) >= 0) {}
    return Arrays.copyOf(target.array(), target.position());
  }
}
