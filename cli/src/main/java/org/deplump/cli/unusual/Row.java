package org.deplump.cli.unusual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.deplump.cli.text.Quoting;

/**
 * A new kind of line, as it is reported.
 *
 * @param entry the first of its kind
 * @param shown which of that entry's lines stands for it, from 0
 */
record Row(Entry entry, int shown, double bits, long count) {
  static final String HEADING = "   bits    count  first line";

  Row plus(long entries) {
    return new Row(entry, shown, bits, count + entries);
  }

  Row times(double weight) {
    return new Row(entry, shown, bits * weight, count);
  }

  boolean isWithin(int lines, Row other) {
    return Math.abs(entry.line() - other.entry.line()) <= lines
        && entry.file().equals(other.entry.file());
  }

  String plain() {
    String place = entry.file() + ":" + (entry.line() + shown) + ": ";
    return String.format(Locale.ROOT, "%7.1f %8d  ", bits, count)
        + Quoting.printable(place + text().replace('\t', ' '));
  }

  String json() {
    return String.format(
        Locale.ROOT,
        "{\"file\":%s,\"line\":%d,\"count\":%d,\"bits\":%.1f,\"text\":%s}",
        Quoting.json(entry.file()),
        entry.line() + shown,
        count,
        bits,
        Quoting.json(text()));
  }

  private String text() {
    return new String(entry.text().split("\n", -1)[shown].getBytes(ISO_8859_1), UTF_8);
  }
}
