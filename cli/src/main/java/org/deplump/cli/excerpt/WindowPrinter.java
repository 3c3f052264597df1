package org.deplump.cli.excerpt;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.ahead.Lookahead;
import org.deplump.cli.ahead.ReadAhead;
import org.deplump.cli.ahead.Reading;
import org.deplump.cli.ahead.SegmentedFile;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Quoting;
import org.deplump.cli.window.KeptLines;
import org.deplump.cli.window.Survey;
import org.deplump.cli.window.TimeQuery;
import org.deplump.search.Need;
import org.jspecify.annotations.Nullable;

/** Prints the entries of some files that lie in a window: oldest file first, or merged. */
final class WindowPrinter {
  private record Planned(Reading reading, @Nullable Survey survey) implements Closeable {
    @Override
    public void close() throws IOException {
      reading.close();
    }
  }

  private final Excerpt excerpt;
  private final TimeQuery query;
  private final DeplumpOptions options;
  private final Reporter reporter;
  private final Shell shell;
  private final List<String> names = new ArrayList<>();
  private final List<@Nullable Survey> surveys = new ArrayList<>();

  WindowPrinter(Excerpt excerpt, TimeQuery query, Reporter reporter) {
    this.excerpt = excerpt;
    this.query = query;
    this.options = excerpt.options();
    this.reporter = reporter;
    this.shell = reporter.shell();
  }

  /** Reports the files that fail, and returns the exit status. */
  int print(List<String> files, LineOutput out) throws IOException {
    putInOrder(files);
    try (ReadAhead ahead = new ReadAhead(options);
        Lookahead<Planned> plans =
            new Lookahead<>(names.size(), options, index -> plan(index, ahead));
        Merge merge = new Merge(options.memoryLimit())) {
      if (!excerpt.merges()) {
        return shell.forEach(
            names, name -> lastLines(out, sink -> filter(name, plans.next(), sink)));
      }
      int status = ExitStatus.SUCCESS;
      for (String file : names) {
        Shell.FileTask task = name -> filter(name, plans.next(), merge.file(markOf(name)));
        status = Math.max(status, shell.forEach(List.of(file), task));
        if (merge.isBroken()) {
          return status;
        }
      }
      lastLines(out, merge::drainTo);
      return status;
    }
  }

  private byte[] markOf(String name) {
    String label = name.equals(FileNames.STANDARD) ? "(standard input)" : Quoting.printable(name);
    return (label + ":").getBytes(shell.charset());
  }

  private interface Lines {
    void writeTo(LineOutput sink) throws IOException;
  }

  /** Prints as many of some lines as the user wants. */
  private void lastLines(LineOutput out, Lines lines) throws IOException {
    out.nextFile();
    Ending ending = excerpt.tail() == null ? null : new Ending(excerpt.tail());
    LineOutput sink = ending == null ? out : new LineOutput(ending);
    try {
      lines.writeTo(sink);
    } finally {
      sink.flush();
      if (ending != null) {
        ending.drainTo(out);
        out.flush();
      }
    }
  }

  private void putInOrder(List<String> files) {
    List<@Nullable Survey> found = new ArrayList<>();
    for (String name : files) {
      Path path = regularFile(name);
      found.add(path == null ? null : query.survey(name, path, options, excerpt.recovers()));
    }
    for (int index : query.oldestFirst(found)) {
      names.add(files.get(index));
      surveys.add(found.get(index));
    }
  }

  private static @Nullable Path regularFile(String name) {
    try {
      Path path = FileNames.toPath(name);
      return !name.equals(FileNames.STANDARD) && Files.isRegularFile(path) ? path : null;
    } catch (IOException e) {
      return null; // Its turn reports it.
    }
  }

  private @Nullable Planned plan(int index, ReadAhead ahead) throws IOException {
    if (excerpt.recovers() || regularFile(names.get(index)) == null) {
      return null;
    }
    Input input = Excerpt.open(names.get(index), shell);
    try {
      Survey survey = query.renewed(surveys.get(index), input, options, /* recovers= */ false);
      SegmentedFile file = SegmentedFile.open(input, options, Need.NOTHING);
      if (file == null) {
        return new Planned(Reading.ofWhole(input, options, ahead), survey);
      }
      BitSet skipped = query.skippable(file.parts(), survey, new BitSet());
      return new Planned(Reading.ofParts(input, file, 0, skipped, ahead), survey);
    } catch (IOException e) {
      input.close();
      throw e;
    }
  }

  private void filter(String name, @Nullable Planned planned, KeptLines kept) throws IOException {
    if (planned != null) {
      try (planned) {
        query
            .filter(planned.reading().input(), planned.survey(), kept)
            .run(planned.reading()::drainTo);
      }
      return;
    }
    try (Input input = Excerpt.open(name, shell)) {
      Survey survey = query.renewed(null, input, options, excerpt.recovers());
      query.filter(input, survey, kept).run(sink -> excerpt.restore(input, sink, reporter));
    }
  }
}
