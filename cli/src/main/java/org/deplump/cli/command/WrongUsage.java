package org.deplump.cli.command;

/** A command line that cannot be meant as it stands. It is thrown before anything is done. */
public final class WrongUsage extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongUsage(String message) {
    super(message);
  }
}
