package org.deplump.model.format.planned;

import org.deplump.model.format.core.MemoryAccount;

/** What all the columns of a model share. A trial of one column makes its own. */
public final class Commons {
  final Signals signals;
  final Quota entries;
  final Quota known;

  /** The parent of each column's odds for the age of an earlier token. */
  final Odds ages;

  /** Where each new column's flags start. */
  final Flags teacher = new Flags(SymbolCoder.CONTEXTS);

  public Commons(Signals signals, Bounds bounds, MemoryAccount memory) {
    this.signals = signals;
    entries = new Quota(bounds.entries(), Bounds.ENTRY_BYTES, memory);
    ages = new Odds(entries, null, PlannedModel.MEMORY);
    known = new Quota(bounds.tokens(), 2 * Integer.BYTES, memory);
  }
}
