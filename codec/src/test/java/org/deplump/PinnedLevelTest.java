package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.support.Dictionaries.LOG;
import static org.deplump.support.Dictionaries.MESSAGES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.deplump.model.PinnedLevel;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PinnedLevelTest {
  private static final byte[] DATA = Samples.log(3000, 1);

  @ParameterizedTest
  @CsvSource({
    "fast-1.0, 01085850, 16, 1",
    "default-1.0, 010a606a, 16, 1",
    "best-1.0, 02106319, 64, 1",
    "fast-1.1, 030000, 16, 2",
    "default-1.1, 030100, 16, 2",
    "best-1.1, 030200, 64, 2"
  })
  void aFileHasTheHeaderOfItsRelease(String spec, String model, int mebibytes, int generation)
      throws IOException {
    byte[] file = Deplump.compress(DATA, Fixtures.model(spec));
    MemberInfo member = Deplump.list(Fixtures.channel(file)).get(0);

    assertThat(PlainParser.parse(file, DATA).get(0).parameters())
        .isEqualTo(new PlainParser.Parameters(mebibytes << 20, -1, model, false));
    assertThat(spec).startsWith(member.model() + "-");
    assertThat(member.generation()).isEqualTo(generation);
    assertThat(Deplump.decompress(file)).isEqualTo(DATA);
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultLimitAdmitsAFullSegment(PinnedLevel level) {
    DeplumpOptions options = DeplumpOptions.defaults().withModel(level);

    assertThat(options.memoryNeeded(Long.MAX_VALUE)).isLessThan(options.memoryLimit());
  }

  @ParameterizedTest
  @EnumSource
  void theScoreIsThePayloadsLength(PinnedLevel level) throws IOException {
    DeplumpOptions options = DeplumpOptions.defaults().withModel(level).withDictionary(LOG);
    var chunk = PlainParser.chunks(PlainParser.parse(Deplump.compress(DATA, options))).get(0);
    int payload = chunk.end() - chunk.payloadStart();

    assertThat(Score.of(new ByteArrayInputStream(DATA), options).bits() / 8)
        .isBetween(payload - 2.0, payload + 2.0);
  }

  @ParameterizedTest
  @EnumSource
  void aRecordIsThatOfTheLevel(PinnedLevel level) {
    DeplumpOptions options = DeplumpOptions.defaults().withDictionary(LOG);

    assertThat(new RecordCodec(options.withModel(level)).compress(MESSAGES.get(0)))
        .isEqualTo(new RecordCodec(options.withModel(level.level())).compress(MESSAGES.get(0)));
  }
}
