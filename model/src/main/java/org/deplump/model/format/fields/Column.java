package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.EMPTY;
import static org.deplump.model.format.tokens.Vocabulary.NONE;

import java.util.Arrays;
import org.deplump.model.format.fields.mixer.RunModel;
import org.deplump.model.format.fields.mixer.SoftmaxMixer;
import org.deplump.model.format.learn.Hashes;
import org.jspecify.annotations.Nullable;

/** What is known of the tokens at one place in a line. */
final class Column {
  /** The scale of the rates. */
  private static final int ALWAYS = 1 << 16;

  private static final int PERCENT = ALWAYS / 100;

  /** A rate moves by at least two to minus this power of its error. */
  private static final int RATE_BITS = 4;

  /** Names the column in every hashed context. */
  final int hash;

  final Palette palette = new Palette();

  /** The {@link Guesses} that do best here. */
  final GuessRanking guesses = Guesses.firstRanking();

  /** The earlier tokens of the line that tell most about this one. */
  final GuessRanking partners = Guesses.firstPartners();

  // The last two tokens, leaving out repeats.
  private int last = EMPTY;
  private int second = EMPTY;

  // Where the last token stands in the history, and in the ColumnTokenIndex.
  private int lastPosition;
  private int lastEntry;

  // The runs of repeats, and of the first guess's being right, as RunModel packs them.
  private int repeatRun;
  private int guessRun;

  private int age;

  /** For each rank of guess, in four bits, whether it was right the last four times. */
  private int record;

  private int ways;

  /** Whether the last number was a time, in a column that has settled and predicts them well. */
  private boolean ticks;

  // How often of late the token was in the palette, was guessed, and was a new number.
  private int paletteRate;
  private int guessRate = ALWAYS;
  private int numberRate;
  private int audits;

  private int[] known = new int[2];
  private int knownCount;
  private @Nullable Column shapes;
  private @Nullable NumberSeries series;

  Column(int hash) {
    this.hash = hash;
  }

  int last() {
    return last;
  }

  int second() {
    return second;
  }

  int lastPosition() {
    return lastPosition;
  }

  int lastEntry() {
    return lastEntry;
  }

  int repeatRun() {
    return repeatRun;
  }

  int guessRun() {
    return guessRun;
  }

  /** Returns how many tokens have taken more than the question about a repeat. */
  int age() {
    return age;
  }

  /** Returns the {@link Way ways} of the last tokens, four bits each, the latest lowest. */
  int ways() {
    return ways;
  }

  /** Returns whether a rank of guess was right the last four times, the latest lowest. */
  int record(int rank) {
    return (record >>> (4 * rank)) & 0xF;
  }

  /** Takes the last token again, where that was all but sure. */
  void repeat(int position) {
    repeatRun = RunModel.after(repeatRun, true);
    lastPosition = position;
  }

  /** Takes any other token. */
  void accept(int token, int way, int position) {
    age++;
    ways = ways << 4 | way;
    repeatRun = RunModel.after(repeatRun, token == last);
    lastPosition = position;
    if (token != last) {
      second = last;
      last = token;
    }
  }

  /** In a column of shapes, takes a token's shape, or {@code NONE} if it came as no number. */
  void acceptShape(int shape) {
    repeatRun = RunModel.after(repeatRun, shape == last);
    last = shape == NONE ? last : shape;
  }

  void setLastEntry(int entry) {
    lastEntry = entry;
  }

  void scoreFirstGuess(boolean right) {
    guessRun = RunModel.after(guessRun, right);
  }

  /** Takes a 1 at bit {@code 4 * rank} for each rank that was right. */
  void scoreGuesses(int hits) {
    record = ((record << 1) & 0xEEEEEE) | hits;
  }

  void setTicks(boolean ticks) {
    this.ticks = ticks;
  }

  /** Tells whether the palette holds nearly every token, and so comes before the guesses. */
  boolean prefersPalette() {
    return paletteRate > 95 * PERCENT;
  }

  /** Tells whether most tokens are numbers that no guess finds, so that digits come first. */
  boolean prefersDigits() {
    return numberRate > 70 * PERCENT && guessRate < 30 * PERCENT && !prefersPalette();
  }

  /** Times seldom recur and name nothing, so it pays not to look them up or remember them. */
  boolean isClock() {
    return ticks && prefersDigits();
  }

  boolean hasHadDigits() {
    return numberRate > 0;
  }

  /** Takes a sample of how the tokens come. */
  void audit(boolean guessed, boolean inPalette, int way) {
    audits++;
    guessRate = follow(guessRate, guessed);
    paletteRate = follow(paletteRate, inPalette);
    if (Way.isSurprise(way)) {
      numberRate = follow(numberRate, Way.isDigits(way));
    }
  }

  /** Hashes a context of this column; {@code kind} tells apart the uses of one value. */
  int context(int kind, int value) {
    return SoftmaxMixer.key(hash + kind, value);
  }

  int knownCount() {
    return knownCount;
  }

  /** Returns one of the column's tokens, by its order of first appearance. */
  int known(int index) {
    return known[index];
  }

  int addKnown(int token) {
    if (knownCount == known.length) {
      known = Arrays.copyOf(known, 2 * knownCount);
    }
    known[knownCount] = token;
    return knownCount++;
  }

  /** Returns the column in which the shapes of this one's numbers are the tokens. */
  Column shapes() {
    if (shapes == null) {
      shapes = new Column(Hashes.of(hash, 0));
    }
    return shapes;
  }

  NumberSeries series() {
    if (series == null) {
      series = new NumberSeries();
    }
    return series;
  }

  /** Moves a rate towards an outcome, quickly while the column is young. */
  private int follow(int rate, boolean happened) {
    int shift = Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(audits), RATE_BITS);
    return rate + (((happened ? ALWAYS : 0) - rate) >> shift);
  }
}
