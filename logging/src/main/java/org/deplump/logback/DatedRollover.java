package org.deplump.logback;

import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.TimeBasedFileNamingAndTriggeringPolicy;
import ch.qos.logback.core.rolling.TimeBasedRollingPolicy;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Indices;
import org.deplump.rolling.ModelSetting;
import org.deplump.rolling.Names;
import org.deplump.rolling.RolledLog;
import org.jspecify.annotations.Nullable;

/** The rollover of both policies that go by time. Logback decides when to roll, and the name. */
final class DatedRollover extends PolicyHost {
  private final TimeBasedFileNamingAndTriggeringPolicy<?> naming;
  private final @Nullable String fixedFile;
  private final Retention retention;

  /** The archives of the period in which the policy started. */
  private final Indices firstPeriod;

  /** What Logback's counter lacks in that period, as it has not seen the logs that wait. */
  private final int indexShift;

  private volatile String active;

  private DatedRollover(TimeBasedRollingPolicy<?> policy, DeplumpOptions options, long sizeCap) {
    super(policy, options);
    naming = policy.getTimeBasedFileNamingAndTriggeringPolicy();
    fixedFile = policy.getParentsRawFileProperty();
    retention = new Retention(policy, sizeCap);
    boolean goesOn = fixedFile != null && new File(fixedFile).canRead();
    Instant start = goesOn ? Instant.ofEpochMilli(new File(fixedFile).lastModified()) : now();
    firstPeriod = new Indices(index -> pattern.convertMultipleArguments(start, index));
    indexShift = missedIndices();
    active = nextActive();
  }

  /** Starts a policy, and returns its rollover unless Logback's own is to be used. */
  static @Nullable DatedRollover start(
      TimeBasedRollingPolicy<?> policy, Runnable ownStart, @Nullable String model, long sizeCap) {
    DeplumpOptions options = ModelSetting.parse(model, policy::addWarn);
    if (!Names.isArchive(policy.getFileNamePattern())) {
      ownStart.run();
      return null;
    }
    boolean cleanNow = policy.isCleanHistoryOnStart();
    policy.setCleanHistoryOnStart(false); // A remover goes on from its last run, so only one runs.
    try {
      ownStart.run();
    } finally {
      policy.setCleanHistoryOnStart(cleanNow);
    }
    if (!policy.isStarted()) {
      return null;
    }
    DatedRollover rollover = new DatedRollover(policy, options, sizeCap);
    rollover.archiver.resume(Names.path(rollover.active));
    if (cleanNow) {
      rollover.cleanAndCompress(rollover.now());
    }
    return rollover;
  }

  String activeFileName() {
    return active;
  }

  void roll() {
    String closed = active;
    active = nextActive();
    if (fixedFile == null && active.equals(closed)) {
      return; // The hour after summer time has the name of the one before.
    }
    Instant now = now();
    try {
      archiver.roll(Names.path(closed), renumber(naming.getElapsedPeriodsFileName()), now, false);
    } catch (IOException | RuntimeException e) {
      throw failure(closed, e);
    }
    cleanAndCompress(now);
  }

  private void cleanAndCompress(Instant now) {
    retention.setTime(now);
    archiver.submit(true);
  }

  private Instant now() {
    return Instant.ofEpochMilli(naming.getCurrentTime());
  }

  /** A first start has nothing to roll, and a failure must not keep the appender from starting. */
  void rollAtStart() {
    try {
      if (Files.exists(Names.path(active))) {
        roll();
      }
    } catch (RolloverFailure reported) {
      // The appender goes on in the same file.
    }
  }

  @Override
  public void retain(Outcome outcome) throws ExecutionException, InterruptedException {
    retention.apply();
  }

  @Override
  public List<RolledLog> expired(List<RolledLog> waiting, List<RolledLog> stuck) {
    return retention.expired(waiting, stuck);
  }

  private String nextActive() {
    return fixedFile != null ? fixedFile : Names.plain(renumber(currentArchive()).toString());
  }

  /** Logback does not take our suffix for that of a compressor, so it is still there. */
  private String currentArchive() {
    return naming.getCurrentPeriodsFileNameWithoutCompressionSuffix();
  }

  private Path renumber(String archive) {
    OptionalInt index = firstPeriod.of(Names.path(archive));
    return index.isPresent() ? firstPeriod.at(index.getAsInt() + indexShift) : Names.path(archive);
  }

  private int missedIndices() {
    OptionalInt counter = firstPeriod.of(Names.path(currentArchive()));
    if (counter.isEmpty()) {
      return 0;
    }
    // The shelf comes first, so that a log which leaves it meanwhile is found as an archive.
    List<RolledLog> waiting = shelf.logs();
    NavigableSet<Integer> used = firstPeriod.inUse();
    waiting.forEach(log -> firstPeriod.of(log.archive()).ifPresent(used::add));
    return used.isEmpty() ? 0 : Math.max(0, used.last() + 1 - counter.getAsInt());
  }
}
