package org.deplump.model.format.blocks;

import java.util.List;
import org.deplump.model.format.fields.FieldSource;

/**
 * A writer's plan for some bytes.
 *
 * @param distance how far back a copy starts
 * @param cut how to cut fields
 * @param narrowed the blocks of UTF-16 once it is narrowed
 */
public record Block(
    Route route, int length, int distance, FieldSource.Factory cut, List<Block> narrowed) {
  /** Goes to the byte model or the word model. */
  public static Block of(Route route, int length) {
    return new Block(route, length, 0, FieldSource.NONE, List.of());
  }

  public static Block copy(int length, int distance) {
    return new Block(Route.COPY, length, distance, FieldSource.NONE, List.of());
  }

  public static Block fields(int length, FieldSource.Factory cut) {
    return new Block(Route.FIELDS, length, 0, cut, List.of());
  }

  /** Takes a cut that its writer's {@link Choices#plannedCoder} knows. */
  public static Block planned(int length, FieldSource.Factory cut) {
    return new Block(Route.PLANNED, length, 0, cut, List.of());
  }

  /** The length is even, and {@link Utf16#narrow} must not make it longer. */
  public static Block utf16(Route route, int length, List<Block> narrowed) {
    return new Block(route, length, 0, FieldSource.NONE, narrowed);
  }
}
