package org.deplump.cli.command;

import org.deplump.cli.job.FilePolicy;
import picocli.CommandLine.Option;

/** The flags that let a file be replaced or removed. */
final class FileFlags {
  @Option(
      names = {"-f", "--force"},
      order = 10,
      description = "Replace an output that exists.")
  boolean force;

  @Option(
      names = {"-k", "--keep"},
      order = 11,
      description = "Keep the input (the default), even with --rm.")
  boolean keep;

  @Option(
      names = "--rm",
      order = 12,
      description = "Remove the input once an output file is safely on the disk.")
  boolean remove;

  FilePolicy policy() {
    return new FilePolicy(force, remove && !keep);
  }
}
