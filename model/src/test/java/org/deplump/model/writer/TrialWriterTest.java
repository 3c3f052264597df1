package org.deplump.model.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.deplump.arith.Encoder;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.SyntaxSurvey;
import org.deplump.testing.Forms;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

/** What the writer's choices come to, in size. */
class TrialWriterTest {
  private static final int CHUNK = 1 << 18;

  @Test
  void aTableCostsAboutTheSameInAnySyntax() {
    assertAllCostAboutTheSame(Forms.OF_TABLE, 8000);
  }

  @Test
  void aLogCostsAboutTheSameInAnyWrapping() {
    assertAllCostAboutTheSame(Forms.OF_LOG, 8000);
  }

  @Test
  void aFieldInsideACellIsPredictedFromTheRow() {
    Random random = new Random(1);
    int rows = 5000;
    byte[] data =
        lines(
            rows,
            row -> {
              String id = Long.toHexString(random.nextLong() | Long.MIN_VALUE);
              String words = " and so on".repeat(random.nextInt(2));
              return row + "," + id + ",\"{\"\"log\"\":\"\"saved" + words + " as " + id + "\"\"}\"";
            });

    assertThat(bytes("default", data)).isLessThan(1.05 * 8 * rows);
  }

  @Test
  void randomIdsCostTheirRandomness() {
    int rows = 8000;
    byte[] data =
        lines(
            rows,
            row ->
                "{\"n\":"
                    + row
                    + ",\"uid\":\"C"
                    + Base64.getUrlEncoder().encodeToString(Samples.random(12, 7919L * row * row))
                    + "\"}");

    assertThat(bytes("default", data)).isLessThan(1.02 * 12 * rows);
  }

  @Test
  void rowsOfUnequalLengthAreTriedAsATable() {
    Random random = new Random(1);
    byte[] rows =
        lines(200, row -> "a b\t" + row + "\tc" + "\tsome remark".repeat(random.nextInt(3)));

    assertThat(SyntaxSurvey.cutsFor(rows, 0, rows.length)).contains(Syntax.TABS);
  }

  @Test
  void linesWithDigitsButNoFieldsGoByTheByte() {
    Random random = new Random(1);
    byte[] data = new byte[2 * CHUNK];
    for (int at = 0, level = 0; at < data.length; at++) {
      level = 3 * level / 4 + random.nextInt(9) - 4;
      data[at] = (byte) (at % 400 == 399 ? '\n' : '5' + level);
    }

    assertThat(bytes("default", data)).isLessThan(1.03 * bytes("default-1.0", data));
  }

  @Test
  void eachPartOfAMixedInputGetsItsOwnChoice() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    double apart = 0;
    for (byte[] part :
        List.of(
            Forms.of("csv", 8000, 1),
            Forms.of("container", 5000, 2),
            Samples.prose(3 * CHUNK, 3),
            Forms.of("elements", 4000, 4))) {
      all.writeBytes(part);
      apart += bytes("default", part);
    }

    assertThat(bytes("default", all.toByteArray())).isLessThan(1.06 * apart);
    assertThat(bytes("default-1.1", all.toByteArray())).isGreaterThan(1.06 * apart);
  }

  private static void assertAllCostAboutTheSame(List<String> forms, int records) {
    double plain = bytes("default", Forms.of(forms.get(0), records, 1));
    for (String form : forms.subList(1, forms.size())) {
      assertThat(bytes("default", Forms.of(form, records, 1))).as(form).isLessThan(1.1 * plain);
    }
  }

  private static byte[] lines(int count, IntFunction<String> line) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < count; row++) {
      text.append(line.apply(row)).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private static double bytes(String spec, byte[] data) {
    Predictor predictor = Recipes.of(ModelSpec.parse(spec)).newWriter();
    Encoder encoder = new Encoder();
    for (int from = 0; from < data.length; from += CHUNK) {
      predictor.code(encoder, data, from, Math.min(CHUNK, data.length - from));
    }
    return encoder.finish().length;
  }
}
