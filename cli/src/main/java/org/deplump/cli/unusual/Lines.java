package org.deplump.cli.unusual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.OutputStream;
import java.util.regex.Pattern;

/** Cuts a log into lines, without what a terminal or an editor would not show of them. */
final class Lines extends OutputStream {
  static final int MOST_BYTES = 64 << 10;

  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;:]*+[mK]");
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final Entries entries;
  private final byte[] line = new byte[MOST_BYTES];
  private int length;
  private long number = 1;
  private boolean hasFeed;
  private boolean isCut;
  private long cutLines;

  Lines(Entries entries) {
    this.entries = entries;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      byte next = bytes[i];
      if (next == '\n') {
        endLine();
        number = hasFeed ? number : 2;
        hasFeed = true;
      } else if (next == '\r' && !hasFeed) {
        endLine(); // There may be no line feed at all. If there is, it decides the numbers.
      } else if (next == 0) {
        length = 0; // A tar header, or the hole that a crash leaves, is no part of the next line.
        isCut = false;
      } else if (length < MOST_BYTES) {
        line[length++] = next;
      } else {
        isCut = true;
      }
    }
  }

  /** Hears that the next line has this number, since some before it were passed over. */
  void skipTo(long next) {
    number = next;
    hasFeed = true;
  }

  private void endLine() {
    while (length > 0 && line[length - 1] == '\r') {
      length--;
    }
    String text = new String(line, 0, length, ISO_8859_1);
    if (text.startsWith(BYTE_ORDER_MARK)) {
      text = text.substring(BYTE_ORDER_MARK.length());
    }
    entries.add(number++, text.indexOf('\033') < 0 ? text : COLOUR.matcher(text).replaceAll(""));
    cutLines += isCut ? 1 : 0;
    isCut = false;
    length = 0;
  }

  /** Returns how many lines were longer than {@link #MOST_BYTES}, and lost their ends. */
  long cutLines() {
    return cutLines;
  }

  @Override
  public void close() {
    endLine();
    entries.end();
  }
}
