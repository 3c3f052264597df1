package org.deplump.model.writer.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says which cuts are worth a trial on some bytes. */
public final class SyntaxSurvey {
  /** Text has fewer than one control byte in this many. */
  private static final int BYTES_PER_CONTROL = 64;

  /** Markup has a tag in this many bytes at the least, and SQL a statement. */
  private static final int BYTES_PER_TAG = 256;

  private static final int BYTES_PER_STATEMENT = 4096;

  /** Lines of no known syntax may have fields if they have a digit in this many bytes. */
  private static final int BYTES_PER_DIGIT = 32;

  private static final double MIN_TABS_PER_ROW = 1.5;

  private SyntaxSurvey() {}

  /** Returns the likeliest first. There are none for binary data, and for most prose and code. */
  public static List<Cut> cutsFor(byte[] data, int from, int to) {
    int[] counts = new int[256];
    int keys = 0;
    int statements = 0;
    int innerTabs = 0;
    for (int at = from; at < to; at++) {
      int symbol = data[at] & 0xFF;
      counts[symbol]++;
      if (symbol == '\n') {
        int end = YamlLexer.keyEnd(data, at + 1, to);
        keys += data[end - 1] == ':' || (end - 2 > at && data[end - 2] == ':') ? 1 : 0;
      } else if (symbol == '\t') {
        innerTabs += at > from && (data[at - 1] & 0xFF) > ' ' ? 1 : 0;
      } else if ((symbol | 0x20) == 'v') {
        statements += SqlLexer.isKeyword(data, at, to) ? 1 : 0;
      }
    }
    int length = to - from;
    List<Cut> cuts = new ArrayList<>();
    if (Arrays.stream(counts, 0, '\t').sum() * BYTES_PER_CONTROL >= length) {
      return cuts;
    }
    Syntax lines = LineSurvey.syntaxOf(data, from, to);
    addIf(cuts, Math.min(counts['<'], counts['>']) * BYTES_PER_TAG > length, Syntax.MARKUP);
    addIf(cuts, statements * BYTES_PER_STATEMENT > length && counts['('] >= statements, Syntax.SQL);
    addIf(cuts, 3 * keys > counts['\n'] && 2 * counts['"'] < 3 * keys, Syntax.YAML);
    FixedWidthCut columns = FixedWidthCut.of(data, from, to);
    if (columns != null) {
      cuts.add(columns);
    }
    if (lines != null) {
      cuts.add(lines);
    } else {
      int digits = Arrays.stream(counts, '0', '9' + 1).sum();
      addIf(cuts, cuts.isEmpty() && digits * BYTES_PER_DIGIT > length, Syntax.TEXT);
    }
    // The rows of a table may differ in length, as when some end in a comment.
    addIf(cuts, lines != Syntax.TABS && innerTabs > MIN_TABS_PER_ROW * counts['\n'], Syntax.TABS);
    return cuts;
  }

  private static void addIf(List<Cut> cuts, boolean worthTrying, Cut cut) {
    if (worthTrying) {
      cuts.add(cut);
    }
  }
}
