package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.deplump.model.ModelSpec;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreTest {
  private static final byte[] TEXT = Samples.prose(30_001, 1);

  @ParameterizedTest
  @ValueSource(strings = {"fast", "default", "best", "ukn", "1pf:alphabet=16", "ppm", "mkn"})
  @Tag("slow")
  void foretellsTheSizeOfAFileThatRestores(String spec) throws IOException {
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    Score score = Score.of(new ByteArrayInputStream(TEXT), options(spec), costs);
    byte[] file = Deplump.compress(TEXT, options(spec));

    assertThat(Deplump.decompress(file)).isEqualTo(TEXT);
    assertThat(file.length - score.bits() / 8).isBetween(0.0, 64.0);
    assertThat(costs.getCount()).isEqualTo(TEXT.length);
    assertThat(costs.getSum()).isCloseTo(score.bits(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "ukn"})
  void anEmptyInputCostsNothing(String spec) throws IOException {
    Score score = score(new byte[0], options(spec));
    assertThat(score.symbols()).isZero();
    assertThat(score.bits()).isZero();
    assertThat(score.bitsPerSymbol()).isZero();
  }

  @Test
  void wideSymbolsShareTheirCostAndAnOddByteCounts() throws IOException {
    DoubleStream.Builder costs = DoubleStream.builder();
    Score score =
        Score.of(
            new ByteArrayInputStream(new byte[] {1, -2, 3}), options("ukn:alphabet=16"), costs);
    assertThat(score.symbols()).isEqualTo(2);
    double unseenLowByte = -Math.log(0.05 / 256) / Math.log(2);
    assertThat(costs.build().toArray())
        .containsExactly(new double[] {8, 8, unseenLowByte}, within(1e-9));
  }

  @Test
  void aLevelStartsAfreshAtEachSegment() throws IOException {
    DeplumpOptions segmented = options("fast").withSegmentSize(TEXT.length);
    Score twice = score(repeated(2), segmented);
    assertThat(twice.symbols()).isEqualTo(2L * TEXT.length);
    assertThat(twice.bits()).isCloseTo(2 * score(TEXT, segmented).bits(), within(1e-3));
  }

  @Test
  void aTextbookModelSeesOneSequence() throws IOException {
    DeplumpOptions segmented = options("ukn").withSegmentSize(TEXT.length);
    Score tenTimes = score(repeated(10), segmented);
    assertThat(tenTimes.symbols()).isEqualTo(10L * TEXT.length);
    assertThat(tenTimes.bits()).isLessThan(1.1 * score(TEXT, segmented).bits());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ukn", "1pf", "ppm:order=1"})
  void aFullModelRefusesRatherThanRestarts(String spec) {
    assertThatExceptionOfType(ModelFullException.class)
        .isThrownBy(() -> score(Samples.prose(300_000, 1), options(spec).withMemoryLimit(2 << 20)))
        .withMessageMatching(".* full after \\d+ symbols, given 2 MiB of memory");
  }

  private static byte[] repeated(int times) {
    byte[] data = Arrays.copyOf(TEXT, times * TEXT.length);
    for (int i = TEXT.length; i < data.length; i++) {
      data[i] = data[i - TEXT.length];
    }
    return data;
  }

  private static Score score(byte[] data, DeplumpOptions options) throws IOException {
    return Score.of(new ByteArrayInputStream(data), options);
  }

  private static DeplumpOptions options(String spec) {
    return DeplumpOptions.defaults().withModel(ModelSpec.parse(spec));
  }
}
