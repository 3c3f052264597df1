package org.deplump.cli.excerpt;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.deplump.DeplumpOptions;
import org.deplump.cli.ahead.SegmentedFile;
import org.deplump.cli.convert.AnyFormatRestoration;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.Recovery;
import org.deplump.cli.convert.Restoration;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.FileStretch;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.StandardOutput;
import org.deplump.cli.format.Detection;
import org.deplump.cli.original.Original;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.window.Survey;
import org.deplump.cli.window.TimeQuery;
import org.deplump.search.Need;
import org.jspecify.annotations.Nullable;

/**
 * What to print of some files, through all their layers.
 *
 * @param query null if times do not matter
 * @param merges whether the files' entries are interleaved
 * @param tail how many last lines to print: of each file, or of the merge; null for all
 */
public record Excerpt(
    @Nullable TimeQuery query,
    boolean merges,
    @Nullable Long tail,
    DeplumpOptions options,
    boolean recovers) {
  /** Reports the files that fail, and returns the exit status. */
  public int print(List<String> files, Reporter reporter) throws IOException {
    try (Output output =
        Output.open(FileNames.STANDARD, null, /* force= */ false, reporter.shell())) {
      LineOutput out = new LineOutput(output);
      if (query != null) {
        return new WindowPrinter(this, query, reporter).print(files, out);
      }
      return reporter.shell().forEach(files, name -> printTail(name, out, reporter));
    }
  }

  /** Prints the places of some regular files, from 1, in the order in which a window has them. */
  public void printOrder(List<String> files, Shell shell) throws IOException {
    TimeQuery times = Objects.requireNonNull(query);
    List<@Nullable Survey> surveys = new ArrayList<>();
    for (String name : files) {
      surveys.add(times.survey(name, FileNames.toPath(name), options, recovers));
    }
    for (int index : times.oldestFirst(surveys)) {
      shell.println(String.valueOf(index + 1));
    }
  }

  private void printTail(String name, LineOutput out, Reporter reporter) throws IOException {
    long lines = Objects.requireNonNull(tail);
    out.nextFile();
    try (Input input = open(name, reporter.shell())) {
      SegmentedFile file = recovers ? null : SegmentedFile.open(input, options, Need.NOTHING);
      if (file != null) {
        Tail.write(input, file, lines, options, out);
      } else if (isPlainFile(input)) {
        new FileStretch(input.channel(), Tail.offsetIn(input.channel(), lines), Long.MAX_VALUE)
            .transferTo(out);
      } else {
        Ending ending = new Ending(lines);
        try {
          restore(input, ending, reporter);
        } finally {
          ending.drainTo(out);
        }
      }
    } finally {
      out.flush();
    }
  }

  /** The files of /proc claim to be empty, so such a file is read as a stream. */
  static boolean isPlainFile(Input input) throws IOException {
    return input.isNamedFile()
        && input.length().orElse(0) > 0
        && Detection.of(input) == null
        && !Detection.isTar(input);
  }

  static Input open(String name, Shell shell) throws IOException {
    if (StandardOutput.goesTo(name, shell)) {
      throw new Failure(name, "is the same file as standard output");
    }
    return Input.openCompressed(name, shell);
  }

  /** Writes any input's original on the caller's thread, and reports what recovery leaves out. */
  void restore(Input input, OutputStream sink, Reporter reporter) throws IOException {
    Conversion ours = recovers ? new Recovery(options) : new Restoration(options);
    reporter.run(
        new AnyFormatRestoration(ours, /* passesPlain= */ true, Original.Depth.EVERY_LAYER),
        input,
        Output.toProgram(Shell.STANDARD_OUTPUT, sink));
  }
}
