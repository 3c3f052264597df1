package org.deplump.model.writer.cut;

import org.deplump.model.format.fields.Nesting;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.format.tokens.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * Opens the values of some columns into fields, as {@link Nesting} lays down. It names columns much
 * as the model does, but only so that a writer can say which to open.
 */
public final class NestingLexer extends Lexer {
  private static final int LINE_START = 1;

  /** The far cells of a wide row share one name. */
  private static final int MAX_COUNT = 64;

  private final NestedCut cut;
  private Layer layer;
  private int column;
  private int parent;

  /** The line, or one open value, and the place that its lexer has come to. */
  private static final class Layer {
    final @Nullable Layer outer;
    final int depth;
    final int name;
    final int end;
    final Quoting quoting;
    final Lexer lexer;
    int landmark = LINE_START;
    int count;

    /** Whether the lexer holds a field that has not been handed on. */
    boolean ahead;

    Layer(@Nullable Layer outer, int name, int end, Quoting quoting, Lexer lexer) {
      this.outer = outer;
      depth = outer == null ? 0 : outer.depth + 1;
      this.name = name;
      this.end = end;
      this.quoting = quoting;
      this.lexer = lexer;
    }

    int column() {
      return Hashes.of(name + count, landmark);
    }
  }

  NestingLexer(Lexer outer, NestedCut cut, byte[] data, int to) {
    super(data, to);
    this.cut = cut;
    layer = new Layer(null, 0, to, Quoting.PLAIN, outer);
  }

  /** Returns the name of the last field's column. A mark has that of the value that is opened. */
  public int column() {
    return column;
  }

  /** Returns the name of the column whose value holds the last field, or 0. */
  public int parent() {
    return parent;
  }

  @Override
  public boolean isId() {
    return cut.treatmentOf(column) == Treatment.ID;
  }

  @Override
  public void scan(int from) {
    if (from == layer.end && layer.outer != null) {
      layer = layer.outer;
      name();
      finishField(Nesting.CLOSE, from);
      return;
    }
    if (!layer.ahead) {
      layer.lexer.scan(from);
    }
    layer.ahead = false;
    name();
    int end = layer.lexer.valueEnd();
    if (end > from
        && layer.depth < Nesting.MAX_DEPTH
        && cut.treatmentOf(column) == Treatment.OPENED
        && fits(from)) {
      open(from, end);
    } else {
      finishField(Vocabulary.EMPTY, end);
    }
  }

  /** A closing quote joins the outer glue, which must still be a token. */
  private boolean fits(int from) {
    return layer.lexer.glueEnd() - from <= MAX_TOKEN;
  }

  private void name() {
    column = layer.column();
    parent = layer.name;
  }

  private void finishField(int mark, int end) {
    blank = mark;
    valueEnd = end;
    glueEnd = layer.lexer.glueEnd();
    pass(layer.lexer.valueEnd(), glueEnd);
  }

  /** The glue after the mark is the opening quote, with whatever precedes the first inner value. */
  private void open(int from, int to) {
    Quoting quoting = layer.quoting;
    int quote = quoting.length();
    if (to - from >= 2 * quote
        && quoting.isAt(data, from, to)
        && quoting.isAt(data, to - quote, to)) {
      quoting = quoting.inside(data, from + quote, to - quote);
    } else {
      quote = to - from >= 2 && data[from] == '\'' && data[to - 1] == '\'' ? 1 : 0;
    }
    int start = from + quote;
    int end = to - quote;
    layer = new Layer(layer, column, end, quoting, startLexer(start, end, quoting, quote > 0));
    blank = Nesting.OPEN;
    valueEnd = from;
    layer.ahead = start < end && layer.lexer.valueEnd() > start;
    glueEnd = layer.ahead || start == end ? start : layer.lexer.glueEnd();
    pass(start, glueEnd);
  }

  /**
   * Returns a lexer that has scanned the first field. What text leaves whole is cut into parts,
   * unless it has lost its quotes: then it may be a copy of a bare value.
   */
  private Lexer startLexer(int from, int to, Quoting quoting, boolean wasQuoted) {
    Lexer lexer = new TextLexer(data, to, quoting);
    if (from < to) {
      lexer.scan(from);
      if ((lexer.valueEnd() == to && !wasQuoted)
          || (lexer.valueEnd() == from && lexer.glueEnd() == to)) {
        lexer = PartsLexer.of(data, from, to);
        lexer.scan(from);
      }
    }
    return lexer;
  }

  /** Moves on past some glue: with a letter it is a landmark, and so is the end of a line. */
  private void pass(int from, int to) {
    int hash = 0;
    boolean hasLetter = false;
    for (int at = from; at < to; at++) {
      hash = 31 * hash + data[at];
      hasLetter |= Ascii.isLetter(data[at]);
    }
    boolean endsRow = to > from && (data[to - 1] == '\n' || (to - from > 1 && data[to - 1] == '('));
    if (hasLetter || endsRow) {
      layer.landmark = endsRow ? LINE_START : hash;
      layer.count = 0;
    } else {
      layer.count = Math.min(layer.count + 1, MAX_COUNT);
    }
  }
}
