package org.deplump.logback;

import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.helper.CompressionMode;
import ch.qos.logback.core.rolling.helper.FileNamePattern;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Host;
import org.deplump.rolling.Names;
import org.deplump.rolling.Shelf;

/** Joins a policy's pattern, context and status log to an archiver. */
abstract class PolicyHost implements Host {
  final FileNamePattern pattern;
  final Shelf shelf;
  final Archiver archiver;
  private final RollingPolicyBase policy;

  PolicyHost(RollingPolicyBase policy, DeplumpOptions options) {
    this.policy = policy;
    pattern = new FileNamePattern(policy.getFileNamePattern(), policy.getContext());
    shelf = Shelf.of(pattern.getPattern());
    archiver = new Archiver(policy.getContext(), shelf, options, this);
    policy.addInfo("Logback's own compression is off, and deplump will use " + options.model());
    ContextStop.watch(policy.getContext());
  }

  /** A prudent appender refuses a policy that compresses, and knows only Logback's own modes. */
  static CompressionMode modeForAppender(RollingPolicyBase policy, CompressionMode own) {
    boolean refused =
        policy.isStarted()
            && Names.isArchive(policy.getFileNamePattern())
            && policy.isParentPrudent();
    return refused ? CompressionMode.GZ : own;
  }

  /** Returns what makes the appender go on. It would not report the cause. */
  RolloverFailure failure(String file, Exception cause) {
    String message = "Could not roll " + file + ": " + cause;
    error(message, cause);
    return new RolloverFailure(message, cause);
  }

  @Override
  public void warn(String message) {
    policy.addWarn(message);
  }

  @Override
  public void error(String message, Throwable cause) {
    policy.addError(message, cause);
  }
}
