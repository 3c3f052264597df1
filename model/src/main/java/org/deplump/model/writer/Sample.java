package org.deplump.model.writer;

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
}
