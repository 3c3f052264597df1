package org.deplump.cli.excerpt;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.deplump.cli.file.FileStretch;
import org.deplump.cli.file.Spool;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.window.KeptLines;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the lines of many logs by their entries' times, and marks each with its file. Lines of one
 * time keep their order. What does not fit its memory waits, sorted, in a private file.
 */
final class Merge implements Closeable {
  /** Stands for the objects around a line. */
  private static final int LINE_OVERHEAD = 192;

  private static final int MOST_BYTES = 64 << 20;
  private static final int READ_BYTES = 1 << 13;

  /** In place of a file's number: the bytes go on with the line before. */
  private static final int SAME_LINE = -1;

  @SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
  private record Line(long instant, int file, byte[] bytes) {}

  private final long memory;
  private final List<byte[]> marks = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private long held;
  private @Nullable FileChannel spool;
  private boolean isBroken;

  /** Where each sorted run in the spool ends. */
  private final List<Long> runEnds = new ArrayList<>();

  /** Takes a small share of {@code memoryLimit}, of which the models need the rest. */
  Merge(long memoryLimit) {
    this.memory = Math.min(memoryLimit / 16, MOST_BYTES);
  }

  /** Returns what takes one more file's lines. */
  KeptLines file(byte[] mark) {
    marks.add(mark);
    return new KeptLines() {
      private final int number = marks.size() - 1;
      private long lineInstant;
      private boolean startsLine;

      @Override
      public void startLine(long instant, long lineNumber, long offset) {
        lineInstant = instant;
        startsLine = true;
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        add(
            new Line(
                lineInstant,
                startsLine ? number : SAME_LINE,
                Arrays.copyOfRange(bytes, offset, offset + length)));
        startsLine = false;
      }
    };
  }

  private void add(Line line) throws IOException {
    lines.add(line);
    held += line.bytes().length + LINE_OVERHEAD;
    if (held > memory) {
      spill();
    }
  }

  /** Tells whether the spool has failed, after which nothing more can be merged. */
  boolean isBroken() {
    return isBroken;
  }

  private void spill() throws Failure {
    isBroken = true; // Until the run is whole.
    lines.sort(Comparator.comparingLong(Line::instant));
    FileChannel file = spool == null ? Spool.create() : spool;
    spool = file;
    try {
      DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
      for (Line line : lines) {
        out.writeLong(line.instant());
        out.writeInt(line.file());
        out.writeInt(line.bytes().length);
        out.write(line.bytes());
      }
      out.flush();
      runEnds.add(file.position());
    } catch (IOException e) {
      throw Spool.blame(e);
    }
    lines.clear();
    held = 0;
    isBroken = false;
  }

  /** Writes all the lines, each with its mark and a line feed. */
  void drainTo(LineOutput out) throws IOException {
    if (spool == null) {
      lines.sort(Comparator.comparingLong(Line::instant));
      for (Line line : lines) {
        startPiece(line.file(), out);
        out.write(line.bytes());
      }
    } else {
      spill();
      mergeRuns(spool, out);
    }
    out.endLine();
  }

  private void startPiece(int file, LineOutput out) throws IOException {
    if (file != SAME_LINE) {
      out.endLine();
      out.write(marks.get(file));
    }
  }

  private void mergeRuns(FileChannel file, LineOutput out) throws IOException {
    PriorityQueue<Run> runs =
        new PriorityQueue<>(
            Comparator.<Run>comparingLong(run -> run.instant).thenComparingLong(run -> run.start));
    long start = 0;
    for (long end : runEnds) {
      if (start < end) {
        runs.add(new Run(file, start, end));
      }
      start = end;
    }
    for (Run run; (run = runs.poll()) != null; ) {
      startPiece(run.in.readInt(), out);
      byte[] bytes = run.in.readNBytes(run.in.readInt());
      out.write(bytes);
      run.left -= Long.BYTES + 2 * Integer.BYTES + bytes.length;
      if (run.left > 0) {
        run.instant = run.in.readLong();
        runs.add(run);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      spool.close();
    }
  }

  /** A sorted run, read up to its next line's time. */
  private static final class Run {
    final long start;
    final DataInputStream in;
    long left;
    long instant;

    Run(FileChannel file, long start, long end) throws IOException {
      this.start = start;
      this.in =
          new DataInputStream(
              new BufferedInputStream(new FileStretch(file, start, end), READ_BYTES));
      this.left = end - start;
      this.instant = in.readLong();
    }
  }
}
