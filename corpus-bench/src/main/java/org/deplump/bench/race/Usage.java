package org.deplump.bench.race;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What running a program took. CPU time and memory are NaN where they cannot be measured. */
record Usage(double seconds, double cpuSeconds, double peakBytes) {
  static final Usage NOTHING = new Usage(0, 0, 0);
  static final Usage UNKNOWN = new Usage(Double.NaN, Double.NaN, Double.NaN);

  /** Returns the median times of several runs, and their largest memory. */
  static Usage median(List<Usage> runs) {
    return new Usage(
        medianTime(runs, Usage::seconds),
        medianTime(runs, Usage::cpuSeconds),
        runs.stream().mapToDouble(Usage::peakBytes).max().orElseThrow());
  }

  /** Returns the usage of this run followed by another. */
  Usage then(Usage next) {
    return new Usage(
        seconds + next.seconds, cpuSeconds + next.cpuSeconds, Math.max(peakBytes, next.peakBytes));
  }

  private static double medianTime(List<Usage> runs, ToDoubleFunction<Usage> clock) {
    double[] times = runs.stream().mapToDouble(clock).sorted().toArray();
    return (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
  }
}
