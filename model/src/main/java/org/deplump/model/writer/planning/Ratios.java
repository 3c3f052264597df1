package org.deplump.model.writer.planning;

import java.util.Arrays;
import org.deplump.model.format.planned.NumberPlan;
import org.deplump.model.format.planned.NumberPlan.Term;

/** Finds the factor between two columns' numbers, and the unit that differences come in. */
final class Ratios {
  private static final int PROBES = 96;

  /** The factors between units: of time, of decimal places, and of memory. */
  private static final long[] ROUND = {
    1, 10, 60, 100, 1000, 1024, 3600, 10_000, 60_000, 86_400, 100_000, 1_000_000, 1_000_000_000
  };

  /** A factor within this share of a round one is taken for that. */
  private static final double NEAR = 0.04;

  /** Any other is rounded to a fraction whose numerator has so many bits. */
  private static final int FACTOR_BITS = 4;

  private Ratios() {}

  /** Returns the term of a column that is typically nearest to some values, or to their steps. */
  static Term fit(int column, long[] values, long[] other, boolean ofSteps) {
    double ratio = typicalRatio(values, other, ofSteps);
    double size = Math.abs(ratio);
    long sign = ratio < 0 ? -1 : 1;
    for (long round : ROUND) {
      if (Math.abs(size / round - 1) < NEAR) {
        return new Term(column, sign * round, 1);
      } else if (Math.abs(size * round - 1) < NEAR) {
        return new Term(column, sign, round);
      }
    }
    if (size < 0x1p-16 || size > 0x1p16) {
      return new Term(column, 0, 1);
    }
    long over = 1L << Math.max(0, FACTOR_BITS - 1 - Math.getExponent(size));
    return new Term(column, Math.round(ratio * over), over);
  }

  /** Returns the units that might divide most of some differences, which are none for most. */
  static long unitOf(long[] differences) {
    long[] sizes = new long[Math.min(differences.length, 4 * PROBES)];
    int count = 0;
    for (int probe = 0; probe < sizes.length; probe++) {
      sizes[count] =
          Math.abs(differences[(int) ((long) probe * differences.length / sizes.length)]);
      count += sizes[count] > 0 ? 1 : 0;
    }
    Shortlist<Long> units = new Shortlist<>(1);
    units.offer(1L, 0);
    for (int probe = 2; probe < count; probe += count / 12 + 1) {
      long unit = gcd(sizes[probe], gcd(sizes[probe - 1], sizes[probe - 2]));
      if (unit > NumberPlan.MAX_UNIT) {
        continue;
      }
      int multiples = 0;
      for (int index = 0; unit > 1 && index < count; index++) {
        multiples += sizes[index] % unit == 0 ? 1 : 0;
      }
      // It saves its bits on each multiple, and each difference must say whether it is one.
      units.offer(
          unit, count - multiples * (Tallies.log2((float) unit) + (multiples == count ? 1 : 0)));
    }
    return units.best();
  }

  /** The median is deaf to outliers. It is taken where the other column is largest. */
  private static double typicalRatio(long[] values, long[] other, boolean ofSteps) {
    int probes = Math.min(PROBES, (values.length - 1) / 2);
    double[] ratios = new double[probes];
    int count = 0;
    for (int probe = 0; probe < probes; probe++) {
      int at = 1 + (int) ((long) probe * (values.length - 1) / probes);
      at += Math.abs(at(other, at + 1, ofSteps)) > Math.abs(at(other, at, ofSteps)) ? 1 : 0;
      if (at(other, at, ofSteps) != 0) {
        ratios[count++] = (double) at(values, at, ofSteps) / at(other, at, ofSteps);
      }
    }
    Arrays.sort(ratios, 0, count);
    return count == 0 ? 0 : ratios[count / 2];
  }

  private static long at(long[] values, int index, boolean ofSteps) {
    return ofSteps ? values[index] - values[index - 1] : values[index];
  }

  private static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }
}
