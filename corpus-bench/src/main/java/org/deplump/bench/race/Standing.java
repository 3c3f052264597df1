package org.deplump.bench.race;

/**
 * How a compressor did.
 *
 * @param recorded whether its sizes were read from a sheet, in which case nothing was timed
 */
record Standing(String name, boolean recorded, Lap lap) {
  boolean ours() {
    return name.startsWith(Contestant.OURS);
  }

  String label() {
    return recorded ? name + " (recorded)" : name;
  }

  long bytes() {
    return lap.sizes().stream().mapToLong(Long::longValue).sum();
  }
}
