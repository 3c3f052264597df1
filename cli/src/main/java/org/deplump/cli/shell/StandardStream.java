package org.deplump.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Standard input, output or error.
 *
 * @param stream its bytes, unbuffered
 * @param isTerminal whether a person is at the other end
 * @param path a name for the file behind it, such as {@code /dev/fd/1}, if the system has one
 */
public record StandardStream<T>(T stream, boolean isTerminal, @Nullable Path path) {
  /** Returns the one that the user knows by {@code number}, and we have on {@code descriptor}. */
  static <T> StandardStream<T> ofProcess(int number, int descriptor, T stream) {
    Path path = Path.of("/dev/fd/" + descriptor);
    boolean named = Files.exists(path);
    // Java cannot tell for a single stream, so the launcher lists those that are terminals.
    String terminals = System.getProperty("deplump.terminals");
    boolean isTerminal;
    if (terminals != null) {
      isTerminal = terminals.contains(Integer.toString(number));
    } else {
      isTerminal = named ? isTerminal(path) : hasInteractiveConsole();
    }
    return new StandardStream<>(stream, isTerminal, named ? path : null);
  }

  /** Tells whether a path leads to a terminal device. */
  public static boolean isTerminal(Path path) {
    try {
      String device = path.toRealPath().toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException e) {
      return false; // A pipe has no real path.
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Both behaviours are handled.
  private static boolean hasInteractiveConsole() {
    Object console = System.console();
    try {
      return console != null
          && (boolean) console.getClass().getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true; // Until Java 22 added that method, only a terminal had a console.
    }
  }
}
