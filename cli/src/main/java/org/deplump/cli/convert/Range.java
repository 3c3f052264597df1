package org.deplump.cli.convert;

import org.deplump.cli.text.Sizes;

/**
 * A stretch of the original bytes.
 *
 * @param start counted from 0, or if {@code fromEnd}, back from the end
 * @param length a count of bytes, or {@link #TO_THE_END}
 */
public record Range(boolean fromEnd, long start, long length) {
  static final long TO_THE_END = -1;

  /** Reads {@code START:LENGTH}, each a size. START may have a minus, and LENGTH may be absent. */
  public static Range parse(String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      throw new IllegalArgumentException(
          "'" + text + "' is not START:LENGTH, such as 16M:4096, 5M: or -1M:");
    }
    boolean fromEnd = text.stripLeading().startsWith("-");
    String length = text.substring(colon + 1);
    return new Range(
        fromEnd,
        Sizes.parse(text.substring(fromEnd ? text.indexOf('-') + 1 : 0, colon)),
        length.isBlank() ? TO_THE_END : Sizes.parse(length));
  }

  @Override
  public String toString() {
    return (fromEnd ? "-" : "") + start + ":" + (length == TO_THE_END ? "" : length);
  }
}
