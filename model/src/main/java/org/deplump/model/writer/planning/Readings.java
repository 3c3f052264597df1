package org.deplump.model.writer.planning;

import org.deplump.model.writer.pages.Bytes;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.ShapeParser;
import org.deplump.model.writer.pages.Style;

/** Values as a style reads them. */
final class Readings {
  /** A value's: its number and its shape. */
  static final int BYTES_EACH = Long.BYTES + Integer.BYTES;

  /** Shapes are told apart by so many bits of their hash. Their symbols come after the words. */
  private static final int SHAPE_BITS = 16;

  /** Where a value has no shape, the last number stands. */
  final long[] numbers;

  /** A value's shape, or its word if it has none. */
  final int[] symbols;

  private final int firstShape;

  Readings(TokenSample sample, int[] places, Style style) {
    numbers = new long[places.length];
    symbols = new int[places.length];
    firstShape = sample.wordCount();
    ShapeParser parser = new ShapeParser();
    for (int index = 0; index < places.length; index++) {
      read(sample, places, index, style, parser);
    }
  }

  static int symbolCount(TokenSample sample) {
    return sample.wordCount() + (1 << SHAPE_BITS);
  }

  boolean hasShape(int index) {
    return symbols[index] >= firstShape;
  }

  private void read(TokenSample sample, int[] places, int index, Style style, ShapeParser parser) {
    Fields fields = sample.fields();
    int place = places[index];
    long last = index == 0 ? 0 : numbers[index - 1];
    if (index > 0 && sample.word(place) == sample.word(places[index - 1])) {
      numbers[index] = last;
      symbols[index] = symbols[index - 1];
    } else if (parser.parse(style, fields.text(), fields.start(place), fields.end(place))) {
      int hash = Bytes.hash(parser.shape(), parser.start(), ShapeParser.END);
      numbers[index] = parser.number();
      symbols[index] = firstShape + (hash >>> (Integer.SIZE - SHAPE_BITS));
    } else {
      numbers[index] = last;
      symbols[index] = sample.word(place);
    }
  }
}
