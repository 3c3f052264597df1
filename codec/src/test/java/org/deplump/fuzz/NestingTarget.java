package org.deplump.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.catalog.TrialRecipe;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.NestedCut;
import org.deplump.model.writer.cut.NestingLexer;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.Treatment;
import org.deplump.support.Fixtures;
import org.deplump.testing.Forms;

/**
 * Drives kind 4's lexers and nested fields, which a file reaches only when it is larger than a
 * fuzzer makes. The input is round-tripped, and then read as if it were a code. Its first byte
 * picks the syntax, and its second the effort and the columns to open.
 */
record NestingTarget() implements Target {
  private static final List<Syntax> SYNTAXES = List.of(Syntax.values());

  /** Brings the smallest model to where it has blocks. */
  private static final int LEAD_BYTES = 8191;

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int seed = 0; seed < 2 * SYNTAXES.size(); seed++) {
      seeds.add(
          Fixtures.join(
              new byte[] {(byte) seed, (byte) (7 * seed)}, Forms.broken(900, 1L << seed)));
    }
    return seeds;
  }

  @Override
  public void run(byte[] input) {
    if (input.length < 2) {
      return;
    }
    TrialRecipe recipe =
        TrialRecipe.read(
            new byte[] {TrialRecipe.ADAPTIVE_KIND, (byte) Math.floorMod(input[1], 3), 10});
    Cut cut = cut(input);
    Predictor writer =
        recipe.newWriter(new OneBlock((data, from, to) -> Block.fields(to - from, cut)));
    Predictor reader = recipe.newReader();
    for (byte[] call : List.of(new byte[LEAD_BYTES], input, input)) {
      Encoder encoder = new Encoder();
      writer.code(encoder, call.clone(), 0, call.length);
      byte[] code = encoder.finish();
      byte[] restored = new byte[call.length];
      reader.code(new Decoder(code, 0, code.length), restored, 0, call.length);
      assertArrayEquals(call, restored);
    }
    reader.code(new Decoder(input, 2, input.length - 2), new byte[1000], 0, 1000);
  }

  /** Opens most columns at every depth, and takes some for ids. */
  static Cut cut(byte[] input) {
    Syntax syntax = SYNTAXES.get(Math.floorMod(input[0], SYNTAXES.size()));
    Map<Integer, Treatment> treated = new HashMap<>();
    for (int depth = 0; depth < 5; depth++) {
      NestingLexer lexer = new NestedCut(syntax, treated).lexer(input, 0, input.length);
      for (int at = 0; at < input.length; at = lexer.glueEnd()) {
        lexer.scan(at);
        boolean isId = ((lexer.column() + input[1]) & 3) == 0;
        treated.put(lexer.column(), isId ? Treatment.ID : Treatment.OPENED);
      }
    }
    return new NestedCut(syntax, treated);
  }
}
