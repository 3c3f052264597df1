package org.deplump.model.format.bytes.quick;

/** How hard a {@link QuickByteModel} tries. */
@SuppressWarnings("ImmutableEnumChecker") // The limits are records of numbers.
public enum QuickSettings {
  /** One question a byte, from tables alone. The tree takes at most 44 MiB. */
  FAST(
      new WorkLimits(8, 1, 0.5f, 1, 0),
      new WorkLimits(8, 1, 1.5f, 4, 0),
      new WorkLimits(4, 1, 100, 4, 0),
      256 << 10,
      11 << 20,
      14 << 18,
      18,
      0),

  /** Doubtful guesses are refined, and more questions follow. The tree takes at most 128 MiB. */
  DEFAULT(
      new WorkLimits(12, 4, 0.2f, 1, 0.03f),
      new WorkLimits(10, 2, 0.3f, 2, 0.15f),
      new WorkLimits(5, 2, 0.3f, 2, 0.25f),
      256 << 10,
      32 << 20,
      15 << 18,
      19,
      19);

  /** The limits while the model fits the cache, and has taken too little time to matter. */
  final WorkLimits firstLimits;

  /** The limits afterwards, where most guesses are right or characters take several bytes. */
  final WorkLimits laterLimits;

  /** The limits afterwards in other data, where long contexts cost most and help least. */
  final WorkLimits shallowLimits;

  /** How many bytes get the first limits. */
  final int firstBytes;

  final int treeInts;

  /** The tree's size during a lean start. Programs and Chinese take up to nine tenths of it. */
  final int leanTreeInts;

  /** The log of the size of the table that finds matches. */
  final int matchBits;

  /**
   * The log of the size of the larger table of the hashed SSE; 0 for no {@link IntegerLogitMixer}.
   */
  final int hashedSseBits;

  QuickSettings(
      WorkLimits firstLimits,
      WorkLimits laterLimits,
      WorkLimits shallowLimits,
      int firstBytes,
      int treeInts,
      int leanTreeInts,
      int matchBits,
      int hashedSseBits) {
    this.firstLimits = firstLimits;
    this.laterLimits = laterLimits;
    this.shallowLimits = shallowLimits;
    this.firstBytes = firstBytes;
    this.treeInts = treeInts;
    this.leanTreeInts = leanTreeInts;
    this.matchBits = matchBits;
    this.hashedSseBits = hashedSseBits;
  }
}
