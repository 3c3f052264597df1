package org.deplump.model;

import java.util.Objects;

/**
 * A level with smaller tables and segments, so that any input is written and read within a heap of
 * a given size. Its spec is, for example, {@code default:memory=64M}. The bound holds for one
 * thread and the segment size that the model chooses, and leaves room for the JVM's own objects.
 *
 * @param level the level to fit
 * @param mebibytes the heap, from {@link #MIN_MEBIBYTES} to {@link #MAX_MEBIBYTES}
 */
public record BoundedLevel(Level level, int mebibytes) implements ModelSpec {
  /** The smallest heap. */
  public static final int MIN_MEBIBYTES = 48;

  /** The largest heap. No level needs as much. */
  public static final int MAX_MEBIBYTES = 1 << 15;

  /**
   * Checks the heap's size.
   *
   * @param level the level to fit
   * @param mebibytes the heap
   * @throws IllegalArgumentException if that is out of range
   */
  public BoundedLevel {
    Objects.requireNonNull(level, "level");
    if (mebibytes < MIN_MEBIBYTES || mebibytes > MAX_MEBIBYTES) {
      throw Parameter.MEMORY.refuse(mebibytes + "M");
    }
  }

  @Override
  public String toString() {
    return Parameter.MEMORY.appendTo(level.toString(), mebibytes + "M");
  }
}
