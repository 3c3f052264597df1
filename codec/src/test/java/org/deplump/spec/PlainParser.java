package org.deplump.spec;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * A second reader of the container, which follows docs/format.md and uses none of the product's
 * code. It runs no model. It throws a runtime exception at whatever the page says to refuse.
 */
public final class PlainParser {
  private static final byte[] MAGIC = HexFormat.of().parseHex("E4F0EC");
  private static final byte[] SYNC = HexFormat.of().parseHex("9DC1B7FA8ED3E4F0ECA9F586CB92DEB0");

  /** The dictionary id is -1 if there is none, and the model's bytes are in hex. */
  public record Parameters(int segmentSize, long dictionaryId, String model, boolean framed) {}

  /** A chunk that takes the file's bytes from {@code start} to {@code end}. */
  public record Chunk(
      int start, int payloadStart, int end, int length, boolean stored, int contentCrc) {}

  /** A segment from its header or opening on, with the bodies of its frames by their kinds. */
  public record Segment(int start, int end, List<Chunk> chunks, Map<Integer, byte[]> frames) {}

  public record Member(Parameters parameters, long length, List<Segment> segments) {}

  private final ByteBuffer in;
  private int link;

  // The state of the member being read.
  private long total;
  private boolean ended;

  private PlainParser(byte[] file) {
    in = ByteBuffer.wrap(file);
  }

  /** Returns the members of a file, having checked all that needs no model. */
  public static List<Member> parse(byte[] file) {
    PlainParser parser = new PlainParser(file);
    List<Member> members = new ArrayList<>();
    do {
      members.add(parser.member());
    } while (parser.in.hasRemaining() && parser.peek() != 0);
    while (parser.in.hasRemaining()) {
      require(parser.in.get() == 0, "padding");
    }
    return members;
  }

  /** As {@link #parse}, and checks each chunk's length and CRC against the original data. */
  public static List<Member> parse(byte[] file, byte[] original) {
    List<Member> members = parse(file);
    int offset = 0;
    for (Chunk chunk : chunks(members)) {
      byte[] content = Arrays.copyOfRange(original, offset, offset + chunk.length());
      require(crc(content) == chunk.contentCrc(), "content");
      offset += chunk.length();
    }
    require(offset == original.length, "total length");
    return members;
  }

  public static List<Segment> segments(List<Member> members) {
    return members.stream().flatMap(member -> member.segments().stream()).toList();
  }

  public static List<Chunk> chunks(List<Member> members) {
    return segments(members).stream().flatMap(segment -> segment.chunks().stream()).toList();
  }

  static int crc(byte[]... parts) {
    CRC32C crc = new CRC32C();
    Arrays.stream(parts).forEach(crc::update);
    return (int) crc.getValue();
  }

