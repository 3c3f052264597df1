package org.deplump.model.format.fields.mixer;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.learn.Logistic;

/**
 * Codes one of twelve options in a single step. Each context holds a learned logit for every
 * option, their sum gives the odds, and all of them take a gradient step on the outcome. A context
 * is cheap because its logits are added and stepped four to a long.
 *
 * <pre>
 * context  | hash:32 evidence:32 | options 3 to 0 | options 7 to 4 | options 11 to 8 |
 * </pre>
 *
 * A logit has 16 bits and a sign, in 2^-9 bits. Evidence is the sum of the errors, in 2^-6. If a
 * sum overflows the odds are poor, but they are the same on both sides.
 */
public final class SoftmaxMixer {
  public static final int OPTIONS = 12;

  /** How slowly a context learns in the end: a step is 2^(5 - pace) bits for an error of one. */
  public static final int BRISK = 7;

  public static final int SLOW = 8;

  /** The table has a context for each of this many bytes of input, and grows fourfold. */
  private static final int BYTES_PER_CONTEXT = 8;

  private static final int GROWTH_BITS = 2;

  private static final int MAX_CONTEXTS = 32;
  private static final int CONTEXT_LONGS = 4;
  private static final long CONTEXT_BYTES = (long) Long.BYTES * CONTEXT_LONGS;

  /** With the array's header before them, this many longs put the contexts on cache lines. */
  private static final int PADDING = 6;

  private static final long EACH = 0x0001_0001_0001_0001L;
  private static final int LOGIT_MASK = 0xFFFF;
  private static final long MIDDLE = EACH << 15;

  /** A probability of one, in a gradient. */
  static final int ONE = 1 << 14;

  private static final int MAX_EVIDENCE = 1 << 24;

  /** By a sum of logits, in 2^-6 bits, its option's weight. Only a closed option has index 0. */
  private static final int[] WEIGHTS = weights();

  /** By four bits of a set of options, all ones in their logits. */
  private static final long[] OPEN = openMasks();

  /** A context with this much evidence can afford to skip gradient steps. */
  private static final int EXPERIENCED = 32 << 6;

  private final MemoryAccount memory = MemoryAccount.current();
  private final MixerSettings settings;
  private long[] table = new long[PADDING];
  private int shift = Integer.SIZE;
  private final GuessWeights guessWeights = new GuessWeights();

  private final int[] contexts = new int[MAX_CONTEXTS];
  private int considered;
  private long low = MIDDLE;
  private long middle = MIDDLE;
  private long high = MIDDLE;

  private int leastEvidence = MAX_EVIDENCE;
  private int untilStep;
  private final int[] cumulative = new int[OPTIONS + 1];
  private final int[] probabilities = new int[OPTIONS];
  private int chosenWeight;

  /** Rounds the steps up or down at random, so that small ones count too. */
  private int dither;

  /** Needs a call to {@link #reserve} before its first choice. */
  public SoftmaxMixer(MixerSettings settings) {
    this.settings = settings;
  }

  /** Bounds the heap in bytes, with the table that was outgrown. */
  public static long memoryNeeded(MixerSettings settings, long inputBytes) {
    long table = CONTEXT_BYTES << bitsFor(settings, inputBytes);
    return table + table / 2 + GuessWeights.BYTES;
  }

  /** Sizes the table for {@code inputBytes} in all. */
  public void reserve(long inputBytes) {
    int bits = bitsFor(settings, inputBytes);
    if (bits > Integer.SIZE - shift) {
      long[] old = table;
      memory.charge(CONTEXT_BYTES << bits);
      table = new long[(CONTEXT_LONGS << bits) + PADDING];
      memory.refund((long) Long.BYTES * (old.length - PADDING));
      shift = Integer.SIZE - bits;
      for (int from = PADDING; from < old.length; from += CONTEXT_LONGS) {
        int key = (int) (old[from] >>> 32);
        System.arraycopy(old, from, table, findOrEvict(key, placeOf(key)), CONTEXT_LONGS);
      }
    }
  }

  /** Joins a hash and a value into the key of a context. */
  public static int key(int hash, int value) {
    return hash * 0x2C9277B5 + value * 0x9E3779B1;
  }

  /** Adds a context to the coming choice. */
  public void consider(int key, int pace) {
    long[] table = this.table;
    int at = placeOf(key);
    if ((int) (table[at] >>> 32) != key) {
      at = findOrEvict(key, at);
    }
    high += table[at + 3];
    middle += table[at + 2];
    low += table[at + 1];
    leastEvidence = Math.min(leastEvidence, (int) table[at]);
    contexts[considered++] = at << 4 | pace;
  }

  /** Adds a learned logit to one option of the coming choice. */
  public void vote(int option, int key) {
    // The masks pick the option's long without a branch.
    long logit = (long) guessWeights.cast(option, key) << (16 * option);
    low += logit & ((option - 4) >> 31);
    middle += logit & -((option >> 2) & 1);
    high += logit & -(option >> 3);
  }

  /**
   * Codes one of the options whose bits are set in {@code open}, and learns from it.
   *
   * @param firstPace twice the pace of a context that has no evidence yet
   */
  public int choose(Coder coder, int open, int choice, int firstPace) {
    int total = weigh(high, open >> 8, 8, weigh(middle, open >> 4, 4, weigh(low, open, 0, 0)));
    choice = coder.choose(cumulative, OPTIONS, choice);
    chosenWeight = cumulative[choice + 1] - cumulative[choice];
    if ((leastEvidence < EXPERIENCED || --untilStep <= 0)
        && total - chosenWeight > (total >> 14) * settings.negligibleError()) {
      learn(choice, total, firstPace);
    }
    untilStep = untilStep <= 0 ? settings.stepPeriod() : untilStep;
    guessWeights.clear();
    considered = 0;
    leastEvidence = MAX_EVIDENCE;
    low = MIDDLE;
    middle = MIDDLE;
    high = MIDDLE;
    return choice;
  }

