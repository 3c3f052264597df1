package org.deplump.time;

import org.jspecify.annotations.Nullable;

/** A way to write a time. */
interface Spelling {
  /** Reads the time that starts at the cursor, or returns null. Leaves the cursor anywhere. */
  @Nullable Stamp read(Cursor cursor);
}
