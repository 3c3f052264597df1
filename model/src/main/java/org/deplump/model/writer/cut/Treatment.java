package org.deplump.model.writer.cut;

/** What a writer does with a column's values. */
public enum Treatment {
  WHOLE,

  /** Opens them into fields. */
  OPENED,

  /** Takes their letters for random. */
  ID
}
