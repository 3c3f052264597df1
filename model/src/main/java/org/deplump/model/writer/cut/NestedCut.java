package org.deplump.model.writer.cut;

import java.util.HashMap;
import java.util.Map;

/** A cut that treats some columns specially. */
public final class NestedCut implements Cut {
  private final Cut outer;
  private final int[] columns;
  private final Treatment[] treatments;

  /** One bit of 64 for each column, which rules most others out at once. */
  private long filter;

  /** Takes the columns by the names that a {@link NestingLexer} gives them. */
  public NestedCut(Cut outer, Map<Integer, Treatment> treated) {
    this.outer = outer;
    columns = new int[treated.size()];
    treatments = new Treatment[columns.length];
    int index = 0;
    for (Map.Entry<Integer, Treatment> entry : treated.entrySet()) {
      columns[index] = entry.getKey();
      treatments[index] = entry.getValue();
      filter |= 1L << columns[index++];
    }
  }

  public Map<Integer, Treatment> treatments() {
    Map<Integer, Treatment> treated = new HashMap<>();
    for (int index = 0; index < columns.length; index++) {
      treated.put(columns[index], treatments[index]);
    }
    return treated;
  }

  @Override
  public NestingLexer lexer(byte[] data, int from, int to) {
    return new NestingLexer(outer.lexer(data, from, to), this, data, to);
  }

  Treatment treatmentOf(int column) {
    for (int index = 0; ((filter >>> column) & 1) != 0 && index < columns.length; index++) {
      if (columns[index] == column) {
        return treatments[index];
      }
    }
    return Treatment.WHOLE;
  }
}
