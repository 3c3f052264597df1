package org.deplump.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import org.deplump.format.Chunk;
import org.deplump.format.Parameters;
import org.deplump.segment.Models;
import org.deplump.segment.SegmentEncoder.Coded;

/**
 * Verifies each segment once its writer's model is gone, on the caller's thread. Meanwhile it keeps
 * only the segment's compressed bytes. The sink gets a segment's last chunk after the check.
 */
final class CheckAfter implements Outlet {
  /** Too little to be worth a file, whatever the limit. */
  private static final long LEAST_ALLOWANCE = 1 << 20;

  private final OutputStream out;
  private final int segmentSize;
  private final ReadBack readBack;
  private int uncheckedChunks;

  /** Takes half of {@code spareMemory}, the bytes of heap that one model leaves. */
  CheckAfter(OutputStream out, Models models, Parameters parameters, long spareMemory) {
    this.out = out;
    this.segmentSize = parameters.segmentSize();
    this.readBack = new ReadBack(models, parameters, Math.max(spareMemory / 2, LEAST_ALLOWANCE));
  }

  @Override
  public void expect(byte[] bytes, int offset, int length) {
    readBack.expect(bytes, offset, length);
  }

  @Override
  public void write(Coded coded) throws IOException {
    byte[] frame = readBack.frame(coded);
    uncheckedChunks++;
    Chunk chunk = coded.chunk();
    if (chunk.endsSegment(segmentSize)) {
      for (; uncheckedChunks > 0; uncheckedChunks--) {
        readBack.checkNext();
      }
    }
    if (chunk.last()) {
      readBack.compare();
    }
    out.write(frame);
  }

  @Override
  public void stop() {
    readBack.stop();
  }
}
