package org.deplump.spec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.support.Fixtures.join;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.deplump.DamagedInputException;
import org.deplump.Deplump;
import org.deplump.DeplumpException;
import org.deplump.DeplumpOptions;
import org.deplump.RecordCodec;
import org.deplump.arith.Decoder;
import org.deplump.format.ChunkReader;
import org.deplump.model.catalog.Recipes;
import org.deplump.spec.PlainParser.Chunk;
import org.deplump.spec.PlainParser.Member;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.Manual;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds docs/format.md, by way of the plain parser, against what the product does. */
class FormatPageTest {
  private static final DeplumpOptions PINNED = Fixtures.model("default-1.0");
  private static final byte[] ABAB = "ab".repeat(16).getBytes(US_ASCII);
  private static final byte[] TWO_SEGMENTS = ("a".repeat(64) + "b").getBytes(US_ASCII);

  @ParameterizedTest
  @MethodSource("org.deplump.support.Fixtures#everyModel")
  void thePlainParserWalksWhatEveryModelWrites(DeplumpOptions options) throws IOException {
    byte[] data = join(Samples.log(1500, 1), Samples.random(1000, 2), Samples.log(500, 3));
    byte[] file = Fixtures.write(data, options.withSegmentSize(1000), 250, 2500, 3000);

    List<Member> members = PlainParser.parse(join(file, file, new byte[9]), join(data, data));

    assertThat(members).hasSize(2);
    assertThat(members.get(1).length()).isEqualTo(3000);
    assertThat(members.get(1).segments()).hasSize(3);
    assertThat(PlainParser.chunks(members.subList(0, 1)))
        .extracting(Chunk::length)
        .containsExactly(250, 750, 1000, 500, 500, 0);
  }

  @Test
  void segmentSizesSurviveWithAndWithoutASizeCode() {
    for (int size : new int[] {64, 1 << 19, 1 << 20, (1 << 20) + 1, 1 << 26, 1 << 27, 1 << 30}) {
      byte[] file = Deplump.compress(new byte[1], Fixtures.QUICK.withSegmentSize(size));
      assertThat(PlainParser.parse(file).get(0).parameters().segmentSize()).isEqualTo(size);
    }
  }

  @Test
  void theExamplesAreWhatIsWritten() throws IOException {
    assertThat(Deplump.compress(new byte[0], Fixtures.model("ppm:order=5,escape=D")))
        .isEqualTo(example(0));
    assertThat(Dictionaries.of(List.of(new byte[] {'h', 'i'})).toByteArray()).isEqualTo(example(4));
    assertThat(new RecordCodec(Fixtures.QUICK).compress(new byte[] {-1})).isEqualTo(example(5));
  }

  @Test
  void theCodedChunkIsWhatIsWrittenAndThePlainDecoderReadsIt() throws IOException {
    byte[] file = example(1);
    Chunk chunk = PlainParser.chunks(PlainParser.parse(file, ABAB)).get(0);
    PlainDecoder code = new PlainDecoder(Fixtures.slice(file, chunk.payloadStart(), chunk.end()));

    assertThat(Deplump.compress(ABAB, PINNED)).isEqualTo(file);
    assertThat(decode(code, chunk.length())).isEqualTo(ABAB);
  }

  @Test
  void theOpeningAndTheEscapeAreWhatIsWritten() throws IOException {
    assertThat(Deplump.compress(TWO_SEGMENTS, PINNED.withSegmentSize(64))).isEqualTo(example(2));
    assertThat(Deplump.compress(HexFormat.of().parseHex("E4F0EC21"), PINNED)).isEqualTo(example(3));
  }

  @Test
  void theCodedRecordIsWhatIsWrittenAndThePlainDecoderReadsIt() throws IOException {
    byte[] record = example(6);
    PlainDecoder code = new PlainDecoder(Fixtures.slice(record, 5, record.length));

    assertThat(new RecordCodec(PINNED).compress(ABAB)).isEqualTo(record);
    assertThat(decode(code, PlainRecord.length(code, List.of()))).isEqualTo(ABAB);
  }

