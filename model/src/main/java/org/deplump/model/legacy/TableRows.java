package org.deplump.model.legacy;

import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.rehearsal.Dialect;

/**
 * What some bytes come to when they are cut as a table.
 *
 * @param even how many rows have as many cells as the row before, and more than one
 * @param quoted how many cells are in double quotes
 */
record TableRows(int count, int even, int cells, int quoted) {
  static TableRows of(Dialect dialect, byte[] data, int from, int to) {
    FieldSource lexer = dialect.lexer(data, to);
    int count = 0;
    int even = 0;
    int cells = 0;
    int quoted = 0;
    int rowStart = 0;
    int lastWidth = 0;
    for (int at = from; at < to; at = lexer.glueEnd()) {
      lexer.scan(at);
      cells++;
      quoted += data[at] == '"' ? 1 : 0;
      int last = lexer.glueEnd() > lexer.valueEnd() ? data[lexer.glueEnd() - 1] : 0;
      if (last == '\n' || last == '(') {
        int width = cells - rowStart;
        count++;
        even += width == lastWidth && width > 1 ? 1 : 0;
        lastWidth = width;
        rowStart = cells;
      }
    }
    return new TableRows(count, even, cells, quoted);
  }
}
