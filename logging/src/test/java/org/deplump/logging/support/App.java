package org.deplump.logging.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deplump.testing.Lines;

/**
 * An application for a JVM of its own: {@code App FRAMEWORK STEP...}, in the folder of its {@code
 * config.xml}. It prints the status log's complaints, and keeps the count of lines that it has
 * logged in a mapped file, which outlives a kill.
 */
public final class App {
  private static final int BLOCK = 1 << 14;

  /** About the heap that the framework and this class take. */
  private static final long OWN = 10 << 20;

  private final Session session;
  private final ByteBuffer count;
  private final String[] texts = new String(Lines.log(1 << 20, 1), UTF_8).split("\n", -1);
  private final List<byte[]> held = new ArrayList<>();

  private App(Session session) throws IOException {
    this.session = session;
    try (FileChannel file = FileChannel.open(Path.of("count"), CREATE, READ, WRITE)) {
      count = file.map(FileChannel.MapMode.READ_WRITE, 0, Integer.BYTES);
    }
  }

  public static int linesLogged(Path folder) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(folder.resolve("count"))).getInt();
  }

  public static void main(String[] args) throws Exception {
    App app = new App(Session.open(args[0], Path.of("config.xml").toAbsolutePath()));
    try {
      for (int i = 1; i < args.length; i++) {
        String[] step = args[i].split("=", 2);
        app.take(step[0], step.length > 1 ? step[1] : "");
      }
    } finally {
      app.session.complaints().forEach(System.out::println);
    }
  }

  private void take(String step, String value) throws Exception {
    switch (step) {
      case "from" -> count.putInt(0, Integer.parseInt(value));
      case "lines" -> logLines(Integer.parseInt(value));
      case "files" -> logFiles(Integer.parseInt(value));
      case "leaveMegabytes" -> fillHeap(Long.parseLong(value) << 20);
      case "awaitWork" -> {
        File archive = archiveInWork();
        Logs.eventually(() -> assertThat(archive).isNotEmpty());
      }
      case "awaitThread" -> awaitThreadAtRest();
      case "say" -> System.out.println(value);
      case "growWithArchive" -> growWithArchive();
      case "release" -> held.clear();
      case "delete" -> Files.delete(Path.of(value));
      case "awaitArchives" -> new Logs(Path.of("logs"), false).awaitArchives();
      case "awaitFile" -> Logs.eventually(() -> assertThat(Path.of(value)).isNotEmptyFile());
      case "awaitComplaint" ->
          Logs.eventually(() -> assertThat(session.complaints()).anyMatch(c -> c.contains(value)));
      case "stop" -> session.close();
      default -> throw new IllegalArgumentException(step);
    }
  }

  private void logLines(int lines) {
    for (int i = 0; i < lines; i++) {
      int number = count.getInt(0);
      String line = "#" + number + " " + texts[number % texts.length].replace('#', '-');
      if (number % 500 == 0) {
        session.checkAndLog(line);
      } else {
        session.log(line);
      }
      count.putInt(0, number + 1);
    }
  }

  private void logFiles(int files) {
    for (int i = 0; i < files; i++) {
      session.checkAndLog(Logs.longLine(count.getInt(0)));
      count.putInt(0, count.getInt(0) + 1);
    }
  }

  /** Grows until about so many bytes are left. */
  private void fillHeap(long left) {
    while ((long) held.size() * BLOCK + OWN + left < Runtime.getRuntime().maxMemory()) {
      held.add(new byte[BLOCK]);
    }
  }

  private static File archiveInWork() throws Exception {
    Logs logs = new Logs(Path.of("logs"), false);
    Logs.eventually(() -> assertThat(logs.names()).anyMatch(name -> name.endsWith(".tmp")));
    String name = logs.names().stream().filter(n -> n.endsWith(".tmp")).findFirst().orElseThrow();
    return logs.resolve(name).toFile();
  }

  /** Returns once our thread has taken a turn, and rests before the next. */
  private static void awaitThreadAtRest() throws Exception {
    Logs.eventually(
        () ->
            assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("deplump"))
                .anyMatch(thread -> thread.getState() == Thread.State.TIMED_WAITING));
    System.out.println("waiting");
  }

  /** Takes a megabyte each time that the archive in work grows, until it is gone. */
  private void growWithArchive() throws Exception {
    File file = archiveInWork();
    for (long length = 0; file.exists(); Thread.sleep(5)) {
      if (file.length() > length) {
        length = file.length();
        for (int taken = 0; taken < 1 << 20; taken += BLOCK) {
          held.add(new byte[BLOCK]);
        }
      }
    }
  }
}
