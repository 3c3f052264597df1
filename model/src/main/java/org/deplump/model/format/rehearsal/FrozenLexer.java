package org.deplump.model.format.rehearsal;

import org.deplump.model.format.fields.FieldSource;

/** What the cuts that a reader repeats have in common. */
abstract class FrozenLexer extends FieldSource {
  final byte[] data;
  final int limit;

  FrozenLexer(byte[] data, int limit) {
    this.data = data;
    this.limit = limit;
  }

  /** Returns where a token that starts at {@code from} ends at the latest. */
  int latestEnd(int from) {
    return from + Math.min(limit - from, MAX_TOKEN);
  }

  /** Returns a byte, or 0 beyond the block. */
  int peek(int at) {
    return at < limit ? data[at] : 0;
  }
}
