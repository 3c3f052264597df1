package org.deplump.cli.shell;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows the progress of one piece of work: in a bar if that is wanted, and on SIGUSR1. */
public final class Meter implements AutoCloseable {
  static final Runnable REPORT = new Runnable() { // A lambda would slow the start.
        @Override
        public void run() {
          Meter meter = latest;
          if (meter != null) {
            meter.shell.tell(meter.line());
          }
        }
      };

  private static volatile @Nullable Meter latest;

  private final long start = System.nanoTime();
  private final Shell shell;
  private final String name;
  private final Supplier<Progress> progress;
  private @Nullable ProgressBar bar;

  private Meter(Shell shell, String name, Supplier<Progress> progress) {
    this.shell = shell;
    this.name = name;
    this.progress = progress;
  }

  /** Starts to measure. Any thread may ask {@code progress}. */
  public static Meter start(Shell shell, String name, Supplier<Progress> progress, boolean drawn) {
    Meter meter = new Meter(shell, name, progress);
    latest = meter;
    if (drawn) {
      meter.bar = ProgressBar.start(shell.err().stream(), meter::line);
    }
    return meter;
  }

  private String line() {
    return ProgressBar.line(name, progress.get(), (double) (System.nanoTime() - start) / 1e9);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
