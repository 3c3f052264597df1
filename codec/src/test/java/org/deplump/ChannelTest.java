package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.support.Fixtures.QUICK;
import static org.deplump.support.Fixtures.join;
import static org.deplump.support.Fixtures.read;
import static org.deplump.support.Fixtures.slice;
import static org.deplump.support.Fixtures.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.deplump.spec.PlainParser;
import org.deplump.spec.PlainParser.Chunk;
import org.deplump.support.Fixtures;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelTest {
  private static final byte[] HALF = Samples.log(3000, 1);
  private static final byte[] DATA = join(HALF, HALF);

  /** Chunks start at 0, 400, 1000, 1300, 1600 and 2000 of each half. */
  private static byte[] file;

  private static List<Chunk> chunks;

  @BeforeAll
  static void write() throws IOException {
    byte[] member = Fixtures.write(HALF, QUICK.withSegmentSize(1000), 400, 1300, 1600, 3000);
    byte[] empty = Deplump.compress(new byte[0]);
    file = join(member, empty, member, empty, new byte[5]);
    chunks = PlainParser.chunks(PlainParser.parse(file));
  }

  @Test
  void aFailureOfTheSourceMayPass() throws IOException {
    byte[] data = Samples.random(40_000, 1);
    SeekableByteChannel flaky =
        new SeekableInMemoryByteChannel(Deplump.compress(data, QUICK.withSegmentSize(1000))) {
          private int reads;

          @Override
          public int read(ByteBuffer target) throws IOException {
            if (++reads == 3) {
              throw new IOException("timed out");
            }
            return super.read(target);
          }
        };

    try (SeekableByteChannel view = Deplump.newChannel(flaky, QUICK)) {
      assertThatThrownBy(view::size).hasMessage("timed out");
      assertThat(view.size()).isEqualTo(data.length);
      assertThat(read(view, 0, data.length)).isEqualTo(data);
    }
  }

  @Test
  void anyRangeInAnyOrderMatchesTheOriginal(@TempDir Path folder) throws IOException {
    Path path = Files.write(folder.resolve("data.dpl"), file);
    Random random = new Random(1);
    try (SeekableByteChannel view = Deplump.newChannel(Files.newByteChannel(path), QUICK)) {
      for (int i = 0; i < 200; i++) {
        int start = random.nextBoolean() ? random.nextInt(DATA.length) : 100 * random.nextInt(60);
        int length = random.nextInt(1500);
        int end = Math.min(DATA.length, start + length);
        assertThat(read(view, start, length)).isEqualTo(slice(DATA, start, end));
        assertThat(view.position()).isEqualTo(end);
      }
      assertThat(view.size()).isEqualTo(DATA.length);
    }
  }

  @Test
  void oneReadFillsItsBufferAcrossChunksSegmentsAndMembers() throws IOException {
    SeekableByteChannel view = view(file).position(1);
    ByteBuffer buffer = ByteBuffer.allocate(DATA.length - 11);

    assertThat(view.read(buffer)).isEqualTo(buffer.capacity());
    assertThat(buffer.array()).isEqualTo(slice(DATA, 1, DATA.length - 10));
    assertThat(view.read(buffer.clear())).isEqualTo(10);
    assertThat(view.read(buffer)).isEqualTo(-1);
  }

  @Test
  void aFaultHalfWayThroughAReadIsNotTakenForTheEnd() throws IOException {
    SeekableByteChannel view = view(Arrays.copyOf(file, chunks.get(3).end() - 1));
    ByteBuffer buffer = ByteBuffer.allocate(2000);

    assertThatThrownBy(() -> view.read(buffer)).isInstanceOf(TruncatedInputException.class);
    assertThat(buffer.flip()).isEqualTo(ByteBuffer.wrap(DATA, 0, 1300));
    assertThat(view.position()).isEqualTo(1300);
  }

  @Test
  void tarFileFindsEveryEntry() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (var tar =
        new TarArchiveOutputStream(
            new DeplumpOutputStream(archive, QUICK.withSegmentSize(10_000)))) {
      for (int i = 0; i < 101; i++) {
        TarArchiveEntry entry = new TarArchiveEntry("file" + i);
        entry.setSize(100);
        tar.putArchiveEntry(entry);
        tar.write(DATA, i, 100);
        tar.closeArchiveEntry();
      }
    }

    try (TarFile tar = new TarFile(view(archive.toByteArray()))) {
      assertThat(tar.getEntries()).hasSize(101);
      assertThat(tar.getInputStream(tar.getEntries().get(100)).readAllBytes())
          .isEqualTo(slice(DATA, 100, 200));
    }
  }

  @Test
  void onlyTheChunksUpToTheRangeInItsSegmentAreDecoded() throws IOException {
    byte[] wiped = file.clone();
    for (int i = 0; i < chunks.size(); i++) {
      if (i != 2 && i != 3) {
        Arrays.fill(wiped, chunks.get(i).payloadStart(), chunks.get(i).end(), (byte) 1);
      }
    }
    SeekableByteChannel view = view(wiped);

    assertThat(view.size()).isEqualTo(DATA.length);
    assertThat(read(view, 1350, 250)).isEqualTo(slice(DATA, 1350, 1600));
    assertThatThrownBy(() -> read(view, 1600, 1)).isInstanceOf(DamagedInputException.class);
    assertThatThrownBy(() -> read(view, 0, 1)).isInstanceOf(DamagedInputException.class);
    assertThat(read(view, 1000, 600)).isEqualTo(slice(DATA, 1000, 1600));
  }

  @Test
  void readingOnwardDoesNotGoBackOverTheSegment() throws IOException {
    byte[] changing = file.clone();
    SeekableByteChannel view = view(changing);
    assertThat(read(view, 1000, 1)).hasSize(1);

    changing[chunks.get(2).payloadStart()] ^= 1;

    assertThat(read(view, 1700, 300)).isEqualTo(slice(DATA, 1700, 2000));
    assertThatThrownBy(() -> read(view, 1000, 1)).isInstanceOf(DamagedInputException.class);
  }

  @Test
  void theStartOfATruncatedFileCanBeRead() throws IOException {
    SeekableByteChannel view = view(Arrays.copyOf(file, chunks.get(3).end() - 1));

    assertThatThrownBy(view::size).isInstanceOf(TruncatedInputException.class);
    assertThatThrownBy(() -> read(view, 5000, 1)).isInstanceOf(TruncatedInputException.class);
    assertThat(read(view, 0, 1300)).isEqualTo(slice(DATA, 0, 1300));
  }

  @Test
  void noFlipInAnEarlierMemberShiftsALaterOne() throws IOException {
    byte[] first = Fixtures.write(slice(HALF, 0, 100), QUICK.withSegmentSize(64), 10, 80);
    byte[] both = join(first, Deplump.compress(new byte[] {1, 2, 3}, QUICK));
    for (int bit = 0; bit < 8 * first.length; bit++) {
      try (SeekableByteChannel view = view(Fixtures.flip(both, bit))) {
        assertThat(read(view, 101, 9)).containsExactly(2, 3);
      } catch (DeplumpException e) {
        assertThat(e.offset()).isBetween(0L, (long) both.length);
      }
    }
  }

  @Test
  void theMemoryLimitApplies() {
    var view = Deplump.newChannel(Fixtures.channel(file), QUICK.withMemoryLimit(1));

    assertThatThrownBy(() -> read(view, 0, 1)).isInstanceOf(MemoryLimitException.class);
  }

  @Test
  void itKeepsTheContractOfAReadOnlyChannel() throws IOException {
    SeekableByteChannel source = Fixtures.channel(file);
    SeekableByteChannel view = Deplump.newChannel(source, QUICK);
    ByteBuffer direct = ByteBuffer.allocateDirect(10);

    assertThat(view.read(direct)).isEqualTo(10);
    assertThat(view.read(direct)).isZero();
    assertThat(view.position(DATA.length).read(direct.clear())).isEqualTo(-1);
    assertThat(view.position(Long.MAX_VALUE).read(direct)).isEqualTo(-1);
    assertThatIllegalArgumentException().isThrownBy(() -> view.position(-1));
    assertThatThrownBy(() -> view.write(direct)).isInstanceOf(NonWritableChannelException.class);
    assertThatThrownBy(() -> view.truncate(0)).isInstanceOf(NonWritableChannelException.class);

    view.close();
    assertThat(view.isOpen()).isFalse();
    assertThat(source.isOpen()).isFalse();
    assertThatThrownBy(() -> view.read(direct)).isInstanceOf(ClosedChannelException.class);
    assertThatThrownBy(() -> view.write(direct)).isInstanceOf(ClosedChannelException.class);
    assertThatThrownBy(() -> view.truncate(0)).isInstanceOf(ClosedChannelException.class);
  }
}