  @Test
  void thePlainDecoderAgreesOnAnyBytes() {
    Random random = new Random(1);
    byte[] intoTheSliver = HexFormat.of().parseHex("FF".repeat(40));
    for (byte[] code : List.of(new byte[0], intoTheSliver, Samples.random(2000, 1))) {
      Decoder product = new Decoder(code, 0, code.length);
      PlainDecoder plain = new PlainDecoder(code);
      for (int i = 0; i < 2000; i++) {
        int weight = random.nextInt(1 << random.nextInt(30));
        int[] cumulative = {0, weight, weight, 2 * weight + 1 + random.nextInt(1 << 29)};
        int probability = random.nextBoolean() ? 1 + weight : (1 << 30) - 1 - weight;
        assertThat(plain.choose(cumulative, 3, 0)).isEqualTo(product.choose(cumulative, 3, 0));
        assertThat(plain.decide(probability, true)).isEqualTo(product.decide(probability, true));
      }
    }
  }

  @Test
  void anOpeningNumberedZeroIsRefusedEvenWhereReadingStarts() throws IOException {
    byte[] file = example(2);
    int opening = PlainParser.segments(PlainParser.parse(file)).get(1).start();
    // The sync mark, then the parameters with a segment size and a model of four bytes.
    int number = opening + 16 + 10;
    assertThat(file[number]).isOne();
    file[number] = 0;
    byte[] forged = Forger.repairFrame(file, example(2));
    ChunkReader fromThere = ChunkReader.atSegment(Fixtures.channel(forged), opening);

    assertThatThrownBy(fromThere::next).hasMessageEndingWith("number is out of range");
    assertThatThrownBy(() -> Deplump.decompress(forged))
        .isInstanceOf(DamagedInputException.class)
        .hasMessageEndingWith("number is out of range");
  }

  private static byte[] decode(PlainDecoder code, int length) {
    byte[] data = new byte[length];
    Recipes.of(PINNED.model()).newWriter().code(code, data, 0, length);
    return data;
  }

  private static byte[] example(int number) throws IOException {
    String hex =
        Manual.blocks("format.md", "hex")
            .get(number)
            .lines()
            .map(line -> line.substring(0, line.indexOf("  ")).replace(" ", ""))
            .collect(Collectors.joining());
    return HexFormat.of().parseHex(hex);
  }

  @Test
  void bothReadersRefuseEveryFlipInAFileThatNeedsNoModel() throws IOException {
    byte[] data = Samples.random(150, 4);
    byte[] file = Fixtures.write(data, Fixtures.model("ppm").withSegmentSize(64), 30);
    assertThat(PlainParser.chunks(PlainParser.parse(file))).allMatch(Chunk::stored);

    for (int bit = 0; bit < 8 * file.length; bit++) {
      byte[] flipped = Fixtures.flip(file, bit);
      assertThatThrownBy(() -> PlainParser.parse(flipped, data))
          .isInstanceOf(RuntimeException.class);
      assertThatThrownBy(() -> Deplump.decompress(flipped)).isInstanceOf(DeplumpException.class);
    }
  }

  @Test
  void theForgerLeavesASoundFileAsItIs() throws IOException {
    byte[] file = Fixtures.write(Samples.log(600, 5), Fixtures.QUICK.withSegmentSize(256), 99);
    byte[] wiped = file.clone();
    for (Chunk chunk : PlainParser.chunks(PlainParser.parse(file))) {
      Arrays.fill(wiped, chunk.payloadStart() - 4, chunk.payloadStart(), (byte) 0);
    }

    assertThat(Forger.repairFrame(wiped, file)).isEqualTo(file);
    assertThat(Forger.repairAll(wiped, 256)).isEqualTo(file);
  }
}
