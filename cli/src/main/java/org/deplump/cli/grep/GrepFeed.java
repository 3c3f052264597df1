package org.deplump.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.format.Detection;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * Restores all of one search's files, while the script runs a grep for each. The script keeps grep,
 * which thus has the user's own locale, terminal and arguments.
 *
 * <p>The script's folder has two named pipes, "data" and "turns", and a list of names, of which the
 * first is the current directory. For each other name, standard output gets a line:
 *
 * <pre>
 * plain NAME     grep should open it
 * piped NAME     its original comes through "data"; the next line is an error, or is empty
 * missing NAME   it cannot be opened; the next line says why
 * </pre>
 *
 * <p>The script sends a byte through "turns" whenever a grep has ended and it wants to go on; the
 * line after "piped" waits for that. So no file is opened that grep alone would not have reached,
 * and no pipe is waited for once grep has seen enough. The last line is "end".
 */
public final class GrepFeed {
  /**
   * In the list, a zero ends a name, and a newline its remark, as {@code grep -c --null} has it.
   */
  private static final String STANDARD_INPUT_REMARK = "standard input";

  private final Path folder;
  private final Conversion conversion;
  private final Reporter reporter;
  private final Shell shell;

  public GrepFeed(Path folder, Conversion conversion, Reporter reporter) {
    this.folder = folder;
    this.conversion = conversion;
    this.reporter = reporter;
    this.shell = reporter.shell();
  }

  /** Returns the exit status, which tells nothing about the files. */
  public int run() throws IOException {
    String list = Files.readString(folder.resolve("names"), ISO_8859_1);
    RawName here = new RawName(list.substring(0, list.indexOf('\0')));
    try (InputStream turns = Files.newInputStream(folder.resolve("turns"))) {
      for (int at = endOfEntry(list, 0); at < list.length(); at = endOfEntry(list, at)) {
        int zero = list.indexOf('\0', at);
        RawName name = new RawName(list.substring(at, zero));
        if (!feed(name, list.startsWith(STANDARD_INPUT_REMARK, zero + 1), here, turns)) {
          return ExitStatus.SUCCESS;
        }
      }
    } catch (NoSuchFileException e) {
      return ExitStatus.SUCCESS; // The script has left, and taken its pipes.
    }
    shell.println("end");
    return ExitStatus.SUCCESS;
  }

  private static int endOfEntry(String list, int start) {
    return list.indexOf('\n', list.indexOf('\0', start)) + 1;
  }

  /** Tells whether the script wants more. */
  private boolean feed(RawName name, boolean isStandard, RawName here, InputStream turns)
      throws IOException {
    Input input;
    try {
      input = isStandard ? Input.openCompressed(FileNames.STANDARD, shell) : open(name, here);
    } catch (IOException e) {
      shell.println("missing " + name.escaped());
      shell.println(reason(e));
      return true;
    }
    if (input == null) {
      shell.println("plain " + name.escaped());
      return turns.read() >= 0;
    }
    try (input) {
      shell.println("piped " + (isStandard ? STANDARD_INPUT_REMARK : name.escaped()));
      try (OutputStream toGrep = Files.newOutputStream(folder.resolve("data"), WRITE)) {
        Delivery delivery = Delivery.start(input, toGrep, conversion, reporter);
        if (turns.read() < 0) {
          return false;
        }
        IOException fault = delivery.end();
        shell.println(fault == null ? "" : reason(fault));
        return true;
      }
    }
  }

  /** Returns null for what grep can open for itself. */
  private @Nullable Input open(RawName name, RawName here) throws IOException {
    Path path = name.toPath(here);
    if (Files.isDirectory(path)) {
      return null;
    }
    Input input = Input.open(name.decoded(shell.charset()), path);
    boolean isPlain = true;
    try {
      isPlain =
          input.isNamedFile()
              && !name.namesADescriptor()
              && Detection.of(input) == null
              && !Detection.isTar(input);
    } finally {
      if (isPlain) {
        input.close();
      }
    }
    return isPlain ? null : input;
  }

  private static String reason(IOException e) {
    return Quoting.printable(Failure.of("", e).reason());
  }
}
