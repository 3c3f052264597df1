package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.deplump.support.Fixtures.QUICK;
import static org.deplump.support.Fixtures.join;
import static org.deplump.support.Fixtures.slice;

import java.io.IOException;
import java.util.HexFormat;
import org.deplump.format.Chunk;
import org.deplump.model.Level;
import org.deplump.spec.Forger;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.support.Jvm;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each cause has its own type and words, and the limits admit exactly what they say. */
class RefusalTest {
  private static final byte[] DATA = Samples.log(1000, 1);
  private static final byte[] FILE = Deplump.compress(DATA, QUICK);

  @Test
  void anotherFormatIsForeign() {
    for (byte[] other : new byte[][] {DATA, {0x1F}, new byte[100], {FILE[0], FILE[1], 0}}) {
      assertThatThrownBy(() -> Deplump.decompress(other))
          .isInstanceOf(ForeignInputException.class)
          .hasMessage("not in deplump format");
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 0x20, format version 2", "3, 0x14, flags 4", "5, 0x7E, model kind 126"})
  void whatALaterReleaseMayWriteIsNamedSo(int offset, int value, String unknown) {
    byte[] later = FILE.clone();
    later[offset] = (byte) value;

    assertThatThrownBy(() -> Deplump.decompress(Forger.repairFrame(later, FILE)))
        .isInstanceOf(NewerVersionException.class)
        .hasMessage("written by a newer version of deplump: unknown " + unknown);
  }

  @Test
  void anUnknownModelBehindABadCheckIsDamage() {
    assertThatThrownBy(() -> Deplump.decompress(Fixtures.flip(FILE, 8 * 5 + 6)))
        .isInstanceOf(DamagedInputException.class);
  }

  @Test
  void anotherVersionInTheMiddleOfAMemberIsDamage() {
    byte[] file = Deplump.compress(DATA, QUICK.withSegmentSize(600));
    file[PlainParser.segments(PlainParser.parse(file)).get(1).start() + 16] = 0x20;

    assertThatThrownBy(() -> Deplump.decompress(file)).isInstanceOf(DamagedInputException.class);
  }

  @Test
  void aMissingDictionaryIsNamed() throws IOException {
    byte[] altered = join(slice(FILE, 0, 5), hex("CAFE0001"), slice(FILE, 5, FILE.length));
    altered[3] |= 1;
    byte[] file = Forger.repairFrame(altered, FILE);

    var e = catchThrowableOfType(DictionaryException.class, () -> Deplump.decompress(file));

    assertThat(e.dictionaryId()).isEqualTo(0xCAFE0001);
    assertThat(e).hasMessageContaining("cafe0001");
    assertThat(Deplump.list(Fixtures.channel(file)).get(0).dictionaryId()).hasValue(0xCAFE0001);
  }

  @ParameterizedTest
  @MethodSource("org.deplump.support.Fixtures#everyModel")
  void aSmallFileNeedsLittleMemoryAndSaysHowMuch(DeplumpOptions options) throws IOException {
    byte[] file = Deplump.compress(DATA, options);
    long needed = options.memoryNeeded(DATA.length);

    assertThat(needed).isLessThan(32 << 20);
    assertThat(memoryAskedFor(file, 20_000)).isEqualTo(needed);
    assertThat(Deplump.decompress(file, options.withMemoryLimit(needed))).isEqualTo(DATA);
  }

  @Test
  void theMemoryAskedForCoversTheWholeSegmentAndNoMore() throws IOException {
    byte[] file = Deplump.compress(new byte[2 * Chunk.MAX_LENGTH + 5], QUICK);

    assertThat(memoryAskedFor(file, 1))
        .isEqualTo(Deplump.list(Fixtures.channel(file)).get(0).memoryNeeded());
  }

  @ParameterizedTest
  @MethodSource("org.deplump.support.Fixtures#everyModel")
  void theDefaultLimitAdmitsEveryDefaultAndTheLargestSegmentsDoNotOverflow(DeplumpOptions options) {
    long usual = options.memoryNeeded(Long.MAX_VALUE);

    assertThat(usual).isBetween(1L, DeplumpOptions.defaults().memoryLimit());
    assertThat(options.withSegmentSize(1 << 30).memoryNeeded(Long.MAX_VALUE))
        .isBetween(usual, 1L << 40);
  }

  @Test
  void aKilobyteGoesThroughEveryLevelInASmallHeap() throws Exception {
    assertThat(Jvm.run(Kilobyte.class, "-Xmx24m")).isEqualTo("3000");
  }

  @Test
  void theOutputLimitCountsAllMembers() throws IOException {
    byte[] twice = join(FILE, FILE);

    assertThat(Deplump.decompress(twice, QUICK.withOutputLimit(2000))).hasSize(2000);
    for (int threads = 1; threads <= 2; threads++) {
      DeplumpOptions options = QUICK.withOutputLimit(1999).withThreads(threads);
      assertThatThrownBy(() -> Deplump.decompress(twice, options))
          .isInstanceOf(OutputLimitException.class)
          .hasMessageContaining("1999");
    }
  }

  @Test
  void optionsOutOfRangeAreRefusedUpFront() {
    assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withSegmentSize(63));
    assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withSegmentSize((1 << 30) + 1));
    assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withThreads(0));
    assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withMemoryLimit(0));
    assertThatIllegalArgumentException().isThrownBy(() -> QUICK.withOutputLimit(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> QUICK.memoryNeeded(-1));
  }

  @Test
  void theLargestOptionsWork() throws IOException {
    DeplumpOptions largest =
        QUICK
            .withSegmentSize(1 << 30)
            .withThreads(Integer.MAX_VALUE)
            .withMemoryLimit(Long.MAX_VALUE);

    assertThat(Deplump.decompress(Deplump.compress(DATA, largest), largest)).isEqualTo(DATA);
  }

  private static long memoryAskedFor(byte[] file, long limit) {
    DeplumpOptions options = QUICK.withMemoryLimit(limit);
    return catchThrowableOfType(MemoryLimitException.class, () -> Deplump.decompress(file, options))
        .memoryNeeded();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  static final class Kilobyte {
    public static void main(String[] args) throws IOException {
      int restored = 0;
      for (Level level : Level.values()) {
        DeplumpOptions options = QUICK.withModel(level).withThreads(4);
        restored += Deplump.decompress(Deplump.compress(DATA, options), options).length;
      }
      System.out.println(restored);
    }
  }
}
