package org.deplump.model.legacy;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class DialectTest {
  private static final int LENGTH = 1 << 15;

  @Test
  void aLogsValuesAreWordsWithDigitsPathsAndWhatEqualsIntroduces() {
    assertThat(cut(Dialect.LOG, "2024-03-18 10:51:00,330 INFO got /a/b for user=ann in 12 ms\n"))
        .isEqualTo("<2024-03-18 10:51:00,330> INFO got </a/b> for user=<ann> in <12> ms\n");
  }

  @Test
  void jsonsValuesAreItsScalarsHoweverItIsIndented() {
    assertThat(cut(Dialect.LOG, "{\"a\":\"x \\\" y\",\n  \"b\": null,\n  \"c\": [1]\n}\n"))
        .isEqualTo("<>{\"a\":<\"x \\\" y\">,\n  \"b\": <null>,\n  \"c\": [<1>]\n<>}\n");
  }

  @Test
  void aQuotedCellMayHoldSeparatorsAndLineBreaks() {
    assertThat(cut(Dialect.SEMICOLONS, "1,5;\"a;\n\"\"b\"\"\";;\"open;x\r\n\r\n"))
        .isEqualTo("<1,5>;<\"a;\n\"\"b\"\"\">;<>;<\"open>;<x>\r\n\r\n");
  }

  @Test
  void theGapBetweenTuplesIsGlue() {
    assertThat(cut(Dialect.COMMAS, "1,'it\\'s, so'),(2,NULL"))
        .isEqualTo("<1>,<'it\\'s, so'>),(<2>,<NULL>");
  }

  @Test
  void theSurveyFindsEachDialect() {
    assertThat(survey(Lines.log(LENGTH, 1))).isEqualTo("LOG");
    assertThat(survey(Lines.json(LENGTH, false, 1))).isEqualTo("LOG");
    assertThat(survey(Lines.json(LENGTH, true, 1))).isEqualTo("LOG");
    assertThat(survey(Lines.table(LENGTH, ',', 1))).isEqualTo("COMMAS");
    assertThat(survey(Lines.dump(LENGTH, 1))).isEqualTo("COMMAS");
    assertThat(survey(Lines.table(LENGTH, ';', 1))).isEqualTo("SEMICOLONS");
    assertThat(survey(Lines.table(LENGTH, '|', 1))).isEqualTo("BARS");
    assertThat(survey(Lines.table(LENGTH, '\t', 1))).isEqualTo("TABS");
  }

  @Test
  void theSurveyLeavesOtherContentAlone() {
    byte[] wide = new String(Lines.log(LENGTH, 1), UTF_8).getBytes(UTF_16LE);

    assertThat(survey(Samples.prose(LENGTH, 1))).isEqualTo("null");
    assertThat(survey(Samples.random(LENGTH, 1))).isEqualTo("null");
    assertThat(survey(wide)).isEqualTo("null");
    assertThat(survey("<item at=\"1234567\"/>\n".repeat(2000).getBytes(UTF_8))).isEqualTo("null");
  }

  private static String survey(byte[] data) {
    return String.valueOf(DialectSurvey.dialectOf(data, 0, data.length, null));
  }

  /** Returns a text with its values in angle brackets. */
  private static String cut(Dialect dialect, String text) {
    FieldSource lexer = dialect.lexer(text.getBytes(UTF_8), text.length());
    StringBuilder marked = new StringBuilder();
    for (int at = 0; at < text.length(); at = lexer.glueEnd()) {
      lexer.scan(at);
      marked.append('<').append(text, at, lexer.valueEnd()).append('>');
      marked.append(text, lexer.valueEnd(), lexer.glueEnd());
    }
    return marked.toString();
  }
}
