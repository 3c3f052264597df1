package org.deplump.model.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.deplump.arith.Coder;
import org.deplump.arith.CostMeter;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.catalog.UnknownModelException;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.Recipe;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the codec relies on in every model. */
abstract class PredictorContract {
  final Recipe recipe;

  PredictorContract(String spec) {
    this.recipe = Recipes.of(ModelSpec.parse(spec));
  }

  /** Returns the bits that the model owes for {@code data}, before any coding. */
  double logLoss(byte[] data) {
    CostMeter meter = new CostMeter();
    recipe.newWriter().code(meter, data, 0, data.length);
    return meter.bits();
  }

  @Test
  void restoresAnyContentUnderAnyCuts() {
    for (byte[] data : List.of(new byte[0], new byte[] {-1}, Samples.log(301, 1), medley(1500))) {
      for (int longestCall : new int[] {1, 9, 5000}) {
        assertRestores(data, longestCall);
      }
    }
  }

  @Test
  @Tag("slow")
  void restoresLongRunsAndRepeats() {
    assertRestores(medley(10_000), 1 << 16);
    assertRestores(brokenRun(), 1 << 16);
  }

  @Test
  void learnsTheSameFromASilentCoder() {
    byte[] past = medley(401);
    byte[] next = Samples.prose(1000, 1);
    Predictor silent = recipe.newWriter();
    Predictor encoding = recipe.newWriter();
    codeInPieces(silent, SilentCoder.INSTANCE, past, 700);
    codeInPieces(encoding, new Encoder(), past, 700);
    assertThat(encode(silent, next, 700)).isEqualTo(encode(encoding, next, 700));
  }

  @Test
  void aReaderThatMixesDecodingAndSilentLearningKeepsUpWithTheWriter() {
    List<byte[]> calls = new ArrayList<>();
    byte[] data = medley(300);
    for (int from = 0; from < data.length; from += 100) {
      calls.add(Arrays.copyOfRange(data, from, from + 100));
    }

    assertAnyMixKeepsUp(recipe, calls, 1);
  }

  @Test
  void endsEachByteOnce() {
    byte[] data = medley(401);
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    CostMeter meter = new CostMeter(costs);
    codeInPieces(recipe.newWriter(), meter, data, 300);
    assertThat(costs.getCount()).isEqualTo(data.length);
    assertThat(costs.getSum()).isCloseTo(meter.bits(), within(1e-6));
  }

  @Test
  void codesWithinATenthOfAPercentOfItsLogLoss() {
    byte[] data = Samples.log(20_000, 1);
    Encoder encoder = new Encoder();
    recipe.newWriter().code(encoder, data, 0, data.length);
    assertThat(8.0 * encoder.finish().length).isLessThanOrEqualTo(1.001 * logLoss(data));
  }

  @Test
  void staysWithinTheMemoryThatItStates() {
    assertStaysWithinMemory(List.of(new byte[1], Samples.random(5000, 1), coinFlips(20_000)));
  }

  @Test
  @Tag("slow")
  void staysWithinItsMemoryOnLargeInputs() {
    assertStaysWithinMemory(List.of(medley(10_000), coinFlips(500_000)));
  }

  @Test
  void writesByDefaultWhatAModestHeapReads() {
    assertThat(recipe.memoryToRead(recipe.defaultSegmentSize())).isLessThan(1_400_000_000L);
    assertThat(recipe.memoryToWrite(recipe.defaultSegmentSize())).isLessThan(1_410_000_000L);
  }

  @Test
  void survivesItsHeader() throws UnknownModelException {
    Recipe read = Recipes.read(recipe.toBytes());
    byte[] data = Samples.prose(1000, 1);
    assertThat(recipe.toBytes()).hasSizeLessThan(32);
    assertThat(read.spec()).isEqualTo(recipe.spec());
    assertThat(encode(read.newWriter(), data, 700))
        .isEqualTo(encode(recipe.newWriter(), data, 700));
  }

