package org.deplump.cli.shell;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.deplump.cli.system.BrokenPipe;

/** An error whose message is ready for the user: the file, then the cause. */
public final class Failure extends IOException {
  private static final long serialVersionUID = 1;

  private final String file;

  public Failure(String file, String cause) {
    super(file + ": " + cause);
    this.file = file;
  }

  /** Blames an exception on a file, unless it is blamed on one already. */
  public static Failure of(String file, IOException cause) {
    if (cause instanceof Failure failure) {
      return failure;
    }
    Failure failure = new Failure(file, describe(cause));
    failure.initCause(cause);
    return failure;
  }

  /** Returns the message without the file. */
  public String reason() {
    return String.valueOf(getMessage()).substring((file + ": ").length());
  }

  boolean isOfStandardOutput() {
    return file.equals(Shell.STANDARD_OUTPUT);
  }

  public boolean isBrokenPipe() {
    return getCause() instanceof IOException cause && BrokenPipe.caused(cause);
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, cause.toString());
  }
}
