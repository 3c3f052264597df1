package org.deplump.model.format.core;

/** The rules of the field model, which a header's kind chooses once. */
public enum Edition {
  /** Kind 3's. */
  FIRST,

  /** Kind 4's, which adds the steps that {@code FieldSettings} names. */
  SECOND,
  /** Kind 5's, which are those of kind 4, with the planned route beside them. */
  THIRD
}
