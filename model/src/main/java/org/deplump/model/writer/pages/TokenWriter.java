package org.deplump.model.writer.pages;

import static org.deplump.model.format.planned.Tokens.NONE;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.Column;
import org.deplump.model.format.planned.Column.Form;
import org.deplump.model.format.planned.PlannedModel;
import org.deplump.model.format.planned.Tokens;
import org.deplump.model.writer.pages.TextIndex.Origin;
import org.jspecify.annotations.Nullable;

/** Codes tokens into one planned model, as {@link PlannedReader} reads them. */
final class TokenWriter {
  private final PlannedModel model;
  private final Tokens tokens;
  private final TokenIndex index;
  private final CopyWriter copies;
  private final ShapeParser parser = new ShapeParser();

  // By column, made on first use: for its own tokens, and for the shapes of those that it keeps.
  private final @Nullable SymbolWriter[] own;
  private final @Nullable SymbolWriter[] shapes;

  /** By column, the plan that the model follows. */
  private final ColumnPlan[] said;

  /** How many bytes of new text there have been, without shapes and what they gave. */
  private int newBytes;

  TokenWriter(PlannedModel model, Bounds bounds) {
    this.model = model;
    tokens = model.tokens();
    index = new TokenIndex(tokens, model.memory());
    copies = new CopyWriter(model, bounds);
    own = new SymbolWriter[2 * bounds.fields()];
    shapes = new SymbolWriter[2 * bounds.fields()];
    said = new ColumnPlan[2 * bounds.fields()];
    Arrays.fill(said, ColumnPlan.TEXT);
  }

  ColumnPlan said(Column column) {
    return said[column.number()];
  }

  void say(Column column, ColumnPlan plan) {
    said[column.number()] = plan;
  }

  PlannedModel model() {
    return model;
  }

  int newBytes() {
    return newBytes;
  }

  int variantCount() {
    return index.variantCount();
  }

  /** Codes the column's last token again. Only a shape needs the number. */
  void codeAgain(Coder coder, Column column, long number) {
    int token = column.token();
    if (!ownOf(column).code(coder, token)) {
      codeEarlier(coder, column, token);
      if (column.isGlue()) {
        model.codeSuccessor(coder, column, token, false, Tokens.successor(column.entry()));
      }
      ownOf(column).add(token);
    }
    take(coder, column, token, number);
  }

  /** Codes a value as its shape and its number. */
  void codeNumber(Coder coder, Column column, Style style, Fields fields, int place) {
    parser.parse(style, fields.text(), fields.start(place), fields.end(place));
    take(coder, column, codeShape(coder, column, ownOf(column)), parser.number());
  }

  /**
   * Codes a token that stands for its own text.
   *
   * @param room the bytes that are left in the page
   */
  void codeText(Coder coder, Column column, ColumnPlan plan, Fields fields, int place, int room) {
    int first = index.find(fields.text(), fields.start(place), fields.end(place), false);
    int token = column.isGlue() ? index.variant(first, fields.successor(place)) : first;
    SymbolWriter symbols = ownOf(column);
    if (column.symbols().guess(coder, token) != NONE) {
      column.took(token, tokens);
      return;
    }
    if (!column.isGlue() && symbols.passOver(coder, token, column.token())) {
      column.codeForm(coder, Form.NEARBY);
      column.codeNearby(coder, token, tokens);
    } else if (!symbols.pick(coder, token)) {
      token = token == NONE ? first : token;
      if (first == NONE) {
        token = codeNew(coder, column, plan, fields, place, room);
      } else {
        codeEarlier(coder, column, token);
      }
      if (column.isGlue()) {
        token = codeSuccessor(coder, column, first, token, fields.successor(place));
      }
      symbols.add(token);
    }
    column.took(token, tokens);
  }

  private int codeSuccessor(Coder coder, Column column, int first, int token, int successor) {
    int leading = model.codeSuccessor(coder, column, token, first == NONE, successor);
    if (leading != token) {
      index.addVariant(first, leading);
    }
    return leading;
  }

  private void take(Coder coder, Column column, int token, long number) {
    long entry = tokens.entry(token);
    if (Tokens.isShape(entry)) {
      column.took(token, entry, column.codeNumber(coder, token, entry, number));
    } else {
      column.took(token, tokens);
    }
  }

  private void codeEarlier(Coder coder, Column column, int token) {
    column.codeForm(coder, Form.EARLIER);
    column.codeEarlier(coder, token, tokens);
  }

  private int codeNew(
      Coder coder, Column column, ColumnPlan plan, Fields fields, int place, int room) {
    int from = fields.start(place);
    int length = fields.length(place);
    put(fields.text(), from, length);
    boolean isRandom = plan.style().kind() == Style.Kind.RANDOM;
    if (!fields.isClipped(place)
        && parser.parse(plan.style(), fields.text(), from, from + length)
        && !(isRandom && copies.hasSeen(length, parser.shape(), parser.start()))) {
      return codeShaped(coder, column, fields.text(), from, length, isRandom);
    }
    newBytes += length;
    if (plan.spells() && !copies.repeatsRandom(length)) {
      column.codeForm(coder, Form.SPELLED);
      model.spell(coder, column, length, room);
      copies.index(length, Origin.SPELLED);
    } else {
      column.codeForm(coder, Form.COPIED);
      copies.code(coder, column, length);
    }
    return added(tokens.close(length));
  }

  /** Codes a new token by the shape that the parser holds. */
  private int codeShaped(
      Coder coder, Column column, byte[] text, int from, int length, boolean isRandom) {
    column.codeForm(coder, Form.SHAPED);
    int shape = codeShape(coder, column, shapesOf(column));
    long entry = tokens.entry(shape);
    long number = column.codeNumber(coder, shape, entry, parser.number());
    if (isRandom) {
      Letters.code(coder, parser.shape(), parser.start(), ShapeParser.END, text, from);
    }
    put(text, from, length);
    copies.index(length, isRandom ? Origin.RANDOM : Origin.NUMBER);
    return added(tokens.closeShaped(length, entry, number));
  }

  /** Codes the shape that the parser holds, and returns its token. */
  private int codeShape(Coder coder, Column column, SymbolWriter symbols) {
    int shape = index.find(parser.shape(), parser.start(), ShapeParser.END, true);
    if (symbols.code(coder, shape)) {
      return shape;
    } else if (shape == NONE) {
      int length = ShapeParser.END - parser.start();
      put(parser.shape(), parser.start(), length);
      column.codeForm(coder, Form.SHAPE);
      copies.code(coder, column, length);
      shape = added(tokens.closeShape(length));
    } else {
      codeEarlier(coder, column, shape);
    }
    symbols.add(shape);
    return shape;
  }

  private void put(byte[] text, int from, int length) {
    System.arraycopy(text, from, tokens.open(), tokens.textEnd(), length);
  }

  private int added(int token) {
    index.add(token);
    copies.add(token);
    return token;
  }

  private SymbolWriter ownOf(Column column) {
    SymbolWriter writer = own[column.number()];
    if (writer == null) {
      writer = new SymbolWriter(column.symbols(), model.memory());
      own[column.number()] = writer;
    }
    return writer;
  }

  private SymbolWriter shapesOf(Column column) {
    SymbolWriter writer = shapes[column.number()];
    if (writer == null) {
      writer = new SymbolWriter(column.shapes(), model.memory());
      shapes[column.number()] = writer;
    }
    return writer;
  }
}
