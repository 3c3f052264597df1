package org.deplump.golden;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.format.DictionaryFile;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Recipe;
import org.deplump.spec.PlainParser;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that release 1.1 wrote and cannot read. Each has a picture, then a decoy with the same
 * hash, which makes the writer forget the picture, and then the picture again in a stored chunk.
 */
class GoldenMendedTest {
  private static final int WINDOW = 8192;
  private static final int SEGMENT = 16 << 20;
  private static final byte[] PICTURE = Samples.random(WINDOW, 1);

  /** The byte model must have forgotten the picture too, or its chunk would not be stored. */
  private static final byte SHRINK = 10;

  /** What a file holds. Its second chunk is the picture again, and is stored. */
  record Case(String name, int care) {
    List<byte[]> samples() {
      return name.endsWith("primed") ? GoldenMendedTest.samples() : List.of();
    }

    byte[] beforeStored() {
      // The finder notes windows from the start of the samples, and rolls in steps of four bytes.
      byte[] lead = new byte[samples().isEmpty() ? 0 : WINDOW + 1 - samples().get(0).length];
      byte[] decoy = name.startsWith("near-copy") ? nearCopy() : collision();
      byte[] gap = Lines.log(20_000 + (-lead.length & 3), 3);
      return Fixtures.join(lead, PICTURE, gap, decoy, Samples.prose(30_000, 4));
    }

    byte[] input() {
      return Fixtures.join(beforeStored(), PICTURE, Lines.log(9000, 5), Samples.prose(2000, 6));
    }
  }

  static List<Case> cases() {
    return List.of(
        new Case("near-copy-fast", 0),
        new Case("near-copy-default", 1),
        new Case("collision-fast", 0),
        new Case("collision-default", 1),
        new Case("collision-best", 2),
        new Case("near-copy-primed", 1));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void restoresAsAStream(Case given) throws Exception {
    byte[] input = given.input();
    int coded = given.beforeStored().length;
    int stored = coded + WINDOW;
    Recipe recipe = Recipes.read(new byte[] {3, (byte) given.care(), SHRINK});
    byte[] file =
        Golden.write(input, recipe, SEGMENT, given.samples(), coded, stored, stored + 9000);

    assertThat(
            PlainParser.chunks(Golden.check(given.name() + ".dpl", file, input, given.samples())))
        .extracting(PlainParser.Chunk::stored)
        .containsExactly(false, true, false, false);
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("long")
  void restoresWithThreadsByRangeAndByRecovery(Case given) throws Exception {
    byte[] file = Golden.read(given.name() + ".dpl");
    byte[] input = given.input();
    DeplumpOptions options = options(given.samples());

    assertThat(Deplump.decompress(Fixtures.join(file, file), options.withThreads(2)))
        .isEqualTo(Fixtures.join(input, input));
    int tail = input.length - 100;
    assertThat(Fixtures.read(Deplump.newChannel(Fixtures.channel(file), options), tail, 100))
        .isEqualTo(Fixtures.slice(input, tail, input.length));
    ByteArrayOutputStream recovered = new ByteArrayOutputStream();
    assertThat(Deplump.recover(Fixtures.channel(file), recovered, options)).isEmpty();
    assertThat(recovered.toByteArray()).isEqualTo(input);
  }

  /** Differs in one byte that the hash passes over. */
  private static byte[] nearCopy() {
    byte[] copy = PICTURE.clone();
    copy[101] ^= 1;
    return copy;
  }

  /** Is prose, with eight letters that a search chose so that 30 bits of the hash agree. */
  private static byte[] collision() {
    byte[] prose = Samples.prose(WINDOW, 2);
    byte[] letters = "akcbmooa".getBytes(US_ASCII);
    for (int i = 0; i < letters.length; i++) {
      prose[4 * i] = letters[i];
    }
    return prose;
  }

  private static List<byte[]> samples() {
    return List.of(Lines.log(1000, 7));
  }

  private static DeplumpOptions options(List<byte[]> samples) throws Exception {
    DeplumpOptions options = DeplumpOptions.defaults();
    return samples.isEmpty()
        ? options
        : options.withDictionary(Dictionaries.read(new DictionaryFile(samples).toBytes()));
  }
}
