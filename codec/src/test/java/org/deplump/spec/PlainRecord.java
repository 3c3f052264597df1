package org.deplump.spec;

import static org.deplump.spec.PlainParser.crc;
import static org.deplump.spec.PlainParser.require;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Checks a record by docs/format.md, with none of the product's code. */
public final class PlainRecord {
  private PlainRecord() {}

  /** Returns the record's kind, having checked its frame and its length against the message. */
  public static int check(byte[] record, byte[] message, PlainDictionary dictionary) {
    int kind = (record[0] & 0xFF) >> 4;
    int tag = ByteBuffer.wrap(record).getShort() & 0xFFF;
    require(kind >= 1 && kind <= 4, "kind");
    require(tag == 0 || (kind != 1 && tag == dictionary.id() >>> 20), "tag");
    int id = tag == 0 ? 0 : dictionary.id();
    int crc = crc(ByteBuffer.allocate(5).put((byte) kind).putInt(id).array(), message);
    require(((ByteBuffer.wrap(record).getInt(1) ^ crc) & 0xFFFFFF) == 0, "check");
    byte[] payload = Arrays.copyOfRange(record, 5, record.length);
    if (kind == 1) {
      require(Arrays.equals(payload, message), "stored");
    } else {
      int length = length(new PlainDecoder(payload), tag == 0 ? List.of() : dictionary.samples());
      require(length == message.length && length > payload.length, "length");
    }
    return kind;
  }

  static int length(PlainDecoder code, List<byte[]> samples) {
    int k = 0;
    while (k < 23 && decide(code, weightFrom(k + 1, samples), weightFrom(k, samples))) {
      k++;
    }
    int n = 1 << k;
    for (int b = n / 2; b > 0; b /= 2) {
      if (decide(code, count(n + b, n + 2 * b, samples) + 1, count(n, n + 2 * b, samples) + 2)) {
        n += b;
      }
    }
    return n;
  }

  private static long weightFrom(int from, List<byte[]> samples) {
    return IntStream.rangeClosed(from, 23)
        .mapToLong(
            k -> 1024 * count(1 << k, 2 << k, samples) + Math.max(1, Math.min(256, 0x80000 >> k)))
        .sum();
  }

  private static long count(int from, int to, List<byte[]> samples) {
    return samples.stream().filter(sample -> sample.length >= from && sample.length < to).count();
  }

  private static boolean decide(PlainDecoder code, long yes, long all) {
    return code.decide((int) Math.max(1, (yes << 30) / all), false);
  }
}
