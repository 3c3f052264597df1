package org.deplump.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.bytes.quick.QuickByteModel;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.fields.FieldModel;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.FrozenNumberPolicy;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.words.WordModel;
import org.deplump.model.writer.cut.WordCutter;
import org.deplump.support.Fixtures;
import org.deplump.testing.Lines;
import org.deplump.testing.Samples;

/**
 * Drives the models of fields and words, which a file reaches only when it is larger than a fuzzer
 * makes. The input is round-tripped, and then read as if it were a code. Its first byte picks the
 * model and its second the effort.
 */
record TokenTarget() implements Target {
  private static final int SHRINK = 10;
  private static final List<Dialect> DIALECTS = List.of(Dialect.values());

  @Override
  public List<byte[]> seeds() {
    return IntStream.range(0, 2 * (DIALECTS.size() + 1))
        .mapToObj(
            seed ->
                Fixtures.join(
                    new byte[] {(byte) (seed / 2), (byte) seed},
                    seed / 2 < DIALECTS.size()
                        ? Lines.broken(900, 3L * seed)
                        : Samples.prose(900, seed)))
        .toList();
  }

  @Override
  public void run(byte[] input) {
    if (input.length < 2) {
      return;
    }
    Predictor writer = model(input[0], input[1]);
    Predictor reader = model(input[0], input[1]);
    for (int length : new int[] {input.length / 2, input.length}) {
      Encoder encoder = new Encoder();
      writer.code(encoder, input.clone(), 0, length);
      byte[] code = encoder.finish();
      byte[] restored = new byte[length];
      reader.code(new Decoder(code, 0, code.length), restored, 0, length);
      assertArrayEquals(Arrays.copyOf(input, length), restored);
    }
    reader.code(new Decoder(input, 2, input.length - 2), new byte[1000], 0, 1000);
    reader.code(SilentCoder.INSTANCE, input.clone(), 0, input.length);
  }

  private static Predictor model(int kind, int care) {
    BaseDistribution speller =
        new BaseDistribution(new QuickByteModel(QuickSettings.FAST, SHRINK), 0);
    int dialect = Math.floorMod(kind, DIALECTS.size() + 1);
    if (dialect == DIALECTS.size()) {
      WordModel words = new WordModel(speller, WordCutter::new, care & 1, SHRINK);
      return (coder, data, from, length) -> {
        speller.open(length);
        words.code(coder, data, from, from + length);
      };
    }
    FieldModel fields =
        new FieldModel(speller, new Effort(Edition.FIRST, Math.floorMod(care, 3), SHRINK));

    return (coder, data, from, length) -> {
      speller.open(length);
      fields.code(
          coder,
          DIALECTS.get(dialect).lexer(data, from + length),
          FrozenNumberPolicy.INSTANCE,
          data,
          from,
          from + length);
    };
  }
}
