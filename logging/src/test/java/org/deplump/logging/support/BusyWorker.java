package org.deplump.logging.support;

import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Host;
import org.deplump.rolling.Shelf;

/** Keeps the one compressing thread busy with another appender's retention. */
public final class BusyWorker implements Host {
  private final Semaphore arrived = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);

  private BusyWorker() {}

  /** Runs some steps during which nothing can be compressed. */
  public static void during(Path folder, Logs.Check steps) throws Exception {
    BusyWorker busy = new BusyWorker();
    try {
      busy.occupy(folder);
      steps.run();
    } finally {
      busy.released.release();
    }
  }

  private void occupy(Path folder) throws InterruptedException {
    Shelf empty = Shelf.of(folder + "/busy/%i.dpl");
    new Archiver(this, empty, DeplumpOptions.defaults(), this).submit(true);
    arrived.acquire();
  }

  @Override
  public void retain(Outcome outcome) {
    arrived.release();
    released.acquireUninterruptibly();
  }

  @Override
  public void warn(String message) {}

  @Override
  public void error(String message, Throwable cause) {}
}
