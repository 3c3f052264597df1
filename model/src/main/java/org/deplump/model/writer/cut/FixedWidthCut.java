package org.deplump.model.writer.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.model.format.tokens.Ascii;
import org.jspecify.annotations.Nullable;

/** Cuts rows of fixed-width columns. A value has its padding, which then costs nothing more. */
final class FixedWidthCut implements Cut {
  private static final int MAX_WIDTH = 1 << 12;
  private static final int MIN_ROWS = 16;
  private static final int MIN_COLUMNS = 3;

  /** A place between columns is blank in all rows but one in this many, such as a heading. */
  private static final int ROWS_PER_STRAY = 100;

  /** For each place in a row, where its column ends. */
  private final int[] ends = new int[MAX_WIDTH];

  private FixedWidthCut(List<Integer> borders) {
    int start = 0;
    for (int border : borders) {
      Arrays.fill(ends, start, border, border);
      start = border;
    }
    Arrays.fill(ends, start, MAX_WIDTH, Lexer.MAX_TOKEN);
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
    List<Integer> borders = borders(filled, rows / ROWS_PER_STRAY + 1);
    if (rows < MIN_ROWS || borders.size() < MIN_COLUMNS || padding < rows) {
      return null;
    }
    // The average row must reach its last column, and have less than half its bytes there.
    long beforeLast = (long) rows * borders.get(borders.size() - 2);
    return beforeLast < to - from && 2 * beforeLast > to - from ? new FixedWidthCut(borders) : null;
  }

  /** Returns the places where columns end, given in how many rows each place is filled. */
  private static List<Integer> borders(int[] filled, int strays) {
    List<Integer> borders = new ArrayList<>();
    for (int place = 1; place < MAX_WIDTH; place++) {
      if (filled[place] <= strays && filled[place - 1] > strays) {
        borders.add(place);
      }
    }
    return borders;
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
