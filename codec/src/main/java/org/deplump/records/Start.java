package org.deplump.records;

import org.deplump.arith.Coder;
import org.deplump.dictionary.Primer;

/** What both sides know before a record: a dictionary's samples, or nothing. */
final class Start {
  /**
   * Bounds what a byte adds to a copy's sparse table: 12 contexts for each of two nibbles, each
   * with a line of 64 bytes and 16 more to find it, in arrays that double.
   */
  private static final long SPARSE_BYTES_PER_BYTE = 12 * 2 * (64 + 16) * 3;

  /** A recipe's bound has each table twice, for the smaller ones that it outgrew. */
  private static final int TABLE_COPIES = 2;

  /** A message is held plain, and coded in an array that doubles, and then in its frame. */
  private static final long MESSAGE_COPIES = 5;

  final Primer primer;
  final LengthModel lengths;

  Start(Primer primer) {
    this.primer = primer;
    this.lengths = new LengthModel(primer.samples());
  }

  /** Bounds the heap that coding one message takes beside the primed model, which this makes. */
  long callMemory(RecordKind kind, int length) {
    long wholeTables = TABLE_COPIES * primer.primedForRecords(kind.recipe()).wholeBytes();
    long spared = Math.max(0, wholeTables - SPARSE_BYTES_PER_BYTE * length);
    return primer.copyMemory(kind.recipe(), length) - spared + MESSAGE_COPIES * length;
  }

  void code(RecordKind kind, Coder coder, byte[] data) {
    primer.primedForRecords(kind.recipe()).model().codeAlone(coder, data, 0, data.length);
  }
}
