package org.deplump.arith;

import java.util.function.DoubleConsumer;

/** Adds up the bits that an ideal coder would spend. Nothing here reaches a file. */
public final class CostMeter implements Coder {
  private static final double BITS_PER_NAT = 1 / StrictMath.log(2);

  private final DoubleConsumer byteCosts;
  private double bits;
  private double bitsBeforeByte;

  // What is left of a stretch that has been transcoded.
  private int codedLeft;
  private int originalLeft;

  /** Measures the total only. */
  public CostMeter() {
    this(cost -> {});
  }

  /** Also reports each byte's cost in bits, in order. */
  public CostMeter(DoubleConsumer byteCosts) {
    this.byteCosts = byteCosts;
  }

  /** Returns the cost so far. */
  @Override
  public double bits() {
    return bits;
  }

  @Override
  public boolean decide(int probability, boolean yes) {
    charge(yes ? probability : CERTAIN - probability, CERTAIN);
    return yes;
  }

  @Override
  public int choose(int[] cumulative, int options, int choice) {
    charge(cumulative[choice + 1] - cumulative[choice], cumulative[options]);
    return choice;
  }

  @Override
  public void take(long start, long weight, long total) {
    charge((double) weight, (double) total);
  }

  @Override
  public void endByte() {
    endBytes(1);
  }

  @Override
  public void transcode(int coded, int original) {
    codedLeft = coded;
    originalLeft = original;
  }

  /** The cost of no bytes at all goes to the next ones. */
  @Override
  public void endBytes(int coded) {
    int count = coded;
    if (codedLeft > 0) {
      count = (int) ((long) originalLeft * coded / codedLeft);
      codedLeft -= coded;
      originalLeft -= count;
    }
    for (int i = 0; i < count; i++) {
      byteCosts.accept((bits - bitsBeforeByte) / count);
    }
    if (count > 0) {
      bitsBeforeByte = bits;
    }
  }

  private void charge(double weight, double total) {
    bits -= Math.log(weight / total) * BITS_PER_NAT;
  }
}
