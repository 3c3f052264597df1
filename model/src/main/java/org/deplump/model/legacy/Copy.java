package org.deplump.model.legacy;

/** Bytes of an array, from {@code start} to {@code end}, that came {@code distance} before. */
record Copy(int start, int end, int distance) {
  int length() {
    return end - start;
  }
}
