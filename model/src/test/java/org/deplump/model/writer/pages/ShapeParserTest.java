package org.deplump.model.writer.pages;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.deplump.model.format.planned.Shapes;
import org.deplump.model.writer.pages.Style.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeParserTest {
  private final ShapeParser parser = new ShapeParser();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DIGITS   | 0 | 2025-12-31 23:59:59             | 2026-01-01 00:00:00             | 1
          DIGITS   | 0 | 2025/03/31T10:59:59.999+02:00   | 2025/03/31T11:00:00.001+02:00   | 2
          DIGITS   | 0 | [01/May/2025:10:59:58 -0500]    | [01/May/2025:11:00:03 -0500]    | 5
          DIGITS   | 0 | 2025-12-31+23%3A59%3A59         | 2026-01-01+00%3A00%3A00         | 1
          DIGITS   | 2 | -0.25                           | 10                              | 1025
          DIGITS   | 3 | "9.5s"                          | "10.125s"                       | 625
          DIGITS   | 0 | '   99'                         | '  100'                         | 1
          DIGITS   | 0 | 1661272895915265911             | 1661272895918793069             | 3527158
          LAST_RUN | 0 | rack7-node99                    | rack7-node101                   | 2
          OCTETS   | 0 | 10.0.0.255                      | 10.0.1.0                        | 1
          HEX      | 0 | 0x00ff                          | 0x0100                          | 1
          """)
  void neighbouringValuesShareAShapeAndLieClose(
      Kind kind, int places, String first, String second, long step) {
    Style style = Style.decimal(kind, places, 0);

    byte[] shape = shapeOf(style, first);
    long number = parser.number();

    assertThat(shapeOf(style, second)).isEqualTo(shape);
    assertThat(parser.number() - number).isEqualTo(step);
  }

  @Test
  void aTextThatHoldsAMaskHasNoShape() {
    byte[] text = {'1', Shapes.DIGIT, '2'};

    assertThat(parser.parse(Style.of(Kind.DIGITS), text, 0, text.length)).isFalse();
  }

  private byte[] shapeOf(Style style, String value) {
    byte[] text = value.getBytes(US_ASCII);
    assertThat(parser.parse(style, text, 0, text.length)).as(value).isTrue();
    return Arrays.copyOfRange(parser.shape(), parser.start(), ShapeParser.END);
  }
}
