package org.deplump.model.format.planned;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.deplump.arith.Decoder;
import org.junit.jupiter.api.Test;

class ShapesTest {
  private static final Decoder NO_CODE = new Decoder(new byte[0], 0, 0);

  @Test
  void aWholeNumberHasItsDigitsAtEveryLength() {
    Random random = new Random(1);
    for (long power = 1, digits = 1; digits <= 19; digits++, power *= 10) {
      for (long number : new long[] {power - 1, power, power + 1, power + random.nextLong(power)}) {
        assertThat(textOf(number, '<', Shapes.WHOLE, '>')).isEqualTo("<" + number + ">");
        assertThat(textOf(-number, Shapes.WHOLE)).isEqualTo(Long.toString(-number));
      }
    }
  }

  @Test
  void theLongestShapeOfWholeNumbersFits() {
    int[] masks = new int[Shapes.MAX_LENGTH];
    Arrays.fill(masks, Shapes.WHOLE);

    assertThat(textOf(-Long.MAX_VALUE, masks))
        .isEqualTo("-0".repeat(masks.length - 1) + -Long.MAX_VALUE);
  }

  private static String textOf(long number, int... masks) {
    byte[] shape = new byte[masks.length];
    for (int at = 0; at < shape.length; at++) {
      shape[at] = (byte) masks[at];
    }
    byte[] text = new byte[Shapes.TEXT_END];
    int start = Shapes.write(NO_CODE, shape, 0, shape.length, number, text);
    return new String(text, start, text.length - start, US_ASCII);
  }
}
