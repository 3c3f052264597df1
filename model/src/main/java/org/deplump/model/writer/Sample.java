package org.deplump.model.writer;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * The bytes of a trial. New models learn from the first half, and are judged on the second.
 *
 * @param data only read
 */
@SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
record Sample(byte[] data, int from, int to) {
  int length() {
    return to - from;
  }

  int middle() {
    return from + length() / 2;
  }

  Sample first(int most) {
    return new Sample(data, from, from + Math.min(most, length()));
  }

  /** Skips a line that may have begun earlier, in which a lexer could lose its way. */
  Sample fromLineStart() {
    for (int at = from; at < from + length() / 16; at++) {
      if (data[at] == '\n') {
        return new Sample(data, at + 1, to);
      }
    }
    return this;
  }

  Sample after(int skipped) {
    return new Sample(data, from + skipped, to);
  }

  /** Returns the bytes between some copies, which lie in order within this sample. */
  Sample without(List<Repeat> copies) {
    if (copies.isEmpty()) {
      return this;
    }
    ByteBuffer rest = ByteBuffer.allocate(length());
    int at = from;
    for (Repeat copy : copies) {
      rest.put(data, at, copy.start() - at);
      at = copy.end();
    }
    rest.put(data, at, to - at);
    return new Sample(rest.array(), 0, rest.position());
  }
}
