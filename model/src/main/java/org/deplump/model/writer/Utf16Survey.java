package org.deplump.model.writer;

import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.blocks.Utf16;
import org.deplump.model.format.tokens.Ascii;
import org.jspecify.annotations.Nullable;

/** Recognises text in UTF-16 whose characters narrow to no more bytes than they have. */
final class Utf16Survey {
  private static final int SAMPLE_BYTES = 1 << 10;

  /** The high byte of Latin, Greek, Cyrillic, Hebrew and Arabic is below this. */
  private static final int ALPHABETS = 8;

  private Utf16Survey() {}

  /** Returns the byte order of an even number of bytes, or null if they are something else. */
  static @Nullable Route orderOf(byte[] data, int from, int to) {
    Route order =
        isText(data, from, to, 1)
            ? Route.UTF_16LE
            : isText(data, from, to, 0) ? Route.UTF_16BE : null;
    return order != null && Utf16.narrowedLength(order, data, from, to) <= to - from ? order : null;
  }

  /** Arrays of small numbers also have high bytes of zero, but their low ones are not printable. */
  private static boolean isText(byte[] data, int from, int to, int high) {
    int end = Math.min(to, from + SAMPLE_BYTES);
    int printable = 0;
    int alphabetic = 0;
    int controls = 0;
    for (int at = from; at < end; at += 2) {
      int page = data[at + high] & 0xFF;
      int low = data[at + 1 - high];
      boolean isPrintable = low >= ' ' || Ascii.isBlank(low) || Ascii.isLineEnd(low) || low == 0x1B;
      printable += page == 0 && isPrintable ? 1 : 0;
      controls += page == 0 && low >= 0 && !isPrintable ? 1 : 0;
      alphabetic += page < ALPHABETS ? 1 : 0;
    }
    int units = (end - from) / 2;
    return 4 * alphabetic >= 3 * units && 10 * printable >= units && 64 * controls < units;
  }
}
