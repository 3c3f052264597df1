package org.deplump.model.format.core;

import org.deplump.model.format.fields.FieldModel;
import org.deplump.model.format.fields.Nesting;
import org.deplump.model.format.fields.RandomLetters;
import org.deplump.model.format.fields.mixer.MixerSettings;

/**
 * A level's settings: how hard its {@link FieldModel} tries, and how much that remembers. The byte
 * and word models are sized from the same two numbers.
 *
 * @param edition which steps it has
 * @param care from {@link #QUICK} to {@link #THOROUGH}
 * @param shrink the bounds are divided by two to this power
 */
public record Effort(Edition edition, int care, int shrink) {
  public static final int QUICK = 0;
  public static final int BALANCED = 1;
  public static final int THOROUGH = 2;

  /** Returns this effort with bounds that have shrunk by at least so many steps. */
  public Effort shrunkTo(int least) {
    return new Effort(edition, care, Math.max(shrink, least));
  }

  public boolean isQuick() {
    return care == QUICK;
  }

  public boolean isThorough() {
    return care == THOROUGH;
  }

  /** Tells whether there is a {@link LeanStart}. Tables that have shrunk need none. */
  public boolean startsLean() {
    return edition == Edition.SECOND && !isThorough() && shrink == 0;
  }

  public boolean isLeanAt(long inputBytes) {
    return startsLean() && inputBytes <= LeanStart.BYTES;
  }

  /** Tells whether a value can be opened into fields; see {@link Nesting}. */
  public boolean nests() {
    return edition == Edition.SECOND;
  }

  /** Tells whether a shape can stand for {@link RandomLetters}. */
  public boolean masksLetters() {
    return edition == Edition.SECOND;
  }

  /**
   * Tells whether guesses can look backwards and at a line's start, whether estimates can use two
   * fields, and whether a field can repeat a clock's time.
   */
  public boolean looksFurther() {
    return edition == Edition.SECOND;
  }

  public int maxTokens() {
    return 1 << bound(by(19, 19, 21), 10);
  }

  /** The tables of tokens have a place for one in this many bytes of input, or more. */
  public int inputPerToken() {
    return edition == Edition.FIRST ? 4 : 8;
  }

  public int maxTokenBytes(long inputBytes) {
    return isLeanAt(inputBytes) ? LeanStart.BYTES : 1 << bound(by(22, 23, 25), 17);
  }

  public int maxHistory(long inputBytes) {
    return isLeanAt(inputBytes) ? LeanStart.BYTES / 4 : 1 << bound(by(20, 22, 23), 10);
  }

  public int maxFields(long inputBytes) {
    return 1 << smallBound(by(11, isLeanAt(inputBytes) ? 11 : 12, 12), 4);
  }

  public MixerSettings mixerSettings() {
    int contextBits = isThorough() ? bound(20, 8) : smallBound(isQuick() ? 13 : 15, 8);
    int stepPeriod = by(16, 5, 1);
    int negligibleError = by(400, 200, 8);
    return new MixerSettings(contextBits, stepPeriod, negligibleError, /* caution= */ by(0, 0, 3));
  }

  /** A run that ends less than once in two to this power times gets a cheap question. */
  public int sureBits() {
    return by(3, 4, 9);
  }

  /** The most estimates that a number's digits are compared with. */
  public int references() {
    return by(1, edition == Edition.FIRST ? 1 : 2, 5);
  }

  /** Further estimates are used only in a column where the second is this many bits closer. */
  public float leastSecondGain() {
    return isThorough() ? Float.NEGATIVE_INFINITY : 0.15f;
  }

  /**
   * For so many tokens a match is sought after every one that varies. It takes a tenth more time,
   * and later finds too many by chance.
   */
  public int denseLookUps() {
    return edition == Edition.FIRST ? Integer.MAX_VALUE : by(0, 1 << 16, Integer.MAX_VALUE);
  }

  /** The size of the table in which matches are sought, a power of two, or 0 for none. */
  public int sequels() {
    return edition == Edition.FIRST ? by(0, 1 << 17, 1 << 17) : 1 << bound(by(15, 17, 20), 15);
  }

  public int guesses() {
    return by(2, 2, 6);
  }

  public int partners() {
    return by(1, 1, 3);
  }

  /** A place that saves less than this, in 2^-12 bits a digit, is taken for noise. */
  public int negligibleSaving() {
    return by(6000, 1500, 40);
  }

  /** A column that has settled reviews its choices once in this many tokens. */
  public int auditPeriod() {
    return by(512, 256, 16);
  }

  /** A column's audits grow rarer by half each time that its age doubles, from this age on. */
  public int youth() {
    return by(edition == Edition.FIRST ? 8 : 16, 16, 64);
  }

  private int bound(int bits, int least) {
    return Math.max(least, bits - shrink);
  }

  /** In the second edition the tables that are small already shrink at half the rate. */
  private int smallBound(int bits, int least) {
    return edition == Edition.FIRST ? bound(bits, least) : Math.max(least, bits - shrink / 2);
  }

  private int by(int quick, int balanced, int thorough) {
    return care == QUICK ? quick : care == BALANCED ? balanced : thorough;
  }
}
