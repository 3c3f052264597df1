package org.deplump.records;

import static org.deplump.format.RecordFrame.NO_DICTIONARY;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deplump.arith.Coder;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.dictionary.Primer;
import org.deplump.format.RecordFrame;
import org.deplump.format.Refusal;
import org.deplump.model.shared.core.PrimedModel;
import org.jspecify.annotations.Nullable;

/** Writes and reads records. Threads may share it. */
public final class RecordCoder {
  public static final int MAX_LENGTH = LengthModel.MAX_LENGTH;

  private final Start plain = new Start(new Primer(NO_DICTIONARY, List.of()));
  private final Start preferred;
  private final long memoryLimit;
  private final long outputLimit;

  /** The limits are in bytes, and apply to each record that is read. */
  public RecordCoder(@Nullable Primer dictionary, long memoryLimit, long outputLimit) {
    this.preferred = dictionary == null ? plain : new Start(dictionary);
    this.memoryLimit = memoryLimit;
    this.outputLimit = outputLimit;
  }

  /** Takes over at most {@link #MAX_LENGTH} bytes, and returns their record. */
  public byte[] encode(RecordKind kind, byte[] data) {
    if (data.length > 0) {
      Encoder encoder = new Encoder();
      preferred.lengths.code(encoder, data.length);
      preferred.code(kind, encoder, data);
      byte[] code = encoder.finish();
      if (code.length < data.length) {
        return RecordFrame.of(kind.number(), preferred.primer.id(), data).around(code);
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
    byte[] data = new byte[length];
    start.code(kind, decoder, data);
    return checked(frame, start, data);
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

  /** What both sides know before a record: a dictionary's samples, or nothing. */
  private static final class Start {
    final Primer primer;
    final LengthModel lengths;

    /** Spares each record the primer's lock, and keeps a model that the primer lets go. */
    private final Map<RecordKind, PrimedModel> models = new ConcurrentHashMap<>();

    Start(Primer primer) {
      this.primer = primer;
      this.lengths = new LengthModel(primer.samples());
    }

    void code(RecordKind kind, Coder coder, byte[] data) {
      PrimedModel model = models.get(kind);
      if (model == null) {
        model = primer.primed(kind.recipe());
        models.put(kind, model);
      }
      model.codeAlone(coder, data, 0, data.length);
    }
  }
}
