package org.deplump.cli.grep;

import java.util.ArrayDeque;

/**
 * Remembers where in the original the lines lay that a window gave to grep. Two threads share it.
 */
final class Places {
  /** From this line and byte of grep's input on, the original's are so many further. */
  private record Shift(long line, long offset, long lines, long bytes) {}

  private final ArrayDeque<Shift> coming = new ArrayDeque<>();
  private Shift newest = new Shift(0, 0, 0, 0);
  private Shift present = newest;

  /** Notes a line, by its number and offset in grep's input and in the original. */
  synchronized void note(long line, long offset, long originalLine, long originalOffset) {
    if (originalOffset - offset != newest.bytes()) {
      newest = new Shift(line, offset, originalLine - line, originalOffset - offset);
      coming.add(newest);
    }
  }

  /** Returns the original's number for one of grep's. They must be asked for in order. */
  synchronized long original(long number, boolean isLine) {
    while (!coming.isEmpty()
        && number >= (isLine ? coming.getFirst().line() : coming.getFirst().offset())) {
      present = coming.removeFirst();
    }
    return number + (isLine ? present.lines() : present.bytes());
  }
}
