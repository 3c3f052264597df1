package org.deplump.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deplump.cli.ahead.Lookahead;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Quoting;
import org.deplump.cli.window.Survey;
import org.deplump.cli.window.TimeQuery;
import org.jspecify.annotations.Nullable;

/**
 * Restores all of one search's files, while the script runs a grep for each. The script keeps grep,
 * which thus has the user's own locale, terminal and arguments.
 *
 * <p>For each name in the script's list, standard output gets a line:
 *
 * <pre>
 * plain NAME     grep should open it
 * piped NAME     its original comes through "data"; the next line is an error, or is empty
 * missing NAME   it cannot be opened; the next line says why
 * </pre>
 *
 * <p>The script sends a byte through "turns" whenever a grep has ended and it wants to go on; the
 * line after "piped" waits for that. So no pipe or device is opened that grep alone would not have
 * reached, and none is waited for once grep has seen enough. The last line is "end".
 */
final class GrepFeed implements Lookahead.Planner<Target> {
  /**
   * In the list, a zero ends a name, and a newline its remark, as {@code grep -c --null} has it.
   */
  private static final String STANDARD_INPUT_REMARK = "standard input";

  private record Entry(RawName name, boolean isStandard, @Nullable Survey survey) {}

  private final Path folder;
  private final RawName here;
  private final Search search;
  private final boolean showsNames;
  private final Texts texts;
  private final Restorers restorers;
  private final Shell shell;
  private final List<Entry> entries = new ArrayList<>();

  GrepFeed(
      Path folder,
      RawName here,
      Search search,
      boolean showsNames,
      Texts texts,
      Restorers restorers) {
    this.folder = folder;
    this.here = here;
    this.search = search;
    this.showsNames = showsNames;
    this.texts = texts;
    this.restorers = restorers;
    this.shell = restorers.reporter().shell();
  }

  void run(InputStream turns) throws IOException {
    String list = Files.readString(folder.resolve("names"), ISO_8859_1);
    for (int at = 0, zero; at < list.length(); at = list.indexOf('\n', zero) + 1) {
      zero = list.indexOf('\0', at);
      entries.add(
          new Entry(
              new RawName(list.substring(at, zero)),
              list.startsWith(STANDARD_INPUT_REMARK, zero + 1),
              null));
    }
    if (restorers.query() != null) {
      putOldestFirst(restorers.query());
    }
    try (Lookahead<Target> targets = new Lookahead<>(entries.size(), restorers.options(), this)) {
      for (Entry entry : entries) {
        if (!feed(entry, targets.next(), turns)) {
          return;
        }
      }
    }
    shell.println("end");
  }

  private void putOldestFirst(TimeQuery query) {
    List<Entry> given = List.copyOf(entries);
    List<@Nullable Survey> surveys = new ArrayList<>();
    for (Entry entry : given) {
      Path path = regularFile(entry);
      String name = entry.name().decoded(shell.charset());
      surveys.add(
          path == null
              ? null
              : query.survey(name, path, restorers.options(), restorers.conversion().recovers()));
    }
    entries.clear();
    for (int index : query.oldestFirst(surveys)) {
      entries.add(
          new Entry(given.get(index).name(), given.get(index).isStandard(), surveys.get(index)));
    }
  }

  private @Nullable Path regularFile(Entry entry) {
    try {
      Path path = entry.isStandard() ? null : entry.name().toPath(here);
      return path != null && Files.isRegularFile(path) ? path : null;
    } catch (IOException e) {
      return null; // Its turn reports it.
    }
  }

  @Override
  public @Nullable Target plan(int index) throws IOException {
    return regularFile(entries.get(index)) == null
        ? null
        : open(entries.get(index), /* isItsTurn= */ false);
  }

  /** Returns null for what grep can open for itself. */
  private @Nullable Target open(Entry entry, boolean isItsTurn) throws IOException {
    if (entry.isStandard()) {
      return texts.plan(Input.openCompressed(FileNames.STANDARD, shell), null, isItsTurn);
    }
    Path path = entry.name().toPath(here);
    if (Files.isDirectory(path)) {
      return null;
    }
    Input input = Input.open(entry.name().decoded(shell.charset()), path);
    Target target = null;
    try {
      target =
          !entry.name().namesADescriptor() && texts.isPlain(input)
              ? null
              : texts.plan(input, entry.survey(), isItsTurn);
    } finally {
      if (target == null) {
        input.close();
      }
    }
    return target;
  }

  /** Tells whether the script wants more. */
  private boolean feed(Entry entry, @Nullable Target planned, InputStream turns)
      throws IOException {
    String name = entry.isStandard() ? STANDARD_INPUT_REMARK : entry.name().escaped();
    Target target;
    try {
      target = planned == null ? open(entry, /* isItsTurn= */ true) : planned;
    } catch (IOException e) {
      shell.println("missing " + name);
      shell.println(reason(e));
      return true;
    }
    if (target == null) {
      shell.println("plain " + name);
      return turns.read() >= 0;
    }
    try (target) {
      shell.println("piped " + name);
      return pipe(target, entry.isStandard() ? search.label : entry.name().bytes(), turns);
    }
  }

  private boolean pipe(Target target, String label, InputStream turns) throws IOException {
    Places places = search.needsRenumbering() ? new Places() : null;
    if (places != null) {
      Thread thread =
          new Thread(
              new Renumbering(folder, search, showsNames ? label : null, places),
              "deplump-numbers");
      thread.setDaemon(true);
      thread.start();
    }
    try (OutputStream toGrep = Files.newOutputStream(folder.resolve("data"), WRITE)) {
      Delivery.Text text = new Delivery.Text() { // A first lambda would slow the command's start.
            @Override
            public void writeTo(Output output) throws IOException {
              texts.write(target, places, output);
            }
          };
      Delivery delivery = Delivery.start(text, toGrep);
      if (turns.read() < 0) {
        return false;
      }
      IOException fault = delivery.end(/* isOfFile= */ target.input().length().isPresent());
      shell.println(fault == null ? "" : reason(fault));
      return true;
    }
  }

  private static String reason(IOException e) {
    return Quoting.printable(Failure.of("", e).reason());
  }
}
