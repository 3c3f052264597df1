package org.deplump.model.levels.quick;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickModelTest {
  private static final int SEGMENT_BYTES = 16 << 20;

  /** In this many bytes, a test with noise takes the first tenth for noise. */
  private static final int NOISE_PERIOD = 970;

  @ParameterizedTest
  @EnumSource(Effort.class)
  void everyKindOfDataComesBackWhileTheTreeFillsAgainAndAgain(Effort effort) {
    byte[] data = medley(12_000, 1);
    for (int shrink : new int[] {0, 7, QuickModel.MAX_SHRINK}) {
      for (boolean noise : new boolean[] {false, true}) {
        byte[] code = encode(new QuickModel(effort, shrink), data, noise);
        byte[] restored = new byte[data.length];
        run(new QuickModel(effort, shrink), new Decoder(code, 0, code.length), restored, noise);

        assertThat(restored).isEqualTo(data);
      }
    }
  }

  /** Noise that repeats the text leaves children with symbols that their parents lack. */
  @ParameterizedTest
  @EnumSource(Effort.class)
  void noiseMayComeBetweenAnyTwoBytes(Effort effort) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      byte[] data = new byte[1500];
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) random.nextInt(2 + seed / 4);
      }
      Encoder encoder = new Encoder();
      interleave(new QuickModel(effort, 0), encoder, data.clone(), seed);
      byte[] code = encoder.finish();
      byte[] restored = new byte[data.length];
      interleave(new QuickModel(effort, 0), new Decoder(code, 0, code.length), restored, seed);

      assertThat(restored).isEqualTo(data);
    }
  }

  @ParameterizedTest
  @EnumSource(Effort.class)
  void anyCodeDecodesToBytesThatCanBeCodedAgain(Effort effort) {
    byte[] code = Samples.random(6000, 2);
    byte[] decoded = new byte[30_000];
    run(new QuickModel(effort, 9), new Decoder(code, 0, code.length), decoded, false);

    assertThat(encode(new QuickModel(effort, 9), decoded, false)).isNotEmpty();
  }

  /** Any state that a copy leaves out, or that a rewind misses, changes the bytes. */
  @ParameterizedTest
  @EnumSource(Effort.class)
  void copiesAndRewindsEqualTheOriginal(Effort effort) {
    byte[] sample = medley(2500, 3);
    byte[] message = medley(1500, 4);
    for (int shrink : new int[] {0, QuickModel.MAX_SHRINK}) {
      QuickModel original = primed(effort, shrink, sample);
      byte[] expected = encode(primed(effort, shrink, sample), message, true);
      QuickModel copy = new QuickModel(effort, shrink);
      for (byte[] earlier : List.of(new byte[0], message, medley(6000, 5), new byte[3000])) {
        encode(copy, earlier, true);
        copy.resetTo(original);
        assertThat(encode(copy, message, true)).isEqualTo(expected);
        copy.resetTo(original);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Effort.class)
  void repeatsCostAlmostNothing(Effort effort) {
    QuickModel model = new QuickModel(effort, 0);
    byte[] random = Samples.random(20_000, 6);
    encode(model, random, true);

    assertThat(encode(model, random, true)).hasSizeLessThan(60);
    assertThat(encode(model, new byte[100_000], false)).hasSizeLessThan(40);
  }

  @ParameterizedTest
  @EnumSource(Effort.class)
  void memoryNeededBoundsAllThatIsAllocated(Effort effort) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    encode(new QuickModel(effort, 0), medley(100, 7), true);
    for (int shrink : new int[] {0, 6}) {
      for (byte[] data : List.of(new byte[1], medley(8000, 8), symbols(60_000, 3, 9))) {
        long before = threads.getCurrentThreadAllocatedBytes();
        run(new QuickModel(effort, shrink), SilentCoder.INSTANCE, data, false);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
            .isLessThanOrEqualTo(QuickModel.memoryNeeded(effort, shrink, data.length));
      }
    }
  }

  @Test
  void aSegmentFitsItsHeap() {
    assertThat(QuickModel.memoryNeeded(Effort.FAST, 0, SEGMENT_BYTES)).isLessThan(105_000_000);
    assertThat(QuickModel.memoryNeeded(Effort.DEFAULT, 0, SEGMENT_BYTES)).isLessThan(235_000_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, QuickModel.MAX_SHRINK + 1})
  void shrinkOutOfRangeIsRefused(int shrink) {
    assertThatIllegalArgumentException().isThrownBy(() -> new QuickModel(Effort.FAST, shrink));
  }

  private static QuickModel primed(Effort effort, int shrink, byte[] sample) {
    QuickModel model = new QuickModel(effort, shrink);
    model.reserve(1 << 17);
    encode(model, sample, true);
    return model;
  }

  /** Joins kinds of data that take the different paths, each of {@code length} bytes. */
  private static byte[] medley(int length, long seed) {
    byte[] prose = Samples.prose(length, seed);
    ByteBuffer rising = ByteBuffer.allocate(length);
    for (int value = 0; rising.remaining() >= Integer.BYTES; value += 1 + value % 997) {
      rising.putInt(value);
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    List.of(
            prose,
            new byte[length],
            symbols(3 * length, 256, seed),
            Samples.log(length, seed),
            rising.array(),
            Arrays.copyOf(prose, length / 2),
            symbols(length, 2, seed),
            Samples.prose(length, seed + 1))
        .forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] symbols(int length, int alphabet, long seed) {
    byte[] data = Samples.random(length, seed);
    for (int i = 0; i < length; i++) {
      data[i] = (byte) ((data[i] & 0xFF) % alphabet);
    }
    return data;
  }

  private static byte[] encode(QuickModel model, byte[] data, boolean noise) {
    Encoder encoder = new Encoder();
    run(model, encoder, data.clone(), noise);
    return encoder.finish();
  }

  private static void run(QuickModel model, Coder coder, byte[] data, boolean noise) {
    model.reserve(data.length);
    for (int i = 0; i < data.length; i++) {
      data[i] = step(model, coder, data[i], noise && i % NOISE_PERIOD < NOISE_PERIOD / 10);
    }
  }

  private static void interleave(QuickModel model, Coder coder, byte[] data, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < data.length; i++) {
      data[i] = step(model, coder, data[i], random.nextInt(6) == 0);
    }
  }

  private static byte step(QuickModel model, Coder coder, byte value, boolean noise) {
    return (byte) (noise ? model.codeNoise(coder, value & 0xFF) : model.code(coder, value & 0xFF));
  }
}
