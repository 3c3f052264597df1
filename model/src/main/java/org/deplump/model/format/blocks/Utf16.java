package org.deplump.model.format.blocks;

/**
 * Narrows UTF-16 for models that think in bytes. Each unit becomes one to three bytes, as in UTF-8,
 * but on its own: a surrogate needs no partner, so any even number of bytes comes back as it was.
 */
public final class Utf16 {
  /** The longest block, which bounds the array that it is narrowed into. */
  public static final int MAX_BLOCK = 1 << 18;

  private static final int TWO_BYTES_FROM = 0x80;
  private static final int THREE_BYTES_FROM = 0x800;
  private static final int LEAD_OF_TWO = 0xC0;
  private static final int LEAD_OF_THREE = 0xE0;
  private static final int FOLLOWER = 0x80;
  private static final int FOLLOWER_BITS = 6;
  private static final int FOLLOWER_MASK = (1 << FOLLOWER_BITS) - 1;

  private Utf16() {}

  public static int narrowedLength(Route order, byte[] data, int from, int to) {
    int high = highByte(order);
    int length = 0;
    for (int at = from; at < to; at += 2) {
      int unit = unitAt(data, at, high);
      length += unit < TWO_BYTES_FROM ? 1 : unit < THREE_BYTES_FROM ? 2 : 3;
    }
    return length;
  }

  public static byte[] narrow(Route order, byte[] data, int from, int to) {
    int high = highByte(order);
    byte[] narrow = new byte[narrowedLength(order, data, from, to)];
    int next = 0;
    for (int at = from; at < to; at += 2) {
      int unit = unitAt(data, at, high);
      if (unit < TWO_BYTES_FROM) {
        narrow[next++] = (byte) unit;
        continue;
      } else if (unit < THREE_BYTES_FROM) {
        narrow[next++] = (byte) (LEAD_OF_TWO | unit >> FOLLOWER_BITS);
      } else {
        narrow[next++] = (byte) (LEAD_OF_THREE | unit >> (2 * FOLLOWER_BITS));
        narrow[next++] = (byte) (FOLLOWER | ((unit >> FOLLOWER_BITS) & FOLLOWER_MASK));
      }
      narrow[next++] = (byte) (FOLLOWER | (unit & FOLLOWER_MASK));
    }
    return narrow;
  }

  /** Undoes {@link #narrow}. What a damaged code overruns is dropped. */
  static void widen(Route order, byte[] narrow, byte[] data, int from, int to) {
    int high = highByte(order);
    int next = 0;
    for (int at = from; at + 1 < to && next < narrow.length; at += 2) {
      int unit = narrow[next++] & 0xFF;
      int followers = unit < LEAD_OF_TWO ? 0 : unit < LEAD_OF_THREE ? 1 : 2;
      unit &= followers == 0 ? 0xFF : FOLLOWER_MASK >> followers;
      for (; followers > 0 && next < narrow.length; followers--) {
        unit = unit << FOLLOWER_BITS | (narrow[next++] & FOLLOWER_MASK);
      }
      data[at + high] = (byte) (unit >> Byte.SIZE);
      data[at + 1 - high] = (byte) unit;
    }
  }

  /** Returns where in a unit its high byte is. */
  private static int highByte(Route order) {
    return order == Route.UTF_16LE ? 1 : 0;
  }

  private static int unitAt(byte[] data, int at, int high) {
    return (data[at + high] & 0xFF) << Byte.SIZE | (data[at + 1 - high] & 0xFF);
  }
}
