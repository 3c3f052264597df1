package org.deplump.spec;

import static org.deplump.spec.PlainParser.crc;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.ToIntFunction;
import org.deplump.arith.Decoder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.catalog.UnknownModelException;
import org.deplump.model.format.core.Predictor;

/**
 * Repairs the checks of an altered file, as far as its fields can be followed, so that a reader
 * gets to see what is behind them.
 */
public final class Forger {
  private static final int SYNC_BYTES = 16;

  private final ByteBuffer file;
  private byte[] model;
  private Predictor predictor;
  private long segmentSize;
  private int link;

  private record Content(boolean stored, long length, ByteBuffer payload) {}

  private Forger(byte[] altered) {
    file = ByteBuffer.wrap(altered.clone());
  }

  /** Repairs the frame, but lets each chunk claim the content that it has in {@code sound}. */
  public static byte[] repairFrame(byte[] altered, byte[] sound) {
    Iterator<PlainParser.Chunk> chunks = PlainParser.chunks(PlainParser.parse(sound)).iterator();
    return new Forger(altered).repair(content -> chunks.hasNext() ? chunks.next().contentCrc() : 0);
  }

  /** Also makes each chunk of up to {@code maxLength} bytes claim whatever it decodes to. */
  public static byte[] repairAll(byte[] altered, int maxLength) {
    Forger forger = new Forger(altered);
    return forger.repair(content -> content.length() > maxLength ? 0 : forger.decode(content));
  }

  private byte[] repair(ToIntFunction<Content> contentCrc) {
    try {
      while (file.hasRemaining()) {
        member(contentCrc);
      }
      return file.array();
    } catch (BufferUnderflowException
        | BufferOverflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException lostTheWay) {
      return file.array();
    }
  }

  private void member(ToIntFunction<Content> contentCrc) {
    skip(3);
    link = crc(since(parameters()));
    file.putShort((short) link);
    long total = 0;
    for (boolean last = false; !last; ) {
      if (total > 0 && total % segmentSize == 0 && file.get(file.position()) < 0) {
        opening();
      }
      int start = file.position();
      long tag = varint();
      last = (tag & 2) != 0;
      long length = varint() - (last ? total : 0);
      int place = crc(ByteBuffer.allocate(4).putInt(link).array(), since(start));
      int checkAt = file.position();
      file.putInt(0);
      if (last) {
        file.putShort((short) place);
      }
      ByteBuffer payload = file.slice(file.position(), (int) (tag / 4));
      skip(payload.remaining());
      link = place ^ contentCrc.applyAsInt(new Content((tag & 1) != 0, length, payload));
      file.putInt(checkAt, link);
      total += length;
    }
  }

  private void opening() {
    skip(SYNC_BYTES);
    int start = parameters();
    varint();
    file.putInt(link);
    file.putInt(crc(since(start)));
  }

  /** Passes the parameters, and returns where they start. */
  private int parameters() {
    int start = file.position();
    int flags = file.get();
    int shape = file.get() & 0xFF;
    segmentSize = shape >> 5 == 0 ? Math.max(1, file.getInt()) : 1L << (19 + (shape >> 5));
    skip(4 * (flags & 1));
    model = new byte[shape & 31];
    file.get(model);
    predictor = null;
    return start;
  }

  private int decode(Content content) {
    byte[] escaped = new byte[content.payload().remaining()];
    content.payload().get(escaped);
    byte[] payload = PlainParser.unescape(escaped);
    byte[] data = content.stored() ? payload : new byte[(int) Math.max(0, content.length())];
    try {
      predictor = predictor == null ? Recipes.read(model).newWriter() : predictor;
    } catch (UnknownModelException e) {
      return 0;
    }
    Decoder decoder = new Decoder(payload, 0, payload.length);
    predictor.code(content.stored() ? SilentCoder.INSTANCE : decoder, data, 0, data.length);
    return crc(data);
  }

  private long varint() {
    long value = 0;
    for (int shift = 0, digit = -1; digit < 0; shift += 7) {
      digit = file.get();
      value |= (digit & 0x7FL) << shift;
    }
    return value;
  }

  private void skip(int bytes) {
    file.position(file.position() + bytes);
  }

  private byte[] since(int start) {
    return Arrays.copyOfRange(file.array(), start, file.position());
  }
}
