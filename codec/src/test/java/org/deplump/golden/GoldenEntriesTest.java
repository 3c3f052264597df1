package org.deplump.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.OriginalRange;
import org.deplump.index.IndexEntry;
import org.deplump.index.KeySet;
import org.deplump.spec.PlainFrames;
import org.deplump.spec.PlainIndex;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

/** Each variant of an entry, whoever would write it. All text here is one character a byte. */
class GoldenEntriesTest {
  private static final DeplumpOptions INDEXED = Fixtures.model("fast-1.0").withIndex(true);
  private static final String MAGIC = "\344\360\354";
  private static final String AT_START = "1 CALENDAR START 0 0 ";

  /** A layout's name, and a line of it with a place for a digit. */
  private static final List<List<String>> LAYOUTS =
      List.of(
          List.of("1 CALENDAR INDENTED 0 0 ", "  2024-03-15 14:05:0%d up"),
          List.of("1 CALENDAR NEAR 91 100 ", "10.0.0.1 - - [15/Mar/2024:14:05:0%d -0500] up"),
          List.of("1 CALENDAR KEY 0 0 t.$date", "{\"t\":{\"$date\":\"2024-03-15T14:05:0%dZ\"}}"),
          List.of("1 EPOCH KEY 0 0 time " + MAGIC, "{\"time " + MAGIC + "\":171051150%d123}"),
          List.of("1 CALENDAR PAIR 0 0 ts", "level=info ts=2024-03-15T14:05:0%dZ"),
          List.of("1 CALENDAR COLUMN 9 1 ", "up\t2024-03-15\t14:05:0%d\t7"),
          List.of("1 DATE START 0 0 ", "2024-03-1%d up"),
          List.of("1 DAY_FIRST START 0 0 ", "15.03.2024 14:05:0%d up"),
          List.of("1 MONTH_FIRST START 0 0 ", "3/15/2024 2:05:0%d PM up"));

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static String lines(String form, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> form.replace("%d", String.valueOf(i % 10)) + "\n")
        .collect(Collectors.joining());
  }

  private static long nanos(String time) {
    return Instant.parse(time + "Z").toEpochMilli() * 1_000_000;
  }

  private static byte[] members(List<String> texts, DeplumpOptions options) {
    return Fixtures.join(
        texts.stream().map(text -> Deplump.compress(bytes(text), options)).toArray(byte[][]::new));
  }

  /** Holds each entry to its segment, and the product's reading to the plain one. */
  private static List<PlainIndex> entriesOf(String name, String text, DeplumpOptions options)
      throws IOException {
    byte[] file = Golden.read(name);
    assertThat(Deplump.decompress(file, options.withIndexCheck(true))).isEqualTo(bytes(text));
    List<PlainIndex> entries = new ArrayList<>();
    int start = 0;
    for (PlainParser.Segment segment : PlainParser.segments(PlainParser.parse(file, bytes(text)))) {
      int length = segment.chunks().stream().mapToInt(PlainParser.Chunk::length).sum();
      String part = text.substring(start, start + length);
      start += length;
      byte[] body = segment.frames().get(1);
      if (body != null) {
        entries.add(new PlainIndex(body));
        check(new PlainIndex(body), IndexEntry.parse(body, length), part);
      }
    }
    return entries;
  }

  private static void check(PlainIndex plain, IndexEntry entry, String part) {
    boolean hasOddLetter =
        List.of("\304\260", "\304\261", "\305\277", "\204\252").stream().anyMatch(part::contains);
    assertThat(plain.flags & 7)
        .isEqualTo(
            (part.endsWith("\n") ? 1 : 0) + (part.contains("\0") ? 2 : 0) + (hasOddLetter ? 4 : 0));
    assertThat(plain.lineFeeds).isEqualTo(part.length() - part.replace("\n", "").length());
    if ((plain.flags & 8) != 0) {
      assertThat(plain.head).isEqualTo(part.substring(0, part.indexOf('\n') + 1));
      assertThat(plain.tail).isEqualTo(part.substring(part.lastIndexOf('\n') + 1));
    }
    assertThat(part.contains("\0") || plain.admits(part.substring(0, Math.min(part.length(), 200))))
        .isTrue();
    for (char letter = 'a'; letter <= 'p'; letter++) {
      String word = "Wor" + letter;
      assertThat(entry.filter().mayHave(KeySet.keysOf(bytes(word))[0]))
          .isEqualTo(plain.admits(word));
    }
  }

  @Test
  void eachPlaceAndSpellingOfATime() throws IOException {
    List<String> texts = LAYOUTS.stream().map(layout -> lines(layout.get(1), 4)).toList();
    Golden.add("index-layouts.dpl", () -> members(texts, INDEXED));

    assertThat(entriesOf("index-layouts.dpl", String.join("", texts), INDEXED))
        .allMatch(entry -> entry.spans.size() == 1)
        .extracting(entry -> entry.layout)
        .isEqualTo(LAYOUTS.stream().map(layout -> layout.get(0)).toList());
  }

  @Test
  void eachFlagAndCountOfSpans() throws IOException {
    String noise = new String(Samples.random(1200, 1), ISO_8859_1).replaceAll("[\0\n]", " ");
    List<String> texts =
        List.of(
            "",
            "no line feed",
            "one line\n",
            "a zero\n\0 and a tail",
            "\304\260\n",
            "\304\261\n",
            "\305\277\n",
            "\342\204\252\n",
            noise + "\nafter a long head",
            "2024-03-15 14:05 up\n\tat a.Trace\n",
            "2024-03-15 14:05 up\n\tat a.Trace\n2024-03-15 14:06 up\n",
            """
            2024-03-15 14:05 up
            Dec 31 23:00 up
            2024-03-15 14:07Z up
            2024-03-15 14:08 up
            Jan  1 01:00 up
            Dec 31 22:00 up
            Jan  2 00:00 up
            1969-12-31 23:59Z up
            """);
    DeplumpOptions options = INDEXED.withDictionary(Golden.dictionary());
    Golden.add("index-flags.dpl", () -> members(texts, options));

    List<PlainIndex> entries = entriesOf("index-flags.dpl", String.join("", texts), options);

    assertThat(entries)
        .extracting(entry -> entry.flags)
        .containsExactly(0, 9, 10, 13, 13, 13, 13, 0, 25, 25, 57);
    assertThat(entries.get(8).spans).isEmpty();
    long local = nanos("2024-03-15T14:08:00");
    long instant = nanos("2024-03-15T14:07:00");
    long hour = 3_600_000_000_000L;
    long year = 366 * 24 * hour;
    assertThat(entries.get(10).spans)
        .containsExactly(
            List.of(1L, local, local, local, local),
            List.of(2L, year - hour, year + 24 * hour, year - 2 * hour, year + 24 * hour),
            List.of(0L, instant, -hour / 60, -hour / 60, instant));
  }

  /** The second form of line prevails only in the whole sample, whose layout then stays. */
  @Test
  void theLayoutOfEachLengthOfSample() throws IOException {
    String text =
        lines("2024-03-15 14:05:0%d " + "x".repeat(979), 20)
            + lines("{\"ts\":171051150%d,\"m\":\"" + "y".repeat(976) + "\"}", 51);
    DeplumpOptions options = INDEXED.withSegmentSize(10_000);
    Golden.add("index-samples.dpl", () -> Fixtures.write(bytes(text), options, 15_500, 66_000));

    assertThat(entriesOf("index-samples.dpl", text, INDEXED))
        .extracting(entry -> entry.layout.equals(AT_START))
        .containsExactly(true, true, true, true, true, true, false, false);
  }

  @Test
  void whatAnotherWriterMayChoose() throws IOException {
    String part = lines("2024-03-15 14:05:0%d word", 4);
    String text = part.repeat(7);
    Golden.add("index-foreign.dpl", () -> foreign(part, text));

    assertThat(entriesOf("index-foreign.dpl", text, INDEXED))
        .extracting(entry -> entry.flags)
        .containsExactly(1, 9, 57, 57, 49);
    byte[] file = Golden.read("index-foreign.dpl");
    assertThat(Deplump.rangesHolding(Fixtures.channel(file), "word"))
        .containsExactly(new OriginalRange(0, text.length()));
    assertThat(Deplump.rangesHolding(Fixtures.channel(file), "none of these letters ever appear"))
        .containsExactly(new OriginalRange(0, 300), new OriginalRange(600, 100));
  }

  private static byte[] foreign(String part, String text) throws IOException {
    long first = nanos("2024-03-15T14:05:01");
    long last = nanos("2024-03-15T14:05:03");
    byte[] head = bytes(part.substring(0, 25));
    // One stored block of Deflate.
    byte[] edges = Fixtures.join(new byte[] {0, 25, 0, 0, 0, 30, 1, 25, 0, ~25, ~0}, head);
    byte[] times = times(AT_START, first, last);
    byte[] none = new byte[0];
    return PlainFrames.replace(
        Fixtures.write(bytes(text), INDEXED.withSegmentSize(part.length()), text.length()),
        List.of(
            Map.of(),
            Map.of(2, none, 127, bytes(MAGIC.repeat(50))),
            Map.of(1, entry(part, 1, none, 1, 64, 0)),
            Map.of(1, entry(part, 9, edges, 8, 77, 30), 2, bytes(MAGIC)),
            Map.of(1, entry(part, 57, Fixtures.join(edges, times), 30, 64, 32)),
            Map.of(1, entry(part, 57, Fixtures.join(edges, times("2 later", 0, 0)), 16, 64, 128)),
            Map.of(1, entry(part, 49, times, 16, Integer.MAX_VALUE, 9)),
            Map.of(99, none)));
  }

  private static byte[] times(String layout, long first, long last) {
    ByteBuffer out = ByteBuffer.allocate(layout.length() + 36);
    out.putShort((short) layout.length()).put(bytes(layout)).put((byte) 1).put((byte) 1);
    return out.putLong(first).putLong(last).putLong(first).putLong(last).array();
  }

  /** The text has so few keys that each eight bytes of a filter can be found by chance. */
  private static byte[] entry(
      String part, int flags, byte[] middle, int width, int slots, int filterBytes)
      throws IOException {
    ByteBuffer out = ByteBuffer.allocate(10 + middle.length + filterBytes);
    out.put((byte) flags).putInt(4).put(middle).put((byte) width).putInt(slots);
    Random random = new Random(width);
    while (out.hasRemaining()) {
      byte[] word = new byte[Math.min(out.remaining(), 8)];
      random.nextBytes(word);
      out.put(word);
      if (!new PlainIndex(Arrays.copyOf(out.array(), out.position())).admits(part)) {
        out.position(out.position() - word.length);
      }
    }
    return out.array();
  }
}
