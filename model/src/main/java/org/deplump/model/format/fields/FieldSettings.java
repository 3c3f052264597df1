package org.deplump.model.format.fields;

import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.fields.mixer.MixerSettings;

/** What an {@link Effort} means to the field model: its steps, and the sizes of its tables. */
record FieldSettings(Effort effort) {
  boolean isQuick() {
    return effort.isQuick();
  }

  boolean isThorough() {
    return effort.isThorough();
  }

  boolean startsLean() {
    return effort.startsLean();
  }

  private boolean isLeanAt(long inputBytes) {
    return effort.isLeanAt(inputBytes);
  }

  /** Tells whether a value can be opened into fields; see {@link Nesting}. */
  boolean nests() {
    return effort.edition() != Edition.FIRST;
  }

  /** Tells whether a shape can stand for {@link RandomLetters}. */
  boolean masksLetters() {
    return effort.edition() != Edition.FIRST;
  }

  /**
   * Tells whether guesses can look backwards and at a line's start, whether estimates can use two
   * fields, and whether a field can repeat a clock's time.
   */
  boolean looksFurther() {
    return effort.edition() != Edition.FIRST;
  }

  int maxTokens() {
    return 1 << bound(by(19, 19, 21), 10);
  }

  /** The tables of tokens have a place for one in this many bytes of input, or more. */
  int inputPerToken() {
    return effort.edition() == Edition.FIRST ? 4 : 8;
  }

  int maxTokenBytes(long inputBytes) {
    return isLeanAt(inputBytes) ? LeanStart.BYTES : 1 << bound(by(22, 23, 25), 17);
  }

  int maxHistory(long inputBytes) {
    return isLeanAt(inputBytes) ? LeanStart.BYTES / 4 : 1 << bound(by(20, 22, 23), 10);
  }

  int maxFields(long inputBytes) {
    return 1 << smallBound(by(11, isLeanAt(inputBytes) ? 11 : 12, 12), 4);
  }

  MixerSettings mixerSettings() {
    int contextBits = isThorough() ? bound(20, 8) : smallBound(isQuick() ? 13 : 15, 8);
    int stepPeriod = by(16, 5, 1);
    int negligibleError = by(400, 200, 8);
    return new MixerSettings(contextBits, stepPeriod, negligibleError, /* caution= */ by(0, 0, 3));
  }

  /** A run that ends less than once in two to this power times gets a cheap question. */
  int sureBits() {
    return by(3, 4, 9);
  }

  /** The most estimates that a number's digits are compared with. */
  int references() {
    return by(1, effort.edition() == Edition.FIRST ? 1 : 2, 5);
  }

  /** Further estimates are used only in a column where the second is this many bits closer. */
  float leastSecondGain() {
    return isThorough() ? Float.NEGATIVE_INFINITY : 0.15f;
  }

  /**
   * For so many tokens a match is sought after every one that varies. It takes a tenth more time,
   * and later finds too many by chance.
   */
  int denseLookUps() {
    return effort.edition() == Edition.FIRST
        ? Integer.MAX_VALUE
        : by(0, 1 << 16, Integer.MAX_VALUE);
  }

  /** The size of the table in which matches are sought, a power of two, or 0 for none. */
  int sequels() {
    return effort.edition() == Edition.FIRST
        ? by(0, 1 << 17, 1 << 17)
        : 1 << bound(by(15, 17, 20), 15);
  }

  int guesses() {
    return by(2, 2, 6);
  }

  int partners() {
    return by(1, 1, 3);
  }

  /** A place that saves less than this, in 2^-12 bits a digit, is taken for noise. */
  int negligibleSaving() {
    return by(6000, 1500, 40);
  }

  /** A column that has settled reviews its choices once in this many tokens. */
  int auditPeriod() {
    return by(512, 256, 16);
  }

  /** A column's audits grow rarer by half each time that its age doubles, from this age on. */
  int youth() {
    return by(effort.edition() == Edition.FIRST ? 8 : 16, 16, 64);
  }

  private int bound(int bits, int least) {
    return Math.max(least, bits - effort.shrink());
  }

  /** In the second edition the tables that are small already shrink at half the rate. */
  private int smallBound(int bits, int least) {
    return effort.edition() == Edition.FIRST
        ? bound(bits, least)
        : Math.max(least, bits - effort.shrink() / 2);
  }

  private int by(int quick, int balanced, int thorough) {
    return isQuick() ? quick : isThorough() ? thorough : balanced;
  }
}
