package org.deplump.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.time.LineFeeds;
import org.deplump.time.Span;
import org.deplump.time.Stamp;
import org.jspecify.annotations.Nullable;

/** The body of an index frame. */
public record IndexEntry(Outline outline, TextFilter filter) {
  private static final int ENDS_LINE = 1;
  private static final int HAS_ZERO = 2;
  private static final int HAS_ODD_LETTER = 4;
  private static final int HAS_EDGES = 8;
  private static final int HAS_TIMES = 16;
  private static final int STARTS_ENTRY = 32;
  private static final int ALL_FLAGS = 63;

  private static final List<Stamp.Basis> BASES =
      List.of(Stamp.Basis.INSTANT, Stamp.Basis.LOCAL, Stamp.Basis.YEARLESS);

  /** The most bytes in an edge or a layout's name. */
  static final int LONGEST_STRING = 0xFFFF;

  byte[] toBytes() {
    Edges edges = outline.edges();
    Outline.Times times = outline.times();
    int edgeBytes = edges == null ? 0 : edges.deflated.length;
    int timeBytes = times == null ? 0 : times.layout().length() + 33 * times.spans().size();
    ByteBuffer out = ByteBuffer.allocate(32 + edgeBytes + timeBytes + filter.bits.length);
    int flags =
        (outline.endsLine() ? ENDS_LINE : 0)
            | (outline.hasZero() ? HAS_ZERO : 0)
            | (outline.hasOddLetter() ? HAS_ODD_LETTER : 0)
            | (edges != null ? HAS_EDGES : 0)
            | (times != null ? HAS_TIMES : 0)
            | (times != null && times.startsEntry() ? STARTS_ENTRY : 0);
    out.put((byte) flags).putInt(outline.lineFeeds());
    if (edges != null) {
      out.putShort((short) edges.headLength()).putShort((short) edges.tailLength());
      putString(out, edges.deflated);
    }
    if (times != null) {
      putString(out, times.layout().getBytes(ISO_8859_1));
      out.put((byte) times.spans().size());
      for (Span span : times.spans()) {
        out.put((byte) BASES.indexOf(span.basis()));
        out.putLong(span.first())
            .putLong(span.last())
            .putLong(span.least())
            .putLong(span.greatest());
      }
    }
    out.put((byte) filter.width).putInt(filter.slots).put(filter.bits);
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void putString(ByteBuffer out, byte[] string) {
    out.putShort((short) string.length).put(string);
  }

  /** Reads the entry of a segment of {@code segmentBytes}. Returns null if it breaks a rule. */
  public static @Nullable IndexEntry parse(byte[] body, long segmentBytes) {
    ByteBuffer in = ByteBuffer.wrap(body);
    try {
      int flags = in.get();
      int lineFeeds = in.getInt();
      require((flags & ~ALL_FLAGS) == 0 && lineFeeds >= 0 && lineFeeds <= segmentBytes);
      boolean endsLine = (flags & ENDS_LINE) != 0;
      require(lineFeeds > 0 || !endsLine);
      require((flags & HAS_TIMES) != 0 || (flags & STARTS_ENTRY) == 0);
      Edges edges = null;
      if ((flags & HAS_EDGES) != 0) {
        edges = new Edges(in.getChar(), in.getChar(), string(in));
        requireFit(edges, lineFeeds, segmentBytes);
        require(endsLine == (edges.tailLength() == 0));
      }
      Outline.Times times =
          (flags & HAS_TIMES) == 0 ? null : times(in, (flags & STARTS_ENTRY) != 0);
      Outline outline =
          new Outline(
              lineFeeds,
              endsLine,
              (flags & HAS_ZERO) != 0,
              (flags & HAS_ODD_LETTER) != 0,
              edges,
              times);
      return new IndexEntry(outline, filter(in));
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      return null;
    }
  }

  private static void requireFit(Edges edges, int lineFeeds, long segmentBytes) {
    long innerBytes = segmentBytes - edges.headLength() - edges.tailLength();
    require(lineFeeds == 1 ? innerBytes == 0 : lineFeeds > 1 && innerBytes >= lineFeeds - 1);
    byte[] both = edges.both();
    require(LineFeeds.next(both, 0, both.length) == edges.headLength() - 1);
    require(LineFeeds.count(both, 0, both.length) == 1);
  }

  private static Outline.Times times(ByteBuffer in, boolean startsEntry) {
    String layout = new String(string(in), ISO_8859_1);
    int count = in.get() & 0xFF;
    require(count > 0 || !startsEntry);
    List<Span> spans = new ArrayList<>();
    for (int i = 0, seen = 0; i < count; i++) {
      int basis = in.get() & 0xFF;
      require(basis < BASES.size() && (seen & 1 << basis) == 0);
      seen |= 1 << basis;
      Span span =
          new Span(BASES.get(basis), in.getLong(), in.getLong(), in.getLong(), in.getLong());
      require(span.least() <= Math.min(span.first(), span.last()));
      require(Math.max(span.first(), span.last()) <= span.greatest());
      spans.add(span);
    }
    return new Outline.Times(layout, startsEntry, List.copyOf(spans));
  }

  private static TextFilter filter(ByteBuffer in) {
    int width = in.get();
    int slots = in.getInt();
    require(width >= 1 && width <= TextFilter.MOST_WIDTH && slots >= Long.SIZE);
    require((long) in.remaining() * Byte.SIZE <= (long) TextFilter.MOST_PLANES * slots);
    return new TextFilter(width, slots, bytes(in, in.remaining()));
  }

  private static byte[] string(ByteBuffer in) {
    return bytes(in, in.getShort() & LONGEST_STRING);
  }

  private static byte[] bytes(ByteBuffer in, int length) {
    require(length <= in.remaining());
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  private static void require(boolean rule) {
    if (!rule) {
      throw new IllegalArgumentException();
    }
  }
}
