package org.deplump.time;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the lines of one log have their times, and how those are spelled. */
public final class Layout {
  /** Starts every layout's name, so that no release trusts the times that another rule has read. */
  static final String EDITION = "1 ";

  /** Only so many of a line's bytes count. */
  public static final int LINE_BYTES = 1 << 18;

  private static final Place START = Place.of(Place.Kind.START);
  private static final byte ESCAPE = 0x1B;

  /** A line with no escape among so many bytes is taken to have no colours. */
  private static final int COLOUR_BYTES = 128;

  final Place place;
  final Spelling spelling;

  Layout(Place place, Spelling spelling) {
    this.place = place;
    this.spelling = spelling;
  }

  /**
   * Returns the layout that {@link #name} gave, or null if this release would give no such name.
   */
  public static @Nullable Layout named(String name) {
    String[] parts = name.split(" ", 6);
    if (!name.startsWith(EDITION) || parts.length < 6) {
      return null;
    }
    try {
      Place.Kind kind = Place.Kind.valueOf(parts[2]);
      return new Layout(
          new Place(kind, Integer.parseInt(parts[3]), Integer.parseInt(parts[4]), parts[5]),
          KnownSpelling.valueOf(parts[1]));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Layouts of one name give every line the same time. Each character stands for a byte. */
  public String name() {
    return EDITION + spelling + " " + place;
  }

  /** Returns the time of a line, which may still have its line feed. */
  public @Nullable Stamp stampOf(byte[] line, int from, int to) {
    int end = endOfText(line, from, to);
    int start = startOfText(line, from, end);
    if (!isColoured(line, start, end)) {
      return find(line, start, end);
    }
    byte[] plain = textOf(line, from, to);
    return find(plain, 0, plain.length);
  }

  /** One stream often has lines of two programs, and the other's mostly start with their time. */
  @Nullable Stamp find(byte[] text, int from, int to) {
    Stamp stamp = place.find(text, from, to, spelling);
    boolean mayMix =
        spelling instanceof KnownSpelling
            && (place.kind() == Place.Kind.NEAR
                || place.kind() == Place.Kind.KEY
                || place.kind() == Place.Kind.PAIR);
    return stamp == null && mayMix ? START.find(text, from, to, KnownSpelling.CALENDAR) : stamp;
  }

  /** Returns what counts of a line: no byte order mark, no colours and no end. */
  static byte[] textOf(byte[] line, int from, int to) {
    int end = endOfText(line, from, to);
    int start = startOfText(line, from, end);
    if (!isColoured(line, start, end)) {
      return Arrays.copyOfRange(line, start, end);
    }
    byte[] plain = new byte[end - start];
    int length = 0;
    for (int at = start; at < end; at++) {
      if (line[at] == ESCAPE && at + 1 < end && line[at + 1] == '[') {
        for (at += 2; at < end && line[at] >= ' ' && line[at] < '@'; at++) {}
      } else {
        plain[length++] = line[at];
      }
    }
    return Arrays.copyOf(plain, length);
  }

  /** A log that was truncated under its writer starts with zeros. */
  private static int startOfText(byte[] line, int from, int to) {
    Cursor cursor = new Cursor(line, from, to);
    while (cursor.take(0) || cursor.take("\357\273\277")) {}
    return cursor.at;
  }

  private static int endOfText(byte[] line, int from, int to) {
    int end = from + Math.min(to - from, LINE_BYTES);
    while (end > from && (line[end - 1] == '\n' || line[end - 1] == '\r')) {
      end--;
    }
    return end;
  }

  private static boolean isColoured(byte[] line, int from, int to) {
    for (int at = from, end = Math.min(to, from + COLOUR_BYTES); at < end; at++) {
      if (line[at] == ESCAPE) {
        return true;
      }
    }
    return false;
  }
}
