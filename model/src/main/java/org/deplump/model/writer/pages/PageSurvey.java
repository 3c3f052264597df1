package org.deplump.model.writer.pages;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.planned.Column;
import org.deplump.model.format.planned.PlannedModel;
import org.deplump.model.format.planned.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A look at a page before it is coded: which tokens are their column's last one again, and which
 * are numbers. The countdown to the next change of a steady column can only be written from that.
 */
final class PageSurvey {
  /** A token's most: its marks and its half of a number. */
  static final int BYTES_EACH = 1 + Long.BYTES / 2;

  private static final byte REPEATS = 1;
  private static final byte IS_NUMBER = 2;

  private final Fields fields;
  private final Scheme scheme;
  private final Tokens tokens;
  private final ShapeParser parser = new ShapeParser();
  private final int first;
  private final byte[] marks;
  private final long[] numbers;
  private final @Nullable Trail[] trails;

  /** The columns that the page has. */
  private final List<Trail> met = new ArrayList<>();

  /** What a column has had in the page. */
  static final class Trail {
    final Column column;
    final ColumnPlan plan;
    int count;
    int changes;

    // Its last token.
    private byte[] text;
    private int start;
    private int length;
    private int successor;
    private boolean isShape;

    /** Holds the last shape, once that is not the model's. */
    private byte[] shape = {};

    private Trail(Column column, ColumnPlan plan, Tokens tokens) {
      this.column = column;
      this.plan = plan;
      long entry = column.entry();
      text = tokens.text();
      start = Tokens.start(entry);
      length = Tokens.length(entry);
      successor = column.isGlue() ? Tokens.successor(entry) : 0;
      isShape = Tokens.isShape(entry);
    }
  }

  /** Takes the tokens from {@code first} up to {@code last}. */
  PageSurvey(Fields fields, int first, int last, Scheme scheme, PlannedModel model) {
    this.fields = fields;
    this.first = first;
    this.scheme = scheme;
    tokens = model.tokens();
    marks = new byte[last - first];
    numbers = new long[(last - first + 1) / 2];
    trails = new Trail[scheme.columns()];
    Column[] columns = model.columns();
    for (int token = first; token < last; token++) {
      marks[token - first] = look(token, trailOf(fields.column(token), columns));
    }
  }

  List<Trail> trails() {
    return met;
  }

  boolean repeats(int token) {
    return (marks[token - first] & REPEATS) != 0;
  }

  boolean isNumber(int token) {
    return (marks[token - first] & IS_NUMBER) != 0;
  }

  long number(int token) {
    return numbers[(token - first) >> 1];
  }

  private Trail trailOf(int column, Column[] columns) {
    Trail trail = trails[column];
    if (trail == null) {
      trail = new Trail(columns[column], scheme.plan(column), tokens);
      trails[column] = trail;
      met.add(trail);
    }
    return trail;
  }

  private byte look(int token, Trail trail) {
    trail.count++;
    int start = fields.start(token);
    int length = fields.length(token);
    if (!trail.plan.keeps()
        && !fields.isClipped(token)
        && parser.parse(trail.plan.style(), fields.text(), start, start + length)) {
      numbers[(token - first) >> 1] = parser.number();
      return lookAtShape(trail);
    }
    if (length == trail.length
        && fields.successor(token) == trail.successor
        && !trail.isShape
        && Bytes.equal(fields.text(), start, trail.text, trail.start, length)) {
      return REPEATS;
    }
    change(trail, fields.text(), start, length, false);
    trail.successor = fields.successor(token);
    return 0;
  }

  private byte lookAtShape(Trail trail) {
    int length = ShapeParser.END - parser.start();
    if (length == trail.length
        && trail.isShape
        && Bytes.equal(parser.shape(), parser.start(), trail.text, trail.start, length)) {
      return IS_NUMBER | REPEATS;
    }
    if (trail.shape.length < length + Long.BYTES) {
      trail.shape = new byte[length + Long.BYTES];
    }
    System.arraycopy(parser.shape(), parser.start(), trail.shape, 0, length);
    change(trail, trail.shape, 0, length, true);
    return IS_NUMBER;
  }

  private static void change(Trail trail, byte[] text, int start, int length, boolean isShape) {
    trail.changes++;
    trail.text = text;
    trail.start = start;
    trail.length = length;
    trail.isShape = isShape;
  }
}
