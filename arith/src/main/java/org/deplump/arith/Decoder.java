package org.deplump.arith;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Turns an {@link Encoder}'s bytes back into outcomes. Any bytes decode to some outcomes, without
 * an error: finding damage is the job of a checksum.
 */
public final class Decoder implements Coder {
  private static final VarHandle BIG_ENDIAN_LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] code;
  private final int end;
  private int position;

  /** How far the code lies above the interval's start; always below {@code range}. */
  private long offset;

  private long range = Window.FULL;

  /** The width of a unit of weight in the choice that {@link #point} began. */
  private long pointUnit;

  /** Decodes {@code length} bytes from {@code start}, followed by as many zeros as it takes. */
  public Decoder(byte[] code, int start, int length) {
    this.code = code;
    this.position = start;
    this.end = start + length;
    for (int i = 0; i < Window.BYTES; i++) {
      shiftIn();
    }
  }

  @Override
  public boolean decide(int probability, boolean ignored) {
    long yesWidth = Window.yesWidth(range, probability);
    if (offset < yesWidth) {
      narrow(0, yesWidth);
      return true;
    }
    narrow(yesWidth, range - yesWidth);
    return false;
  }

  @Override
  public int choose(int[] cumulative, int options, int ignored) {
    long unit = range / cumulative[options];
    // Only damaged input points into the sliver that the division leaves over.
    offset = Math.min(offset, unit * cumulative[options] - 1);
    int choice = 0;
    while (unit * cumulative[choice + 1] <= offset) {
      choice++;
    }
    narrow(unit * cumulative[choice], unit * (cumulative[choice + 1] - cumulative[choice]));
    return choice;
  }

  @Override
  public long point(long total) {
    pointUnit = range / total;
    offset = Math.min(offset, pointUnit * total - 1);
    return offset / pointUnit;
  }

  @Override
  public void take(long start, long weight, long total) {
    if (position > end - Long.BYTES) {
      narrow(pointUnit * start, pointUnit * weight);
      return;
    }
    // How many bytes such a step takes is as good as random, so no loop waits for it.
    long width = pointUnit * weight;
    int bytes = Math.max(0, Long.numberOfLeadingZeros(width) - Byte.SIZE) / Byte.SIZE;
    int bits = bytes * Byte.SIZE;
    long next = (long) BIG_ENDIAN_LONGS.get(code, position);
    offset = (offset - pointUnit * start) << bits | next >>> 1 >>> (Long.SIZE - 1 - bits);
    range = width << bits;
    position += bytes;
  }

  @Override
  public boolean isDecoder() {
    return true;
  }

  private void narrow(long start, long width) {
    offset -= start;
    range = width;
    while (range < Window.NARROW) {
      shiftIn();
      range <<= 8;
    }
  }

  private void shiftIn() {
    offset = (offset << 8) | (position < end ? code[position++] & 0xFF : 0);
  }
}
