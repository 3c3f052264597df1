package org.deplump.cli.command;

import picocli.CommandLine.Option;

/** The flag for writing an index. */
final class IndexFlag {
  @Option(
      names = "--index",
      order = 35,
      description =
          "Add an index, with which searches skip segments. It takes about an eighth more space.")
  boolean given;
}
