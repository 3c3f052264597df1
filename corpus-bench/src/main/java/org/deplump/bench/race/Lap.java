package org.deplump.bench.race;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A contestant's verified round trips over some files.
 *
 * @param sizes each file's compressed bytes
 */
record Lap(List<Long> sizes, Usage compress, Usage restore) {
  static final Lap NOTHING = new Lap(List.of(), Usage.NOTHING, Usage.NOTHING);

  /** Makes one lap of several rounds, with the median times and the largest sizes and memory. */
  static Lap median(List<Lap> rounds) {
    return new Lap(
        IntStream.range(0, rounds.get(0).sizes.size())
            .mapToObj(
                file -> rounds.stream().mapToLong(lap -> lap.sizes.get(file)).max().orElseThrow())
            .toList(),
        Usage.median(rounds.stream().map(Lap::compress).toList()),
        Usage.median(rounds.stream().map(Lap::restore).toList()));
  }

  Lap then(Lap next) {
    return new Lap(
        Stream.concat(sizes.stream(), next.sizes.stream()).toList(),
        compress.then(next.compress),
        restore.then(next.restore));
  }
}
