package org.deplump.cli.grep;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Objects;
import org.deplump.DeplumpOptions;
import org.deplump.cli.ahead.ReadAhead;
import org.deplump.cli.ahead.Reading;
import org.deplump.cli.ahead.SegmentedFile;
import org.deplump.cli.ahead.TextSink;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.format.Detection;
import org.deplump.cli.window.Survey;
import org.deplump.cli.window.TimeQuery;
import org.deplump.search.Need;
import org.deplump.search.Parts;
import org.deplump.search.Skips;
import org.jspecify.annotations.Nullable;

/** Plans and writes what grep sees of each input: its original, less what cannot be selected. */
final class Texts implements Closeable {
  private static final int PIPE_BYTES = 1 << 16;

  private final Search search;
  private final Need need;
  private final Restorers restorers;
  private final DeplumpOptions options;
  private final @Nullable TimeQuery query;
  private final ReadAhead ahead;

  Texts(Search search, Need need, Restorers restorers) {
    this.search = search;
    this.need = need;
    this.restorers = restorers;
    this.options = restorers.options();
    this.query = restorers.query();
    this.ahead = new ReadAhead(options);
  }

  /** Tells whether grep can open an input for itself. */
  boolean isPlain(Input input) throws IOException {
    return query == null
        && input.isNamedFile()
        && Detection.of(input) == null
        && !Detection.isTar(input);
  }

  /**
   * Starts the work on a regular file whose turn is to come. Work that was queued at its turn could
   * wait for ever behind that of later files.
   */
  Target plan(Input input, @Nullable Survey earlier, boolean isItsTurn) throws IOException {
    boolean recovers = restorers.conversion().recovers();
    Survey survey = query == null ? null : query.renewed(earlier, input, options, recovers);
    if (recovers || isItsTurn || !input.isNamedFile()) {
      return new Target(input, null, survey);
    }
    SegmentedFile file = SegmentedFile.open(input, options, need);
    Reading reading =
        file == null
            ? Reading.ofWhole(input, options, ahead)
            : Reading.ofParts(input, file, 0, skippable(file.parts(), survey), ahead);
    return new Target(input, reading, survey);
  }

  /** A window takes lines away, so under one the counts of the index do not measure a context. */
  private BitSet skippable(Parts parts, @Nullable Survey survey) {
    boolean textTells =
        !need.isNothing() && (query == null || !search.variables.containsKey("context"));
    BitSet unmatched = textTells ? Skips.forGrep(parts, need, search.context) : new BitSet();
    return query == null ? unmatched : query.skippable(parts, survey, unmatched);
  }

  /** With {@code places}, notes where a window's lines came from. */
  void write(Target target, @Nullable Places places, Output toGrep) throws IOException {
    Reading reading = target.reading();
    if (query == null && reading == null) {
      restorers.reporter().run(restorers.conversion(), target.input(), toGrep);
      return;
    }
    // grep calls a line binary if a zero comes in the same read, so tiny pieces must not come
    // alone.
    OutputStream gathered = new BufferedOutputStream(toGrep, PIPE_BYTES);
    try {
      if (query == null) {
        Objects.requireNonNull(reading).drainTo(new Blanks(gathered, search.numbersBytes));
        return;
      }
      query
          .filter(
              target.input(), target.survey(), new WindowForGrep(gathered, places, reading == null))
          .run(reading != null ? reading::drainTo : sink -> restoreTo(target.input(), sink));
    } finally {
      gathered.flush();
    }
  }

  private void restoreTo(Input input, TextSink sink) throws IOException {
    restorers.reporter().run(restorers.conversion(), input, Output.toProgram("grep", sink));
  }

  @Override
  public void close() {
    ahead.close();
  }
}