  /** Returns about how many bits the last choice cost. */
  public float cost() {
    return Logistic.logit(cumulative[OPTIONS], chosenWeight);
  }

  private static int bitsFor(MixerSettings settings, long inputBytes) {
    int wanted = Hashes.tableSize(inputBytes / BYTES_PER_CONTEXT + OPTIONS, settings.contextBits());
    int spareBits = settings.contextBits() - Integer.numberOfTrailingZeros(wanted);
    return settings.contextBits() - spareBits / GROWTH_BITS * GROWTH_BITS;
  }

  private int placeOf(int key) {
    return PADDING + CONTEXT_LONGS * (key >>> shift);
  }

  /** A context may also lie in its neighbour's place. A new one replaces the less experienced. */
  private int findOrEvict(int hash, int first) {
    int second = PADDING + ((first - PADDING) ^ CONTEXT_LONGS);
    if ((int) (table[second] >>> 32) == hash) {
      return second;
    }
    int at = (int) table[first] <= (int) table[second] ? first : second;
    table[at] = (long) hash << 32;
    table[at + 1] = 0;
    table[at + 2] = 0;
    table[at + 3] = 0;
    return at;
  }

  /** Adds four options to the running sum of the weights, and returns it. */
  private int weigh(long four, int open, int first, int sum) {
    long indexes = (four >>> 3 | EACH) & OPEN[open & 0xF];
    int[] cumulative = this.cumulative;
    cumulative[first + 1] = sum += WEIGHTS[(int) indexes & 0x1FFF];
    cumulative[first + 2] = sum += WEIGHTS[(int) (indexes >>> 16) & 0x1FFF];
    cumulative[first + 3] = sum += WEIGHTS[(int) (indexes >>> 32) & 0x1FFF];
    cumulative[first + 4] = sum += WEIGHTS[(int) (indexes >>> 48) & 0x1FFF];
    return sum;
  }

  private void learn(int choice, int total, int firstPace) {
    long scale = (long) (0x1p46f / total);
    int sum = 0;
    for (int option = 0; option < OPTIONS; option++) {
      int probability = (int) (((cumulative[option + 1] - cumulative[option]) * scale) >>> 32);
      probabilities[option] = probability;
      sum += probability;
    }
    // The errors add up to exactly nothing, or else the logits would drift off together.
    int error = sum - probabilities[choice];
    probabilities[choice] = -error;
    guessWeights.learn(probabilities);
    step(pack(0), pack(4), pack(8), (error + 255) >> 8, firstPace + settings.caution());
  }

  /** Returns four errors, each raised by {@link #ONE} to make it positive. */
  private long pack(int first) {
    return ONE * EACH
        - probabilities[first]
        - ((long) probabilities[first + 1] << 16)
        - ((long) probabilities[first + 2] << 32)
        - ((long) probabilities[first + 3] << 48);
  }

  /**
   * Adds each error, over two to a context's pace, to its logit there. The errors are all positive,
   * so four shift at once: {@code kept} masks off what slid in from a neighbour, and {@code raised}
   * takes away what made them positive. The pace slows by one for every two doublings of the
   * evidence.
   */
  private void step(long lowErrors, long middleErrors, long highErrors, int evidence, int first) {
    dither = dither * 0x2C9277B5 + 0x3C6EF35F;
    for (int i = 0; i < considered; i++) {
      int at = contexts[i] >>> 4;
      int known = (int) table[at];
      int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(known >> 6);
      int slowest = (contexts[i] & 0xF) + settings.caution() / 2;
      int pace = Math.min((first + doublings + ((dither >>> 15) & 1)) >> 1, slowest);
      long rounding = (dither >>> -pace) * EACH;
      long kept = (LOGIT_MASK >> pace) * EACH;
      long raised = (ONE >> pace) * EACH;
      table[at] += evidence & ((known - MAX_EVIDENCE) >> 31);
      table[at + 1] += (((lowErrors + rounding) >>> pace) & kept) - raised;
      table[at + 2] += (((middleErrors + rounding) >>> pace) & kept) - raised;
      table[at + 3] += (((highErrors + rounding) >>> pace) & kept) - raised;
    }
  }

  /** Weights span 27 bits, so that twelve add up within an int. */
  private static int[] weights() {
    int[] weights = new int[1 << 13];
    int lowest = weights.length / 2 - 12 * 64;
    int highest = weights.length / 2 + 15 * 64;
    double ratio = StrictMath.pow(2, 1.0 / 64);
    double weight = 1;
    for (int index = lowest; index < highest; index++, weight *= ratio) {
      weights[index] = (int) weight;
    }
    Arrays.fill(weights, 1, lowest, 1);
    Arrays.fill(weights, highest, weights.length, (int) weight);
    return weights;
  }

  private static long[] openMasks() {
    long[] masks = new long[16];
    for (int open = 1; open < masks.length; open++) {
      masks[open] = masks[open >> 1] << 16 | (long) (open & 1) * LOGIT_MASK;
    }
    return masks;
  }
}
