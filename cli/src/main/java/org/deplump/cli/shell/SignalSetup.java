package org.deplump.cli.shell;

import org.deplump.cli.system.Signals;

/**
 * Makes SIGUSR1 print the progress, and every fatal signal clean up. That takes a good part of a
 * start, so a run that is over in a moment does without.
 */
public final class SignalSetup implements Runnable {
  private static final long MOMENT_MILLIS = 250;
  private static final SignalSetup INSTANCE = new SignalSetup();

  /** Never set in a test's JVM, whose signals are not ours. */
  private boolean pending;

  private SignalSetup() {}

  /** Sets the signals up after a moment, or on {@link #now}. */
  public static void soon() {
    Signals.ignore("USR1");
    INSTANCE.pending = true;
    Thread timer = new Thread(INSTANCE, "deplump-signals");
    timer.setDaemon(true);
    timer.start();
  }

  /** Is called before work that may take long. */
  public static void now() {
    INSTANCE.install();
  }

  @Override
  public void run() {
    try {
      Thread.sleep(MOMENT_MILLIS);
      install();
    } catch (InterruptedException | OutOfMemoryError e) {
      // The work itself reports a lack of memory.
    }
  }

  private synchronized void install() {
    if (pending) {
      pending = false;
      Signals.exitCleanlyOnAll();
      Signals.on("USR1", Meter.REPORT);
      Signals.on("INFO", Meter.REPORT); // Ctrl-T, on macOS and the BSDs.
    }
  }
}
