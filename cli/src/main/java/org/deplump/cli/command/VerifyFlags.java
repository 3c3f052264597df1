package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.deplump.cli.job.FilePolicy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for reading an output back. The last one counts. */
final class VerifyFlags {
  private @Nullable Boolean chosen;

  @Option(
      names = "--verify",
      order = 13,
      description = "Restore what is compressed, and compare it with the input. --rm implies it.")
  void verify(boolean given) {
    chosen = given;
  }

  @Option(names = "--no-verify", order = 14, description = "Do not, even with --rm.")
  void noVerify(boolean given) {
    chosen = !given;
  }

  DeplumpOptions applyTo(DeplumpOptions options, FilePolicy policy) {
    return options.withVerification(chosen == null ? policy.removeInput() : chosen);
  }
}
