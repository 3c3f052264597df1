package org.deplump.arith;

/**
 * Turns an {@link Encoder}'s bytes back into outcomes. Any bytes decode to some outcomes, without
 * an error: finding damage is the job of a checksum.
 */
public final class Decoder implements Coder {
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
    narrow(pointUnit * start, pointUnit * weight);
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
