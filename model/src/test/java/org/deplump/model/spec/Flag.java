package org.deplump.model.spec;

import org.deplump.arith.Coder;

/** "A flag". */
final class Flag {
  private int p = 1 << 21;
  private int c;

  boolean read(Coder in) {
    boolean answer = in.decide(256 * p, false);
    learn(answer);
    return answer;
  }

  boolean read(Coder in, Flag teacher) {
    if (c == 0) {
      p = teacher.p;
      c = 1;
    }
    boolean isYoung = c < 4;
    boolean answer = read(in);
    if (isYoung) {
      teacher.learn(answer);
    }
    return answer;
  }

  private void learn(boolean answer) {
    long t = answer ? (1 << 22) - 64 : 64;
    p += (int) Math.floorDiv((t - p) * ((1 << 17) / (2 * c + 3)), 1L << 16);
    c = Math.min(c + 1, 255);
  }
}
