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
  private final Restarts restarts;

  /** Where a shape's text is made. */
  private final byte[] filled = new byte[Shapes.MAX_TEXT];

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

    private void readFields(int count) {
      for (; count > 0 && at < end; count--) {
        readToken(columns[2 * field]);
        if (at < end) {
          Column glue = columns[2 * field + 1];
          readToken(glue);
          int successor = Tokens.successor(glue.entry());
          model.pass(successor);
          field = successor;
        }
      }
    }

    private void readToken(Column column) {
      if (column.isSteady() && countdown-- > 0) {
        repeat(column);
      } else {
        readCoded(column);
      }
    }

    private void repeat(Column column) {
      long entry = column.entry();
      if (Tokens.isShape(entry)) {
        readShaped(column, column.token(), entry);
      } else {
        write(tokens.text(), Tokens.start(entry), Tokens.length(entry));
      }
    }

    private void readCoded(Column column) {
      if (column.isSteady()) {
        countdown = model.codeCountdown(in, 0);
      }
      SymbolCoder symbols = column.symbols();
      int token = symbols.guess(in, NONE);
      token = token == NONE ? readMissed(column, symbols, true) : token;
      long entry = tokens.entry(token);
      if (Tokens.isShape(entry)) {
        readShaped(column, token, entry);
      } else {
        column.took(token, tokens);
        write(tokens.text(), Tokens.start(entry), Tokens.length(entry));
      }
    }

    private void readShaped(Column column, int shape, long entry) {
      long number = column.codeNumber(in, shape, entry, 0);
      int start = fill(entry, number);
      column.took(shape, entry, number);
      write(filled, start, filled.length - start);
    }

    /** Reads a token that was not guessed: the column's own, or else the shape of a new one. */
    private int readMissed(Column column, SymbolCoder symbols, boolean isOwn) {
      int token = symbols.pick(in, NONE);
      if (token == NONE) {
        Form form = column.codeForm(in, Form.EARLIER);
        token = readNew(column, form, isOwn);
        if (isOwn && column.isGlue()) {
          token =
              model.codeSuccessor(
                  in, column, token, form != Form.EARLIER && form != Form.NEARBY, 0);
        }
        if (form != Form.NEARBY) {
          symbols.add(token);
        }
      }
      symbols.learn(token);
      return token;
    }

    private int readNew(Column column, Form form, boolean isOwn) {
      if (form == Form.EARLIER) {
        return column.codeEarlier(in, 0, tokens);
      } else if (form == Form.NEARBY) {
        return column.codeNearby(in, 0, tokens);
      } else if (form == Form.SHAPED && isOwn) {
        return readKeptNumber(column);
      } else if (form == Form.SHAPED) {
        throw new DamagedCode("a shape is made from a shape");
      }
      if (form == Form.SPELLED) {
        return tokens.close(model.spell(in, column, 0, end - at));
      }
      int length = model.copies().read(in, column);
      return form == Form.SHAPE ? tokens.closeShape(length) : tokens.close(length);
    }

    private int readKeptNumber(Column column) {
      int shape = column.shapes().guess(in, NONE);
      shape = shape == NONE ? readMissed(column, column.shapes(), false) : shape;
      long entry = tokens.entry(shape);
      if (!Tokens.isShape(entry)) {
        throw new DamagedCode("a number has no shape");
      }
      long number = column.codeNumber(in, shape, entry, 0);
      int start = fill(entry, number);
      System.arraycopy(filled, start, tokens.open(), tokens.textEnd(), filled.length - start);
      return tokens.closeShaped(filled.length - start, entry, number);
    }

    /** Makes a shape's text, and returns where in {@link #filled} it starts. */
    private int fill(long shape, long number) {
      int start = Tokens.start(shape);
      return Shapes.write(in, tokens.text(), start, start + Tokens.length(shape), number, filled);
    }

    private void write(byte[] text, int start, int length) {
      if (length > end - at) {
        throw new DamagedCode("a token passes the end of its page");
      } else if (length == 1) {
        out[at] = text[start];
      } else {
        System.arraycopy(text, start, out, at, length);
      }
      at += length;
    }
  }
}
