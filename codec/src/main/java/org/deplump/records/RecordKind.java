package org.deplump.records;

import java.util.HexFormat;
import org.deplump.format.Refusal;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.model.PinnedLevel;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.catalog.UnknownModelException;
import org.deplump.model.format.core.Recipe;

/**
 * The models that a record can name. A frame has no room for parameters, so each number stands for
 * the same ones for ever.
 */
public enum RecordKind {
  FAST(2, "01085850"),
  DEFAULT(3, "010A606A"),
  BEST(4, "02106319");

  /** The number of a record that holds its original bytes. */
  static final int STORED = 1;

  private final int number;

  @SuppressWarnings("ImmutableEnumChecker") // Every recipe is immutable.
  private final Recipe recipe;

  RecordKind(int number, String recipeBytes) {
    this.number = number;
    try {
      this.recipe = Recipes.read(HexFormat.of().parseHex(recipeBytes));
    } catch (UnknownModelException e) {
      throw new IllegalStateException("record kind " + number + " has lost its model", e);
    }
  }

  /**
   * Returns what this release writes for a level, pinned or not. Both give the kinds of release
   * 1.0.
   *
   * @throws IllegalArgumentException for any other model
   */
  public static RecordKind of(ModelSpec model) {
    ModelSpec unpinned = model instanceof PinnedLevel pinned ? pinned.level() : model;
    if (!(unpinned instanceof Level level)) {
      throw new IllegalArgumentException("records take only a level, not " + model);
    }
    return switch (level) {
      case FAST -> FAST;
      case DEFAULT -> DEFAULT;
      case BEST -> BEST;
    };
  }

  static RecordKind numbered(int number) throws Refusal {
    for (RecordKind kind : values()) {
      if (kind.number == number) {
        return kind;
      }
    }
    throw Refusal.newer(0, "record kind " + number);
  }

  int number() {
    return number;
  }

  Recipe recipe() {
    return recipe;
  }
}
