package org.deplump.model.catalog;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.deplump.model.BoundedLevel;
import org.deplump.model.KneserNeySpec;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.model.OnePfSpec;
import org.deplump.model.PinnedLevel;
import org.deplump.model.PpmSpec;
import org.deplump.model.TextbookSpec;
import org.deplump.model.UknSpec;
import org.deplump.model.format.comparison.ngram.KneserNeyRecipe;
import org.deplump.model.format.comparison.ngram.PpmRecipe;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;
import org.deplump.model.format.core.Recipe;
import org.deplump.model.format.memoizer.paper.OnePfRecipe;
import org.deplump.model.format.memoizer.paper.UknRecipe;
import org.deplump.model.format.records.TreeRecipe;
import org.deplump.model.legacy.SurveyRecipe;

/** The one place that knows every kind of model. */
public final class Recipes {
  private Recipes() {}

  /** Returns what this release writes for a spec. */
  public static Recipe of(ModelSpec spec) {
    if (spec instanceof PinnedLevel pinned) {
      boolean first = pinned.compareTo(PinnedLevel.BEST_1_0) <= 0;
      return first ? TreeRecipe.of(pinned.level()) : SurveyRecipe.of(pinned.level());
    } else if (spec instanceof BoundedLevel bounded) {
      return TrialRecipe.of(bounded);
    }
    return spec instanceof Level level ? TrialRecipe.of(level) : textbook((TextbookSpec) spec);
  }

  /** As {@link #of}, for a model that can show its distribution. */
  public static TextbookRecipe textbook(TextbookSpec spec) {
    if (spec instanceof UknSpec ukn) {
      return new UknRecipe(ukn);
    } else if (spec instanceof OnePfSpec onePf) {
      return new OnePfRecipe(onePf);
    } else if (spec instanceof PpmSpec ppm) {
      return new PpmRecipe(ppm);
    }
    return new KneserNeyRecipe((KneserNeySpec) spec);
  }

  /** The inverse of {@link Recipe#toBytes}. Takes any bytes, and allocates no model. */
  public static Recipe read(byte[] bytes) throws UnknownModelException {
    int kind = bytes.length == 0 ? 0 : bytes[0] & 0xFF;
    try {
      return switch (kind) {
        case TreeRecipe.GUESSING, TreeRecipe.MIXING -> TreeRecipe.read(bytes);
        case SurveyRecipe.KIND -> SurveyRecipe.read(bytes);
        case TrialRecipe.ADAPTIVE_KIND, TrialRecipe.KIND -> TrialRecipe.read(bytes);
        default -> readTextbook(kind, bytes);
      };
    } catch (IllegalArgumentException e) {
      throw new UnknownModelException("model kind " + kind + " (" + e.getMessage() + ")");
    } catch (BufferUnderflowException e) {
      throw new UnknownModelException("model kind " + kind + " (too few parameters)");
    }
  }

  private static Recipe readTextbook(int kind, byte[] bytes) throws UnknownModelException {
    ByteBuffer parameters = ByteBuffer.wrap(bytes).position(Math.min(1, bytes.length));
    Recipe recipe =
        switch (kind) {
          case UknRecipe.KIND -> UknRecipe.read(parameters);
          case OnePfRecipe.KIND -> OnePfRecipe.read(parameters);
          case PpmRecipe.KIND -> PpmRecipe.read(parameters);
          case KneserNeyRecipe.INTERPOLATED, KneserNeyRecipe.MODIFIED ->
              KneserNeyRecipe.read(kind, parameters);
          default -> throw new UnknownModelException("model kind " + kind);
        };
    if (!Arrays.equals(recipe.toBytes(), bytes)) {
      throw new IllegalArgumentException("unknown parameters");
    }
    return recipe;
  }
}
