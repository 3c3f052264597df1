package org.deplump;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.deplump.arith.CostMeter;
import org.deplump.format.Chunk;
import org.deplump.model.TextbookSpec;
import org.deplump.model.format.core.Predictor;

/** The two ways to make a {@link Score}. */
final class Scoring {
  private static final double BITS_PER_NAT = 1 / StrictMath.log(2);

  private Scoring() {}

  /** Cuts the input into segments and chunks as a writer does, and meters the coding. */
  static Score ofSegments(InputStream in, DeplumpOptions options, DoubleConsumer byteCosts)
      throws IOException {
    CostMeter meter = new CostMeter(byteCosts);
    long bytes = 0;
    int length;
    do {
      length = meterSegment(in, options, meter);
      bytes += length;
    } while (length == options.segmentSize());
    return new Score(bytes, meter.bits());
  }

  /** Returns a model that has seen the samples of the options' dictionary, if they have one. */
  static SequenceModel primed(TextbookSpec spec, DeplumpOptions options) throws IOException {
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    options.dictionary().ifPresent(known -> known.primer().samples().forEach(samples::writeBytes));
    SequenceModel model = new SequenceModel(spec, options.memoryLimit());
    ofSequence(new ByteArrayInputStream(samples.toByteArray()), model, cost -> {});
    return model;
  }

  /** Uses the model's own probabilities, which a coder would round. */
  static Score ofSequence(InputStream in, SequenceModel model, DoubleConsumer byteCosts)
      throws IOException {
    int width = model.alphabetSize() > 1 << Byte.SIZE ? 2 : 1;
    byte[] block = new byte[Chunk.MAX_LENGTH];
    long symbols = 0;
    double bits = 0;
    int length;
    do {
      length = in.readNBytes(block, 0, block.length);
      for (int i = 0; i < length; i += width, symbols++) {
        int bytes = Math.min(width, length - i);
        int symbol = (block[i] & 0xFF) | (bytes == 2 ? (block[i + 1] & 0xFF) << Byte.SIZE : 0);
        double probability = bytes < width ? lowByte(model, symbol) : step(model, symbol);
        double cost = Math.max(0, -Math.log(probability) * BITS_PER_NAT);
        bits += cost;
        for (int part = 0; part < bytes; part++) {
          byteCosts.accept(cost / bytes);
        }
      }
    } while (length == block.length);
    return new Score(symbols, bits);
  }

  private static int meterSegment(InputStream in, DeplumpOptions options, CostMeter meter)
      throws IOException {
    Predictor predictor = options.models().newWriter(options.parameters());
    int lookahead = options.parameters().recipe().lookahead();
    List<byte[]> chunks = new ArrayList<>();
    int done = 0;
    for (boolean more = true; more; ) {
      int wanted = Math.min(Chunk.MAX_LENGTH, options.segmentSize() - done);
      byte[] chunk = in.readNBytes(wanted);
      if (chunk.length > 0) {
        chunks.add(chunk);
      }
      done += chunk.length;
      more = chunk.length == wanted && done < options.segmentSize();
      while (chunks.size() > (more ? lookahead : 0)) {
        byte[] next = chunks.remove(0);
        predictor.foresee(List.copyOf(chunks));
        predictor.code(meter, next, 0, next.length);
      }
    }
    return done;
  }

  private static double step(SequenceModel model, int symbol) throws ModelFullException {
    double probability = model.probability(symbol);
    model.learn(symbol);
    return probability;
  }

  /** Returns the chance that the next 16-bit symbol starts with the given byte. */
  private static double lowByte(SequenceModel model, int value) {
    double[] distribution = model.distribution();
    double probability = 0;
    for (int symbol = value; symbol < distribution.length; symbol += 1 << Byte.SIZE) {
      probability += distribution[symbol];
    }
    return probability;
  }
}
