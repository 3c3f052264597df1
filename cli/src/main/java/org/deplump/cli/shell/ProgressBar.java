package org.deplump.cli.shell;

import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.deplump.cli.text.Quoting;
import org.deplump.cli.text.Sizes;
import org.jspecify.annotations.Nullable;

/** One line on a terminal, redrawn by a thread of its own and wiped when the work ends. */
final class ProgressBar implements AutoCloseable {
  /** Also the wait before the first drawing, so that quick work shows nothing. */
  private static final long REDRAW_MILLIS = 400;

  private static final int NAME_WIDTH = 16;
  private static final int BAR_WIDTH = 14;
  private static final String WIPE = "\r\033[K";

  // A line that wrapped on a narrow terminal could not be drawn over.
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private static volatile @Nullable ProgressBar latest;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final PrintStream terminal;
  private final SignalCleanup wipeOnSignal;
  private boolean drawn;

  private ProgressBar(PrintStream terminal) {
    this.terminal = terminal;
    this.wipeOnSignal = new SignalCleanup(this::wipe);
  }

  /** Prints a message where a bar may be, which is then drawn again below it. */
  static void println(PrintStream err, String message) {
    ProgressBar bar = latest;
    if (bar == null) {
      err.println(message);
      return;
    }
    synchronized (bar) {
      bar.erase();
      err.println(message);
    }
  }

  static ProgressBar start(PrintStream terminal, Supplier<String> line) {
    ProgressBar bar = new ProgressBar(terminal);
    latest = bar;
    Thread painter = new Thread(() -> bar.drawUntilFinished(line), "deplump-progress");
    painter.setDaemon(true);
    painter.start();
    return bar;
  }

  @Override
  public void close() {
    wipe();
    wipeOnSignal.cancel();
  }

  private void drawUntilFinished(Supplier<String> line) {
    try {
      while (!finished.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS)) {
        draw(line.get());
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      wipe(); // The work itself reports a lack of memory.
    }
  }

  private synchronized void draw(String line) {
    if (finished.getCount() > 0) {
      terminal.print("\r" + WRAP_OFF + line + "\033[K" + WRAP_ON);
      terminal.flush();
      drawn = true;
    }
  }

  private synchronized void wipe() {
    finished.countDown();
    erase();
  }

  private synchronized void erase() {
    if (drawn) {
      terminal.print(WIPE);
      terminal.flush();
      drawn = false;
    }
  }

  /** Returns the text to show after so many seconds. It fits in 80 columns. */
  static String line(String name, Progress progress, double seconds) {
    String figures =
        String.format(
            Locale.ROOT,
            "%10s/s  ratio %s",
            Sizes.format((long) ((double) progress.original() / seconds)),
            Sizes.ratio(progress.compressed(), progress.original()));
    if (Double.isNaN(progress.fraction())) {
      return shorten(name) + "  " + Sizes.format(progress.original()) + " " + figures;
    }
    double done = Math.min(progress.fraction(), 1);
    String bar = "#".repeat((int) (done * BAR_WIDTH));
    return String.format(
        Locale.ROOT,
        "%s [%s] %3d%% %s  %s left",
        shorten(name),
        bar + "-".repeat(BAR_WIDTH - bar.length()),
        (int) (100 * done),
        figures,
        done == 0 ? "-:--" : clock((long) Math.ceil(seconds * (1 - done) / done)));
  }

  private static String shorten(String name) {
    String text = Quoting.printable(name);
    return text.codePointCount(0, text.length()) <= NAME_WIDTH
        ? text
        : "..." + text.substring(text.offsetByCodePoints(text.length(), 3 - NAME_WIDTH));
  }

  private static String clock(long seconds) {
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(Locale.ROOT, "%dh%02dm", seconds / 3600, seconds / 60 % 60);
  }
}
