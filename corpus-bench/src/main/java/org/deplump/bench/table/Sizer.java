package org.deplump.bench.table;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.deplump.Deplump;
import org.deplump.bench.corpus.Corpus;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.measure.Model;
import org.deplump.bench.measure.RoundTrip;
import org.deplump.bench.report.Progress;

/** Finds a corpus's compressed sizes, on as many cores as the heap allows. */
final class Sizer {
  /** What the hungriest level may take. */
  private static final long HEAP_PER_THREAD = 1_500_000_000;

  record Job(Input input, Model model) {}

  private final Corpus corpus;
  private final Progress progress;

  Sizer(Corpus corpus, Progress progress) {
    this.corpus = corpus;
    this.progress = progress;
  }

  Map<Job, Long> sizes(List<Input> inputs, List<Model> models) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads());
    try {
      Map<Job, Future<Long>> running = new LinkedHashMap<>();
      // The slowest level is the last, and starts first so that the cores finish together.
      for (int column = models.size() - 1; column >= 0; column--) {
        for (Input input : inputs) {
          Job job = new Job(input, models.get(column));
          running.put(job, pool.submit(() -> size(job)));
        }
      }
      Map<Job, Long> sizes = new HashMap<>();
      for (var job : running.entrySet()) {
        sizes.put(job.getKey(), await(job.getValue()));
      }
      return sizes;
    } finally {
      pool.shutdownNow();
    }
  }

  private static int threads() {
    Runtime runtime = Runtime.getRuntime();
    long fitting = Math.max(1, runtime.maxMemory() / HEAP_PER_THREAD);
    return (int) Math.min(runtime.availableProcessors(), fitting);
  }

  private long size(Job job) throws IOException {
    String name = corpus + "/" + job.input().name();
    progress.start(job.model().name() + ": " + name);
    byte[] data = job.input().read();
    return corpus.isLarge()
        ? Deplump.compress(data, job.model().options()).length
        : RoundTrip.of(job.model(), name, data).bytes();
  }

  private static long await(Future<Long> size) throws IOException {
    try {
      return size.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
