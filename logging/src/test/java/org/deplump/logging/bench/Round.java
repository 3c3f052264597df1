package org.deplump.logging.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAccumulator;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;

/**
 * One measurement, in a JVM of its own: {@code Round FRAMEWORK FOLDER LINES DRAIN}. Prints the
 * lines logged a second, the worst pause in ms and, if it drains, the seconds until all was
 * compressed.
 */
final class Round {
  static final int THREADS = 2;

  /** The first lines load and compile the framework, so their pauses do not count. */
  private static final int WARM_UP_LINES = 10_000;

  private Round() {}

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[1]);
    List<String> lines = Files.readAllLines(Path.of(args[2]), ISO_8859_1);
    Session session = Session.open(args[0], folder.resolve("config.xml"));
    lines.subList(0, WARM_UP_LINES).forEach(session::log);
    System.gc();

    LongAccumulator worst = new LongAccumulator(Math::max, 0);
    List<Thread> threads = new ArrayList<>();
    int share = (lines.size() - WARM_UP_LINES) / THREADS;
    for (int i = 0; i < THREADS; i++) {
      List<String> part = lines.subList(WARM_UP_LINES + i * share, WARM_UP_LINES + (i + 1) * share);
      threads.add(new Thread(() -> worst.accumulate(logAll(session, part))));
    }
    long start = System.nanoTime();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    double logging = (System.nanoTime() - start) / 1e9;
    if (Boolean.parseBoolean(args[3])) {
      Logs logs = new Logs(folder.resolve("logs"), false);
      while (logs.uncompressed().size() > 1) {
        Thread.sleep(50);
      }
    }
    double all = (System.nanoTime() - start) / 1e9;
    System.out.println(THREADS * share / logging + " " + worst.get() / 1e6 + " " + all);
    Runtime.getRuntime().halt(0);
  }

  /** Returns the longest that one call took, in nanoseconds. */
  private static long logAll(Session session, List<String> lines) {
    long worst = 0;
    long before = System.nanoTime();
    for (String line : lines) {
      session.log(line);
      long after = System.nanoTime();
      worst = Math.max(worst, after - before);
      before = after;
    }
    return worst;
  }
}
