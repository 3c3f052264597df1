package org.deplump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.deplump.format.ChunkReader;
import org.deplump.format.ChunkWriter;
import org.deplump.format.PlacedChunk;
import org.deplump.index.IndexEntry;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.support.TimedLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexTest {
  private static final DeplumpOptions INDEXED =
      Fixtures.model("fast-1.0").withIndex(true).withSegmentSize(4000);
  private static final DeplumpOptions CHECKING = INDEXED.withIndexCheck(true);
  private static final TimedLog LOG = new TimedLog(400, "yyyy-MM-dd HH:mm:ss", 1);
  private static final byte[] FILE = Deplump.compress(LOG.bytes, INDEXED);

  private static boolean cover(List<OriginalRange> ranges, long from, long to) {
    return ranges.stream()
        .anyMatch(range -> range.start() <= from && to <= range.start() + range.length());
  }

  private static long total(List<OriginalRange> ranges) {
    return ranges.stream().mapToLong(OriginalRange::length).sum();
  }

  @Test
  void threadsAndVerificationChangeNoByte() {
    assertThat(Deplump.compress(LOG.bytes, INDEXED.withThreads(3))).isEqualTo(FILE);
    assertThat(Deplump.compress(LOG.bytes, INDEXED.withVerification(true))).isEqualTo(FILE);
    assertThat(Deplump.compress(LOG.bytes, INDEXED.withVerification(true).withThreads(4)))
        .isEqualTo(FILE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3999, 4000, 4001, 8000})
  void everyReaderPassesTheFramesWhereverTheDataEnds(int length) throws IOException {
    byte[] data = Arrays.copyOf(LOG.bytes, length);
    byte[] member = Fixtures.write(data, INDEXED, length / 2, length);
    byte[] twice = Fixtures.join(member, member);
    PlainParser.parse(twice, Fixtures.join(data, data));

    for (int threads = 1; threads <= 2; threads++) {
      assertThat(Deplump.decompress(twice, CHECKING.withThreads(threads)))
          .isEqualTo(Fixtures.join(data, data));
      InputStream source = new ByteArrayInputStream(twice);
      DeplumpInputStream first =
          new DeplumpInputStream(source, INDEXED.withThreads(threads).withSingleMember(true));
      assertThat(first.readAllBytes()).isEqualTo(data);
      assertThat(source.readAllBytes()).isEqualTo(member);
      assertThat(first.compressedCount()).isEqualTo(member.length);
    }
    assertThat(Deplump.list(Fixtures.channel(twice)))
        .hasSize(2)
        .allMatch(info -> info.indexed() && info.compressedSize() == member.length);
    assertThat(Fixtures.read(Fixtures.view(twice), length, length)).isEqualTo(data);
  }

  @Test
  void aStreamCanStartAtASegment() throws IOException {
    int start = PlainParser.segments(PlainParser.parse(FILE)).get(2).start();
    InputStream rest = new ByteArrayInputStream(FILE, start, FILE.length);
    assertThat(DeplumpInputStream.atSegment(rest, start, CHECKING).readAllBytes())
        .isEqualTo(Fixtures.slice(LOG.bytes, 8000, LOG.bytes.length));
  }

  @Test
  void anIdIsFoundInLittleOfTheFile() throws IOException {
    long read = 0;
    for (TimedLog.Entry entry : LOG.entries) {
      List<OriginalRange> ranges = Deplump.rangesHolding(Fixtures.channel(FILE), entry.id());
      assertTrue(cover(ranges, entry.offset(), entry.offset() + entry.text().indexOf('\n')));
      read += total(ranges);
    }
    assertThat(read / LOG.entries.size()).isLessThan(8000);
  }

  @Test
  void withoutAnIndexAllMayHoldIt() throws IOException {
    byte[] file = Deplump.compress(LOG.bytes, INDEXED.withIndex(false));
    assertThat(Deplump.rangesHolding(Fixtures.channel(file), "never-in-this-log"))
        .containsExactly(new OriginalRange(0, LOG.bytes.length));
  }

  @Test
  void noStringIsEverLost() throws IOException {
    Random random = new Random(31);
    String[] pieces = {"a", "Z", "7", ".", "-", " ", "é", "ſ", "word", "\n", "0123456789", "_:"};
    for (int round = 0; round < 25; round++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 1500; i++) {
        text.append(random.nextInt(1500) == 0 ? "\0" : pieces[random.nextInt(pieces.length)]);
      }
      byte[] data = text.toString().getBytes(UTF_8);
      int cut = random.nextInt(data.length);
      DeplumpOptions options = INDEXED.withSegmentSize(64 + random.nextInt(900));
      byte[] file =
          Fixtures.join(
              Fixtures.write(Fixtures.slice(data, 0, cut), options, cut / 3, cut / 2),
              Fixtures.write(Fixtures.slice(data, cut, data.length), options));
      assertThat(Deplump.decompress(file, CHECKING)).isEqualTo(data);
      for (int query = 0; query < 60; query++) {
        int start = random.nextInt(text.length() - 40);
        String wanted = text.substring(start, start + 1 + random.nextInt(39)).split("\n", -1)[0];
        int offset = text.substring(0, start).getBytes(UTF_8).length;
        List<OriginalRange> ranges = Deplump.rangesHolding(Fixtures.channel(file), wanted);
        assertTrue(cover(ranges, offset, offset + wanted.getBytes(UTF_8).length), wanted);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yyyy-MM-dd'T'HH:mm:ssX", "yyyy/MM/dd HH:mm:ss", "MMM ppd HH:mm:ss"})
  void aSpanOfTimeKeepsItsEntriesAndFewOthers(String pattern) throws IOException {
    TimedLog log = new TimedLog(3000, pattern, 2);
    byte[] file = Deplump.compress(log.bytes, INDEXED.withSegmentSize(1 << 16));
    ZonedDateTime written = TimedLog.START.plusSeconds(999_999).atZone(ZoneOffset.UTC);
    for (int minute = 0; minute < 3000; minute += 7) {
      Instant since = TimedLog.START.plusSeconds(60L * minute);
      Instant until = since.plusSeconds(420);
      List<OriginalRange> ranges =
          Deplump.rangesBetween(Fixtures.channel(file), since, until, written);
      assertThat(total(ranges)).isLessThan(log.bytes.length / 2);
      for (TimedLog.Entry entry : log.entries) {
        if (!entry.time().isBefore(since) && entry.time().isBefore(until)) {
          assertTrue(cover(ranges, entry.offset(), entry.offset() + entry.text().length()));
        }
      }
    }
  }

  @Test
  void damageToAFrameIsReportedNeverTrustedAndLosesNothing() throws IOException {
    byte[] data = Arrays.copyOf(LOG.bytes, 600);
    byte[] file = Deplump.compress(data, INDEXED.withSegmentSize(300));
    for (PlainParser.Segment segment : PlainParser.segments(PlainParser.parse(file))) {
      for (int at = segment.chunks().get(0).end(); at < segment.end(); at++) {
        byte[] damaged = Fixtures.flip(file, 8 * at + at % 8);
        assertThrows(DeplumpException.class, () -> Deplump.decompress(damaged, CHECKING));
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        Deplump.recover(Fixtures.channel(damaged), saved, INDEXED);
        assertThat(saved.toByteArray()).isEqualTo(data);
        if (at > segment.chunks().get(0).end() + 2 && at < segment.end() - 1) {
          assertThat(Deplump.decompress(damaged)).isEqualTo(data);
          assertThat(total(Deplump.rangesHolding(Fixtures.channel(damaged), "no-such-text-at-all")))
              .isGreaterThanOrEqualTo(300);
        }
      }
    }
  }

  @Test
  void theEntryOfOtherContentFailsTheCheck() throws IOException {
    byte[] data = Arrays.copyOf(LOG.bytes, 3000);
    byte[] other = data.clone();
    Arrays.fill(
        other, LOG.entries.get(5).offset() + 35, LOG.entries.get(5).offset() + 60, (byte) 'x');
    byte[] lie =
        PlainParser.segments(PlainParser.parse(Deplump.compress(other, INDEXED)))
            .get(0)
            .frames()
            .get(1);
    ChunkReader reader =
        ChunkReader.atSegment(Fixtures.channel(Deplump.compress(data, INDEXED)), 0);
    PlacedChunk placed = reader.next();
    ByteArrayOutputStream forged = new ByteArrayOutputStream();
    new ChunkWriter(forged, placed.segment().parameters())
        .write(placed.chunk(), reader.payload(), lie);

    assertThatThrownBy(() -> Deplump.decompress(forged.toByteArray(), CHECKING))
        .isInstanceOf(DamagedInputException.class)
        .hasMessageContaining("does not agree with the content");
  }

  @Test
  void anEntryThatContradictsItselfIsAbsent() {
    String span = "01" + "%016x".repeat(4);
    String sound = span.formatted(2, 3, 1, 4);
    String times = "000000020000";
    assertThat(parse("31" + times + "01" + sound)).isNotNull();

    assertThat(
            List.of(
                "0100000000",
                "2100000002",
                "31" + times + "00",
                "31" + times + "02" + sound + sound,
                "31" + times + "01" + span.formatted(0, 3, 1, 4),
                "31" + times + "01" + span.formatted(2, 5, 1, 4)))
        .allSatisfy(outline -> assertThat(parse(outline)).isNull());
  }

  private static IndexEntry parse(String outline) {
    return IndexEntry.parse(HexFormat.of().parseHex(outline + "1000000040"), 100);
  }

  @Test
  void aFrameThatClaimsTooMuchIsRefusedUnread() {
    int frames = PlainParser.chunks(PlainParser.parse(FILE)).get(0).end();
    byte[] claim = {1, (byte) 0xFF, (byte) 0xFF, (byte) 0xFF, 0x7F};
    byte[] file = Fixtures.join(Fixtures.slice(FILE, 0, frames), claim);

    assertThatThrownBy(() -> Deplump.rangesHolding(Fixtures.channel(file), "text"))
        .isInstanceOf(DamagedInputException.class)
        .hasMessageContaining("length is out of range");
  }
}
