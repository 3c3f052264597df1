package org.deplump.cli.advice;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.deplump.DeplumpOptions;
import org.deplump.cli.file.Input;
import org.deplump.cli.format.ForeignStream;
import org.deplump.cli.format.Format;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.system.Machine;
import org.deplump.cli.text.Sizes;

/**
 * How much of the JVM's heap the codec may have, and what to tell a user who needs more. It advises
 * only what can be done on this machine.
 */
public final class HeapAdvice {
  private static final long MIB = 1 << 20;

  /** For the launcher's young generation, where no model fits, and for the command's objects. */
  private static final long RESERVE = 10 * MIB;

  /** What the JVM needs besides its heap. */
  private static final long JVM_ITSELF = 64 * MIB;

  /** Smaller segments would hardly compress. */
  private static final int LEAST_SEGMENT = 1 << 12;

  private HeapAdvice() {}

  public static long forModels() {
    return Math.max(Runtime.getRuntime().maxMemory() - RESERVE, 1);
  }

  /** Opens another program's format, unless its header asks for more than {@code limit}. */
  public static InputStream openForeign(Format format, Input input, long limit) throws IOException {
    long needed = ForeignStream.memoryNeeded(format, input);
    if (needed > limit) {
      throw new Failure(input.name(), tooLittle(needed, limit));
    }
    return new ForeignStream(format, input, limit);
  }

  /** Returns the message for a file whose restoring needs more than the memory limit. */
  public static String tooLittle(long needed, long limit) {
    if (needed <= limit) {
      return exhausted();
    }
    return shortage(needed, limit)
        + "; "
        + moreMemory(needed, limit).orElseGet(() -> allThereIs(limit));
  }

  /** A bound is for the worst content, so what this machine has may well do. */
  private static String allThereIs(long limit) {
    if (limit < forModels()) {
      return "most files take far less, so try a higher --memory-limit";
    }
    long heap = Runtime.getRuntime().maxMemory();
    return largerHeap(heap + heap / 8, Long.MAX_VALUE)
        .map(remedy -> "most files take far less, so " + remedy + " and try again")
        .orElse("restore it where there is more memory");
  }

  /** Returns the message for an input whose compressing needs more than the memory limit. */
  public static String tooLittleToCompress(DeplumpOptions options, long length, long reserved) {
    long needed = options.memoryNeeded(length) + reserved;
    if (needed <= options.memoryLimit()) {
      return exhausted();
    }
    List<String> remedies = new ArrayList<>();
    smallerSegments(options, options.memoryLimit() - reserved).ifPresent(remedies::add);
    moreMemory(needed, options.memoryLimit()).ifPresent(remedies::add);
    return shortage(needed, options.memoryLimit())
        + "; "
        + (remedies.isEmpty() ? "choose a smaller model" : String.join(", or ", remedies));
  }

  /** Returns the message for a heap that ran out although no bound foretold it. */
  public static String exhausted() {
    return "out of memory in a heap of "
        + Sizes.format(Runtime.getRuntime().maxMemory())
        + adviceToGrow();
  }

  /** Returns the end of a message for work that needs more heap, if it is not known how much. */
  public static String adviceToGrow() {
    long heap = Runtime.getRuntime().maxMemory();
    return largerHeap(heap + heap / 8, Math.max(2 * heap, 64 * MIB))
        .map(remedy -> "; " + remedy)
        .orElse("; there is little more to be had here");
  }

  private static String shortage(long needed, long limit) {
    return "needs up to "
        + Sizes.format(needed)
        + (needed <= forModels()
            ? " of memory, over the limit of " + Sizes.format(limit)
            : " of memory, but Java's heap has room for " + Sizes.format(forModels()));
  }

  private static Optional<String> smallerSegments(DeplumpOptions options, long limit) {
    for (int size = Integer.highestOneBit(options.segmentSize());
        size >= LEAST_SEGMENT;
        size /= 2) {
      if (options.withSegmentSize(size).memoryNeeded(size) <= limit) {
        String spelled = size >= MIB ? size / MIB + "M" : size / 1024 + "K";
        return Optional.of("give --segment-size " + spelled);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> moreMemory(long needed, long limit) {
    String higherLimit = "give --memory-limit " + mebibytes(needed) + "M";
    if (needed <= forModels()) {
      return Optional.of(higherLimit);
    }
    long least = needed + 2 * RESERVE;
    // Under some collectors, an eighth of -Xmx does not count as heap.
    return largerHeap(least, least + needed / 7)
        .map(remedy -> limit < forModels() ? higherLimit + " and " + remedy : remedy);
  }

  /** Advises a heap as near to {@code ample} as there is room for, if that is {@code least}. */
  private static Optional<String> largerHeap(long least, long ample) {
    // The launcher sets this under a ulimit.
    long room = Long.getLong("deplump.heapRoom", Long.MAX_VALUE / MIB) * MIB;
    OptionalLong memory = Machine.memory();
    if (memory.isPresent()) {
      room = Math.min(room, memory.getAsLong() - Math.max(memory.getAsLong() / 8, JVM_ITSELF));
    }
    if (room < least) {
      return Optional.empty();
    }
    String remedy = "set DEPLUMP_JAVA_OPTS=-Xmx" + mebibytes(Math.min(ample, room)) + "m";
    return Optional.of(memory.isPresent() ? remedy : remedy + " if the machine has that much");
  }

  private static long mebibytes(long bytes) {
    return (bytes + MIB - 1) / MIB;
  }
}
