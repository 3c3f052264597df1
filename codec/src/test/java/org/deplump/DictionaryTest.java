package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.deplump.support.Dictionaries.LOG;
import static org.deplump.support.Dictionaries.PROSE;
import static org.deplump.support.Fixtures.QUICK;
import static org.deplump.support.Fixtures.channel;
import static org.deplump.support.Fixtures.join;
import static org.deplump.support.Fixtures.slice;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are written with a dictionary. */
class DictionaryTest {
  private static final DeplumpOptions PRIMED = QUICK.withDictionary(LOG).withSegmentSize(400);
  private static final byte[] DATA = Samples.log(1200, 1);
  private static final byte[] FILE = Deplump.compress(DATA, PRIMED);

  @ParameterizedTest
  @MethodSource("org.deplump.support.Fixtures#everyModel")
  void everyModelGainsInEverySegment(DeplumpOptions model) throws IOException {
    DeplumpOptions plain = model.withSegmentSize(400);
    byte[] file = Deplump.compress(DATA, plain.withDictionary(LOG));

    assertThat(Deplump.decompress(file, PRIMED)).isEqualTo(DATA);
    assertThat(file.length).isLessThan(Deplump.compress(DATA, plain).length - 3 * 20);
    assertThat(PlainParser.parse(file, DATA).get(0).parameters().dictionaryId())
        .isEqualTo(Integer.toUnsignedLong(LOG.id()));
  }

  @Test
  void threadsChangeNothing() throws IOException {
    assertThat(Deplump.compress(DATA, PRIMED.withThreads(3))).isEqualTo(FILE);
    assertThat(Deplump.decompress(FILE, PRIMED.withThreads(3))).isEqualTo(DATA);
  }

  @Test
  void aMemberThatNamesNoDictionaryIsReadWithoutIt() throws IOException {
    byte[] mixed = join(FILE, Deplump.compress(DATA, QUICK), FILE);
    assertThat(Deplump.decompress(mixed, PRIMED)).isEqualTo(join(DATA, DATA, DATA));
  }

  @Test
  void theChannelAndRecoveryStartLaterSegmentsFromIt() throws IOException {
    assertThat(Fixtures.read(Deplump.newChannel(channel(FILE), PRIMED), 900, 50))
        .isEqualTo(slice(DATA, 900, 950));

    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    assertThat(Deplump.recover(channel(Fixtures.flip(FILE, 8 * 30)), saved, PRIMED)).hasSize(1);
    assertThat(saved.toByteArray()).isEqualTo(slice(DATA, 400, 1200));
  }

  @Test
  void everyReaderNamesAMissingOrWrongDictionary() {
    for (DeplumpOptions options : List.of(QUICK, QUICK.withDictionary(PROSE))) {
      for (ThrowingCallable reader :
          List.<ThrowingCallable>of(
              () -> Deplump.decompress(FILE, options),
              () -> Deplump.decompress(FILE, options.withThreads(2)),
              () -> Fixtures.read(Deplump.newChannel(channel(FILE), options), 900, 1),
              () -> Deplump.recover(channel(FILE), OutputStream.nullOutputStream(), options))) {
        var e = catchThrowableOfType(DictionaryException.class, reader);
        assertThat(e).hasMessage("needs dictionary " + LOG);
        assertThat(e.matches(LOG)).isTrue();
        assertThat(e.matches(PROSE)).isFalse();
      }
    }
  }

  @Test
  void itsMemoryCountsAgainstTheLimit() throws IOException {
    MemberInfo member = Deplump.list(channel(FILE)).get(0);
    long needed = member.memoryNeeded(PRIMED);

    assertThat(member.dictionaryId()).hasValue(LOG.id());
    assertThat(needed)
        .isEqualTo(PRIMED.memoryNeeded(DATA.length))
        .isGreaterThan(member.memoryNeeded() + LOG.size());
    assertThat(Deplump.decompress(FILE, PRIMED.withMemoryLimit(needed))).isEqualTo(DATA);
    long withoutIt = member.memoryNeeded();
    assertThatThrownBy(() -> Deplump.decompress(FILE, PRIMED.withMemoryLimit(withoutIt / 2)))
        .isInstanceOf(MemoryLimitException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "ukn", "ppm"})
  void aScoreIsWhatThePayloadTakes(String spec) throws IOException {
    DeplumpOptions options = Fixtures.model(spec).withDictionary(LOG);
    PlainParser.Chunk chunk =
        PlainParser.chunks(PlainParser.parse(Deplump.compress(DATA, options))).get(0);

    Score score = Score.of(new ByteArrayInputStream(DATA), options);

    assertThat(score.symbols()).isEqualTo(DATA.length);
    assertThat(score.bits() / 8).isCloseTo(chunk.end() - chunk.payloadStart(), within(2.0));
  }
}
