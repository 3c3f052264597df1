package org.deplump.model.writer.planning;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.planned.Shapes;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.Letters;
import org.deplump.model.writer.pages.ShapeParser;
import org.deplump.model.writer.pages.Style;

/** Tells whether a column's values are random ids, and which of their bytes are not random. */
final class IdSurvey {
  /** A byte that has no more values than this, in all ids, is not random. */
  private static final int FEW = 4;

  private final Fields fields;
  private final int[] places;

  IdSurvey(Fields fields, int[] places) {
    this.fields = fields;
    this.places = places;
  }

  /** Returns a style for each alphabet that may fit, or only that of text if they are no ids. */
  List<Style> candidates() {
    List<Style> styles = new ArrayList<>();
    long fixed = fixedBytes();
    boolean areIds = areMostlyMixed(fixed);
    for (int mask = Shapes.LETTERS; areIds && mask <= Shapes.LAST_MASK; mask++) {
      if (coversSome(mask, fixed)) {
        styles.add(Style.random(mask, fixed));
      }
    }
    return styles.isEmpty() ? List.of(Style.TEXT) : styles;
  }

  private boolean coversSome(int mask, long fixed) {
    ShapeParser parser = new ShapeParser();
    Style style = Style.random(mask, fixed);
    int probes = Math.min(FEW, places.length);
    for (int probe = 0; probe < probes; probe++) {
      int place = places[probe * places.length / probes];
      if (parser.parse(style, fields.text(), fields.start(place), fields.end(place))) {
        return true;
      }
    }
    return false;
  }

  private boolean areMostlyMixed(long fixed) {
    int mixed = 0;
    for (int place : places) {
      mixed += isMixed(place, fixed) ? 1 : 0;
    }
    return 2 * mixed > places.length;
  }

  /** In an id, digits, capitals and small letters alternate. They differ in two bits. */
  private boolean isMixed(int place, long fixed) {
    byte[] text = fields.text();
    int letters = 0;
    int changes = 0;
    for (int at = fields.start(place) + 1; at < fields.end(place); at++) {
      int offset = at - fields.start(place);
      boolean isFixed = offset < Long.SIZE && ((fixed >>> offset) & 1) != 0;
      if (!isFixed
          && Letters.covers(Shapes.LAST_MASK, text[at])
          && Letters.covers(Shapes.LAST_MASK, text[at - 1])) {
        letters++;
        changes += ((text[at] ^ text[at - 1]) & 0x60) != 0 ? 1 : 0;
      }
    }
    return letters + 1 >= Letters.MIN_RUN / 2 && 4 * changes >= letters;
  }

  /** Each byte with a few values multiplies the shapes, so only the first few such are fixed. */
  private long fixedBytes() {
    long fixed = 0;
    int shapes = 1;
    int[] seenAt = new int[256];
    for (int offset = 0; offset < Long.SIZE; offset++) {
      int count = 0;
      int kinds = 0;
      for (int index = 0; index < places.length && kinds <= FEW; index++) {
        if (offset < fields.length(places[index])) {
          int value = fields.text()[fields.start(places[index]) + offset] & 0xFF;
          kinds += seenAt[value] == offset + 1 ? 0 : 1;
          seenAt[value] = offset + 1;
          count++;
        }
      }
      if (count >= 4 * FEW && kinds <= FEW && shapes * kinds <= FEW * FEW) {
        fixed |= 1L << offset;
        shapes *= kinds;
      }
    }
    return fixed;
  }
}
