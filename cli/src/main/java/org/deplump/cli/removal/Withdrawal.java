package org.deplump.cli.removal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.deplump.cli.file.StoredFile;
import org.deplump.cli.file.WorkingNames;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.SignalCleanup;

/**
 * Deletes a file only if its copy outlasts it. The file first gives up its name, and only then is
 * the copy looked for. So of two runs that each count on the other's file, the later one to look
 * finds it gone, and puts its own back. That needs no lock, which a read-only file cannot take.
 */
final class Withdrawal {
  private final String name;
  private final StoredFile file;
  private final StoredFile copy;
  private boolean signalled;

  Withdrawal(String name, StoredFile file, StoredFile copy) {
    this.name = name;
    this.file = file;
    this.copy = copy;
  }

  static String copyIsGone(StoredFile copy) {
    return "not removed: " + copy.path() + " was changed or removed meanwhile";
  }

  void run() throws IOException {
    SignalCleanup cleanup = new SignalCleanup(this::awaitEnd);
    try {
      withdraw();
    } finally {
      cleanup.cancel();
    }
  }

  /** A signal must not end the process while the file has no proper name. */
  private synchronized void awaitEnd() {
    signalled = true;
  }

  private synchronized void withdraw() throws IOException {
    if (signalled) {
      throw new InterruptedIOException("interrupted");
    }
    Path aside = WorkingNames.setAside(file.path());
    Files.move(file.path(), aside, StandardCopyOption.ATOMIC_MOVE);
    try {
      // A rotation may have given the name to another file since it was checked.
      if (!file.isAt(aside)) {
        throw new Failure(name, Removal.CHANGED);
      }
      if (!copy.isAt(copy.path())) {
        throw new Failure(name, copyIsGone(copy));
      }
      Files.delete(aside);
    } catch (IOException e) {
      throw putBack(aside, Failure.of(name, e));
    }
  }

  private Failure putBack(Path aside, Failure cause) {
    String obstacle = "its name is taken";
    try {
      if (WorkingNames.moveUnlessTaken(aside, file.path())) {
        return cause;
      }
    } catch (IOException e) {
      obstacle = Failure.of(name, e).reason();
    }
    return new Failure(name, cause.reason() + "; it is now " + aside + " (" + obstacle + ")");
  }
}
