package org.deplump.model.writer.cut;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.fields.Nesting;
import org.deplump.testing.Forms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LexersTest {
  @Test
  void textKeepsAMissingValueInItsPlaceAndTakesColoursForGlue() {
    assertThat(show(Syntax.TEXT, 0, "\u001b[32m12:00:01,5 a= b=x /p?q=1&r=\n"))
        .isEqualTo("<>\u001b[32m<12:00:01,5> a=<> b=<x> </p>?q=<1>&r=<>\n");
  }

  @Test
  void markupHasAttributesAndTextForValues() {
    assertThat(show(Syntax.MARKUP, 0, "<a k='1'>\n <b>x y</b><c></c><d/></a>"))
        .isEqualTo("<><a k='<1>'>\n <b><x y></b><c><></c><d/></a>");
  }

  @Test
  void yamlHasItsIndentsAndKeysForGlue() {
    assertThat(show(Syntax.YAML, 0, "\n- a: 1 2\n  b:\n    - c\n"))
        .isEqualTo("<>\n- a: <1 2>\n  b:<>\n    - <c>\n");
  }

  @Test
  void sqlHasTheItemsOfTuplesForValues() {
    assertThat(show(Syntax.SQL, 0, "INSERT INTO t (a, b) VALUES (f(1,2), N'x, ''y'),(3, NULL);\n"))
        .isEqualTo("<>INSERT INTO t (a, b) VALUES (<f(1,2)>, <N'x, ''y'>),(<3>, <NULL>);\n");
  }

  @Test
  void valuesOpenThroughEachLayerOfQuoting() {
    assertThat(show(Syntax.COMMAS, 2, "\"{\"\"m\"\":\"\"got 7 \\\"\"a b\\\"\"\\n\"\"}\"\n"))
        .isEqualTo("<(>\"{\"\"m\"\":<(>\"\"got <7> <\\\"\"a b\\\"\">\\n<)>\"\"}<)>\"\n");
  }

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void everyCutCoversItsBlockInTokensThatAModelTakes(@ForAll long seed, @ForAll Syntax syntax) {
    byte[] data = Forms.broken(3000, seed);

    assertCovers(opened(syntax, Nesting.MAX_DEPTH + 1, data), data);
  }

  @ParameterizedTest
  @EnumSource
  void unclosedAndDeeplyEscapedInputIsCoveredToo(Syntax syntax) {
    String nested = "a=1";
    for (int level = 0; level < 12; level++) {
      nested = "k=" + Forms.quoted(nested);
    }
    for (String piece :
        List.of(
            "\"",
            "\\",
            "\\\"a\\\": ",
            "<a b=\"",
            "'",
            "(",
            " ",
            "&a",
            "\u001b[1",
            "- ",
            "VALUES (",
            nested)) {
      String line = piece.repeat(15_000 / piece.length() + 1) + "\"x";
      byte[] data = (line + "\n" + piece.repeat(40_000 / piece.length())).getBytes(ISO_8859_1);

      assertCovers(opened(syntax, 2, data), data);
    }
  }

  @Test
  void aBlockThatStartsInsideACellIsCutAsItsWholeLineIs() {
    String call = "got 8, got 9\"\n\"got 5, go";
    Cut cut = opened(Syntax.COMMAS, 1, "\"got 7\"\n".getBytes(ISO_8859_1));

    assertThat(show(inWholeLines(cut, "\"got 6\"\n\"got 7, ", call), call))
        .isEqualTo("<(><>got <8>, got <9><)>\"\n<(>\"got <5>, go");
  }

  @Property(seed = "2", tries = 150, shrinking = ShrinkingMode.OFF)
  void aBlockOfWholeLinesMayStartAndEndAnywhere(@ForAll long seed, @ForAll Syntax syntax) {
    byte[] data = Forms.broken(3000, seed);
    String text = new String(data, ISO_8859_1);
    int start = new Random(seed).nextInt(data.length);
    String call = text.substring(start);
    Cut cut = opened(syntax, Nesting.MAX_DEPTH + 1, data);

    assertCovers(inWholeLines(cut, text.substring(0, start), call), call.getBytes(ISO_8859_1));
  }

  private static Cut inWholeLines(Cut cut, String before, String call) {
    SegmentHistory history = new SegmentHistory();
    byte[] all = (before + call).getBytes(ISO_8859_1);
    history.append(all, 0, all.length);
    List<Block> plan = List.of(Block.fields(call.length(), cut));
    return (Cut) WholeLines.adapt(plan, history, 0, call.length()).get(0).cut();
  }

  private static void assertCovers(Cut cut, byte[] data) {
    Lexer lexer = cut.lexer(data, 0, data.length);
    for (int at = 0, empty = 0; at < data.length; at = lexer.glueEnd()) {
      lexer.scan(at);
      empty = lexer.glueEnd() == at ? empty + 1 : 0;
      boolean sound =
          at <= lexer.valueEnd()
              && lexer.valueEnd() <= lexer.glueEnd()
              && lexer.glueEnd() <= data.length
              && Math.max(lexer.valueEnd() - at, lexer.glueEnd() - lexer.valueEnd())
                  <= Lexer.MAX_TOKEN
              && empty <= Nesting.MAX_EMPTY_FIELDS;
      assertThat(sound ? -1 : at).as("the first bad field").isEqualTo(-1);
    }
  }

  /** Returns a cut that opens every column of the data, to a depth. */
  private static Cut opened(Cut outer, int depth, byte[] data) {
    Map<Integer, Treatment> treated = new HashMap<>();
    for (int layer = 0; layer < depth; layer++) {
      NestingLexer lexer = new NestedCut(outer, treated).lexer(data, 0, data.length);
      for (int at = 0; at < data.length; at = lexer.glueEnd()) {
        lexer.scan(at);
        if (lexer.valueEnd() > at && treated.size() < 200) {
          treated.put(lexer.column(), Treatment.OPENED);
        }
      }
    }
    return new NestedCut(outer, treated);
  }

  private static String show(Cut outer, int depth, String text) {
    return show(opened(outer, depth, text.getBytes(ISO_8859_1)), text);
  }

  /** Puts values in angle brackets, and shows the marks as round ones. */
  private static String show(Cut cut, String text) {
    byte[] data = text.getBytes(ISO_8859_1);
    Lexer lexer = cut.lexer(data, 0, data.length);
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < data.length; at = lexer.glueEnd()) {
      lexer.scan(at);
      shown
          .append('<')
          .append(text, at, lexer.valueEnd())
          .append(List.of("", "(", ")").get(lexer.blank()));
      shown.append('>').append(text, lexer.valueEnd(), lexer.glueEnd());
    }
    return shown.toString();
  }
}
