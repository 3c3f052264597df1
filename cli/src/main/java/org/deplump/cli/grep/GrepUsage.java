package org.deplump.cli.grep;

/** A command line that dplgrep itself refuses. */
final class GrepUsage extends Exception {
  private static final long serialVersionUID = 1;

  GrepUsage(String message) {
    super(message);
  }
}
