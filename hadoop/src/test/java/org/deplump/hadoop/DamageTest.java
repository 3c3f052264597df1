package org.deplump.hadoop;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.deplump.hadoop.Fixtures.FAST;
import static org.deplump.hadoop.Fixtures.TINY;
import static org.deplump.hadoop.Fixtures.join;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.hdfs.DFSInputStream;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.DictionaryTrainer;
import org.deplump.format.Chunk;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  private static final byte[] TEXT = "a row\n".repeat(15).getBytes(US_ASCII);

  @TempDir Path folder;

  @Test
  void aChangedByteFailsATaskOrChangesNoRow() throws IOException {
    byte[] member = Deplump.compress(TEXT, TINY);
    byte[] sound = join(member, member);
    long[] splits = {0, 9, member.length - 9, member.length + 1, sound.length};
    List<String> rows = LineApi.MAPRED.rows(write(sound), null, splits);

    int failures = 0;
    for (int at = 0; at < sound.length; at++) {
      byte[] damaged = sound.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      try {
        assertThat(LineApi.MAPRED.rows(write(damaged), null, splits)).isEqualTo(rows).hasSize(30);
      } catch (IOException | IOError e) { // A changed version looks like a later one.
        assertThat(e).hasMessageContaining("rows.dpl: ");
        failures++;
      }
    }
    // Only the last bits of a chunk's code are free.
    assertThat(failures).isGreaterThanOrEqualTo(sound.length - 4);
  }

  @Test
  void aFileCutAnywhereFailsATask() throws IOException {
    byte[] sound = Deplump.compress(TEXT, TINY);
    for (int length = 1; length < sound.length; length++) {
      Path file = write(Arrays.copyOf(sound, length));
      long[] splits = {0, length / 2, length};

      assertThatIOException()
          .isThrownBy(() -> LineApi.MAPREDUCE.rows(file, null, splits))
          .withMessageEndingWith(file + ": truncated: the input ends at offset " + length);
    }
  }

  @Test
  void aWipedMemberFailsTheSplitBeforeIt() throws IOException {
    byte[] member = Deplump.compress(TEXT, TINY);
    Path file = write(join(member, new byte[member.length], member));

    for (LineApi api : LineApi.values()) {
      assertThatIOException()
          .isThrownBy(() -> api.rows(file, null, 0, member.length))
          .withMessageContaining(file + ": damaged at offset " + member.length);
    }
  }

  @Test
  void plainTextUnderOurSuffixIsRefused() throws IOException {
    Path file = write(TEXT);

    assertThatIOException()
        .isThrownBy(() -> LineApi.MAPRED.rows(file, null, 0, TEXT.length))
        .withMessageEndingWith(file + ": not in deplump format");
  }

  @Test
  void aFileThatNeedsADictionaryIsRefused() throws IOException {
    Path file =
        write(
            Deplump.compress(
                TEXT,
                TINY.withDictionary(
                    new DictionaryTrainer(DictionaryTrainer.DEFAULT_SIZE).add(TEXT).train())));

    assertThatExceptionOfType(IOError.class)
        .isThrownBy(() -> LineApi.MAPRED.rows(file, null, 0, 1))
        .withMessageContaining(file + ": needs dictionary");
  }

  @Test
  void theSoundChunksBeforeAFaultAreReturned() throws IOException {
    byte[] data = Samples.log(2 * Chunk.MAX_LENGTH + 20_000, 1);
    byte[] sound = Deplump.compress(data, FAST);
    byte[] changed = sound.clone();
    changed[sound.length - 100] ^= 1;

    for (byte[] file : List.of(changed, Arrays.copyOf(sound, sound.length - 100))) {
      InputStream in = Fixtures.codec().createInputStream(new ByteArrayInputStream(file));

      assertThat(in.readNBytes(2 * Chunk.MAX_LENGTH))
          .isEqualTo(Arrays.copyOf(data, 2 * Chunk.MAX_LENGTH));
      assertThatIOException().isThrownBy(in::read).withMessageContaining("at offset");
      assertThatIOException().isThrownBy(in::read).withMessageContaining("at offset");
    }
  }

  @Test
  void aFalseHeaderFailsTheSplitThatOwnsItsSegment() throws IOException {
    DeplumpOptions options = TINY.withSegmentSize(1 << 20);
    byte[] inner = Deplump.compress(Samples.random(300, 1), options);
    // A stored chunk that is not the last: its check, which is not escaped, precedes its payload.
    byte[] data = join(Arrays.copyOfRange(inner, 4, inner.length), Samples.random(3000, 2));
    DeplumpOptions oneChunk = TINY.withSegmentSize(data.length);
    byte[] draft = Deplump.compress(join(data, TEXT), oneChunk);
    int check = indexOf(Arrays.copyOf(data, 20), draft) - Integer.BYTES;
    int place = ByteBuffer.wrap(draft).getInt(check) ^ Chunk.checksum(data, 0, data.length);
    forceChecksum(data, place ^ ByteBuffer.wrap(inner).getInt());
    byte[] outer = Deplump.compress(join(data, TEXT), oneChunk);
    Path file = write(outer);

    assertThat(indexOf(inner, outer)).isEqualTo(check);
    assertThatExceptionOfType(IOError.class)
        .isThrownBy(() -> LineApi.MAPRED.rows(file, null, 0, check))
        .withMessageContaining("offset " + check + ": data imitates a header");
    ByteArrayOutputStream unsplit = new ByteArrayOutputStream();
    new MemoryFile(outer).split(0, outer.length).transferTo(unsplit);
    assertThat(unsplit.toByteArray()).isEqualTo(join(data, TEXT));
  }

  @Test
  void hdfsKeepsAStreamsPathWhereAnErrorLooksForIt() throws NoSuchFieldException {
    assertThat(DFSInputStream.class.getDeclaredField("src").getType()).isEqualTo(String.class);
  }

  /** Sets the last four bytes so that the CRC-32C of all is {@code wanted}. */
  private static void forceChecksum(byte[] data, int wanted) {
    int reflectedPolynomial = 0x82F63B78;
    int state = ~wanted;
    for (int bit = 0; bit < Integer.SIZE; bit++) {
      state = state < 0 ? (state ^ reflectedPolynomial) << 1 | 1 : state << 1;
    }
    int at = data.length - Integer.BYTES;
    ByteBuffer.wrap(data)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(at, state ^ ~Chunk.checksum(data, 0, at));
  }

  private static int indexOf(byte[] part, byte[] whole) {
    for (int at = 0; at + part.length <= whole.length; at++) {
      if (Arrays.equals(whole, at, at + part.length, part, 0, part.length)) {
        return at;
      }
    }
    return -1;
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("rows.dpl"), bytes);
  }
}
