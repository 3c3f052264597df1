package org.deplump.model.writer.pages;

import java.util.Arrays;
import org.deplump.model.format.planned.Shapes;
import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.writer.pages.Style.Kind;

/** Finds the shape and the number from which {@link Shapes} makes a text. It works leftwards. */
public final class ShapeParser {
  /** A shape is at most so many bytes longer than its text. */
  static final int GROWTH = 80;

  public static final int MAX_PLACES = 16;
  public static final int END = Shapes.MAX_LENGTH;
  private static final int MAX_TEXT = END - GROWTH;
  private static final int MAX_PADDED = GROWTH - MAX_PLACES - 1;

  /** Numbers stay below this, so that their differences cannot wrap round. */
  private static final long LIMIT = 1L << 62;

  private static final int MAX_DIGITS = 19;
  private static final int MAX_HEX_DIGITS = 15;
  private static final int MAX_OCTETS = 7;
  private static final int ESCAPE_LENGTH = "%3A".length();

  /** The shape ends at {@link #END}. */
  private final byte[] shape = new byte[END + Long.BYTES];

  private int start;
  private long number;

  /** What the next digit is worth, or 0 once the number is closed. */
  private long unit;

  private byte[] text = shape;
  private int from;
  private int at;

  /** Whether some byte of the text would be taken for a mask. */
  private boolean hasMask;

  public byte[] shape() {
    return shape;
  }

  public int start() {
    return start;
  }

  public long number() {
    return number;
  }

  /** Tells whether a text has a shape in a style. */
  public boolean parse(Style style, byte[] data, int textFrom, int to) {
    if (to - textFrom > MAX_TEXT) {
      return false;
    }
    text = data;
    from = textFrom;
    at = to;
    start = END;
    number = 0;
    unit = 1;
    hasMask = false;
    boolean found =
        switch (style.kind()) {
          case TEXT -> false;
          case DIGITS, LAST_RUN -> digits(style, to);
          case NUMERAL -> hasFewLetters() && digits(style, to);
          case OCTETS -> octets();
          case HEX -> hex();
          case RANDOM -> letters(style);
        };
    copyDownTo(from);
    return found && !hasMask;
  }

  /** A time may have a T and a Z. */
  private boolean hasFewLetters() {
    int letters = 0;
    for (int look = from; look < at; look++) {
      letters += Ascii.isLetter(text[look]) ? 1 : 0;
    }
    return letters <= 2;
  }

  private boolean digits(Style style, int to) {
    int first = from;
    while (first < to && !Ascii.isDigit(text[first])) {
      first++;
    }
    if (first == to) {
      return false;
    }
    copyDownTo(zoneStart(lastDigitEnd(to)));
    if (style.places() > 0) {
      fraction(style);
    }
    while (at > first && unit > 0) {
      copyDownTo(lastDigitEnd(at));
      int run = runStart(at);
      boolean isLast = run == first || style.kind() == Kind.LAST_RUN;
      if (!pair(run, to) && !(isLast && whole(run))) {
        eachDigit(run);
      }
      unit = isLast ? 0 : unit;
    }
    if (text[from] == ' ' && to - from <= MAX_PADDED) {
      pad(to - from);
    }
    return true;
  }

  /**
   * Returns where a time ends if the digits that end at a place are its zone, or else that place.
   */
  private int zoneStart(int end) {
    if (end - from < "0:00:00+0000".length()) {
      return end;
    }
    int sign = end - (text[end - 3] == ':' ? "+00:00" : "+0000").length();
    int time = text[sign - 1] == ' ' ? sign - 1 : sign;
    boolean isZone =
        (text[sign] == '+' || text[sign] == '-')
            && Ascii.isDigit(text[time - 1])
            && runStart(time) > from + 1
            && ":.,".indexOf(text[runStart(time) - 1]) >= 0;
    return isZone ? time : end;
  }

  /** Scales the number to the style's places, if it has no more than those. */
  private void fraction(Style style) {
    int run = runStart(at);
    boolean hasPoint = run - from >= 2 && text[run - 1] == '.' && Ascii.isDigit(text[run - 2]);
    int places = hasPoint ? at - run : 0;
    if (places > style.places()) {
      return;
    }
    int written = text[at - 1] == '0' ? places : Math.min(places, style.leastPlaces());
    for (int place = style.places(); place > 0; place--) {
      take(
          place > written ? Shapes.FRACTION : Shapes.DIGIT,
          place > places ? 0 : text[--at] - '0',
          10);
    }
    at -= hasPoint ? 1 : 0;
    shape[--start] = (byte) (written > 0 ? '.' : Shapes.POINT);
  }

