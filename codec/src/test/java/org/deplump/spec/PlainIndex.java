package org.deplump.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** An index frame's body, read as docs/format.md says and with none of the product's code. */
public final class PlainIndex {
  private static final long A = 0x9E3779B97F4A7C15L;
  private static final long B = 0xD6E8FEB86659FD93L;

  public final int flags;
  public final int lineFeeds;
  public String head = "";
  public String tail = "";
  public String layout = "";

  /** The basis, first, last, least and greatest of each span. */
  public final List<List<Long>> spans = new ArrayList<>();

  public final int width;
  private final int slots;
  private final long length;
  private final BitSet bits;

  public PlainIndex(byte[] body) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(body);
    flags = in.get();
    lineFeeds = in.getInt();
    if ((flags & 8) != 0) {
      int headLength = in.getChar();
      int tailLength = in.getChar();
      InputStream deflated = new ByteArrayInputStream(string(in).getBytes(ISO_8859_1));
      InputStream edges = new InflaterInputStream(deflated, new Inflater(/* nowrap= */ true));
      head = new String(edges.readNBytes(headLength), ISO_8859_1);
      tail = new String(edges.readNBytes(tailLength), ISO_8859_1);
    }
    if ((flags & 16) != 0) {
      layout = string(in);
      for (int left = in.get(); left > 0; left--) {
        spans.add(List.of((long) in.get(), in.getLong(), in.getLong(), in.getLong(), in.getLong()));
      }
    }
    width = in.get();
    slots = in.getInt();
    length = 8L * in.remaining();
    bits = BitSet.valueOf(in);
  }

  private static String string(ByteBuffer in) {
    byte[] bytes = new byte[in.getShort() & 0xFFFF];
    in.get(bytes);
    return new String(bytes, ISO_8859_1);
  }

  /** Tells whether the filter admits every key of a text, given as one character a byte. */
  public boolean admits(String text) {
    for (int at = 0; at < text.length(); at++) {
      String next = text.substring(at, Math.min(at + 10, text.length()));
      if (next.matches("(?s)[A-Za-z\\x80-\\xFF]{4}.*") && !admits(number(next.substring(0, 4)))) {
        return false;
      }
      if (next.matches("[A-Za-z\\x80-\\xFF0-9.:_-]{10}")) {
        long least = Long.MAX_VALUE;
        for (int start = 0; start < 3; start++) {
          least = Math.min(least, (number(next.substring(start, start + 8)) * A) >>> 1);
        }
        if (!admits(least)) {
          return false;
        }
      }
    }
    return true;
  }

  private static long number(String text) {
    long number = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      number = number * 256 + (c >= 'A' && c <= 'Z' ? c + 32 : c);
    }
    return number;
  }

  private boolean admits(long key) {
    long fingerprint = (fold(key) * A) >>> (64 - width);
    long picks = fold(fold((fingerprint + 1) * A) * B) | 1;
    for (long at = (fingerprint * (slots - 63)) >> width; at + 64 <= length; at += slots) {
      boolean isOdd = false;
      for (int i = 0; i < 64; i++) {
        isOdd ^= ((picks >>> i) & 1) == 1 && bits.get((int) at + i);
      }
      if (isOdd) {
        return false;
      }
    }
    return true;
  }

  private static long fold(long value) {
    return value ^ (value >>> 32);
  }
}
