package org.deplump.model.format.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.deplump.model.format.words.WordModel.ORDER_1;
import static org.deplump.model.format.words.WordModel.ORDER_2;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.deplump.arith.CostMeter;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.tokens.Blocks;
import org.deplump.model.format.tokens.EvenBytes;
import org.deplump.model.writer.cut.WordCutter;
import org.deplump.testing.Corpora;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WordModelTest {
  /** The two ends learn from different coders, since any block may be one that was stored. */
  @Property(seed = "1", tries = 150)
  void restoresAnyTextHoweverItIsCut(
      @ForAll long seed,
      @ForAll @IntRange(max = ORDER_2) int effort,
      @ForAll @IntRange(max = WordModel.MAX_SHRINK) int shrink,
      @ForAll @IntRange(min = 1, max = 3000) int longestBlock) {
    assertRestores(Texts.jumble(6000, seed), effort, shrink, longestBlock);
  }

  @Test
  void startsAgainWhicheverPartFillsUp() {
    byte[] fewWords = Texts.sentences(300, 1).repeat(300).getBytes(UTF_8);
    for (int effort = ORDER_1; effort <= ORDER_2; effort++) {
      for (byte[] data : List.of(Samples.prose(90_000, 1), Samples.random(30_000, 1), fewWords)) {
        assertRestores(data, effort, 5, 20_000);
        assertRestores(data, effort, WordModel.MAX_SHRINK, 20_000);
      }
    }
  }

  @Test
  void restoresAWholeVocabularyAndMore() {
    assertRestores(Texts.numbers(140_000), ORDER_2, 0, 1 << 18);
  }

  @Property(seed = "2", tries = 150)
  void decodesAnyCodeWithinItsBlock(
      @ForAll long seed,
      @ForAll @IntRange(max = 2000) int codeLength,
      @ForAll @IntRange(max = ORDER_2) int effort,
      @ForAll @IntRange(max = WordModel.MAX_SHRINK) int shrink,
      @ForAll @IntRange(min = 1, max = 500) int blockLength) {
    WordModel model = model(effort, shrink);
    byte[] known = Texts.jumble(1000, seed);
    model.code(SilentCoder.INSTANCE, known, 0, known.length);
    Decoder decoder = new Decoder(Samples.random(codeLength, seed), 0, codeLength);
    for (int block = 1; block <= 8; block++) {
      byte[] page = new byte[blockLength + 2];
      model.code(decoder, page, 1, 1 + blockLength);
      assertThat(page).startsWith(0).endsWith(0);
    }
  }

  @Property(seed = "3", tries = 50)
  void metersEachByteOnceAtTheEncodersCost(@ForAll long seed) {
    byte[] data = Texts.jumble(3000, seed);
    int[] reported = {0};
    CostMeter meter = new CostMeter(cost -> reported[0]++);
    model(ORDER_2, 0).code(meter, data, 0, data.length);
    Encoder encoder = new Encoder();
    model(ORDER_2, 0).code(encoder, data, 0, data.length);
    assertThat(reported[0]).isEqualTo(data.length);
    assertThat((double) encoder.finish().length)
        .isBetween(meter.bits() / 8 - 3, meter.bits() / 8 + 3);
  }

  @Test
  void regularLineBreaksAndCapitalsCostLittle() {
    String plain = Texts.sentences(100_000, 1);
    String capitalised =
        Pattern.compile("\\. .").matcher(plain).replaceAll(m -> m.group().toUpperCase(Locale.ROOT));
    double bound = 1.01 * bits(plain);
    assertThat(bits(Texts.wrap(plain, 72, "\n"))).isLessThan(bound);
    assertThat(bits(Texts.wrap(capitalised, 60, " \r\n    "))).isLessThan(bound);
  }

  @Test
  void aSecondCopyCostsLittle() {
    String text = Texts.sentences(50_000, 1);
    assertThat(bits(text + text)).isLessThan(1.02 * bits(text));
  }

  @Test
  void allocatesNoMoreThanItSays() {
    assertWithinMemory(new byte[0], 0);
    for (int shrink : new int[] {0, 4, WordModel.MAX_SHRINK}) {
      assertWithinMemory(Texts.jumble(100, 1), shrink);
      assertWithinMemory(Samples.random(100_000, 1), shrink);
      assertWithinMemory(Texts.numbers(30_000), shrink);
    }
    assertThat(WordModel.memoryNeeded(Long.MAX_VALUE, ORDER_1, 0)).isLessThan(32 << 20);
    assertThat(WordModel.memoryNeeded(Long.MAX_VALUE, ORDER_2, 0)).isLessThan(52 << 20);
  }

  @Test
  void refusesSettingsOutOfRange() {
    assertThatIllegalArgumentException().isThrownBy(() -> model(2, 0)).withMessageContaining("2");
    assertThatIllegalArgumentException().isThrownBy(() -> model(0, 11)).withMessageContaining("11");
  }

  @Test
  @Tag("slow")
  void survivesWholeSegmentsOfTheWorstKinds() throws IOException {
    byte[] oneWord = "x".repeat(10 << 20).getBytes(UTF_8);
    byte[] twoTokens = "a,".repeat(5 << 20).getBytes(UTF_8);
    for (byte[] data : List.of(oneWord, twoTokens, Texts.numbers(1_000_000))) {
      assertRestores(data, ORDER_2, 0, 1 << 18);
    }
    assertWithinMemory(Samples.random(4 << 20, 1), 0);
    assertWithinMemory(Corpora.read("large/dickens"), 0);
  }

  private static WordModel model(int effort, int shrink) {
    return new WordModel(new EvenBytes().speller(), WordCutter::new, effort, shrink);
  }

  private static double bits(String text) {
    byte[] data = text.getBytes(UTF_8);
    CostMeter meter = new CostMeter();
    model(ORDER_1, 0).code(meter, data, 0, data.length);
    return meter.bits();
  }

  private static void assertRestores(byte[] data, int effort, int shrink, int longestBlock) {
    Blocks.assertRestores(predictor(effort, shrink), predictor(effort, shrink), data, longestBlock);
  }

  private static Predictor predictor(int effort, int shrink) {
    WordModel model = model(effort, shrink);
    return (coder, data, from, length) -> model.code(coder, data, from, from + length);
  }

  private static void assertWithinMemory(byte[] data, int shrink) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    bits("Loading the classes allocates too.\n");
    for (int effort = ORDER_1; effort <= ORDER_2; effort++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      model(effort, shrink).code(SilentCoder.INSTANCE, data, 0, data.length);
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      assertThat(allocated).isLessThan(WordModel.memoryNeeded(data.length, effort, shrink));
    }
  }
}
