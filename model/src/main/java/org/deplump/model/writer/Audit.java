package org.deplump.model.writer;

import org.deplump.model.format.blocks.SegmentHistory;

/**
 * Sets what a choice of fields really costs against the {@link Yardstick}, which it should beat.
 */
final class Audit {
  /** It looks at so many bytes at a time. */
  private static final int PERIOD = 1 << 18;

  /** Little can be won from fewer bits a byte. */
  private static final double LEAST_COST = 0.5;

  /** A cost of more than this share of the yardstick's is doubted. */
  private static final double DOUBTFUL = 0.9;

  private static final int SAFE_REST = 3;

  private double bits;
  private int bytes;

  /** Some data is as costly however it is cut, so each doubt doubles the periods to the next. */
  private int rest = 1;

  /** In the first period the models are still learning. */
  private int resting = 1;

  /** Takes a call that was coded as fields, with which the history ends. Tells whether to doubt. */
  boolean doubts(SegmentHistory history, int callBytes, double callBits) {
    bits += callBits;
    bytes += callBytes;
    if (bytes < PERIOD) {
      return false;
    }
    double cost = bits / bytes;
    reset();
    if (resting-- > 0 || cost < LEAST_COST) {
      return false;
    }
    byte[] past = history.before(history.length(), PERIOD);
    double yardstick = Yardstick.bitsPerByte(past, 0, past.length);
    if (cost < DOUBTFUL * yardstick) {
      // The further below it a cost lies, the longer it would take to get there.
      resting = cost < DOUBTFUL * DOUBTFUL * DOUBTFUL * yardstick ? SAFE_REST : 0;
      return false;
    }
    rest *= 2;
    resting = rest - 1;
    return true;
  }

  /** Takes a call that was coded in some other way. */
  void reset() {
    bits = 0;
    bytes = 0;
  }
}
