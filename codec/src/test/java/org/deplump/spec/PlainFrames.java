package org.deplump.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes frames as docs/format.md says, with none of the product's code. */
public final class PlainFrames {
  private static final String MAGIC = "\344\360\354";

  private PlainFrames() {}

  /**
   * Returns a file with other frames. Each segment must be one chunk, but for an empty last one.
   *
   * @param frames for each chunk, the bodies by their kinds
   */
  public static byte[] replace(byte[] file, List<Map<Integer, byte[]>> frames) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int count = 0;
    for (PlainParser.Segment segment : PlainParser.segments(PlainParser.parse(file))) {
      out.write(file, segment.start(), segment.chunks().get(0).start() - segment.start());
      for (PlainParser.Chunk chunk : segment.chunks()) {
        out.write(file, chunk.start(), chunk.end() - chunk.start());
        int linkEnd = chunk.payloadStart() - (file[chunk.start()] & 2);
        byte[] link = Arrays.copyOfRange(file, linkEnd - 4, linkEnd);
        new TreeMap<>(frames.get(count++))
            .forEach(
                (kind, body) -> {
                  byte[] frame = frame(kind, body);
                  out.writeBytes(frame);
                  out.writeBytes(PlainParser.frameCheck(link, frame));
                });
        out.write(0);
      }
    }
    return out.toByteArray();
  }

  private static byte[] frame(int kind, byte[] body) {
    byte[] escaped = new String(body, ISO_8859_1).replace(MAGIC, MAGIC + "\0").getBytes(ISO_8859_1);
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    frame.write(kind);
    int length = escaped.length;
    for (; length >= 128; length /= 128) {
      frame.write(128 + length % 128);
    }
    frame.write(length);
    frame.writeBytes(escaped);
    return frame.toByteArray();
  }
}
