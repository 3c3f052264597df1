package org.deplump.logback;

import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.TimeBasedFileNamingAndTriggeringPolicy;
import ch.qos.logback.core.rolling.TimeBasedRollingPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.NavigableSet;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Indices;
import org.deplump.rolling.ModelSetting;
import org.deplump.rolling.NamePattern;
import org.deplump.rolling.NamePattern.Numbered;
import org.deplump.rolling.Names;
import org.jspecify.annotations.Nullable;

/**
 * The rollover of both policies that go by time. Logback still decides when to roll, and the name.
 * With no {@code file} property, the active file has its plain name from the start.
 */
final class DatedRollover extends PolicyHost {
  private final TimeBasedRollingPolicy<?> policy;
  private final TimeBasedFileNamingAndTriggeringPolicy<?> naming;
  private final NamePattern pattern;
  private final Archiver archiver;
  private final Retention retention;
  private volatile String active;

  /** The prefix and suffix of the names to which {@link #indexShift} applies. */
  private String period = "";

  /** What Logback's counter lacks, as it has not seen the files that wait uncompressed. */
  private int indexShift;

  private DatedRollover(TimeBasedRollingPolicy<?> policy, DeplumpOptions options, long sizeCap) {
    super(policy);
    this.policy = policy;
    naming = policy.getTimeBasedFileNamingAndTriggeringPolicy();
    pattern = namePattern();
    archiver = newArchiver(options);
    retention = new Retention(policy, pattern, archiver, sizeCap);
    active = hasFixedFile() ? policy.getParentsRawFileProperty() : currentName();
  }

  /** Starts a policy, and returns its rollover unless Logback's own is to be used. */
  static @Nullable DatedRollover start(
      TimeBasedRollingPolicy<?> policy, Runnable ownStart, @Nullable String model, long sizeCap) {
    DeplumpOptions options = ModelSetting.parse(model, policy::addWarn);
    if (!Names.isArchive(policy.getFileNamePattern())) {
      ownStart.run();
      return null;
    }
    if (policy.isParentPrudent()) {
      policy.addError("Compression is not supported in prudent mode.");
      return null;
    }
    boolean cleanNow = policy.isCleanHistoryOnStart();
    policy.setCleanHistoryOnStart(false);
    try {
      ownStart.run();
    } finally {
      policy.setCleanHistoryOnStart(cleanNow);
    }
    if (!policy.isStarted()) {
      return null;
    }
    DatedRollover rollover = new DatedRollover(policy, options, sizeCap);
    rollover.begin(cleanNow);
    return rollover;
  }

  private void begin(boolean cleanNow) {
    Path file = Names.path(active);
    try {
      archiver.release(file);
    } catch (IOException e) {
      warn("Could not delete " + file + ", which is archived: " + e);
    }
    archiver.resume(pattern, file);
    if (cleanNow) {
      tidy(false);
    }
  }

  String activeFileName() {
    return active;
  }

  void roll() {
    try {
      if (hasFixedFile()) {
        String plain = renumber(Names.plain(naming.getElapsedPeriodsFileName()));
        archiver.roll(Names.path(active), Names.path(plain), null);
      } else {
        switchTo(currentName());
      }
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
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

  private void switchTo(String next) throws IOException {
    if (!next.equals(active)) {
      archiver.release(Names.path(next));
      archiver.add(Names.path(active));
      active = next;
    }
  }

  @Override
  public void tidy(boolean afterError) {
    retention.apply(Instant.ofEpochMilli(naming.getCurrentTime()), Names.path(active));
  }

  private boolean hasFixedFile() {
    return policy.getParentsRawFileProperty() != null;
  }

  private String currentName() {
    return renumber(Names.plain(naming.getCurrentPeriodsFileNameWithoutCompressionSuffix()));
  }

  private String renumber(String plain) {
    Numbered name = pattern.split(plain).orElse(null);
    if (name == null) {
      return plain;
    }
    if (!period.equals(name.prefix() + name.suffix())) {
      period = name.prefix() + name.suffix();
      indexShift = Math.max(0, firstIndex(name) - name.index());
    }
    return name.nameAt(name.index() + indexShift);
  }

  private int firstIndex(Numbered name) {
    NavigableSet<Integer> used = Indices.inUse(name.prefix(), name.suffix());
    if (used.isEmpty()) {
      return 0;
    }
    boolean wasActive =
        !hasFixedFile() && Files.notExists(Names.archive(Names.path(name.nameAt(used.last()))));
    return wasActive ? used.last() : used.last() + 1;
  }
}
