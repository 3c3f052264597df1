package org.deplump.model.writer.pages;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.Tokens;
import org.deplump.model.writer.cut.Cut;

/** A layout, the plans for its columns, and what each column has cost under them. */
public final class Scheme {
  /** A lexer goes back by at most this many times a block's length, which keeps time linear. */
  private static final int REACH = 16;

  /** Nor does it go back further than this many bytes, or look further ahead. */
  public static final int MARGIN = 2 * Tokens.MAX_LENGTH;

  private final Layout layout;
  private final Cutter cutter;
  private final ColumnPlan[] plans;

  // By column, since the accounts were last cleared.
  private final double[] bits;
  private final int[] tokens;
  private final int[] texts;
  private final int[] newBytes;
  private final double[] textBits;

  /** What saying the plans has cost, which no column is charged for. */
  private double planBits;

  /** The place in the segment that {@link Cutter#resumeAt} stands for. */
  private int resumePosition = Integer.MAX_VALUE;

  public Scheme(Bounds bounds, MemoryAccount memory) {
    int columns = 2 * bounds.fields();
    memory.charge(5L * Long.BYTES * columns);
    layout = new Layout(bounds.fields(), memory);
    cutter = new Cutter(layout);
    plans = new ColumnPlan[columns];
    for (int column = 0; column < columns; column++) {
      plans[column] = ColumnPlan.unseen(column);
    }
    bits = new double[columns];
    tokens = new int[columns];
    texts = new int[columns];
    newBytes = new int[columns];
    textBits = new double[columns];
  }

  /** Bounds the heap in bytes, with a plan for each column. */
  public static long memoryNeeded(Bounds bounds) {
    return 1024L * bounds.fields();
  }

  public Layout layout() {
    return layout;
  }

  /** Returns how many columns there are so far. */
  public int columns() {
    return 2 * layout.size();
  }

  public ColumnPlan plan(int column) {
    return plans[column];
  }

  public void setPlan(int column, ColumnPlan plan) {
    plans[column] = plan;
  }

  public void setSpelled(int column, boolean spells) {
    plans[column] = plans[column].spelling(spells);
  }

  public double bits(int column) {
    return bits[column];
  }

  public double totalBits() {
    double total = 0;
    for (int column = 0; column < columns(); column++) {
      total += bits[column];
    }
    return total;
  }

  public int tokens(int column) {
    return tokens[column];
  }

  /** Returns how much new text a column has had. */
  public int newBytes(int column) {
    return newBytes[column];
  }

  /** Returns in how many tokens that came. */
  public int texts(int column) {
    return texts[column];
  }

  /** Returns what those tokens cost. */
  public double textBits(int column) {
    return textBits[column];
  }

  public double planBits() {
    return planBits;
  }

  public void clearAccounts() {
    planBits = 0;
    Arrays.fill(bits, 0);
    Arrays.fill(tokens, 0);
    Arrays.fill(texts, 0);
    Arrays.fill(newBytes, 0);
    Arrays.fill(textBits, 0);
  }

  void chargePlans(double moreBits) {
    planBits += moreBits;
  }

  void charge(int column, double moreBits, int moreTokens, int moreNewBytes) {
    bits[column] += moreBits;
    tokens[column] += moreTokens;
    if (moreNewBytes > 0) {
      texts[column]++;
      newBytes[column] += moreNewBytes;
      textBits[column] += moreBits;
    }
  }

  /** Returns how many bytes before a block are worth showing to {@link #cut}. */
  public static int marginFor(int blockBytes) {
    return (int) Math.min((long) REACH * blockBytes, MARGIN);
  }

  /**
   * Cuts a block that stands in the middle of some text. It begins where the last block left off,
   * or else at the start of a line.
   */
  public Fields cut(Cut cut, Excerpt excerpt, MemoryAccount memory) {
    byte[] text = excerpt.text();
    int position = excerpt.position();
    int from = excerpt.from();
    long resumeAt = (long) resumePosition - position;
    boolean resumes = resumeAt >= 0 && resumeAt <= from;
    int start = resumes ? (int) resumeAt : from;
    while (!resumes && start > 0 && text[start - 1] != '\n') {
      start--;
    }
    int field = resumes ? cutter.resumeField() : Layout.LINE_START;
    Fields fields =
        cutter.cut(cut, text, start, field, from, excerpt.to(), Integer.MAX_VALUE, memory);
    resumePosition = position + cutter.resumeAt();
    return fields;
  }

  /** Cuts a sample from its start, and stops after so many steps. */
  public Fields cutSample(Cut cut, byte[] text, int maxSteps, MemoryAccount memory) {
    return new Cutter(layout)
        .cut(cut, text, 0, Layout.LINE_START, 0, text.length, maxSteps, memory);
  }
}
