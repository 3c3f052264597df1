package org.deplump.testing;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Inputs made of their own earlier parts, with small edits, noise and flushes between. Such an
 * input sets a writer's search for copies against what a reader learns from a stored chunk.
 */
public final class Splices {
  /** A part is a little longer than the shortest copy. */
  private static final int PART_BYTES = 8200;

  private static final int MAX_STEPS = 24;

  private final List<byte[]> parts = new ArrayList<>();
  private final List<byte[]> chunks = new ArrayList<>();
  private final ByteArrayOutputStream chunk = new ByteArrayOutputStream();

  private Splices() {}

  /** Returns the chunks of a random script. */
  public static List<byte[]> random(long seed) {
    Random random = new Random(seed);
    return of(Samples.random(2 * (4 + random.nextInt(MAX_STEPS - 3)), random.nextLong()));
  }

  /** Returns the chunks that a script makes. Any bytes will do: each two are a step. */
  public static List<byte[]> of(byte[] script) {
    Splices splices = new Splices();
    splices.add(Samples.random(PART_BYTES, 0));
    for (int at = 0; at + 1 < Math.min(script.length, 2 * MAX_STEPS); at += 2) {
      splices.step(script[at] & 0xFF, script[at + 1] & 0xFF);
    }
    splices.flush();
    splices.chunks.add(Lines.log(PART_BYTES, 0));
    return splices.chunks;
  }

  private void step(int action, int argument) {
    // The first part is the likeliest, so that several steps concern the same one.
    byte[] earlier = parts.get(argument % 2 == 0 ? 0 : argument / 2 % parts.size());
    switch (action % 8) {
      case 0 -> add(Samples.random(1 + 40 * argument, parts.size()));
      case 1 -> add(Lines.broken(PART_BYTES, argument));
      case 2 -> add(Arrays.copyOf(earlier, earlier.length * argument / 0xFF + 1));
      case 3, 4 -> add(edited(earlier, argument));
      case 5 -> add(earlier);
      case 6 -> flush();
      default -> {
        flush();
        add(earlier);
        flush();
      }
    }
  }

  private static byte[] edited(byte[] part, int argument) {
    byte[] copy = part.clone();
    copy[(31 * argument + 1) % copy.length] ^= 1;
    return copy;
  }

  private void add(byte[] part) {
    parts.add(part);
    chunk.writeBytes(part);
  }

  private void flush() {
    if (chunk.size() > 0) {
      chunks.add(chunk.toByteArray());
      chunk.reset();
    }
  }
}
