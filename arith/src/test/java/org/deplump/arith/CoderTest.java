package org.deplump.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CoderTest {
  @Property(seed = "1", tries = 500)
  void decodesWhatWasEncodedAtTheMeteredCost(
      @ForAll long seed, @ForAll @IntRange(max = 3000) int steps) {
    Encoder encoder = new Encoder();
    CostMeter meter = new CostMeter();
    List<Integer> outcomes = play(encoder, seed, steps, seed + 1);
    play(meter, seed, steps, seed + 1);
    byte[] code = encoder.finish();

    assertThat(play(new Decoder(code, 0, code.length), seed, steps, 0)).isEqualTo(outcomes);
    assertThat((double) code.length).isLessThanOrEqualTo(meter.bits() / 8 * 1.0001 + 1);
  }

  @Property(seed = "2")
  void anyBytesDecodeToOptionsThatHaveWeight(@ForAll byte[] code) {
    Decoder decoder = new Decoder(code, 0, code.length);
    int[] cumulative = {0, 0, 7, 7, 1_000_000_007, 1_000_000_007};
    for (int i = 0; i < 200; i++) {
      assertThat(decoder.choose(cumulative, 5, 0)).isIn(1, 3);
    }
  }

  @Property(seed = "3")
  void pointsIntoEachIntervalThatWasTaken(@ForAll long seed) {
    Random random = new Random(seed);
    long[][] intervals = new long[200][];
    Encoder encoder = new Encoder();
    CostMeter meter = new CostMeter();
    for (int i = 0; i < intervals.length; i++) {
      long total = 1 + random.nextLong(Coder.MAX_TOTAL >> random.nextInt(40));
      long start = random.nextLong(total);
      long weight = 1 + (random.nextLong(total - start) >> random.nextInt(40));
      intervals[i] = new long[] {start, weight, total};
      encoder.take(start, weight, total);
      meter.take(start, weight, total);
    }
    byte[] code = encoder.finish();
    Decoder decoder = new Decoder(code, 0, code.length);
    for (long[] interval : intervals) {
      assertThat(decoder.point(interval[2]) - interval[0]).isBetween(0L, interval[1] - 1);
      decoder.take(interval[0], interval[1], interval[2]);
    }
    assertThat((double) code.length).isLessThanOrEqualTo(meter.bits() / 8 + 2);
  }

  @Test
  void theHighestCodePointsBelowTheTotal() {
    byte[] code = {-1, -1, -1, -1, -1, -1, -1};
    long total = Coder.MAX_TOTAL - 1;
    assertThat(new Decoder(code, 0, code.length).point(total)).isEqualTo(total - 1);
  }

  @Test
  void tenMillionNearCertainDecisionsCostOneByte() {
    Encoder encoder = new Encoder();
    for (int i = 0; i < 10_000_000; i++) {
      encoder.decide(i % 2 == 0 ? 1 : Coder.CERTAIN - 1, i % 2 != 0);
    }
    assertThat(encoder.finish()).hasSizeLessThanOrEqualTo(1);
  }

  @Test
  void refusesAnOptionWithoutWeight() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Encoder().choose(new int[] {0, 0, 5}, 2, 0));
  }

  @Test
  void meterItemisesBytes() {
    List<Double> costs = new ArrayList<>();
    CostMeter meter = new CostMeter(costs::add);
    meter.decide(Coder.CERTAIN / 2, true);
    meter.endByte();
    meter.choose(new int[] {0, 3, 4}, 2, 1);
    meter.endByte();
    assertThat(costs).containsExactly(1.0, 2.0);
  }

  /** Drives a coder with odds from the whole range, and outcomes that pay them no heed. */
  private static List<Integer> play(Coder coder, long oddsSeed, int steps, long outcomeSeed) {
    Random odds = new Random(oddsSeed);
    Random wanted = new Random(outcomeSeed);
    List<Integer> outcomes = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      if (odds.nextBoolean()) {
        int rare = 1 + odds.nextInt(1 << odds.nextInt(Coder.PROBABILITY_BITS));
        int probability = odds.nextBoolean() ? rare : Coder.CERTAIN - rare;
        outcomes.add(coder.decide(probability, wanted.nextBoolean()) ? 1 : 0);
      } else {
        int options = 1 + odds.nextInt(16);
        int[] cumulative = new int[options + 1];
        for (int i = 0; i < options; i++) {
          cumulative[i + 1] = cumulative[i] + 1 + odds.nextInt(1 << odds.nextInt(27));
        }
        outcomes.add(coder.choose(cumulative, options, wanted.nextInt(options)));
      }
    }
    return outcomes;
  }
}
