package org.deplump.logging.support;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.rolling.Shelf;

/** Brings the logs that wait into the states that other processes leave. */
public final class Shelves {
  private Shelves() {}

  public static Path lockFile(Setup setup) throws IOException {
    Shelf shelf = Shelf.of(setup.filePattern());
    return Files.createDirectories(shelf.folder()).resolve(".deplump-" + shelf.tag() + ".lock");
  }

  /** Runs some steps while someone else is at work on the pattern. */
  public static void whileLocked(Setup setup, Logs.Check steps) throws Exception {
    try (FileChannel channel = FileChannel.open(lockFile(setup), CREATE, WRITE)) {
      channel.lock();
      steps.run();
    }
  }

  /** Leaves the folder as a run does that dies before it has compressed anything. */
  public static void leaveWaiting(Setup setup, int from, int to) throws Exception {
    Logs logs = setup.logs();
    Path copy = Files.createTempDirectory(Files.createDirectories(setup.folder()), "copy");
    try (Session session = setup.open()) {
      BusyWorker.during(
          setup.folder(),
          () -> {
            Logs.range(from, to).forEach(number -> session.checkAndLog(Logs.longLine(number)));
            for (String name : logs.names()) {
              Files.createDirectories(copy.resolve(name).getParent());
              Files.copy(logs.resolve(name), copy.resolve(name), COPY_ATTRIBUTES);
            }
          });
    }
    Files.move(logs.folder(), Path.of(copy + ".finished"));
    Files.move(copy, logs.folder());
  }
}
