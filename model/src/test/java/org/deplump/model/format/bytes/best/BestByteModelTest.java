package org.deplump.model.format.bytes.best;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deplump.arith.Coder;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.arith.SilentCoder;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestByteModelTest {
  /** With noise, a test takes the first tenth of every so many bytes for it. */
  private static final int NOISE_PERIOD = 970;

  /** After this many bytes of text the model starts to save time. */
  private static final int GENEROUS_BYTES = 1 << 18;

  private static final int MARGIN = 70;

  @ParameterizedTest
  @ValueSource(ints = {0, 7, BestByteModel.MAX_SHRINK})
  @Tag("slow")
  void everyKindOfDataComesBackWhileTheTreeFillsAgainAndAgain(int shrink) {
    byte[] data = medley(6000, 1);
    for (boolean noise : new boolean[] {false, true}) {
      byte[] code = encode(new BestByteModel(shrink), data, noise);

      assertThat(decode(new BestByteModel(shrink), code, data.length, noise)).isEqualTo(data);
    }
  }

  /** Each kind of data lasts long enough to change the number of contexts. */
  @Test
  @Tag("slow")
  void aCopyDecodesWhatTheOriginalWritesOnceTimeIsShort() {
    byte[] sample = Samples.log(GENEROUS_BYTES + 1000, 2);
    byte[] data = join(symbols(70_000, 200, 3), Samples.prose(70_000, 3), medley(8000, 3));
    BestByteModel copy = new BestByteModel(4);
    copy.resetTo(primed(4, sample));
    byte[] code = encode(primed(4, sample), data, false);

    assertThat(decode(copy, code, data.length, false)).isEqualTo(data);
  }

  @Test
  void anyMixOfBreaksAndBlanksComesBackFromWrappedText() {
    String[] breaks = {"\n", "\r\n", " \n", " \r\n"};
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      byte[] data = wrap(Samples.prose(5000, seed), breaks[seed % breaks.length]);
      for (int i = 0; i < 2 * seed; i++) {
        data[random.nextInt(data.length)] = (byte) " \r\n".charAt(random.nextInt(3));
      }
      byte[] code = encode(new BestByteModel(6), data, false);

      assertThat(decode(new BestByteModel(6), code, data.length, false)).isEqualTo(data);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aBreakAtTheMarginCostsUnderThreeBits(String lineBreak) {
    byte[] prose = Samples.prose(40_000, 4);
    int flowing = encode(new BestByteModel(0), oneLine(prose).getBytes(ISO_8859_1), false).length;
    int lines = prose.length / MARGIN;

    assertThat(encode(new BestByteModel(0), wrap(prose, lineBreak), false))
        .hasSizeLessThan(flowing + 3 * lines / Byte.SIZE);
  }

  @Test
  void aSilentCoderLeavesTheStateThatAnEncoderDoes() {
    byte[] sample = medley(2500, 5);
    byte[] message = medley(1000, 6);
    BestByteModel encoded = new BestByteModel(0);
    encode(encoded, sample, true);

    assertThat(encode(primed(0, sample), message, true)).isEqualTo(encode(encoded, message, true));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anyCodeDecodesToBytesThatComeBack(int seed) {
    byte[] sample = seed % 2 == 0 ? new byte[0] : wrap(Samples.prose(3000, seed), "\r\n");
    byte[] decoded = decode(primed(9, sample), Samples.random(4000, seed), 15_000, false);
    byte[] code = encode(primed(9, sample), decoded, false);

    assertThat(decode(primed(9, sample), code, decoded.length, false)).isEqualTo(decoded);
  }

  /** Any state that a copy leaves out, or that a rewind misses, changes the bytes. */
  @ParameterizedTest
  @ValueSource(ints = {0, BestByteModel.MAX_SHRINK})
  void copiesAndRewindsEqualTheOriginal(int shrink) {
    byte[] data = medley(2000, 7);
    for (int cut = 1100; cut < data.length; cut += 2900) {
      byte[] sample = Arrays.copyOf(data, cut);
      byte[] message = Arrays.copyOfRange(data, cut, Math.min(cut + 2000, data.length));
      BestByteModel original = primed(shrink, sample);
      byte[] expected = encode(primed(shrink, sample), message, true);
      BestByteModel copy = new BestByteModel(shrink);
      for (byte[] earlier : List.of(new byte[0], medley(100, cut))) {
        encode(copy, earlier, true);
        copy.resetTo(original);
        assertThat(encode(copy, message, true)).isEqualTo(expected);
        copy.resetTo(original);
      }
    }
  }

  @Test
  void repeatsCostAlmostNothing() {
    BestByteModel model = new BestByteModel(0);
    byte[] random = Samples.random(20_000, 8);
    encode(model, random, true);

    assertThat(encode(model, random, true)).hasSizeLessThan(100);
    assertThat(encode(model, new byte[100_000], false)).hasSizeLessThan(40);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6, BestByteModel.MAX_SHRINK})
  @Tag("slow")
  void memoryNeededBoundsAllThatIsAllocated(int shrink) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    encode(new BestByteModel(0), medley(100, 9), true);
    for (byte[] data : List.of(new byte[1], medley(8000, 10), symbols(60_000, 3, 11))) {
      long before = threads.getCurrentThreadAllocatedBytes();
      run(new BestByteModel(shrink), SilentCoder.INSTANCE, data, false);

      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .isLessThanOrEqualTo(BestByteModel.memoryNeeded(data.length, shrink));
    }
  }

  @Test
  void aSegmentFitsItsHeapAndASmallInputNeedsLittle() {
    assertThat(BestByteModel.memoryNeeded(64 << 20, 0)).isLessThan(950_000_000);
    assertThat(BestByteModel.memoryNeeded(4096, 0)).isLessThan(8_000_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, BestByteModel.MAX_SHRINK + 1})
  void shrinkOutOfRangeIsRefused(int shrink) {
    assertThatIllegalArgumentException().isThrownBy(() -> new BestByteModel(shrink));
  }

  private static BestByteModel primed(int shrink, byte[] sample) {
    BestByteModel model = new BestByteModel(shrink);
    run(model, SilentCoder.INSTANCE, sample.clone(), true);
    return model;
  }

  /** Joins kinds of data that take the different paths, each of about {@code length} bytes. */
  private static byte[] medley(int length, long seed) {
    ByteBuffer rising = ByteBuffer.allocate(length);
    for (int value = 0; rising.remaining() >= Integer.BYTES; value += 1 + value % 997) {
      rising.putInt(value);
    }
    return join(
        Samples.prose(length, seed),
        new byte[length],
        symbols(length, 256, seed),
        Samples.log(length, seed),
        rising.array(),
        symbols(length, 2, seed),
        wrap(Samples.prose(3 * length, seed), "\r\n"));
  }

  private static byte[] wrap(byte[] prose, String lineBreak) {
    String lines = oneLine(prose).replaceAll("(.{1," + MARGIN + "}) ", "$1" + lineBreak);
    return lines.getBytes(ISO_8859_1);
  }

  private static String oneLine(byte[] prose) {
    return new String(prose, ISO_8859_1).replaceAll("\\s+", " ");
  }

  private static byte[] symbols(int length, int alphabet, long seed) {
    byte[] data = Samples.random(length, seed);
    for (int i = 0; i < length; i++) {
      data[i] = (byte) ((data[i] & 0xFF) % alphabet);
    }
    return data;
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] encode(BestByteModel model, byte[] data, boolean noise) {
    Encoder encoder = new Encoder();
    run(model, encoder, data.clone(), noise);
    return encoder.finish();
  }

  private static byte[] decode(BestByteModel model, byte[] code, int length, boolean noise) {
    byte[] data = new byte[length];
    run(model, new Decoder(code, 0, code.length), data, noise);
    return data;
  }

  private static void run(BestByteModel model, Coder coder, byte[] data, boolean noise) {
    model.reserve(data.length);
    for (int i = 0; i < data.length; i++) {
      int symbol = data[i] & 0xFF;
      boolean isNoise = noise && i % NOISE_PERIOD < NOISE_PERIOD / 10;
      data[i] = (byte) (isNoise ? model.codeNoise(coder, symbol) : model.code(coder, symbol));
    }
  }
}
