package org.deplump.cli.unusual;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.cli.file.Input;
import org.deplump.cli.original.Original;
import org.deplump.cli.shell.Meter;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.window.KeptLines;
import org.deplump.cli.window.Survey;
import org.deplump.cli.window.TimeQuery;
import org.deplump.time.Window;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a log in any format. */
record LogReader(DeplumpOptions options, boolean quiet, Shell shell) {
  void read(String file, Consumer<Entry> sink) throws IOException {
    Lines lines = new Lines(new Entries(file, sink));
    try (lines;
        Input input = Input.open(file, shell)) {
      copy(input, lines);
    }
    tellOfCuts(file, lines);
  }

  /** Parts the entries in a window of time from those before it, and drops those after it. */
  void read(String file, TimeQuery query, Consumer<Entry> before, Consumer<Entry> within)
      throws IOException {
    Entries entries = new Entries(file, within);
    Lines lines = new Lines(entries);
    KeptLines kept =
        new KeptLines() {
          @Override
          public void startLine(long instant, long number, long offset) {
            entries.sendTo(query.window().holds(instant) ? within : before);
            lines.skipTo(number);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            lines.write(bytes, offset, length);
          }
        };
    TimeQuery untilEnd =
        new TimeQuery(new Window(Long.MIN_VALUE, query.window().until()), query.rules());
    try (lines;
        Input input = Input.open(file, shell)) {
      Survey survey = query.renewed(null, input, options, /* recovers= */ false);
      untilEnd.filter(input, survey, kept).run(sink -> copy(input, sink));
    }
    tellOfCuts(file, lines);
  }

  private void tellOfCuts(String file, Lines lines) {
    if (lines.cutLines() > 0) {
      shell.tell(
          String.format(
              Locale.ROOT,
              "%s: long lines were read only to %d KiB: %d of them",
              file,
              Lines.MOST_BYTES >> 10,
              lines.cutLines()));
    }
  }

  private void copy(Input input, OutputStream utf8) throws IOException {
    Meter meter =
        Meter.start(
            shell,
            input.name(),
            () -> new Progress(input.count(), 0, input.fractionOf(input.count())),
            /* drawn= */ !quiet && shell.canShowProgress(input.isStandard()));
    try (meter;
        InputStream original = Original.of(input, options)) {
      Input text = Input.of(input.name(), original);
      Charset wide = wideCharset(text.peek(4));
      if (wide == null) {
        text.transferTo(utf8);
      } else {
        Writer writer = new OutputStreamWriter(utf8, UTF_8);
        new InputStreamReader(text, wide).transferTo(writer);
        writer.flush();
      }
    }
  }

  /** Knows UTF-16 by its byte order mark, or by two characters of ASCII. */
  private static @Nullable Charset wideCharset(byte[] start) {
    if (start.length < 4) {
      return null;
    }
    for (Charset charset : new Charset[] {UTF_16LE, UTF_16BE}) {
      if (new String(start, charset).matches("(?s)\ufeff.|[\\x01-\\x7f]{2}")) {
        return charset;
      }
    }
    return null;
  }
}