  /** Takes a run of two digits if it is a part of a time or a date. */
  private boolean pair(int run, int to) {
    if (at - run != 2 || unit > LIMIT / 60) {
      return false;
    }
    boolean isEscaped = isEscapedColon(run - ESCAPE_LENGTH, to);
    int before = isEscaped ? ':' : run > from ? text[run - 1] : 0;
    int after = isEscapedColon(at, to) ? ':' : at < to ? text[at] : 0;
    int mask;
    if (before == ':' && (after != ':' || at + 3 >= to || text[at + 3] != ':')) {
      mask = Shapes.SIXTY;
    } else if (after == ':') {
      mask = Shapes.HOUR;
    } else if ((before == '-' || before == '/') && run - from > 4 && text[run - 4] == before) {
      mask = Shapes.DAY;
    } else if (before == after && start + 1 < END && shape[start + 1] == Shapes.DAY) {
      mask = Shapes.MONTH;
    } else {
      return false;
    }
    int value = 10 * (text[run] - '0') + text[run + 1] - '0' - (mask >= Shapes.DAY ? 1 : 0);
    if (value < 0 || value >= Shapes.radixOfPair(mask)) {
      return false;
    }
    take(mask, value, Shapes.radixOfPair(mask));
    at = run;
    copyDownTo(isEscaped ? run - ESCAPE_LENGTH : run);
    return true;
  }

  /** So a time is written in a URL. */
  private boolean isEscapedColon(int place, int to) {
    return place >= from
        && place + ESCAPE_LENGTH <= to
        && text[place] == '%'
        && text[place + 1] == '3'
        && (text[place + 2] == 'A' || text[place + 2] == 'a');
  }

  /** Takes the number's first run with its sign, if it has no leading zero and is not too large. */
  private boolean whole(int run) {
    int length = at - run;
    if ((length > 1 && text[run] == '0') || length > MAX_DIGITS) {
      return false;
    }
    long value = valueOf(run);
    if (value < 0 || Math.multiplyHigh(value, unit) != 0 || (value * unit) >>> 61 != 0) {
      return false;
    }
    take(Shapes.WHOLE, value, 0);
    at = run;
    boolean isSigned = at > from && text[at - 1] == '-' && number != 0;
    if (isSigned && (at - 1 == from || !isWordPart(text[at - 2]))) {
      number = -number;
      at--;
    }
    return true;
  }

  private void eachDigit(int run) {
    while (at > run && unit <= LIMIT / 10) {
      take(Shapes.DIGIT, text[--at] - '0', 10);
    }
    unit = at > run ? 0 : unit;
  }

  /** Puts masks in the place of the spaces that the text starts with. */
  private void pad(int width) {
    int spacesEnd = from;
    while (text[spacesEnd] == ' ') {
      spacesEnd++;
    }
    copyDownTo(spacesEnd);
    at = from;
    start -= width;
    Arrays.fill(shape, start, start + width, (byte) Shapes.PAD);
  }

  private boolean octets() {
    int count = 0;
    for (int end; count < MAX_OCTETS && (end = lastDigitEnd(at)) > from; count++) {
      copyDownTo(end);
      int run = runStart(at);
      if (at - run > 3 || valueOf(run) > 0xFF || (at - run > 1 && text[run] == '0')) {
        return false;
      }
      take(Shapes.OCTET, valueOf(run), 0x100);
      at = run;
    }
    return count > 1;
  }

  private boolean hex() {
    int end = at;
    while (end > from && !isWordPart(text[end - 1])) {
      end--;
    }
    copyDownTo(end);
    int mask = Shapes.HEX;
    for (int look = from; look < end; look++) {
      mask = text[look] >= 'A' && text[look] <= 'F' ? Shapes.UPPER_HEX : mask;
    }
    int letters = Shapes.LETTERS + mask - Shapes.HEX;
    while (at > from && end - at < MAX_HEX_DIGITS && Letters.covers(letters, text[at - 1])) {
      take(mask, Letters.valueOf(letters, text[--at]), 16);
    }
    return at < end;
  }

  private boolean letters(Style style) {
    int length = at - from;
    copyDownTo(from);
    return Letters.mask(style, shape, END - length, END);
  }

  private void take(int mask, long value, int radix) {
    shape[--start] = (byte) mask;
    number += value * unit;
    unit *= radix;
  }

  private void copyDownTo(int end) {
    while (at > end) {
      hasMask |= Shapes.isMask(text[--at]);
      shape[--start] = text[at];
    }
  }

  private int lastDigitEnd(int end) {
    while (end > from && !Ascii.isDigit(text[end - 1])) {
      end--;
    }
    return end;
  }

  private int runStart(int end) {
    while (end > from && Ascii.isDigit(text[end - 1])) {
      end--;
    }
    return end;
  }

  private long valueOf(int run) {
    long value = 0;
    for (int digit = run; digit < at; digit++) {
      value = 10 * value + text[digit] - '0';
    }
    return value;
  }

  private static boolean isWordPart(int symbol) {
    return Ascii.isDigit(symbol) || Ascii.isLetter(symbol);
  }
}
