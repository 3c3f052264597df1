package org.deplump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.deplump.model.Level;
import org.deplump.spec.PlainParser;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.Lines;
import org.junit.jupiter.api.Test;

/** The library's features, on inputs that are long enough to be coded by the field. */
class LinesTest {
  private static final int LENGTH = 400_000;
  private static final DeplumpOptions OPTIONS = DeplumpOptions.defaults();

  @Property(seed = "1", tries = 10)
  void brokenLinesSurviveFlushesAtRandomPlaces(
      @ForAll long seed, @ForAll boolean fast, @ForAll @IntRange(max = 9) int flushBits)
      throws IOException {
    assertBrokenLinesRestore(fast ? Level.FAST : Level.DEFAULT, seed, flushBits);
  }

  @Property(seed = "1", tries = 6)
  @Tag("slow")
  void soTheyDoAtBest(@ForAll long seed, @ForAll @IntRange(max = 9) int flushBits)
      throws IOException {
    assertBrokenLinesRestore(Level.BEST, seed, flushBits);
  }

  private static void assertBrokenLinesRestore(Level level, long seed, int flushBits)
      throws IOException {
    byte[] data = Lines.broken(LENGTH, seed);
    int[] flushes = new Random(seed).ints((1 << flushBits) - 1, 0, LENGTH).sorted().toArray();

    assertThat(Deplump.decompress(Fixtures.write(data, OPTIONS.withModel(level), flushes)))
        .isEqualTo(data);
  }

  @Test
  void aChunkThatIsCodedAfreshMayBeFullOfEscapes() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; rows.length() < 300_000; row++) {
      rows.append(row);
      for (int column = 2; column < 9; column++) {
        rows.append('|').append(row * column + random.nextInt(3));
      }
      // This cell teaches the byte model to expect other bytes than the tail's.
      random.ints(3, 'g', 'z').forEach(rows.append('|')::appendCodePoint);
      rows.append("\u009ex\u001dy\u009cz\n");
    }
    byte[] head = rows.toString().getBytes(ISO_8859_1);
    // After the 13 bits that say "afresh", 9E 1D 9x and the like spell the magic.
    byte[] tail = HexFormat.of().parseHex("7c9e1d817c9e1d927c9e1d857c9e1d8b7c9e1d9c9e1d9c9e1d97");
    byte[] data = Fixtures.join(head, tail, Fixtures.slice(head, 0, 1000));

    byte[] file = Fixtures.write(data, OPTIONS, head.length, head.length + tail.length);

    assertThat(Deplump.decompress(file)).isEqualTo(data);
    assertThat(PlainParser.chunks(PlainParser.parse(file)))
        .anyMatch(chunk -> chunk.end() - chunk.payloadStart() > chunk.length() * 4 / 3);
  }

  @Test
  void aRangeIsReadAndDamageLosesOnlyTheRestOfItsSegment() throws IOException {
    byte[] data = Lines.log(3 * LENGTH, 1);
    byte[] file = Deplump.compress(data, OPTIONS.withSegmentSize(LENGTH));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    List<LostRange> lost =
        Deplump.recover(Fixtures.channel(Fixtures.flip(file, 8 * 1000)), saved, OPTIONS);

    assertThat(Fixtures.read(Fixtures.view(file), 700_001, 200_000))
        .isEqualTo(Fixtures.slice(data, 700_001, 900_001));
    assertThat(lost).hasSize(1);
    assertThat(saved.toByteArray()).endsWith(Fixtures.slice(data, LENGTH, data.length));
  }

  @Test
  void aDictionaryAlsoTeachesTheFields() throws IOException {
    byte[] data = Lines.log(LENGTH, 1);
    List<byte[]> samples = new ArrayList<>(Dictionaries.lines(Fixtures.slice(data, 0, LENGTH / 4)));
    // With a line in ten gone, no stretch is long enough to be a copy.
    IntStream.range(0, samples.size() / 10).forEach(gone -> samples.remove(9 * gone));
    DeplumpOptions primed = OPTIONS.withDictionary(Dictionaries.of(samples));
    byte[] file = Deplump.compress(data, primed);

    assertThat(Deplump.decompress(file, primed)).isEqualTo(data);
    assertThat(file).hasSizeLessThan(Deplump.compress(data).length * 9 / 10);
  }

  @Test
  void theScoreHasACostForEveryByteAndAddsUpToTheFile() throws IOException {
    byte[] data = Lines.table(LENGTH, ',', 1);
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    Score.of(new ByteArrayInputStream(data), OPTIONS, costs);
    double size = Deplump.compress(data).length;

    assertThat(costs.getCount()).isEqualTo(data.length);
    assertThat(costs.getSum() / 8).isBetween(size - 50, size);
  }

  @Test
  void aTableKeepsItsSizeHoweverItIsSaved() {
    String table = new String(Lines.table(1_000_000, '\t', 1), UTF_8);
    String clean = table.replaceAll("\"[^\"]*\"", "").replace(",", "").replace('\t', ',');
    int size = Deplump.compress(clean.getBytes(UTF_8)).length;

    assertThat(
            List.of(
                clean.replace("\n", "\r\n"),
                "\uFEFFMonthly report\nAll sites, by day\n\n" + clean,
                clean.replaceAll("(\n\\d+000,)", "\n,,,,,,,\n$1"),
                clean.replace(',', ';').replace('.', ','),
                clean.replace(',', '\t'),
                "\"" + clean.replace(",", "\",\"").replace("\n", "\"\n\"")))
        .extracting(saved -> Deplump.compress(saved.getBytes(UTF_8)).length)
        .allMatch(length -> length < 1.05 * size, "within 5% of " + size);
  }

  @Test
  void indentingJsonCostsLittle() {
    byte[] indented = Lines.json(1_000_000, true, 1);
    String flat = new String(indented, UTF_8).replace("\n  ", "").replace("\n}", "}");

    assertThat((double) Deplump.compress(indented).length)
        .isLessThan(1.05 * Deplump.compress(flat.getBytes(UTF_8)).length);
  }
}
