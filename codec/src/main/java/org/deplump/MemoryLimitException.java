package org.deplump;

import org.deplump.format.Refusal;

/** A model's next growth would pass {@link DeplumpOptions#memoryLimit}, or the JVM's heap. */
public final class MemoryLimitException extends DeplumpException {
  private static final long serialVersionUID = 1;

  /** A limit that would do, in bytes. */
  private final long memoryNeeded;

  MemoryLimitException(Refusal refusal) {
    super(refusal);
    this.memoryNeeded = refusal.amount();
  }

  /**
   * Returns how much memory to allow.
   *
   * @return a limit, in bytes, that admits the whole of the segment that was refused, whatever it
   *     holds
   */
  public long memoryNeeded() {
    return memoryNeeded;
  }
}
