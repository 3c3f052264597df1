package org.deplump.cli.ahead;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Optional;
import org.deplump.DeplumpOptions;
import org.jspecify.annotations.Nullable;

/** Plans each file of a list some files before its turn, so that the cores have work meanwhile. */
public final class Lookahead<T extends Closeable> implements Closeable {
  /** Opens a file and queues its work. */
  public interface Planner<T> {
    /** Returns null for a file that must be left until its turn, as a pipe must. */
    @Nullable T plan(int index) throws IOException;
  }

  private final int count;
  private final int depth;
  private final Planner<T> planner;
  private final ArrayDeque<Optional<T>> planned = new ArrayDeque<>();
  private int next;

  public Lookahead(int count, DeplumpOptions options, Planner<T> planner) {
    this.count = count;
    // Each holds a descriptor.
    this.depth = Math.min(2 * options.threads() + 2, 128);
    this.planner = planner;
  }

  /** Returns the plan of the next file, which the caller closes; or null if it has none. */
  public @Nullable T next() {
    while (next < count && planned.size() < depth) {
      try {
        planned.add(Optional.ofNullable(planner.plan(next++)));
      } catch (IOException e) {
        planned.add(Optional.empty()); // Its turn meets the fault again, and reports it in order.
      }
    }
    return planned.remove().orElse(null);
  }

  @Override
  public void close() throws IOException {
    while (!planned.isEmpty()) {
      Optional<T> plan = planned.remove();
      if (plan.isPresent()) {
        plan.get().close();
      }
    }
  }
}
