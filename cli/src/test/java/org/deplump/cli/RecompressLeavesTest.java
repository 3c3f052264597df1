package org.deplump.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.cli.Packers.pack;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that {@code --recompress} must not convert, or must not remove. */
class RecompressLeavesTest extends InFolder {
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;

  private Outcome convert() {
    return deplump("-r", "--rm", "--recompress", "-1", folder);
  }

  private static byte[] join(byte[]... parts) {
    return Stream.of(parts).reduce(new byte[0], InFolder::concat);
  }

  private static byte[] word(int value) {
    return ByteBuffer.allocate(4).order(LITTLE_ENDIAN).putInt(value).array();
  }

  private static byte[] skippable(int kind, byte[] content) {
    return join(word(0x184D2A50 + kind), word(content.length), content);
  }

  private static byte[] gzipWith(int flags, String fields) throws IOException {
    byte[] plain = pack("gz", OTHER);
    plain[3] = (byte) flags;
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    member.write(plain, 0, 10);
    member.write(fields.getBytes(ISO_8859_1));
    member.write(plain, 10, plain.length - 10);
    return member.toByteArray();
  }

  private void assertKept(String name, byte[] content, String cause) throws IOException {
    file(name, content);
    convert().says(0, name + ": kept", cause);
    convert().says(0, name + ": kept", cause);
    assertThat(path(name)).hasBinaryContent(content);
    assertThat(restored("x.dpl")).isEqualTo(concat(TEXT, OTHER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pic.svgz", "x.rds", "x.log.3", ".gz"})
  void aTreeIsConvertedOnlyWhereANamePromisesAnArchive(String name) throws IOException {
    file(name, pack("gz", TEXT));
    convert().succeeds();
    assertThat(names()).containsExactly(name);
    deplump("--recompress", path(name)).succeeds();
    assertThat(restored(name + ".dpl")).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aSkippableFrameAnywhereKeepsItsFile(int place) throws IOException {
    byte[][] frames = {{}, pack("zst", TEXT), {}, pack("zst", OTHER), {}};
    // It has the magic and the length of pzstd's.
    frames[2 * place] = skippable(0, "v1.2".getBytes(ISO_8859_1));
    assertKept("x.zst", join(frames), "skippable frame");
  }

  @Test
  void aFrameWithOnlyTheSeekTablesMagicKeepsItsFile() throws IOException {
    assertKept("x.zst", join(pack("zst", TEXT, OTHER), skippable(14, TEXT)), "skippable frame");
  }

  @Test
  void aCommentInALaterGzipMemberKeepsItsFile() throws IOException {
    assertKept("x.gz", join(pack("gz", TEXT), gzipWith(NAME | COMMENT, "n\0note\0")), "comment");
  }

  @Test
  void anExtraFieldKeepsItsFile() throws IOException {
    assertKept("x.gz", join(pack("gz", TEXT), gzipWith(EXTRA, "\6\0ID\2\0me")), "extra field");
  }

  @Test
  void anIndexOrAStoredNameDoesNot() throws IOException {
    byte[] runs = Zstd.compress(new byte[300_000]);
    byte[] raw = Zstd.compress(Samples.random(40_000, 1));
    file(
        "pzstd.zst",
        join(skippable(0, word(runs.length)), runs, skippable(0, word(raw.length)), raw));
    byte[] frame = Zstd.compress(new byte[9]);
    byte[] table = join(word(frame.length), word(9), word(1), new byte[1], word(0x8F92EAB1));
    file("seekable.zst", join(frame, skippable(14, table), skippable(3, new byte[0])));
    file("bgzip.gz", gzipWith(EXTRA, "\6\0BC\2\0.."));
    file("named.gz", join(gzipWith(NAME, "name\0"), pack("gz", new byte[200_000]), new byte[9]));
    convert().succeeds();
    assertThat(names()).containsExactly("bgzip.dpl", "named.dpl", "pzstd.dpl", "seekable.dpl");
  }
}
