package org.deplump.bench.table;

import java.io.IOException;
import java.util.Locale;
import org.deplump.ModelFullException;
import org.deplump.Score;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.measure.Model;
import org.deplump.bench.measure.RoundTrip;
import org.deplump.model.TextbookSpec;

/** The two meanings that "bits per byte" has in the literature. */
enum Measure {
  SIZE("a real .dpl file, frame included, restored and compared with the original."),
  LOSS("log-loss, the sum of -log2 p over the symbols. Nothing is coded, and there is no frame.");

  private final String meaning;

  Measure(String meaning) {
    this.meaning = meaning;
  }

  /** Levels are for files, and the textbook models are published as log-loss. */
  static Measure usualFor(Model model) {
    return model.spec() instanceof TextbookSpec ? LOSS : SIZE;
  }

  double bits(Model model, Input input) throws IOException {
    return switch (this) {
      case SIZE -> (double) Byte.SIZE * RoundTrip.of(model, input.name(), input.read()).bytes();
      case LOSS -> loss(model, input);
    };
  }

  private static double loss(Model model, Input input) throws IOException {
    return input.read(
        in -> {
          try {
            return Score.of(in, model.options()).bits();
          } catch (ModelFullException e) {
            throw new IOException("with " + model.name() + ": " + e.getMessage(), e);
          }
        });
  }

  String note() {
    return this + ": " + meaning;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
