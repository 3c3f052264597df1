package org.deplump.logging.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Host;

/** Keeps the one compressing thread busy with another appender's file. */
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

  private void occupy(Path folder) throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile(folder, "busy", ".log"), "busy");
    new Archiver(this, DeplumpOptions.defaults(), this).add(file);
    arrived.acquire();
  }

  @Override
  public void tidy(boolean afterError) {
    arrived.release();
    released.acquireUninterruptibly();
  }

  @Override
  public void warn(String message) {}

  @Override
  public void error(String message, Throwable cause) {}
}
