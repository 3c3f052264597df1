package org.deplump.logback;

import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.helper.DateTokenConverter;
import ch.qos.logback.core.rolling.helper.FileNamePattern;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Host;
import org.deplump.rolling.NamePattern;

/** Joins a policy's pattern, context and status log to the archiver. */
class PolicyHost implements Host {
  private final RollingPolicyBase policy;

  PolicyHost(RollingPolicyBase policy) {
    this.policy = policy;
  }

  Archiver newArchiver(DeplumpOptions options) {
    policy.addInfo("Logback's own compression is off, and deplump will use " + options.model());
    ContextStop.watch(policy.getContext());
    return new Archiver(policy.getContext(), options, this);
  }

  NamePattern namePattern() {
    return new NamePattern(parse(policy.getFileNamePattern()).getPattern(), this::dateFormat);
  }

  FileNamePattern parse(String pattern) {
    return new FileNamePattern(pattern, policy.getContext());
  }

  /** Logback hands out only the primary date of a pattern, so an auxiliary one is made primary. */
  private String dateFormat(String token) {
    DateTokenConverter<Object> date =
        parse(token.replaceAll("(?i),\\s*aux\\s*", "")).getPrimaryDateTokenConverter();
    return date == null ? "" : date.getDatePattern();
  }

  /** Returns what makes the appender go on in the same file. It would not report the cause. */
  RolloverFailure failure(Exception cause) {
    String message = "Could not roll " + policy.getActiveFileName() + ": " + cause;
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