  /** Returns seven parts: text, noise, a run, a short period, two letters, and two repeats. */
  static byte[] medley(int part) {
    byte[] period = new byte[part];
    for (int i = 0; i < part; i++) {
      period[i] = (byte) (253 + i % 3);
    }
    byte[] prose = Samples.prose(part, 1);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    List.of(
            prose,
            Samples.random(part, 1),
            new byte[part],
            period,
            coinFlips(part),
            prose,
            new byte[part])
        .forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Returns a run longer than any small counter, then one other byte, then the run again. */
  static byte[] brokenRun() {
    byte[] data = new byte[100_000];
    data[70_000] = 1;
    return data;
  }

  /** Returns two letters at random, which give a tree the most nodes. */
  static byte[] coinFlips(int length) {
    byte[] data = Samples.random(length, 2);
    for (int i = 0; i < length; i++) {
      data[i] &= 1;
    }
    return data;
  }

  /** Counts garbage too, so it bounds the peak and shows any allocation per symbol. */
  static long bytesAllocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  static byte[] encode(Predictor predictor, byte[] data, int longestCall) {
    Encoder encoder = new Encoder();
    byte[] copy = data.clone();
    codeInPieces(predictor, encoder, copy, longestCall);
    assertThat(copy).isEqualTo(data);
    return encoder.finish();
  }

  static byte[] decode(Predictor predictor, byte[] code, int length, int longestCall) {
    byte[] data = Samples.random(length, 3);
    codeInPieces(predictor, new Decoder(code, 0, code.length), data, longestCall);
    return data;
  }

  /**
   * The reader learns about every third call without its code, and must then code as the writer.
   */
  static void assertAnyMixKeepsUp(Recipe recipe, List<byte[]> calls, long seed) {
    Predictor writer = recipe.newWriter();
    Predictor reader = recipe.newReader();
    Random random = new Random(seed);
    for (byte[] call : calls) {
      Encoder encoder = new Encoder();
      writer.code(encoder, call.clone(), 0, call.length);
      byte[] code = encoder.finish();
      boolean silent = random.nextInt(3) == 0 && !writer.needsItsCode();
      byte[] read = silent ? call.clone() : new byte[call.length];
      reader.code(
          silent ? SilentCoder.INSTANCE : new Decoder(code, 0, code.length), read, 0, read.length);
      assertThat(Arrays.mismatch(read, call)).as("the first wrong byte").isEqualTo(-1);
      // A stream decodes its next chunk into the same array.
      Arrays.fill(read, (byte) '7');
    }
    byte[] next = Samples.prose(1000, 1);
    assertThat(decode(reader, encode(writer, next, 20), next.length, 20)).isEqualTo(next);
  }

  private void assertRestores(byte[] data, int longestCall) {
    byte[] code = encode(recipe.newWriter(), data, longestCall);
    assertThat(Arrays.mismatch(decode(recipe.newReader(), code, data.length, longestCall), data))
        .as("the first wrong byte of %d, in calls of up to %d", data.length, longestCall)
        .isEqualTo(-1);
  }

  private void assertStaysWithinMemory(List<byte[]> inputs) {
    encode(recipe.newWriter(), medley(20), 100); // Loading the classes allocates too.
    for (byte[] data : inputs) {
      MemoryAccount writing = new MemoryAccount(recipe.memoryToWrite(data.length));
      Runnable work =
          () -> writing.make(recipe::newWriter).code(new CostMeter(), data, 0, data.length);
      assertThat(bytesAllocatedBy(work)).isLessThanOrEqualTo(recipe.memoryToWrite(data.length));

      MemoryAccount reading = new MemoryAccount(recipe.memoryToRead(data.length));
      byte[] code = encode(recipe.newWriter(), data, Integer.MAX_VALUE - 1);
      decode(reading.make(recipe::newReader), code, data.length, Integer.MAX_VALUE - 1);
      assertThat(reading.held()).isPositive().isLessThanOrEqualTo(writing.held());
    }
  }

  /** The cuts depend on the lengths alone, and some calls are empty. */
  private static void codeInPieces(Predictor predictor, Coder coder, byte[] data, int longestCall) {
    Random cuts = new Random(longestCall);
    int offset = 0;
    while (offset < data.length) {
      int length = Math.min(cuts.nextInt(longestCall + 1), data.length - offset);
      predictor.code(coder, data, offset, length);
      offset += length;
    }
  }
}
