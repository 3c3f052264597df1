package org.deplump.model.format.bytes.quick;

import java.util.Arrays;

/** Where the next byte stands in markup or source code: in which brackets, and after which mark. */
final class MarkupContext {
  private static final byte[] SHAPES = shapes();

  /** The line's open brackets, the innermost lowest. */
  private int brackets;

  private int lastMark;
  private int lastShape;

  /** Returns the two innermost brackets, the last mark, and the shape of the last byte. */
  int context() {
    return brackets << 16 | lastMark << 8 | lastShape;
  }

  void append(int symbol) {
    lastShape = SHAPES[symbol];
    if (lastShape == 0) {
      lastShape = symbol;
      lastMark = symbol;
      switch (symbol) {
        case '(', '[', '{', '<' -> brackets = brackets << 8 | symbol;
        case ')', ']', '}', '>' -> brackets >>>= 8;
        case '\n' -> brackets = 0;
        default -> {}
      }
    }
  }

  void resetTo(MarkupContext original) {
    brackets = original.brackets;
    lastMark = original.lastMark;
    lastShape = original.lastShape;
  }

  /** One byte stands for all small letters, one for capitals and one for digits; 0 is a mark. */
  private static byte[] shapes() {
    byte[] shapes = new byte[256];
    Arrays.fill(shapes, 'a', 'z' + 1, (byte) 'a');
    Arrays.fill(shapes, 0x80, shapes.length, (byte) 'a');
    Arrays.fill(shapes, 'A', 'Z' + 1, (byte) 'A');
    Arrays.fill(shapes, '0', '9' + 1, (byte) '0');
    shapes[' '] = ' ';
    return shapes;
  }
}
