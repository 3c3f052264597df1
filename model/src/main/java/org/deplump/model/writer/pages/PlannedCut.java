package org.deplump.model.writer.pages;

import org.deplump.model.format.fields.FieldSource;

/** A planned block, which has been cut already, since its planner had to see the fields. */
public record PlannedCut(Scheme scheme, Fields fields) implements FieldSource.Factory {
  @Override
  public FieldSource lexer(byte[] data, int from, int to) {
    throw new IllegalStateException("a planned block needs no lexer");
  }
}
