package org.deplump.model.format.memoizer.paper;

import java.nio.ByteBuffer;

/** The end of both memoizers' header bytes: {@code | alphabet | rate:8 | root mix:8 |}. */
record SharedParameters(int alphabetBits, double rate, double rootMix) {
  static final int BYTES = 1 + 2 * Double.BYTES;

  static SharedParameters read(ByteBuffer in) {
    return new SharedParameters(in.get(), in.getDouble(), in.getDouble());
  }

  byte[] toBytes() {
    return ByteBuffer.allocate(BYTES)
        .put((byte) alphabetBits)
        .putDouble(rate)
        .putDouble(rootMix)
        .array();
  }
}
