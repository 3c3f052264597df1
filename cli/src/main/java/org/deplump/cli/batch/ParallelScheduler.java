package org.deplump.cli.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.deplump.DeplumpOptions;
import org.deplump.MemberInfo;
import org.deplump.cli.convert.Compression;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.convert.Recompression;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.list.Listing;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.shell.Shell.FileTask;

/**
 * Works on many files at once, a thread to each, as far as the memory limit allows. A file with
 * segments enough for all the threads gets them to itself.
 */
public final class ParallelScheduler {
  /** What a file takes: the memory of one thread, and how many threads it could use. */
  private record Demand(long memory, long segments) {}

  private final Conversion conversion;
  private final DeplumpOptions options;
  private final FileTask alone;
  private final FileTask amongOthers;
  private final int allKibibytes;
  private final Semaphore freeKibibytes;

  /**
   * Prepares a batch.
   *
   * @param alone does the conversion with all its threads
   * @param amongOthers does it with one
   */
  public ParallelScheduler(Conversion conversion, FileTask alone, FileTask amongOthers) {
    this.conversion = conversion;
    this.options = conversion.options();
    this.alone = alone;
    this.amongOthers = amongOthers;
    this.allKibibytes = kibibytes(options.memoryLimit());
    this.freeKibibytes = new Semaphore(allKibibytes, /* fair= */ true);
  }

  /** Reports the files that fail, and returns the exit status. */
  public int run(List<String> files, Shell shell) {
    Map<Boolean, List<String>> late =
        files.stream().collect(Collectors.partitioningBy(this::restoresToAnInput));
    int status = runAtOnce(late.getOrDefault(false, List.of()), shell);
    return Math.max(status, shell.forEach(late.getOrDefault(true, List.of()), alone));
  }

  private int runAtOnce(List<String> files, Shell shell) {
    int threads = Math.min(options.threads(), files.size());
    if (threads <= 1) {
      return shell.forEach(files, alone);
    }
    int manySegments = (int) Math.min(files.size(), 2L * threads);
    FileTask inTurn = file -> runInTurn(file, manySegments, shell);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<Integer>> statuses =
          files.stream()
              .map(
                  file ->
                      CompletableFuture.supplyAsync(
                          () -> shell.forEach(List.of(file), inTurn), pool))
              .toList();
      return statuses.stream().mapToInt(CompletableFuture::join).max().orElse(ExitStatus.SUCCESS);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    } finally {
      pool.shutdownNow();
    }
  }

  private void runInTurn(String file, int manySegments, Shell shell) throws IOException {
    Demand demand = demand(file, shell);
    boolean runsAlone = demand.segments() >= manySegments;
    int share = runsAlone ? allKibibytes : Math.min(kibibytes(demand.memory()), allKibibytes);
    freeKibibytes.acquireUninterruptibly(share);
    try {
      (runsAlone ? alone : amongOthers).run(file);
    } finally {
      freeKibibytes.release(share);
    }
  }

  private Demand demand(String file, Shell shell) {
    Demand unknown = new Demand(options.memoryLimit(), 1);
    try {
      Path path = FileNames.toPath(file);
      if (!Files.isRegularFile(path)) {
        return unknown;
      }
      if (conversion instanceof Recompression recompression) {
        return new Demand(recompression.memoryNeeded(path), 1);
      }
      if (conversion instanceof Compression compression) {
        long length = Files.size(path);
        return new Demand(
            compression.memoryNeeded(length), (length - 1) / options.segmentSize() + 1);
      }
      List<MemberInfo> members = Listing.of(file, shell).members();
      return new Demand(
          members.stream().mapToLong(member -> member.memoryNeeded(options)).max().orElseThrow(),
          members.stream().mapToLong(MemberInfo::segments).max().orElseThrow());
    } catch (IOException e) {
      return unknown; // The work itself reports it.
    }
  }

  /** {@code a.dpl.dpl} must wait until {@code a.dpl} has been read and removed. */
  private boolean restoresToAnInput(String file) {
    return !conversion.compresses()
        && FileNames.hasSuffix(file)
        && FileNames.hasSuffix(FileNames.withoutSuffix(file));
  }

  private static int kibibytes(long bytes) {
    return (int) Math.min(bytes / 1024 + 1, Integer.MAX_VALUE);
  }
}
