package org.deplump;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.support.Fixtures.join;
import static org.deplump.support.Fixtures.slice;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.deplump.spec.Forger;
import org.deplump.spec.PlainParser;
import org.deplump.spec.PlainParser.Chunk;
import org.deplump.spec.PlainParser.Member;
import org.deplump.support.Fixtures;
import org.deplump.support.Jvm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Spoils small files in every simple way. Each must give a typed error or the exact original. */
class DamageTest {
  private static final byte[] LINE = "to be or not to be, ".getBytes(US_ASCII);

  @Test
  @Tag("slow")
  void noModelIsFooledOrRunsOutOfA64MegabyteHeap() throws Exception {
    String report = Jvm.run(Trial.class, "-Xmx64m", "-XX:+UseSerialGC");

    assertThat(report.lines()).containsExactlyElementsOf(Fixtures.SPECS);
  }

  @Test
  void aSegmentOfAnotherMemberDoesNotFitIn() throws IOException {
    DeplumpOptions options = Fixtures.QUICK.withSegmentSize(64);
    byte[] ours = Deplump.compress(new byte[192], options);
    byte[] theirs = Deplump.compress("x".repeat(192).getBytes(US_ASCII), options);
    int ourCut = PlainParser.segments(PlainParser.parse(ours)).get(1).start();
    int theirCut = PlainParser.segments(PlainParser.parse(theirs)).get(1).start();

    byte[] spliced = join(slice(ours, 0, ourCut), slice(theirs, theirCut, theirs.length));

    assertThatThrownBy(() -> Deplump.decompress(spliced))
        .isInstanceOf(DamagedInputException.class)
        .hasMessage("damaged at offset %d: a segment is missing or out of place", ourCut);
  }

  /** One sound file and what can be done to it. */
  static final class Trial {
    private final byte[] data;
    private final byte[] file;
    private final List<Member> members;

    Trial(int lines, DeplumpOptions options, int... flushes) throws IOException {
      data = join(Collections.nCopies(lines, LINE).toArray(byte[][]::new));
      file = Fixtures.write(data, options, flushes);
      members = PlainParser.parse(file, data);
    }

    public static void main(String[] args) throws IOException {
      for (String spec : Fixtures.SPECS) {
        Trial small = new Trial(2, Fixtures.model(spec), 3);
        small.truncate();
        small.flipEveryBit();
        small.lie();
        new Trial(10, Fixtures.model(spec).withSegmentSize(64), 20, 40).rearrange();
        System.out.println(spec);
      }
      Trial segmented = new Trial(7, Fixtures.model("ppm").withSegmentSize(64), 100, 140);
      segmented.truncate();
      segmented.flipEveryBit();
      segmented.lie();
    }

    void truncate() {
      for (int length = 0; length < file.length; length++) {
        byte[] prefix = Arrays.copyOf(file, length);
        assertThatThrownBy(() -> Deplump.decompress(prefix))
            .isInstanceOf(TruncatedInputException.class)
            .hasMessageEndingWith("offset " + length);
      }
    }

    void flipEveryBit() throws IOException {
      for (int bit = 0; bit < 8 * file.length; bit++) {
        // Stopping after one member is the harder case: trailing bytes raise no alarm.
        isRefused(Fixtures.flip(file, bit), Fixtures.QUICK.withSingleMember(true));
      }
    }

    /** Puts other values in each byte of the frame, with the checks repaired. */
    void lie() throws IOException {
      int start = 0;
      for (Chunk chunk : PlainParser.chunks(members)) {
        for (int at = start; at < chunk.payloadStart(); at++) {
          for (int value : new int[] {0, 0x7F, 0xFF, file[at] + 1, file[at] - 1, file[at] ^ 0x40}) {
            byte[] lying = file.clone();
            lying[at] = (byte) value;
            lying = Forger.repairFrame(lying, file);
            if (!Arrays.equals(lying, file)) {
              isRefused(lying, Fixtures.QUICK);
            }
          }
        }
        start = chunk.end();
      }
    }

    void rearrange() throws IOException {
      rearrange(PlainParser.chunks(members).stream().mapToInt(Chunk::start).toArray());
      rearrange(PlainParser.segments(members).stream().mapToInt(part -> part.start()).toArray());
    }

    /** Cuts the file at {@code starts}, and drops, repeats and swaps the parts. */
    private void rearrange(int[] starts) throws IOException {
      List<byte[]> parts = new ArrayList<>();
      for (int i = 0; i < starts.length; i++) {
        parts.add(slice(file, starts[i], i + 1 < starts.length ? starts[i + 1] : file.length));
      }
      for (int i = 0; i < parts.size(); i++) {
        List<byte[]> dropped = new ArrayList<>(parts);
        dropped.remove(i);
        requireRefused(starts[0], dropped);
        List<byte[]> repeated = new ArrayList<>(parts);
        repeated.add(i, parts.get(i));
        requireRefused(starts[0], repeated);
        for (int j = 0; j < i; j++) {
          List<byte[]> swapped = new ArrayList<>(parts);
          Collections.swap(swapped, i, j);
          requireRefused(starts[0], swapped);
        }
      }
    }

    private void requireRefused(int head, List<byte[]> parts) throws IOException {
      byte[] spoiled = join(slice(file, 0, head), join(parts.toArray(byte[][]::new)));
      assertThat(isRefused(spoiled, Fixtures.QUICK)).as(HexFormat.of().formatHex(spoiled)).isTrue();
    }

    /** Reads a spoiled file, and fails if it gives other bytes, even ahead of an error. */
    private boolean isRefused(byte[] spoiled, DeplumpOptions options) throws IOException {
      String name = HexFormat.of().formatHex(spoiled);
      ByteArrayOutputStream released = new ByteArrayOutputStream();
      try {
        new DeplumpInputStream(new ByteArrayInputStream(spoiled), options).transferTo(released);
      } catch (DeplumpException e) {
        assertThat(released.toByteArray()).as(name).isEqualTo(slice(data, 0, released.size()));
        return true;
      }
      assertThat(released.toByteArray()).as(name).isEqualTo(data);
      return false;
    }
  }
}
