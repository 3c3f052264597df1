package org.deplump.model.spec;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.format.core.Predictor;

/** The code of so many bytes. A golden file has both lengths, as ints, before each code. */
final class Call {
  final int length;
  final byte[] code;

  Call(int length, byte[] code) {
    this.length = length;
    this.code = code;
  }

  static List<Call> write(Predictor writer, byte[] data, int callBytes) {
    List<byte[]> coming = new ArrayList<>();
    for (int at = 0; at < data.length; at += callBytes) {
      coming.add(Arrays.copyOfRange(data, at, Math.min(data.length, at + callBytes)));
    }
    List<Call> calls = new ArrayList<>();
    while (!coming.isEmpty()) {
      byte[] bytes = coming.remove(0);
      Encoder encoder = new Encoder();
      writer.foresee(List.copyOf(coming));
      writer.code(encoder, bytes, 0, bytes.length);
      calls.add(new Call(bytes.length, encoder.finish()));
    }
    return calls;
  }

  static byte[] read(Predictor reader, List<Call> calls) {
    byte[] data = new byte[calls.stream().mapToInt(call -> call.length).sum()];
    int at = 0;
    for (Call call : calls) {
      reader.code(new Decoder(call.code, 0, call.code.length), data, at, call.length);
      at += call.length;
    }
    return data;
  }

  static List<Call> load(Path path) throws IOException {
    List<Call> calls = new ArrayList<>();
    for (ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(path)); file.hasRemaining(); ) {
      Call call = new Call(file.getInt(), new byte[file.getInt()]);
      file.get(call.code);
      calls.add(call);
    }
    return calls;
  }

  static void save(List<Call> calls, Path path) throws IOException {
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(path))) {
      for (Call call : calls) {
        out.writeInt(call.length);
        out.writeInt(call.code.length);
        out.write(call.code);
      }
    }
  }
}
