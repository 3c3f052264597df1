package org.deplump.cli.excerpt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.deplump.cli.ahead.SegmentedFile;
import org.deplump.cli.ahead.TextSink;
import org.deplump.cli.convert.AnyFormatRestoration;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.FollowingRestoration;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.follow.GrowingFile;
import org.deplump.cli.format.Detection;
import org.deplump.cli.format.Format;
import org.deplump.cli.original.Original;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.window.KeptLines;
import org.deplump.cli.window.TimeQuery;
import org.deplump.cli.window.WindowFilter;
import org.deplump.search.Need;
import org.jspecify.annotations.Nullable;

/** Prints an excerpt of one file, and goes on as the file grows. */
public final class FollowedExcerpt {
  private final Excerpt excerpt;
  private final Reporter reporter;
  private final Shell shell;

  public FollowedExcerpt(Excerpt excerpt, Reporter reporter) {
    this.excerpt = excerpt;
    this.reporter = reporter;
    this.shell = reporter.shell();
  }

  /** Returns only for a fault, or for an input that cannot grow. */
  public int print(String name) throws IOException {
    if (name.equals(FileNames.STANDARD) || !Files.isRegularFile(FileNames.toPath(name))) {
      return excerpt.print(List.of(name), reporter);
    }
    try (Input input = Excerpt.open(name, shell);
        Output output = Output.open(FileNames.STANDARD, input, /* force= */ false, shell)) {
      Format format = Detection.of(input);
      if (format != null && format.support() == Format.Support.ARCHIVE) {
        return excerpt.print(List.of(name), reporter);
      }
      LineOutput out = new LineOutput(output);
      try {
        follow(input, new Gate(out, excerpt.tail()));
      } finally {
        out.flush();
      }
      return ExitStatus.SUCCESS;
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  private void follow(Input input, Gate gate) throws IOException {
    TimeQuery query = excerpt.query();
    WindowFilter filter =
        query == null
            ? null
            : query.filter(input, query.renewed(null, input, excerpt.options(), false), gate);
    Output sink = Output.toProgram(Shell.STANDARD_OUTPUT, filter == null ? gate : filter);
    boolean isPlain = Excerpt.isPlainFile(input);
    long start = query == null && excerpt.tail() != null ? startOfTail(input, excerpt.tail()) : 0;
    GrowingFile.Listener listener =
        new GrowingFile.Listener() {
          @Override
          public void missed(String gap) {
            shell.tell(input.name() + ": " + gap);
          }

          @Override
          public void caughtUp() throws IOException {
            if (filter != null) {
              filter.settle();
            }
            gate.open();
          }
        };
    try (InputStream endless = new GrowingFile(input.stored().path(), start, listener)) {
      if (isPlain) {
        endless.transferTo(sink);
        return;
      }
      Conversion ours = new FollowingRestoration.MemberByMember(excerpt.options(), shell, start);
      Conversion any =
          new AnyFormatRestoration(ours, /* passesPlain= */ true, Original.Depth.ONE_LAYER);
      reporter.run(start > 0 ? ours : any, Input.of(input.name(), endless), sink);
    }
  }

  /** Returns a file offset from which reading gives at least the last lines. */
  private long startOfTail(Input input, long lines) throws IOException {
    if (Excerpt.isPlainFile(input)) {
      return Tail.offsetIn(input.channel(), lines);
    }
    SegmentedFile file = SegmentedFile.open(input, excerpt.options(), Need.NOTHING);
    return file == null ? 0 : Tail.partOf(file, lines).fileOffset();
  }

  /** Holds back all but the last lines, until the file's end is first reached. */
  private static final class Gate extends TextSink implements KeptLines {
    private final LineOutput out;
    private @Nullable Ending ending;

    Gate(LineOutput out, @Nullable Long tail) {
      this.out = out;
      this.ending = tail == null ? null : new Ending(tail);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      (ending == null ? out : ending).write(bytes, offset, length);
    }

    @Override
    public void flush() {
      // The file's end will come soon enough.
    }

    void open() throws IOException {
      if (ending != null) {
        ending.drainTo(out);
        ending = null;
      }
      out.flush();
    }
  }
}
