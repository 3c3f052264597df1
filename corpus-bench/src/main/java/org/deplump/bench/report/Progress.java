package org.deplump.bench.report;

import java.util.function.Consumer;

/** Announces each step of a long run on a line of its own, which suits terminals and logs alike. */
public final class Progress {
  private final int steps;
  private final Consumer<String> lines;
  private int started;

  public Progress(int steps, Consumer<String> lines) {
    this.steps = steps;
    this.lines = lines;
  }

  public synchronized void start(String step) {
    lines.accept("[" + ++started + "/" + steps + "] " + step);
  }
}
