package org.deplump.model.writer.syntax;

import org.deplump.model.fields.Cut;
import org.deplump.model.fields.Lexer;
import org.deplump.model.tokens.Ascii;
import org.jspecify.annotations.Nullable;

/** Cuts rows of fixed-width columns. A value has its padding, which then costs nothing more. */
final class FixedWidthCut implements Cut {
  private static final int MAX_WIDTH = 1 << 12;
  private static final int MIN_ROWS = 16;
  private static final int MIN_COLUMNS = 3;

  /** A place between columns is blank in all rows but one in this many, such as a heading. */
  private static final int ROWS_PER_STRAY = 100;

  /** For each place in a row, where its column ends. */
  private final int[] ends;

  private FixedWidthCut(int[] ends) {
    this.ends = ends;
  }

  /** Finds the columns from the places that are blank in every row, if there are any. */
  static @Nullable FixedWidthCut of(byte[] data, int from, int to) {
    int[] filled = new int[MAX_WIDTH];
    int rows = 0;
    int padding = 0;
    for (int at = from, place = 0; at < to && place < MAX_WIDTH; at++) {
      filled[place] += (data[at] & 0xFF) > ' ' ? 1 : 0;
      padding += data[at] == ' ' && at > from && data[at - 1] == ' ' ? 1 : 0;
      rows += data[at] == '\n' ? 1 : 0;
      place = data[at] == '\n' ? 0 : place + 1;
    }
    int[] ends = new int[MAX_WIDTH];
    int strays = rows / ROWS_PER_STRAY + 1;
    int columns = 0;
    int lastStart = 0;
    for (int place = MAX_WIDTH - 1, end = Lexer.MAX_TOKEN; place >= 0; place--) {
      ends[place] = end;
      if (place > 0 && filled[place] <= strays && filled[place - 1] > strays) {
        end = place;
        // The first boundary found is the end of the longest rows.
        lastStart = ++columns == 2 ? place : lastStart;
      }
    }
    // Rows reach their last column, which is not most of them.
    long aligned = (long) rows * lastStart;
    boolean even = aligned < to - from && 2 * aligned > to - from;
    return rows >= MIN_ROWS && columns >= MIN_COLUMNS && padding >= rows && even
        ? new FixedWidthCut(ends)
        : null;
  }

  @Override
  public Lexer lexer(byte[] data, int from, int to) {
    return new Lexer(data, to) {
      private int row = from;

      @Override
      public void scan(int start) {
        int most = latestEnd(start);
        most = start - row < MAX_WIDTH ? Math.min(most, row + ends[start - row]) : most;
        int at = start;
        while (at < most && !Ascii.isLineEnd(data[at])) {
          at++;
        }
        valueEnd = at;
        while (at < latestEnd(valueEnd) && Ascii.isLineEnd(data[at])) {
          row = ++at;
        }
        glueEnd = at;
      }
    };
  }
}
