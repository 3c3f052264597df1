package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.ArrayList;
import java.util.List;
import org.deplump.arith.Coder;

/** One "New text" of copies. It counts as the end of the array while it grows. */
final class Copies {
  private final Coder in;
  private final Model model;
  private final List<Byte> text = new ArrayList<>();
  private int slot;
  private long distance;

  Copies(Coder in, Model model, Column column) {
    this.in = in;
    this.model = model;
    slot = 512 + column.index % 512;
    distance = distanceTo(column.last);
  }

  List<Byte> read() {
    while (true) {
      int symbol = model.copySteps.slot(slot).read(in, 265);
      if (symbol < 256) {
        model.stepPlaces.add(lastByte(), end());
        append((byte) symbol);
      } else if (symbol == 256) {
        return text;
      } else if (symbol < 261) {
        aim(symbol);
        for (long left = 1 + Steps.size(in, model.odds("lengths " + symbol), 4); left > 0; left--) {
          append(source());
        }
        slot += 256;
      } else {
        aim(symbol - 4);
        while (source() != 0) {
          append(source());
        }
        return text;
      }
    }
  }

  private void aim(int symbol) {
    if (symbol == 258) {
      long age = Steps.size(in, model.odds("token distances"), 2);
      distance = distanceTo(model.existing(model.newest() - age));
    } else if (symbol == 259) {
      distance = 1 + Steps.size(in, model.odds("byte distances"), 2);
      must(distance <= end(), "a distance");
    } else if (symbol == 260) {
      long age = Steps.size(in, model.odds("step distances"), 2);
      distance = (long) end() - model.stepPlaces.latestLess(lastByte(), age);
    }
    model.stepPlaces.add(lastByte(), end());
  }

  private int distanceTo(int token) {
    return end() - model.tokens.get(token).start();
  }

  private int end() {
    return model.texts.size() + text.size();
  }

  private byte lastByte() {
    return byteAt(end() - 1);
  }

  private byte source() {
    return byteAt((int) (end() - distance));
  }

  private byte byteAt(int at) {
    return at < model.texts.size() ? model.texts.get(at) : text.get(at - model.texts.size());
  }

  private void append(byte value) {
    must(text.size() < Limits.TEXT_BYTES, "a text's length");
    text.add(value);
    slot = value & 0xFF;
  }
}
