package org.deplump.model.format.bytes.best;

import org.deplump.model.format.bytes.context.RecordLength;
import org.deplump.model.format.core.History;
import org.deplump.model.format.learn.Hashes;

/** The contexts for machine code, tables of records, images and wide text. */
final class BinaryContexts {
  private final History history;
  private final RecentBytes recent;
  private final RecordLength recordLength = new RecordLength();

  BinaryContexts(History history, RecentBytes recent) {
    this.history = history;
    this.recent = recent;
  }

  int place() {
    return recordLength.length() <= ContextSet.PLACES ? column() : history.length() & 3;
  }

  void fillSparse(int[] hashes) {
    int last = recent.last(4);
    long bytes = recent.bytes();
    hashes[0] = last & 0xFFFF;
    hashes[1] = last & 0xFFFF00;
    hashes[2] = recordLength.length() << 16 | column();
    hashes[3] = last & 0xFF00FFFF;
    hashes[4] = Hashes.of(bytes & 0xFFFF0000FFL);
    hashes[5] = recent.words().current();
    hashes[6] = last & 0xFF;
    hashes[7] = last & 0xFF00FF;
    hashes[8] = last & 0xFFFFFF00;
    hashes[9] = Hashes.of(bytes & 0xFFFFFF000000L);
    hashes[10] = last & 0xF0F0F0F0;
    hashes[11] = Hashes.of(bytes & 0xFF00FF00FF00L);
    hashes[12] = back(recordLength.length()) << 8 | back(recordLength.length() - 1);
    hashes[13] = recent.byteAndFollowers();
  }

  void fillDense(int[] hashes, int predicted) {
    int last = recent.last(4);
    int symbol = last & 0xFF;
    int row = recordLength.length();
    int column = column();
    int above = back(row);
    int twoAbove = back(2 * row);
    hashes[0] = symbol;
    hashes[1] = row << 16 | column;
    hashes[2] = last & 0xFF00;
    hashes[3] = column << 8 | above;
    // The pixels around the next eight, in an image of one bit a pixel.
    hashes[4] = above << 8 | (back(row - 1) & 0xC0) | (back(row + 1) & 0x3) << 4 | (symbol & 0xF);
    hashes[5] = above << 16 | twoAbove << 8 | (symbol & 0x3);
    hashes[6] = recent.pairAndFollowers();
    hashes[7] = 0;
    hashes[8] = last & 0xFFFF0000;
    hashes[9] = Hashes.of(recent.bytes() & 0xFF000000FF000000L);
    hashes[10] = last & 0xFFFF00;
    hashes[11] = Hashes.of(recent.words().current(), above << 8 | symbol);
    hashes[12] = column << 8 | symbol;
    hashes[13] = predicted << 8 | symbol;
    hashes[14] = (last & 0xE0E0E0E0) | (history.length() & 3);
    hashes[15] = (last & 0xFF0000) | (history.length() & 3);
  }

  /** Takes note of the history's last byte. */
  void append() {
    recordLength.observe(recent.last(2), history.length());
  }

  void resetTo(BinaryContexts original) {
    recordLength.resetTo(original.recordLength);
  }

  private int column() {
    return history.length() % recordLength.length();
  }

  /** Returns the byte that came {@code distance} before the next, or 0. */
  private int back(int distance) {
    int position = history.length() - distance;
    return position < 0 ? 0 : history.at(position);
  }
}
