package org.deplump.model.writer;

/** Bytes of an array, from {@code start} to {@code end}, that came {@code distance} before. */
record Repeat(int start, int end, int distance) {
  int length() {
    return end - start;
  }
}
