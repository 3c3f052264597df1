package org.deplump.model.format.core;

/** Checks the parameters that a header gives a model. */
public final class HeaderBytes {
  private HeaderBytes() {}

  /** Throws an {@link IllegalArgumentException} that names a value out of range. */
  public static void checkRange(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(name + " " + value + " is not " + least + " to " + most);
    }
  }
}
