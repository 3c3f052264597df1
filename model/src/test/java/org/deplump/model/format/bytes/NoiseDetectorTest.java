package org.deplump.model.format.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Released files depend on each verdict, so the numbers here never change. */
class NoiseDetectorTest {
  private final NoiseDetector detector = new NoiseDetector();
  private final Random random = new Random(1);

  @Test
  void onlyNoiseIsTakenForNoise() {
    byte[] noise = Samples.random(4096, 6);
    byte[] counter = new byte[4096];
    for (int i = 0; i < counter.length; i++) {
      counter[i] = (byte) (7 * i);
    }

    assertThat(detector.isNoise(noise, 0, 4096)).isTrue();
    assertThat(detector.isNoise(noise, 0, NoiseDetector.MIN_BYTES)).isTrue();
    assertThat(detector.isNoise(counter, 0, 4096)).isFalse();
    assertThat(detector.isNoise(Base64.getEncoder().encode(noise), 0, 4096)).isFalse();
  }

  @Test
  void theShortestBlockThatIsJudgedIsAsReleased() {
    assertThat(NoiseDetector.MIN_BYTES).isEqualTo(2048);
  }

  @ParameterizedTest
  @ValueSource(ints = {2048, 3001, 4096})
  void theLimitOnEqualBytesIsAsReleased(int length) {
    crossALimit(length, block -> block[random.nextInt(length)] = (byte) random.nextInt(32));
  }

  @ParameterizedTest
  @ValueSource(ints = {2048, 3001, 4096})
  void theLimitOnRepeatedFollowersIsAsReleased(int length) {
    crossALimit(
        length,
        block -> {
          int at = random.nextInt(length - 4);
          System.arraycopy(block, at, block, at + 2, 2);
        });
  }

  /** Spoils noise in small steps, so that the verdicts on both sides of a limit are compared. */
  private void crossALimit(int length, Consumer<byte[]> spoil) {
    byte[] block = Samples.random(length, length);
    Set<Boolean> verdicts = new HashSet<>();
    for (int step = 0; step < length / 5; step++) {
      spoil.accept(block);
      boolean released = isNoiseAsReleased(block);
      assertThat(detector.isNoise(block, 0, length)).as("step %d", step).isEqualTo(released);
      verdicts.add(released);
    }
    assertThat(verdicts).containsExactlyInAnyOrder(true, false);
  }

  private static boolean isNoiseAsReleased(byte[] block) {
    long[] counts = new long[256];
    Map<Byte, Byte> followers = new HashMap<>();
    int repeats = 0;
    byte previous = 0;
    for (byte value : block) {
      counts[value & 0xFF]++;
      if (followers.getOrDefault(previous, (byte) 0) == value) {
        repeats++;
      }
      followers.put(previous, value);
      previous = value;
    }
    long equalPairs = Arrays.stream(counts).map(NoiseDetectorTest::pairs).sum();
    return 100 * 256 * equalPairs <= 108 * pairs(block.length) && 256 * repeats <= 4 * block.length;
  }

  private static long pairs(long count) {
    return count * (count - 1) / 2;
  }
}
