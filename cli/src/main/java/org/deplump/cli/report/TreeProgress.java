package org.deplump.cli.report;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.deplump.cli.shell.Progress;

/** Adds up the progress on many files, each weighed by its size. Threads may share it. */
public final class TreeProgress implements Supplier<Progress> {
  private final Map<String, Long> weights = new HashMap<>();
  private final Map<String, Progress> running = new HashMap<>();
  private long allWeight;

  // Of the files that are over.
  private long original;
  private long compressed;
  private long weight;

  public TreeProgress(List<String> files) {
    for (String file : files) {
      long size = new File(file).length() + 1; // An empty file is some work too.
      weights.put(file, size);
      allWeight += size;
    }
  }

  synchronized void update(String file, Progress progress) {
    running.put(file, progress);
  }

  /** Counts a file as over, whether it was done, skipped or has failed. */
  public synchronized void finish(String file) {
    Progress last = running.remove(file);
    if (last != null) {
      original += last.original();
      compressed += last.compressed();
    }
    weight += weights.getOrDefault(file, 0L);
  }

  @Override
  public synchronized Progress get() {
    long allOriginal = original;
    long allCompressed = compressed;
    double done = (double) weight;
    for (Map.Entry<String, Progress> file : running.entrySet()) {
      Progress progress = file.getValue();
      allOriginal += progress.original();
      allCompressed += progress.compressed();
      if (!Double.isNaN(progress.fraction())) {
        done += Math.min(progress.fraction(), 1) * weights.getOrDefault(file.getKey(), 0L);
      }
    }
    return new Progress(allOriginal, allCompressed, done / (double) allWeight);
  }
}
