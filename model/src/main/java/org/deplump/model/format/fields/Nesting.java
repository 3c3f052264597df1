package org.deplump.model.format.fields;

/**
 * How a value is opened into fields. Two tokens with no bytes stand where values do:
 *
 * <pre>
 * whole   value                                glue
 * opened  OPEN  glue  value glue ...  CLOSE    glue
 * </pre>
 *
 * The inner columns are named from the outer one, and all the tokens share one history, so an inner
 * field is predicted from outer ones as from any other. A block starts with nothing open.
 */
public final class Nesting {
  public static final int OPEN = 1;
  public static final int CLOSE = 2;

  /** At this depth {@link #OPEN} is an empty value, as {@link #CLOSE} is when nothing is open. */
  public static final int MAX_DEPTH = 4;

  /** The most fields in a row that may have no bytes. A decoder must come to an end. */
  public static final int MAX_EMPTY_FIELDS = 2 * MAX_DEPTH + 1;

  private Nesting() {}
}
