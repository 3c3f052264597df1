package org.deplump.cli.removal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.time.Duration;
import org.deplump.cli.file.Folders;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.StoredFile;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.system.Writers;

/**
 * What must hold before a {@linkplain Input#isRemovable removable} input is deleted or replaced.
 * One serves a whole run, and its threads may share it.
 *
 * <p>Call {@link #refuseIfInUse} before the work. After it, {@link #remove} deletes the input; work
 * that puts its output in the input's place calls {@link #confirmReplaceable} just before it does.
 */
public final class Removal {
  // How long one look at the machine's processes serves.
  private static final Duration FOR_ONE_FILE = Duration.ofMillis(250);
  private static final Duration FOR_MANY_FILES = Duration.ofSeconds(5);

  static final String CHANGED = "not removed: it changed while it was being read";

  private final Writers writers;

  private Removal(Writers writers) {
    this.writers = writers;
  }

  public static Removal ofOneFile() {
    return new Removal(new Writers(FOR_ONE_FILE, /* rest= */ 0));
  }

  public static Removal ofManyFiles() {
    return new Removal(new Writers(FOR_MANY_FILES, /* rest= */ 100));
  }

  /** Refuses a file that a program may yet write to. An output would only be in the way later. */
  public void refuseIfInUse(Input input) throws IOException {
    refuseIfInUse(input, "kept as it is");
  }

  private void refuseIfInUse(Input input, String outcome) throws IOException {
    String writer = writers.of(input.stored().path());
    if (writer != null) {
      throw new Failure(input.name(), outcome + ": " + writer + " has it open for writing");
    }
  }

  /** Refuses a file that holds anything but what was read from it, or that may come to. */
  private void confirmExpendable(Input input) throws IOException {
    refuseIfInUse(input, "not removed");
    if (!input.holdsJustWhatWasRead()) {
      throw new Failure(input.name(), CHANGED);
    }
  }

  /** Does the same, and refuses a name that a rotation has given to another file. */
  public void confirmReplaceable(Input input) throws IOException {
    confirmExpendable(input);
    if (!input.stored().isAt(input.stored().path())) {
      throw new Failure(input.name(), CHANGED);
    }
  }

  /** Deletes an input whose data is on the disk in {@code copy}. */
  public void remove(Input input, StoredFile copy) throws IOException {
    confirmExpendable(input);
    new Withdrawal(input.name(), input.stored(), copy).run();
  }

  /** Deletes an input whose data was found in another file, which may not be on the disk yet. */
  public void removeDuplicate(Input input, Input twin) throws IOException {
    StoredFile copy = twin.stored();
    try (FileChannel channel = FileChannel.open(copy.path())) {
      channel.force(true);
      Folders.syncNameOf(copy.path());
      if (!twin.holdsJustWhatWasRead()) {
        throw new Failure(input.name(), Withdrawal.copyIsGone(copy));
      }
    } catch (IOException e) {
      throw Failure.of(twin.name(), e);
    }
    remove(input, copy);
  }
}
