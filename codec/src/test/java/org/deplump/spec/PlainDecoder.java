package org.deplump.spec;

import java.math.BigInteger;
import org.deplump.arith.Coder;

/** The arithmetic decoder as docs/format.md words it, with none of the product's code. */
final class PlainDecoder implements Coder {
  private final byte[] code;
  private int next;
  private long range = 1L << 56;
  private long offset;

  PlainDecoder(byte[] code) {
    this.code = code;
    for (int i = 0; i < 7; i++) {
      offset = 256 * offset + nextByte();
    }
  }

  @Override
  public boolean decide(int probability, boolean ignored) {
    BigInteger product = BigInteger.valueOf(range).multiply(BigInteger.valueOf(probability));
    long width = product.shiftRight(30).longValueExact();
    boolean yes = offset < width;
    narrow(yes ? 0 : width, yes ? width : range);
    return yes;
  }

  @Override
  public int choose(int[] cumulative, int options, int ignored) {
    long unit = range / cumulative[options];
    offset = Math.min(offset, unit * cumulative[options] - 1);
    int option = 0;
    while (offset >= unit * cumulative[option + 1]) {
      option++;
    }
    narrow(unit * cumulative[option], unit * cumulative[option + 1]);
    return option;
  }

  @Override
  public long point(long total) {
    offset = Math.min(offset, range / total * total - 1);
    return offset / (range / total);
  }

  @Override
  public void take(long start, long weight, long total) {
    narrow(range / total * start, range / total * (start + weight));
  }

  @Override
  public boolean isDecoder() {
    return true;
  }

  private void narrow(long from, long to) {
    offset -= from;
    range = to - from;
    while (range < 1L << 48) {
      range *= 256;
      offset = 256 * offset + nextByte();
    }
  }

  private int nextByte() {
    return next < code.length ? code[next++] & 0xFF : 0;
  }
}
