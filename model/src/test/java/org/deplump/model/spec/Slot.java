package org.deplump.model.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two cells that a table of "Symbols" has for a slot. */
final class Slot {
  private static final List<Integer> TRUST_AFTER_HIT = List.of(4, 3, 5, 4, 5, 6, 7, 7);

  private @Nullable Cell holder;
  private @Nullable Cell runnerUp;
  private int check;

  @Nullable Cell holder(int hash) {
    return check == checkOf(hash) ? holder : null;
  }

  @Nullable Cell runnerUp(int hash) {
    return check == checkOf(hash) ? runnerUp : null;
  }

  void learn(int hash, int token) {
    boolean wasRunnerUp = runnerUp != null && runnerUp.token() == token;
    if (holder == null || check != checkOf(hash)) {
      holder = new Cell(token, 0);
      runnerUp = null;
      check = checkOf(hash);
    } else if (holder.token() == token) {
      holder = new Cell(token, TRUST_AFTER_HIT.get(holder.trust()));
    } else if (holder.trust() >= 5) {
      holder = new Cell(holder.token(), 2);
      runnerUp = new Cell(token, wasRunnerUp ? 6 : 5);
    } else {
      runnerUp = holder;
      holder = new Cell(token, wasRunnerUp ? 3 : 1);
    }
  }

  private static int checkOf(int hash) {
    return hash >> 6 & 0xFF;
  }

  record Cell(int token, int trust) {}
}
