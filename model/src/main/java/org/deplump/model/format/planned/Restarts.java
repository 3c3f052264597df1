package org.deplump.model.format.planned;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.tokens.BaseDistribution;
import org.jspecify.annotations.Nullable;

/** Says, before each page, whether the model starts again. It does when its tokens are full. */
public final class Restarts {
  /** A model takes time to make, so no code may ask for one after fewer bytes. */
  public static final int MIN_BYTES = 1 << 10;

  private final Bounds bounds;
  private final BaseDistribution base;
  private final MemoryAccount memory = MemoryAccount.current().part();
  private final Credit credit;
  private final Flags asked = new Flags(1);
  private @Nullable PlannedModel model;

  public Restarts(Bounds bounds, BaseDistribution base) {
    this.bounds = bounds;
    this.base = base;
    credit = new Credit(bounds);
  }

  public boolean isAllowed() {
    return model != null && model.bytes() >= MIN_BYTES;
  }

  /** Returns the model for the next page. */
  public PlannedModel code(Coder coder, boolean restart) {
    if (model == null || (isAllowed() && asked.code(coder, 0, restart))) {
      model = null;
      memory.clear();
      model = new PlannedModel(bounds, base, credit, memory);
    }
    return model;
  }
}
