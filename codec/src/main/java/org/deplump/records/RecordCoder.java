package org.deplump.records;

import static org.deplump.format.RecordFrame.NO_DICTIONARY;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.dictionary.Primer;
import org.deplump.format.RecordFrame;
import org.deplump.format.Refusal;
import org.jspecify.annotations.Nullable;

/** Writes and reads records. Threads may share it. */
public final class RecordCoder {
  public static final int MAX_LENGTH = LengthModel.MAX_LENGTH;

  /** What the calls of all coders share. The rest is left to primed models and the application. */
  private static final Allowance HEAP = new Allowance(Runtime.getRuntime().maxMemory() / 2);

  private final RecordKind written;
  private final Start plain = new Start(new Primer(NO_DICTIONARY, List.of()));
  private final Start preferred;
  private final long memoryLimit;
  private final long outputLimit;
  private final Allowance withinLimit;

  /** The limits are in bytes. Both apply to each record read, and calls share the memory limit. */
  public RecordCoder(
      RecordKind written, @Nullable Primer dictionary, long memoryLimit, long outputLimit) {
    this.written = written;
    this.preferred = dictionary == null ? plain : new Start(dictionary);
    this.memoryLimit = memoryLimit;
    this.outputLimit = outputLimit;
    this.withinLimit = new Allowance(memoryLimit - preferred.primer.sharedMemory(written.recipe()));
  }

  /** Consumes at most {@link #MAX_LENGTH} bytes, and returns their record. */
  public byte[] encode(ByteBuffer message) {
    long memory = message.hasRemaining() ? preferred.callMemory(written, message.remaining()) : 0;
    return inTurn(memory, () -> recordOf(message));
  }

  private byte[] recordOf(ByteBuffer message) {
    byte[] data = new byte[message.remaining()];
    message.get(data);
    if (data.length > 0) {
      Encoder encoder = new Encoder();
      preferred.lengths.code(encoder, data.length);
      preferred.code(written, encoder, data);
      byte[] code = encoder.finish();
      if (code.length < data.length) {
        return RecordFrame.of(written.number(), preferred.primer.id(), data).around(code);
      }
    }
    return RecordFrame.of(RecordKind.STORED, NO_DICTIONARY, data).around(data);
  }

  /** Returns a record's original bytes, checked. */
  public byte[] decode(byte[] record) throws Refusal {
    RecordFrame frame = RecordFrame.read(record);
    if (frame.kind() == RecordKind.STORED) {
      admit(record.length - RecordFrame.BYTES, record.length - RecordFrame.BYTES);
      return checked(frame, plain, Arrays.copyOfRange(record, RecordFrame.BYTES, record.length));
    }
    RecordKind kind = RecordKind.numbered(frame.kind());
    Start start = startFor(frame.tag());
    int codeLength = record.length - RecordFrame.BYTES;
    Decoder decoder = new Decoder(record, RecordFrame.BYTES, codeLength);
    int length = start.lengths.code(decoder, 0);
    if (length <= codeLength) {
      throw Refusal.damaged(0, "the record's length is out of range");
    }
    admit(length, length + start.primer.memoryNeeded(kind.recipe(), length));
    Supplier<byte[]> restore =
        () -> {
          byte[] data = new byte[length];
          start.code(kind, decoder, data);
          return data;
        };
    return checked(frame, start, inTurn(start.callMemory(kind, length), restore));
  }

  /** Whoever holds a share of the heap waits for nothing more, so no mix of calls can deadlock. */
  private byte[] inTurn(long memory, Supplier<byte[]> work) {
    return withinLimit.spend(memory, () -> HEAP.spend(memory, work));
  }

  private Start startFor(int tag) throws Refusal {
    if (tag == NO_DICTIONARY) {
      return plain;
    }
    if (tag != RecordFrame.tag(preferred.primer.id())) {
      throw Refusal.dictionaryStarting(tag);
    }
    return preferred;
  }

  private void admit(int length, long memory) throws Refusal {
    if (length > outputLimit) {
      throw Refusal.output(0, outputLimit);
    }
    if (length > MAX_LENGTH) {
      throw Refusal.damaged(0, "the record is too long");
    }
    if (memory > memoryLimit) {
      throw Refusal.memory(0, memory, memoryLimit);
    }
  }

  private static byte[] checked(RecordFrame frame, Start start, byte[] data) throws Refusal {
    int id = start.primer.id();
    if (!frame.equals(RecordFrame.of(frame.kind(), id, data))) {
      String doubt = id == NO_DICTIONARY ? "" : ", or needs another dictionary with a similar id";
      throw Refusal.damaged(0, "the record fails its check" + doubt);
    }
    return data;
  }
}