  static byte[] unescape(byte[] payload) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    for (int i = 0; i < payload.length; i++) {
      plain.write(payload[i]);
      if (i >= 2 && Arrays.equals(payload, i - 2, i + 1, MAGIC, 0, 3)) {
        require(++i < payload.length && payload[i] == 0, "escape");
      }
    }
    return plain.toByteArray();
  }

  private Member member() {
    int start = in.position();
    require(Arrays.equals(take(3), MAGIC), "magic");
    Parameters parameters = parameters();
    link = crc(since(start + 3));
    require(in.getShort() == (short) link, "header check");
    total = 0;
    ended = false;
    List<Segment> segments = new ArrayList<>();
    while (true) {
      long limit = (segments.size() + 1L) * parameters.segmentSize();
      segments.add(segment(start, limit, parameters));
      if (ended) {
        return new Member(parameters, total, segments);
      }
      start = in.position();
      opening(parameters, segments.size());
    }
  }

  private Parameters parameters() {
    int first = in.get() & 0xFF;
    require(first >> 2 == 0x10 >> 2, "version and flags");
    int shape = in.get() & 0xFF;
    int size = shape >> 5 == 0 ? in.getInt() : 1 << (19 + (shape >> 5));
    require(size >= 64 && size <= 1 << 30, "segment size");
    long dictionaryId = (first & 1) == 0 ? -1 : Integer.toUnsignedLong(in.getInt());
    return new Parameters(
        size, dictionaryId, HexFormat.of().formatHex(take(shape & 31)), (first & 2) != 0);
  }

  private void opening(Parameters expected, int number) {
    require(Arrays.equals(take(16), SYNC), "sync mark");
    int start = in.position();
    require(parameters().equals(expected), "opening's parameters");
    require(varint(in) == number, "segment number");
    require(in.getInt() == link, "link");
    require(crc(since(start)) == in.getInt(), "opening's check");
  }

  private Segment segment(int start, long limit, Parameters parameters) {
    int expansion = parameters.model().matches("0[45].*") ? 3 : 0;
    Map<Integer, byte[]> frames = new HashMap<>();
    List<Chunk> chunks = new ArrayList<>();
    do {
      chunks.add(chunk(expansion));
      require(total <= limit, "segment's end");
      if (parameters.framed() && (ended || total == limit)) {
        frames(frames, total - limit + parameters.segmentSize());
      }
    } while (!ended && (total < limit || peek() < 0x80));
    require(chunks.get(0).length() > 0 || total == 0, "empty segment");
    return new Segment(start, in.position(), chunks, frames);
  }

  private void frames(Map<Integer, byte[]> bodies, long segmentBytes) {
    for (int previous = 0, kind; (kind = in.get()) != 0; previous = kind) {
      int start = in.position() - 1;
      long length = varint(in);
      require(kind > previous, "frame's kind");
      require(
          length <= (kind == 1 ? Math.min(2 * segmentBytes + 1024, 1 << 22) : (1 << 28) - 1),
          "frame's length");
      require(length <= in.remaining(), "frame's end");
      bodies.put(kind, unescape(take((int) length)));
      byte[] check = frameCheck(ByteBuffer.allocate(4).putInt(link).array(), since(start));
      require(Arrays.equals(take(5), check), "frame's check");
    }
  }

  /** Returns the five bytes that follow a frame's kind, length and body. */
  public static byte[] frameCheck(byte[] link, byte[] frame) {
    long crc = Integer.toUnsignedLong(crc(link, frame));
    byte[] check = new byte[5];
    for (int i = 4; i >= 0; i--, crc /= 128) {
      check[i] = (byte) (crc % 128);
    }
    return check;
  }

  private Chunk chunk(int expansion) {
    int start = in.position();
    long tag = varint(in);
    boolean stored = (tag & 1) != 0;
    ended = (tag & 2) != 0;
    long length = varint(in) - (ended ? total : 0);
    require(length >= (ended ? 0 : 1) && length <= 262_144, "chunk's length");
    long longest = length == 0 ? 0 : length + expansion;
    require(tag / 4 <= longest + longest / 3, "payload's length");
    int place = crc(ByteBuffer.allocate(4).putInt(link).array(), since(start));
    link = in.getInt();
    require(!ended || in.getShort() == (short) place, "end check");
    int payloadStart = in.position();
    byte[] payload = unescape(take((int) (tag / 4)));
    require(!stored || (payload.length == length && crc(payload) == (link ^ place)), "stored");
    total += length;
    return new Chunk(start, payloadStart, in.position(), (int) length, stored, link ^ place);
  }

  static long varint(ByteBuffer in) {
    long value = 0;
    for (int count = 0; ; count++) {
      int digit = in.get() & 0xFF;
      require(count < 9 && (digit != 0 || count == 0), "varint");
      value |= (long) (digit & 0x7F) << (7 * count);
      if (digit < 0x80) {
        return value;
      }
    }
  }

  private int peek() {
    return in.get(in.position()) & 0xFF;
  }

  private byte[] take(int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  private byte[] since(int start) {
    return Arrays.copyOfRange(in.array(), start, in.position());
  }

  static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException("breaks the rule on: " + rule);
    }
  }
}
