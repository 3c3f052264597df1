package org.deplump.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.hadoop.Fixtures.TINY;
import static org.deplump.hadoop.Fixtures.join;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.deplump.Deplump;
import org.deplump.DeplumpOutputStream;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is split, Hadoop's readers must give the rows that they give for the original. */
class EverySplitTest {
  private static final String CUSTOM = "<#>";

  @TempDir Path folder;

  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {"\n", "\r\n", "\r", CUSTOM})
  void segmentsEndBeforeInsideAndAfterDelimiters(String delimiter) throws IOException {
    StringBuilder text = new StringBuilder("first" + delimiter + delimiter);
    for (int before = 0; before <= delimiter.length(); before++) {
      text.append("x".repeat(64 * (before + 1) - before - text.length())).append(delimiter);
      text.append("row").append(before).append(delimiter);
    }

    assertEveryCut(Deplump.compress(bytes(text.toString()), TINY), delimiter);
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {"\n", CUSTOM})
  void aLineIsLongerThanASegment(String delimiter) throws IOException {
    String text = String.join(delimiter, "a", "b".repeat(200), "c", "no delimiter ends this");

    assertEveryCut(Deplump.compress(bytes(text), TINY), delimiter);
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {"\r\n", CUSTOM})
  void membersAreEmptyOrEndAnywhere(String delimiter) throws IOException {
    String head = delimiter.substring(0, 1);
    String tail = delimiter.substring(1);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String text :
        List.of("", "a" + head, "", "", tail + "b", head, tail, "c" + delimiter, "")) {
      file.writeBytes(Deplump.compress(bytes(text), TINY));
    }

    assertEveryCut(join(file.toByteArray(), new byte[9]), delimiter);
  }

  @Test
  void theKeyAddsAnIndexAndNoSplitNotices() throws IOException {
    byte[] rows = bytes("2024-03-15 14:05:06 a row of a log\n".repeat(4));
    byte[] file =
        Fixtures.compress(
            Fixtures.codec(
                Settings.SEGMENT_SIZE, "70", Settings.INDEX, "true", Settings.VERIFY, "true"),
            rows);

    assertThat(file)
        .isEqualTo(Deplump.compress(rows, Fixtures.FAST.withSegmentSize(70).withIndex(true)));
    assertEveryCut(Deplump.compress(rows, TINY.withSegmentSize(70).withIndex(true)), "\n");
  }

  @Test
  void aWriterFlushes() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new DeplumpOutputStream(file, TINY)) {
      for (int i = 0; i < 8; i++) {
        out.write(bytes((i == 0 ? "r" : "\n") + "ow of sixteen" + i + "\r"));
        out.flush();
      }
    }

    assertEveryCut(file.toByteArray(), "\r\n");
  }

  @Test
  void aFileIsStoredInsideAnother() throws IOException {
    byte[] rows = Samples.random(300, 1);
    for (int at = 0; at < rows.length; at += 50) {
      rows[at] = '\n';
    }
    byte[] inner = Deplump.compress(rows, TINY.withSegmentSize(200));
    byte[] outer = Deplump.compress(inner, TINY.withSegmentSize(280));

    // The inner header shows, but for the escape after its magic.
    assertThat(outer).containsSequence(Arrays.copyOfRange(inner, 3, 40));
    assertEveryCut(outer, "\n");
  }

  @Test
  void onlyTheFirstByteOrderMarkIsDropped() throws IOException {
    byte[] member = Deplump.compress(bytes("\u00ef\u00bb\u00bfa\nb\n"), TINY);

    assertEveryCut(join(member, member), "\n");
  }

  @Test
  void anEmptyFileHasNoRows() throws IOException {
    assertEveryCut(Deplump.compress(new byte[0], TINY), "\n");
    for (LineApi api : LineApi.values()) {
      assertThat(api.rows(Files.write(folder.resolve("none.dpl"), new byte[0]), null, 0, 0))
          .isEmpty();
    }
  }

  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {"\n", "\r\n", "\r", CUSTOM})
  void randomMembersAreCutIntoManySplits(String delimiter) throws IOException {
    Random random = new Random(1);
    String[] nearMisses = {"", " ", "<", "<#", "<<", "<#<", "< ", "<# ", "#>"};
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 300; row++) {
      text.append(
          random.nextInt(5) == 0 ? "" : row + nearMisses[random.nextInt(nearMisses.length)]);
      text.append(delimiter);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int at = 0, to; at < text.length(); at = to) {
      to = Math.min(text.length(), at + random.nextInt(2 << random.nextInt(7)));
      file.writeBytes(Deplump.compress(bytes(text.substring(at, to)), TINY));
    }

    assertSplits(
        file.toByteArray(),
        delimiter,
        LongStream.of(19, 50, 333).mapToObj(size -> evenSplits(file.size(), size)).toList());
  }

  private void assertEveryCut(byte[] file, String delimiter) throws IOException {
    assertSplits(
        file,
        delimiter,
        LongStream.rangeClosed(0, file.length)
            .mapToObj(
                cut -> cut == 0 ? evenSplits(file.length, 1) : new long[] {0, cut, file.length})
            .toList());
  }

  private void assertSplits(byte[] file, String delimiter, List<long[]> divisions)
      throws IOException {
    byte[] custom = delimiter.equals(CUSTOM) ? bytes(CUSTOM) : null;
    Path packed = Files.write(folder.resolve("rows.dpl"), file);
    Path plain = Files.write(folder.resolve("rows"), Deplump.decompress(file));
    for (LineApi api : LineApi.values()) {
      List<String> rows = api.rows(plain, custom, 0, Files.size(plain));
      for (long[] offsets : divisions) {
        assertThat(api.rows(packed, custom, offsets))
            .as("%s, %d splits, the first to %d", api, offsets.length - 1, offsets[1])
            .isEqualTo(rows);
      }
    }
  }

  private static long[] evenSplits(long length, long size) {
    return LongStream.rangeClosed(0, (length + size - 1) / size)
        .map(i -> Math.min(length, i * size))
        .toArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
