package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for reading an output back. The last one counts. */
final class VerifyFlags {
  private @Nullable Boolean chosen;

  @Option(
      names = "--verify",
      order = 13,
      description =
          "Restore what is compressed, and compare it with the input. --rm and --output-dir imply it.")
  void verify(boolean given) {
    chosen = given;
  }

  @Option(names = "--no-verify", order = 14, description = "Do not, even with those.")
  void noVerify(boolean given) {
    chosen = !given;
  }

  DeplumpOptions applyTo(DeplumpOptions options, boolean implied) {
    return options.withVerification(chosen == null ? implied || servesLogrotate() : chosen);
  }

  /** logrotate sets this for its compressor, and deletes the original if that succeeds. */
  private static boolean servesLogrotate() {
    return System.getenv("LOGROTATE_COMPRESSED_FILENAME") != null;
  }
}
