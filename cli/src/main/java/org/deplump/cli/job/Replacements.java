package org.deplump.cli.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.StoredFile;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.jspecify.annotations.Nullable;

/**
 * Keeps {@code -f} from replacing what the run itself wrote, or has yet to read. It goes by the
 * files' {@linkplain StoredFile#identity identities}, since two names may be one to the disk.
 */
public final class Replacements {
  private record Origin(String name, StoredFile file) {}

  private final Map<Object, Origin> written = new HashMap<>();
  private final Set<Object> unread = new HashSet<>();

  /** The old files that a thread is about to replace. */
  private final Set<Object> claimed = new HashSet<>();

  /** Notes an operand whose turn is to come. */
  public synchronized void expect(String in) throws IOException {
    Path path = FileNames.toPath(in);
    if (Files.isRegularFile(path)) {
      unread.add(StoredFile.at(path).identity());
    }
  }

  /** An output that is being written. Until this is closed, no other thread replaces its file. */
  final class Claim implements AutoCloseable {
    private final Input input;
    private final @Nullable Object old;

    private Claim(Input input, @Nullable Object old) {
      this.input = input;
      this.old = old;
    }

    Output open(String out, Shell shell) throws IOException {
      // If the name was free, whatever takes it meanwhile may be ours.
      Output output = Output.open(out, input, /* force= */ old != null, shell);
      try {
        if (output.isFile()) {
          noteWritten(output.stored().identity(), input);
        }
        return output;
      } catch (IOException e) {
        output.close();
        throw e;
      }
    }

    /** Notes that the input's data is in the output. */
    void fulfil() throws IOException {
      synchronized (Replacements.this) {
        unread.remove(input.stored().identity());
      }
    }

    @Override
    public void close() {
      synchronized (Replacements.this) {
        claimed.remove(old);
        Replacements.this.notifyAll();
      }
    }
  }

  /** Refuses an output that must stay. The input must be a regular file. */
  synchronized Claim claim(Input input, String out) throws IOException {
    Path path = FileNames.toPath(out);
    while (Files.isRegularFile(path)) {
      Object old = StoredFile.at(path).identity();
      refuseIfOurs(old, input, out);
      if (claimed.add(old)) {
        return new Claim(input, old);
      }
      try {
        wait();
      } catch (InterruptedException e) {
        throw new InterruptedIOException("interrupted");
      }
    }
    return new Claim(input, null);
  }

  private void refuseIfOurs(Object old, Input input, String out) throws IOException {
    Origin origin = written.get(old);
    if (origin != null && !isSame(origin.file(), input.stored())) {
      throw new Failure(
          input.name(), "not converted: this run has written " + out + " from " + origin.name());
    }
    if (unread.contains(old) && !old.equals(input.stored().identity())) {
      throw new Failure(
          input.name(), "not converted: " + out + " is another input, and is not done");
    }
  }

  /** An operand may be given twice. Length and time tell it from a new file with its old number. */
  private static boolean isSame(StoredFile one, StoredFile other) throws IOException {
    return one.identity().equals(other.identity()) && one.isStill(other.attributes());
  }

  private synchronized void noteWritten(Object output, Input input) {
    written.put(output, new Origin(input.name(), input.stored()));
  }
}
