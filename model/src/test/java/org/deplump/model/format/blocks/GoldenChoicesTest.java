package org.deplump.model.format.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.catalog.TrialRecipe;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.planned.Bounds;
import org.deplump.testing.Corpora;
import org.deplump.testing.Forms;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Golden codes of model kinds 4 and 5 from a {@link RandomChoices}. They hold choices that today's
 * writer never makes and a later one may, and are never changed. {@code -Dgolden.add} makes a
 * missing one.
 *
 * <pre>
 * for each call  | its length:32 | the code's length:32 | code |
 * </pre>
 */
class GoldenChoicesTest {
  private static final Path FOLDER =
      Corpora.projectRoot().resolve("model/src/test/resources/golden");

  private static final int PART_BYTES = 4000;

  @ParameterizedTest
  @CsvSource({"0,5", "0,8", "0,10", "1,5", "1,8", "1,10", "2,5", "2,10"})
  void theReaderRestoresWhatWasChosenAtRandom(byte care, byte shrink) throws IOException {
    TrialRecipe recipe = TrialRecipe.read(new byte[] {TrialRecipe.ADAPTIVE_KIND, care, shrink});
    int seed = 16 * care + shrink;
    byte[] input = medley(seed);
    Path file = FOLDER.resolve("choices-" + care + "-" + shrink + ".code");
    if (Boolean.getBoolean("golden.add") && !Files.exists(file)) {
      Files.write(file, write(recipe.newWriter(new RandomChoices(seed)), input, seed));
    }

    assertRestores(recipe.newReader(), file, input);
  }

  @ParameterizedTest
  @CsvSource({"0,5", "0,10", "1,5", "1,8", "2,5", "2,10"})
  void theReaderFollowsPlansThatWereMadeAtRandom(byte care, byte shrink) throws IOException {
    TrialRecipe recipe = TrialRecipe.read(new byte[] {TrialRecipe.KIND, care, shrink});
    int seed = 16 * care + shrink;
    byte[] input = medley(seed);
    Path file = FOLDER.resolve("plans-" + care + "-" + shrink + ".code");
    if (Boolean.getBoolean("golden.add") && !Files.exists(file)) {
      Choices choices = new RandomChoices(seed, Bounds.of(new Effort(Edition.THIRD, care, shrink)));
      Files.write(file, write(recipe.newWriter(choices), input, seed));
    }
    assertRestores(recipe.newReader(), file, input);
  }

  private static void assertRestores(Predictor reader, Path file, byte[] input) throws IOException {
    ByteBuffer restored = ByteBuffer.allocate(input.length);
    for (ByteBuffer calls = ByteBuffer.wrap(Files.readAllBytes(file)); calls.hasRemaining(); ) {
      byte[] call = new byte[calls.getInt()];
      byte[] code = new byte[calls.getInt()];
      calls.get(code);
      reader.code(new Decoder(code, 0, code.length), call, 0, call.length);
      restored.put(call);
    }
    assertThat(restored.array()).isEqualTo(input);
  }

  private static byte[] medley(int seed) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int part = 0; part < 6; part++) {
      all.writeBytes(Forms.broken(PART_BYTES, 8 * seed + part));
    }
    all.writeBytes(Samples.prose(PART_BYTES, seed));
    all.writeBytes(Lines.broken(PART_BYTES, seed));
    all.writeBytes(Lines.json(PART_BYTES, false, seed));
    return all.toByteArray();
  }

  /** The call that passes three quarters of the input is coded afresh. */
  private static byte[] write(Predictor writer, byte[] input, int seed) throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(file);
    int afresh = input.length * 3 / 4;
    for (int at = 0, length; at < input.length; at += length) {
      length = Math.min(input.length - at, 1 + random.nextInt(PART_BYTES));
      Encoder encoder = new Encoder();
      writer.code(encoder, input, at, length);
      if (at <= afresh && afresh < at + length) {
        encoder = new Encoder();
        writer.codeAfresh(encoder, input, at, length);
      }
      byte[] code = encoder.finish();
      out.writeInt(length);
      out.writeInt(code.length);
      out.write(code);
    }
    return file.toByteArray();
  }
}
