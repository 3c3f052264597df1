package org.deplump.model.bytes.quick;

/** How hard a {@link QuickByteModel} tries. */
@SuppressWarnings("ImmutableEnumChecker") // A pace is a record of numbers.
public enum QuickSettings {
  /** One question a byte, from tables alone. The tree takes at most 44 MiB. */
  FAST(
      new WorkLimits(8, 1, 0.5f, 1, 0),
      new WorkLimits(8, 1, 1.5f, 4, 0),
      new WorkLimits(4, 1, 100, 4, 0),
      256 << 10,
      11 << 20,
      18,
      0),

  /** Doubtful guesses are refined, and more questions follow. The tree takes at most 128 MiB. */
  DEFAULT(
      new WorkLimits(12, 4, 0.2f, 1, 0.03f),
      new WorkLimits(10, 2, 0.3f, 2, 0.15f),
      new WorkLimits(5, 2, 0.3f, 2, 0.25f),
      256 << 10,
      32 << 20,
      19,
      19);

  /** The pace while the model fits the cache, and has taken too little time to matter. */
  final WorkLimits careful;

  /** The pace afterwards, where most guesses are right or characters take several bytes. */
  final WorkLimits brisk;

  /** The pace afterwards in other data, where long contexts cost most and help least. */
  final WorkLimits hurried;

  /** How many bytes get the careful pace. */
  final int patience;

  final int arenaInts;

  /** The log of the size of the table that finds matches. */
  final int matchBits;

  /** The log of the size of the larger table of associations; 0 for no {@link GuessMixer}. */
  final int associationBits;

  QuickSettings(
      WorkLimits careful,
      WorkLimits brisk,
      WorkLimits hurried,
      int patience,
      int arenaInts,
      int matchBits,
      int associationBits) {
    this.careful = careful;
    this.brisk = brisk;
    this.hurried = hurried;
    this.patience = patience;
    this.arenaInts = arenaInts;
    this.matchBits = matchBits;
    this.associationBits = associationBits;
  }
}
