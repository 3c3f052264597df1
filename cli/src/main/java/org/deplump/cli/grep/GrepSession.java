package org.deplump.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Quoting;
import org.deplump.search.Need;

/**
 * Opens the talk with the script, whose folder has named pipes and these files:
 *
 * <pre>
 * arguments  from the script: its directory, its locale, any other grep, and its arguments
 * settings   for the script: those arguments, sorted; "ready" on standard output announces it
 * names      from the script: the files to search; a line through the pipe "turns" announces it
 * </pre>
 *
 * <p>{@link GrepFeed} has the rest.
 */
public final class GrepSession implements Search.Copier {
  private static final int FIRST_ARGUMENT = 3;

  private final Path folder;
  private final Shell shell;
  private final List<String> words;
  private final RawName here;
  private int copies;

  public GrepSession(Path folder, Shell shell) throws IOException {
    this.folder = folder;
    this.shell = shell;
    String all = Files.readString(folder.resolve("arguments"), ISO_8859_1);
    this.words = Arrays.asList(all.substring(0, all.length() - 1).split("\0", -1));
    this.here = new RawName(words.get(0));
  }

  /** Returns the exit status, which tells nothing about the files. */
  public int run(Restorers.Parser parser) throws IOException {
    Search search;
    try {
      search = new Search(new GrepOptions(words.subList(FIRST_ARGUMENT, words.size())), this);
    } catch (GrepUsage e) {
      shell.err().stream().println("dplgrep: " + Quoting.printable(String.valueOf(e.getMessage())));
      return ExitStatus.WRONG_USAGE;
    }
    List<String> own = new ArrayList<>();
    for (String word : search.own) {
      own.add(new RawName(word).decoded(shell.charset()));
    }
    Restorers restorers = parser.parse(own);
    Files.writeString(folder.resolve("settings"), ScriptSettings.of(search), US_ASCII);
    shell.println("ready");
    // Another program may read a pattern in another way.
    Need need =
        List.of("", "grep").contains(words.get(2)) ? search.need(words.get(1)) : Need.NOTHING;
    try (InputStream turns = Files.newInputStream(folder.resolve("turns"));
        Texts texts = new Texts(search, need, restorers)) {
      int naming = turns.read();
      if (naming >= 0) {
        boolean showsNames = search.naming.isEmpty() ? naming == 'H' : search.naming.equals("-H");
        new GrepFeed(folder, here, search, showsNames, texts, restorers).run(turns);
      }
    } catch (NoSuchFileException e) {
      // The script has left, and taken its pipes.
    }
    return ExitStatus.SUCCESS;
  }

  @Override
  public Word copy(Word name) throws GrepUsage, IOException {
    RawName raw = new RawName(name.bytes());
    String shown = raw.decoded(shell.charset());
    byte[] content;
    try (Input input =
        shown.equals(FileNames.STANDARD)
            ? Input.open(shown, shell)
            : Input.open(shown, raw.toPath(here))) {
      content = input.readAllBytes();
    } catch (IOException e) {
      throw new GrepUsage(String.valueOf(Failure.of(shown, e).getMessage()));
    }
    Files.write(folder.resolve("copy" + ++copies), content);
    return new Word(new String(content, ISO_8859_1), "\"$work/copy" + copies + "\"");
  }
}
