package org.deplump.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Objects;
import org.deplump.format.Parameters;
import org.deplump.segment.Models;
import org.deplump.segment.Restored;
import org.deplump.segment.SegmentEncoder.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Verifies each chunk while the next is being coded, with threads and models of its own. The sink
 * gets only chunks that have passed.
 */
final class CheckBeside implements Outlet {
  private final OutputStream out;
  private final ReadBack readBack;
  private final Pipeline<Restored> checks;

  /** The bytes of the chunks that are being checked, oldest first. */
  private final ArrayDeque<byte[]> frames = new ArrayDeque<>();

  private boolean ended;

  CheckBeside(OutputStream out, Models models, Parameters parameters, int threads, long memory) {
    this.out = out;
    this.readBack = new ReadBack(models, parameters, Long.MAX_VALUE);
    this.checks = new Pipeline<>(threads, memory);
  }

  @Override
  public void expect(byte[] bytes, int offset, int length) {
    readBack.expect(bytes, offset, length);
  }

  @Override
  public void write(Coded coded) throws IOException {
    frames.addLast(readBack.frame(coded));
    ended = coded.chunk().last();
    Job<Restored> check = readBack.next();
    while (checks.hasResult() || !checks.hasRoomFor(check)) {
      pass(checks.take());
    }
    if (ended && checks.isEmpty()) {
      pass(check.run());
    } else {
      checks.submit(check);
    }
  }

  @Override
  public void flush() throws IOException {
    while (!checks.isEmpty()) {
      pass(checks.take());
    }
  }

  @Override
  public void stop() {
    checks.stop();
    readBack.stop();
  }

  private void pass(@Nullable Restored restored) throws IOException {
    readBack.accept(Objects.requireNonNull(restored));
    byte[] frame = frames.removeFirst();
    if (ended && frames.isEmpty()) {
      readBack.compare();
    }
    out.write(frame);
  }
}
