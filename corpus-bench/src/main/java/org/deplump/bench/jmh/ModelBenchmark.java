package org.deplump.bench.jmh;

import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A fresh model driving the coder through the text, with no format around it. */
@State(Scope.Benchmark)
public class ModelBenchmark {
  @Param({})
  public String model = "";

  private byte[] code = {};
  private byte[] restored = {};

  @Setup
  public void prepare(Text text) {
    code = encode(text);
    restored = new byte[text.bytes.length];
  }

  @Benchmark
  public byte[] encode(Text text) {
    Encoder encoder = new Encoder();
    recipe().newWriter().code(encoder, text.bytes, 0, text.bytes.length);
    return encoder.finish();
  }

  @Benchmark
  public byte[] decode() {
    recipe().newReader().code(new Decoder(code, 0, code.length), restored, 0, restored.length);
    return restored;
  }

  private Recipe recipe() {
    return Recipes.of(ModelSpec.parse(model));
  }
}
