package org.deplump.cli.unusual;

import java.util.Collection;

/** The {@linkplain Terms#field fields} whose terms are values, though they do not look it. */
final class OpenFields {
  /** Fewer different terms in one place may be as many different messages. */
  private static final int LEAST_TERMS = 16;

  /** A field is open if its term is new once in so many entries, or if the baseline lacks it. */
  private static final int ENTRIES_PER_TERM = 4;

  private final Tally open = new Tally();
  private boolean hasAny;

  /** Opens the fields that these kinds show to be so, and tells whether there were any. */
  boolean learn(Collection<Kind> kinds) {
    Tally fillings = new Tally();
    Tally terms = new Tally();
    Tally entries = new Tally();
    Tally inBaseline = new Tally();
    boolean hasBaseline = false;
    for (Kind kind : kinds) {
      Terms shape = new Terms(kind.shape);
      for (int i = 0; i < shape.count(); i++) {
        long field = shape.field(i);
        entries.add(field, kind.count);
        if (kind.first == null) {
          hasBaseline = true;
          inBaseline.add(field, 1);
        }
        if (fillings.add(Terms.combine(field, shape.hash(i)), 1)) {
          terms.add(field, 1);
        }
      }
    }
    boolean opened = false;
    for (Kind kind : kinds) {
      Terms shape = new Terms(kind.shape);
      for (int i = 0; i < shape.count(); i++) {
        long field = shape.field(i);
        long different = terms.get(field);
        if (different >= LEAST_TERMS
            && (different * ENTRIES_PER_TERM >= entries.get(field)
                || (hasBaseline && inBaseline.get(field) == 0))) {
          opened |= open.add(field, 1);
        }
      }
    }
    hasAny |= opened;
    return opened;
  }

  String mask(String shape) {
    if (!hasAny) {
      return shape;
    }
    Terms terms = new Terms(shape);
    StringBuilder masked = new StringBuilder(shape.length());
    for (int i = 0; i < terms.count(); i++) {
      boolean isValue = open.get(terms.field(i)) != 0 && !terms.isLineFeed(i);
      masked.append(isValue ? "" + Shapes.MASK + terms.end(i) : terms.text(i));
    }
    return masked.toString();
  }
}
