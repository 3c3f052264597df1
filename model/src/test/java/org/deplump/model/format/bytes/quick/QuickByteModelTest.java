package org.deplump.model.format.bytes.quick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickByteModelTest {
  private static final int SEGMENT_BYTES = 16 << 20;

  /** In this many bytes, a test with noise takes the first tenth for noise. */
  private static final int NOISE_PERIOD = 970;

  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  @Tag("slow")
  void everyKindOfDataComesBackWhileTheTreeFillsAgainAndAgain(QuickSettings settings) {
    byte[] data = medley(24_000, 1);
    for (int shrink : new int[] {0, 7, QuickByteModel.MAX_SHRINK}) {
      for (boolean noise : new boolean[] {false, true}) {
        byte[] code = encode(new QuickByteModel(settings, shrink), data, noise);
        byte[] restored = new byte[data.length];
        run(
            new QuickByteModel(settings, shrink),
            new Decoder(code, 0, code.length),
            restored,
            noise);

        assertThat(restored).isEqualTo(data);
      }
    }
  }

  /** Noise that repeats the text leaves children with symbols that their parents lack. */
  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  void noiseMayComeBetweenAnyTwoBytes(QuickSettings settings) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      byte[] data = new byte[1500];
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) random.nextInt(2 + seed / 4);
      }
      Encoder encoder = new Encoder();
      interleave(new QuickByteModel(settings, 0), encoder, data.clone(), seed);
      byte[] code = encoder.finish();
      byte[] restored = new byte[data.length];
      interleave(
          new QuickByteModel(settings, 0), new Decoder(code, 0, code.length), restored, seed);

      assertThat(restored).isEqualTo(data);
    }
  }

  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  void anyCodeDecodesToBytesThatCanBeCodedAgain(QuickSettings settings) {
    byte[] code = Samples.random(6000, 2);
    byte[] decoded = new byte[30_000];
    run(new QuickByteModel(settings, 9), new Decoder(code, 0, code.length), decoded, false);

    assertThat(encode(new QuickByteModel(settings, 9), decoded, false)).isNotEmpty();
  }

  /** Any state that a copy leaves out, or that a rewind misses, changes the bytes. */
  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  void copiesAndRewindsEqualTheOriginal(QuickSettings settings) {
    byte[] sample = medley(2500, 3);
    byte[] message = medley(1500, 4);
    for (int shrink : new int[] {0, QuickByteModel.MAX_SHRINK}) {
      QuickByteModel original = primed(settings, shrink, sample);
      byte[] expected = encode(primed(settings, shrink, sample), message, true);
      QuickByteModel copy = new QuickByteModel(settings, shrink);
      for (byte[] earlier : List.of(new byte[0], message, medley(6000, 5), new byte[3000])) {
        encode(copy, earlier, true);
        copy.resetTo(original);
        assertThat(encode(copy, message, true)).isEqualTo(expected);
        copy.resetTo(original);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  void repeatsCostAlmostNothing(QuickSettings settings) {
    QuickByteModel model = new QuickByteModel(settings, 0);
    byte[] random = Samples.random(20_000, 6);
    encode(model, random, true);

    assertThat(encode(model, random, true)).hasSizeLessThan(60);
    assertThat(encode(model, new byte[100_000], false)).hasSizeLessThan(40);
  }

  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  void coinTossesCostAboutOneBitEach(QuickSettings settings) {
    int tosses = 400_000;

    assertThat(encode(new QuickByteModel(settings, 0), symbols(tosses, 2, 10), false))
        .hasSizeBetween(tosses / 8, tosses / 8 * 103 / 100);
  }

  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  void theTreeRestsInAnArrayOfNumbersAndWakesAfterIt(QuickSettings settings) {
    byte[] numbers = rising(200_000, 11);
    byte[] prose = Samples.prose(300_000, 12);
    QuickByteModel model = new QuickByteModel(settings, 0);
    model.reserve(numbers.length + prose.length);

    assertThat(encode(model, numbers, false)).hasSizeLessThan(numbers.length * 6 / 10);
    encode(model, Arrays.copyOf(prose, 100_000), false);
    byte[] rest = Arrays.copyOfRange(prose, 100_000, prose.length);
    int alone = encode(new QuickByteModel(settings, 0), rest, false).length;
    assertThat(encode(model, rest, false)).hasSizeLessThan(alone);
  }

  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  @Tag("slow")
  void aCopyGoesOnWithTheOriginalsRest(QuickSettings settings) {
    byte[] message = rising(30_000, 13);
    for (int length = 7000; length < 40_000; length += 4000) {
      byte[] sample = rising(length, 14);
      QuickByteModel copy = new QuickByteModel(settings, 0);
      copy.resetTo(primed(settings, 0, sample));

      assertThat(encode(copy, message, false))
          .isEqualTo(encode(primed(settings, 0, sample), message, false));
    }
  }

  @ParameterizedTest
  @EnumSource(QuickSettings.class)
  void memoryNeededBoundsAllThatIsAllocated(QuickSettings settings) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    encode(new QuickByteModel(settings, 0), medley(100, 7), true);
    for (int shrink : new int[] {0, 6}) {
      for (byte[] data : List.of(new byte[1], medley(8000, 8), symbols(60_000, 3, 9))) {
        long before = threads.getCurrentThreadAllocatedBytes();
        run(new QuickByteModel(settings, shrink), SilentCoder.INSTANCE, data, false);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
            .isLessThanOrEqualTo(QuickByteModel.memoryNeeded(settings, shrink, data.length));
      }
    }
  }

  @Test
  void aSegmentFitsItsHeap() {
    assertThat(QuickByteModel.memoryNeeded(QuickSettings.FAST, 0, SEGMENT_BYTES))
        .isLessThan(100_000_000);
    assertThat(QuickByteModel.memoryNeeded(QuickSettings.DEFAULT, 0, SEGMENT_BYTES))
        .isLessThan(225_000_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, QuickByteModel.MAX_SHRINK + 1})
  void shrinkOutOfRangeIsRefused(int shrink) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new QuickByteModel(QuickSettings.FAST, shrink));
  }

  private static QuickByteModel primed(QuickSettings settings, int shrink, byte[] sample) {
    QuickByteModel model = new QuickByteModel(settings, shrink);
    model.reserve(1 << 17);
    encode(model, sample, true);
    return model;
  }

  /** Joins kinds of data that take the different paths, each of {@code length} bytes. */
  private static byte[] medley(int length, long seed) {
    byte[] prose = Samples.prose(length, seed);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    List.of(
            prose,
            new byte[length],
            symbols(3 * length, 256, seed),
            Samples.log(length, seed),
            rising(3 * length, seed),
            Arrays.copyOf(prose, length / 2),
            symbols(length, 2, seed),
            Samples.prose(length, seed + 1))
        .forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] rising(int length, long seed) {
    Random random = new Random(seed);
    ByteBuffer numbers = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    for (int value = 0; numbers.remaining() >= Integer.BYTES; value += random.nextInt(1000)) {
      numbers.putInt(value);
    }
    return numbers.array();
  }

  private static byte[] symbols(int length, int alphabet, long seed) {
    byte[] data = Samples.random(length, seed);
    for (int i = 0; i < length; i++) {
      data[i] = (byte) ((data[i] & 0xFF) % alphabet);
    }
    return data;
  }

  private static byte[] encode(QuickByteModel model, byte[] data, boolean noise) {
    Encoder encoder = new Encoder();
    run(model, encoder, data.clone(), noise);
    return encoder.finish();
  }

  private static void run(QuickByteModel model, Coder coder, byte[] data, boolean noise) {
    model.reserve(data.length);
    for (int i = 0; i < data.length; i++) {
      data[i] = step(model, coder, data[i], noise && i % NOISE_PERIOD < NOISE_PERIOD / 10);
    }
  }

  private static void interleave(QuickByteModel model, Coder coder, byte[] data, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < data.length; i++) {
      data[i] = step(model, coder, data[i], random.nextInt(6) == 0);
    }
  }

  private static byte step(QuickByteModel model, Coder coder, byte value, boolean noise) {
    return (byte) (noise ? model.codeNoise(coder, value & 0xFF) : model.code(coder, value & 0xFF));
  }
}
