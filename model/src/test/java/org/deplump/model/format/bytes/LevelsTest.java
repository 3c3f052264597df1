package org.deplump.model.format.bytes;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import java.util.List;
import org.deplump.arith.Encoder;
import org.deplump.model.Level;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.PrimedModel;
import org.deplump.model.format.records.TreeRecipe;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
  @ParameterizedTest
  @EnumSource(Level.class)
  void repeatedNoiseCostsLittleMoreThanOneCopy(Level level) {
    byte[] noise = Samples.random(25 * 4096, 1);
    Predictor predictor = TreeRecipe.of(level).newWriter();

    assertThat(encode(predictor, noise)).hasSizeLessThan(noise.length + 10);
    assertThat(encode(predictor, noise)).hasSizeLessThan(100);
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void zerosCostAlmostNothing(Level level) {
    Predictor predictor = TreeRecipe.of(level).newWriter();
    encode(predictor, new byte[100_000]);

    assertThat(encode(predictor, new byte[100_000])).hasSizeLessThan(15);
  }

  /** Any state that a copy leaves out, or that a rewind misses, changes the bytes. */
  @ParameterizedTest
  @EnumSource(Level.class)
  void copiesAndRewindsEqualTheModelThatWasPrimed(Level level) {
    byte[] sample =
        ("a,b\n\"(\0\0\0\0\0\0\0\0\0\0\0\0" + new String(Samples.log(3000, 2), US_ASCII))
            .getBytes(US_ASCII);
    PrimedModel primed = TreeRecipe.of(level).prime(List.of(sample));
    BytePredictor<?> original = (BytePredictor<?>) TreeRecipe.of(level).newWriter();
    original.reserve(sample.length + PrimedModel.MESSAGE_BYTES);
    encode(original, sample);
    byte[] message = Samples.log(2500, 3);
    byte[] expected = encode(original, message);

    assertThat(encode(primed.newWriter(), message)).isEqualTo(expected);
    for (byte[] earlier :
        List.of(message, Samples.prose(9000, 4), Samples.random(5000, 5), new byte[3000])) {
      encode(primed::codeAlone, earlier);
      assertThat(encode(primed::codeAlone, message)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "010858",
        "0108585000",
        "01005810",
        "01215850",
        "01083350",
        "01087150",
        "01085800",
        "01085890",
        "0210630F",
        "0210631F"
      })
  void parametersOutOfRangeAreRefused(String header) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TreeRecipe.read(HexFormat.of().parseHex(header)));
  }

  @Test
  void parametersOfNoLevelAreNamedByTheirBytes() {
    assertThat(TreeRecipe.read(HexFormat.of().parseHex("01093451")).spec())
        .isEqualTo("guessing:093451");
  }

  private static byte[] encode(Predictor predictor, byte[] data) {
    Encoder encoder = new Encoder();
    predictor.code(encoder, data.clone(), 0, data.length);
    return encoder.finish();
  }
}
