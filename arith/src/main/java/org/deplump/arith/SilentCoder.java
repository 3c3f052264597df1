package org.deplump.arith;

/** Codes nothing, so that a model can learn from data that both sides already have. */
public enum SilentCoder implements Coder {
  INSTANCE;

  @Override
  public boolean decide(int probability, boolean yes) {
    return yes;
  }

  @Override
  public int choose(int[] cumulative, int options, int choice) {
    return choice;
  }

  @Override
  public void take(long start, long weight, long total) {}
}
