package org.deplump.cli.unusual;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the lines of a stack trace, and other indented ones, to the line that they follow. */
final class Entries {
  /** Holds the 1,024 frames at which Java cuts a trace. */
  private static final int MOST_BYTES = 256 << 10;

  /** The lines of a trace that Java, Python, .NET, Go and Rust do not indent. */
  private static final Pattern UNINDENTED =
      Pattern.compile(
          "Caused by: |Traceback \\(|During handling of |The above exception |stack backtrace:"
              + "|goroutine \\d|created by |--- End of |[\\w.$]++(?<=Exception|Error)(:|$)"
              + "|[\\w./*-]++(\\(\\*\\w++\\)[\\w.]++)?\\([^()]*+\\)$");

  /** A frame behind the prefix that syslog or a container gives each line. */
  private static final Pattern PREFIXED_FRAME = Pattern.compile("(\t|  |#011)at [^ (]++ ?\\(");

  private final String file;
  private final Matcher unindented = UNINDENTED.matcher("");
  private final StringBuilder text = new StringBuilder();
  private Consumer<Entry> sink;
  private long first;
  private long last;

  Entries(String file, Consumer<Entry> sink) {
    this.file = file;
    this.sink = sink;
  }

  void add(long number, String line) {
    if (line.isBlank()) {
      return;
    }
    if (text.isEmpty() || text.length() + (number - last) > MOST_BYTES || !continues(line)) {
      end();
      first = number;
    } else {
      text.append("\n".repeat((int) (number - last)));
    }
    text.append(line);
    last = number;
  }

  /** Gives the lines from here on to {@code next}. */
  @SuppressWarnings("ReferenceEquality")
  void sendTo(Consumer<Entry> next) {
    if (next != sink) {
      end();
      sink = next;
    }
  }

  void end() {
    if (!text.isEmpty()) {
      sink.accept(new Entry(file, first, text.toString()));
      text.setLength(0);
    }
  }

  private boolean continues(String line) {
    char start = line.charAt(0);
    if (isIndent(start)) {
      // Some logs indent every line, and a rotated one may start within a trace.
      return !isIndent(text.charAt(0))
          || line.stripLeading().startsWith("at ")
          || line.endsWith(" more");
    }
    return (!Character.isDigit(start) && unindented.reset(line).lookingAt())
        || (line.endsWith(")") && line.contains("at ") && PREFIXED_FRAME.matcher(line).find())
        || (last > first && (line.contains("Caused by: ") || line.contains("\t... ")));
  }

  static boolean isIndent(char c) {
    return c == ' ' || c == '\t';
  }
}
