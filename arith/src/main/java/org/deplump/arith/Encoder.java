package org.deplump.arith;

import java.util.Arrays;

/** Turns outcomes into bytes. One encoder makes one code, which {@link #finish} returns. */
public final class Encoder implements Coder {
  private byte[] code = new byte[256];
  private int length;

  /** The interval's start within the window; the bit above the window is a pending carry. */
  private long low;

  private long range = Window.FULL;

  /** Starts an empty code. */
  public Encoder() {}

  @Override
  public boolean decide(int probability, boolean yes) {
    long yesWidth = Window.yesWidth(range, probability);
    if (yes) {
      narrow(0, yesWidth);
    } else {
      narrow(yesWidth, range - yesWidth);
    }
    return yes;
  }

  @Override
  public int choose(int[] cumulative, int options, int choice) {
    long unit = range / cumulative[options];
    int weight = cumulative[choice + 1] - cumulative[choice];
    if (weight <= 0) {
      throw new IllegalArgumentException("option " + choice + " has no weight");
    }
    narrow(unit * cumulative[choice], unit * weight);
    return choice;
  }

  @Override
  public void take(long start, long weight, long total) {
    if (weight <= 0) {
      throw new IllegalArgumentException("the option at " + start + " has no weight");
    }
    long unit = range / total;
    narrow(unit * start, unit * weight);
  }

  /** Returns the length of the code so far, in bits, to within a tenth of one. */
  @Override
  public double bits() {
    // A float's bits are about its logarithm, in 2^-23.
    int narrowing =
        Float.floatToRawIntBits((float) Window.FULL) - Float.floatToRawIntBits((float) range);
    return (double) Byte.SIZE * length + narrowing * 0x1p-23;
  }

  /** Ends the code and returns it without its trailing zeros, which a decoder supplies. */
  public byte[] finish() {
    long withNoDigit = roundUp(low, Window.FULL);
    low = withNoDigit < low + range ? withNoDigit : roundUp(low, Window.NARROW);
    shiftOut();
    while (length > 0 && code[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(code, length);
  }

  private void narrow(long start, long width) {
    low += start;
    range = width;
    while (range < Window.NARROW) {
      shiftOut();
      range <<= 8;
    }
  }

  private void shiftOut() {
    if (low >= Window.FULL) {
      carry();
    }
    if (length == code.length) {
      grow();
    }
    code[length++] = (byte) (low >>> Window.TOP_SHIFT);
    low = (low & (Window.NARROW - 1)) << 8;
  }

  /** Has a method of its own so that it stays out of the compiled code of every decision. */
  private void grow() {
    code = Arrays.copyOf(code, 2 * length);
  }

  /** Never runs off the front, because the whole code is a fraction below one. */
  private void carry() {
    int digit = length - 1;
    while (++code[digit] == 0) {
      digit--;
    }
  }

  private static long roundUp(long value, long powerOfTwo) {
    return (value + powerOfTwo - 1) & -powerOfTwo;
  }
}
