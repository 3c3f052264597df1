package org.deplump.model.writer;

import java.util.Arrays;
import java.util.List;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.blocks.Utf16;
import org.deplump.model.writer.pages.Excerpt;
import org.deplump.model.writer.pages.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * A place in a segment, from which its past and the calls that are foreseen can be read.
 *
 * @param primedBytes how many of the history's first bytes are a dictionary's
 * @param order that of the UTF-16 at this place, which is read narrowed, or null
 */
record Outlook(
    SegmentHistory history,
    int primedBytes,
    List<byte[]> coming,
    int position,
    @Nullable Route order) {
  /** Closes a string or a cell that the known bytes end in, and does no harm otherwise. */
  private static final byte[] ENDING = {'"', '\n'};

  /** Data is compared with its start in stretches of this many bytes. */
  private static final int STRETCH = 1 << 16;

  /** Narrowed bytes are taken to be half as many. */
  Outlook after(int bytes) {
    return new Outlook(
        history, primedBytes, coming, position + (order == null ? bytes : 2 * bytes), order);
  }

  Outlook narrowed(Route utf16) {
    return new Outlook(history, primedBytes, coming, position, utf16);
  }

  /** Returns how long the segment is known to be. */
  int knownBytes() {
    int bytes = history.length();
    for (byte[] call : coming) {
      bytes += call.length;
    }
    return bytes;
  }

  /**
   * Returns whole lines of the kind of data that is here, from here on. If too few are known, as
   * when a flush is near, the past makes up for them.
   *
   * @param most in bytes of the segment
   * @param apart the distance between profiles at which data is of another kind
   */
  byte[] sample(int least, int most, double apart) {
    int start =
        Math.max(
            position & 1, Math.min(position, position + ((knownBytes() - least - position) & ~1)));
    int end = Math.min(knownBytes(), start + most);
    int here = Math.min(position + STRETCH / 2, end - STRETCH / 2);
    ByteProfile kind = profileAt(here);
    int from = here;
    while (from > start
        && (from - start < STRETCH || profileAt(from - STRETCH).distance(kind) <= apart)) {
      from = Math.max(start, from - STRETCH);
    }
    int to = here;
    while (to < end && (end - to < 2 * STRETCH || isOfKind(to, kind, apart))) {
      to = Math.min(end, to + STRETCH);
    }
    return fromLineStart(read(from, to));
  }

  /**
   * Takes the block that starts here. Narrowed bytes have no place in the segment, so no margin.
   */
  Excerpt around(Sample block) {
    int from = block.from();
    int to = block.to();
    if (order != null) {
      return new Excerpt(Arrays.copyOfRange(block.data(), from, to), 0, to - from, position / 2);
    }
    int margin = Scheme.marginFor(to - from);
    int start = Math.max(0, position - margin);
    int end = Math.min(knownBytes(), position + to - from + margin);
    byte[] text = new byte[end - start + ENDING.length];
    copy(start, text, end - start);
    System.arraycopy(ENDING, 0, text, end - start, ENDING.length);
    return new Excerpt(text, position - start, position - start + to - from, start);
  }

  /** One stretch of something else is only an island. */
  private boolean isOfKind(int at, ByteProfile kind, double apart) {
    return profileAt(at + STRETCH / 2).distance(kind) <= apart
        || profileAt(at + 3 * STRETCH / 2).distance(kind) <= apart;
  }

  private ByteProfile profileAt(int at) {
    byte[] text = read(at, at + STRETCH / 2);
    return new ByteProfile(text, 0, text.length);
  }

  private byte[] read(int from, int to) {
    int start = order == null ? from : from + ((from ^ position) & 1);
    byte[] bytes = new byte[order == null ? to - start : (to - start) & ~1];
    copy(start, bytes, bytes.length);
    return order == null ? bytes : Utf16.narrow(order, bytes, 0, bytes.length);
  }

  private void copy(int from, byte[] bytes, int length) {
    int done = Math.max(0, Math.min(length, history.length() - from));
    history.read(from, bytes, 0, done);
    int callStart = history.length();
    for (byte[] call : coming) {
      int count = Math.min(length - done, callStart + call.length - from - done);
      if (count > 0) {
        System.arraycopy(call, from + done - callStart, bytes, done, count);
        done += count;
      }
      callStart += call.length;
    }
  }

  private static byte[] fromLineStart(byte[] text) {
    for (int at = 0; at < Math.min(text.length, Scheme.MARGIN); at++) {
      if (text[at] == '\n') {
        return Arrays.copyOfRange(text, at + 1, text.length);
      }
    }
    return text;
  }
}
