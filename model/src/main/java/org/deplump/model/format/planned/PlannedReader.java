package org.deplump.model.format.planned;

import static org.deplump.model.format.planned.Tokens.NONE;

import java.util.Collections;
import org.deplump.arith.Coder;
import org.deplump.arith.Decoder;
import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.planned.Column.Form;
import org.deplump.model.format.tokens.BaseDistribution;

/** Restores planned blocks. Each is one or more pages, and a page is a walk from field to field. */
public final class PlannedReader implements PlannedCoder {
  /** A token of up to so many bytes is copied with what follows it, which takes no branch. */
  private static final int SHORT_TOKEN = 2 * Long.BYTES;

  private final Restarts restarts;

  /** Where a shape's text is made. */
  private final byte[] filled = new byte[Shapes.TEXT_END + SHORT_TOKEN];

  public PlannedReader(Bounds bounds, BaseDistribution base) {
    restarts = new Restarts(bounds, base);
  }

  @Override
  public void code(Coder coder, FieldSource.Factory cut, byte[] data, int from, int to) {
    Decoder in = (Decoder) coder;
    for (int at = from; at < to; ) {
      PlannedModel model = restarts.code(in, false);
      int length = model.codeLength(in, 0, to - at);
      model.codeFields(in, 0);
      model.codePlans(in, Collections.emptySortedMap());
      new Page(model, in, data, at, at + length).read();
      at += length;
    }
  }

  private final class Page {
    /** So many fields are read in one call, which lets the JVM compile it as a whole method. */
    private static final int BATCH = 32;

    private final PlannedModel model;
    private final Tokens tokens;
    private final Column[] columns;
    private final Decoder in;
    private final byte[] out;
    private final int end;
    private int at;
    private int field;
    private int countdown;

    /** Even a code of empty tokens must come to an end. */
    private int fieldsLeft;

    Page(PlannedModel model, Decoder in, byte[] out, int from, int to) {
      this.model = model;
      this.in = in;
      this.out = out;
      tokens = model.tokens();
      columns = model.columns();
      at = from;
      end = to;
      fieldsLeft = to - from;
    }

    void read() {
      field = model.codeStart(in, 0);
      countdown = model.codeCountdown(in, 0);
      while (at < end) {
        int count = Math.min(BATCH, fieldsLeft);
        if (count == 0) {
          throw new DamagedCode("a page has more fields than bytes");
        }
        fieldsLeft -= count;
        readFields(count);
      }
    }

    /** Each step has one call site, since the JVM compiles it anew for each. */
    private void readFields(int count) {
      for (int number = 2 * field; count > 0 && at < end; ) {
        Column column = columns[number++];
        readToken(column);
        if (column.isGlue()) {
          field = Tokens.successor(column.entry());
          model.pass(field);
          number = 2 * field;
          count--;
        }
      }
    }

    private void readToken(Column column) {
      boolean repeats = column.isSteady() && countdown-- > 0;
      int token = repeats ? column.token() : readCoded(column);
      long entry = repeats ? column.entry() : tokens.entry(token);
      if (Tokens.isShape(entry)) {
        readShaped(column, token, entry);
        return;
      } else if (!repeats) {
        column.took(token, tokens);
      }
      write(tokens.text(), Tokens.start(entry), Tokens.length(entry));
    }

    private int readCoded(Column column) {
      if (column.isSteady()) {
        countdown = model.codeCountdown(in, 0);
      }
      return readSymbol(column, column.symbols(), true);
    }

    private void readShaped(Column column, int shape, long entry) {
      long number = column.codeNumber(in, shape, entry, 0);
      int start = fill(entry, number);
      column.took(shape, entry, number);
      write(filled, start, Shapes.TEXT_END - start);
    }

    /** Reads the column's own token, or else the shape of a new one. */
    private int readSymbol(Column column, SymbolCoder symbols, boolean isOwn) {
      int token = symbols.guess(in, NONE);
      if (token == NONE) {
        token = symbols.pick(in, NONE);
        token = token == NONE ? readStrange(column, symbols, isOwn) : token;
        symbols.learn(token);
      }
      return token;
    }

    /** Is one method, too long for the JVM to inline into the loop, which would take it seconds. */
    private int readStrange(Column column, SymbolCoder symbols, boolean isOwn) {
      Form form = column.codeForm(in, Form.EARLIER);
      int token;
      if (form == Form.EARLIER) {
        token = column.codeEarlier(in, 0, tokens);
      } else if (form == Form.NEARBY) {
        token = column.codeNearby(in, 0, tokens);
      } else if (form == Form.SPELLED) {
        token = tokens.close(model.spell(in, column, 0, end - at));
      } else if (form != Form.SHAPED) {
        int length = model.copies().read(in, column);
        token = form == Form.SHAPE ? tokens.closeShape(length) : tokens.close(length);
      } else if (!isOwn) {
        throw new DamagedCode("a shape is made from a shape");
      } else {
        int shape = readSymbol(column, column.shapes(), false);
        long entry = tokens.entry(shape);
        if (!Tokens.isShape(entry)) {
          throw new DamagedCode("a number has no shape");
        }
        long number = column.codeNumber(in, shape, entry, 0);
        int start = fill(entry, number);
        System.arraycopy(filled, start, tokens.open(), tokens.textEnd(), Shapes.TEXT_END - start);
        token = tokens.closeShaped(Shapes.TEXT_END - start, entry, number);
      }
      if (isOwn && column.isGlue()) {
        boolean isNew = form != Form.EARLIER && form != Form.NEARBY;
        token = model.codeSuccessor(in, column, token, isNew, 0);
      }
      if (form != Form.NEARBY) {
        symbols.add(token);
      }
      return token;
    }

    /** Makes a shape's text, and returns where in {@link #filled} it starts. */
    private int fill(long shape, long number) {
      int start = Tokens.start(shape);
      return Shapes.write(in, tokens.text(), start, start + Tokens.length(shape), number, filled);
    }

    private void write(byte[] text, int start, int length) {
      if (length <= SHORT_TOKEN && end - at >= SHORT_TOKEN) {
        EightBytes.set(out, at, EightBytes.get(text, start));
        EightBytes.set(out, at + Long.BYTES, EightBytes.get(text, start + Long.BYTES));
      } else if (length > end - at) {
        throw new DamagedCode("a token passes the end of its page");
      } else {
        System.arraycopy(text, start, out, at, length);
      }
      at += length;
    }
  }
}
