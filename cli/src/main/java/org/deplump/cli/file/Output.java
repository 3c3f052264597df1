package org.deplump.cli.file;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.deplump.cli.rights.Ceiling;
import org.deplump.cli.rights.Metadata;
import org.deplump.cli.rights.Rights;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.shell.StandardStream;
import org.deplump.cli.system.Descriptors;
import org.deplump.cli.system.JvmFlags;
import org.jspecify.annotations.Nullable;

/**
 * Where a result goes. A regular file appears, whole, on {@link #commit}, and not at all if this is
 * closed first. Standard output, pipes and devices are only ever written to. Errors name the
 * output.
 */
public final class Output extends OutputStream {
  /** Who else sees the bytes as they are written. */
  public enum Audience {
    NOBODY,
    PROGRAM,
    PERSON
  }

  private final String name;
  private final OutputStream sink;
  private final Audience audience;
  private boolean redirectedToFile;
  private @Nullable Ceiling ceiling;
  private @Nullable SparseWriter sparse;
  private long count;

  private Output(String name, OutputStream sink, Audience audience) {
    this.name = name;
    this.sink = sink;
    this.audience = audience;
  }

  /** Returns an output that only counts. */
  public static Output discarding() {
    return new Output("nowhere", OutputStream.nullOutputStream(), Audience.NOBODY);
  }

  /** Returns an output to a pipe that is open. */
  public static Output toProgram(String name, OutputStream pipe) {
    return new Output(name, pipe, Audience.PROGRAM);
  }

  /**
   * Opens an operand: a file, or standard output for {@code -}.
   *
   * @param input what the result is made from, which is never written over and gives a new file its
   *     mode and time; null if there are several, for {@link #noMoreOpenThan}
   * @param force whether an existing file may be replaced
   */
  public static Output open(String name, @Nullable Input input, boolean force, Shell shell)
      throws Failure {
    try {
      return StandardOutput.isNamedBy(name, shell)
          ? standard(input, shell)
          : named(name, FileNames.toPath(name), input, force);
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  /** Returns a file that takes the name, the mode and the time of a regular file when committed. */
  public static Output inPlaceOf(Input input) throws Failure {
    try {
      return staged(input.name(), input.stored().path(), input, /* force= */ true);
    } catch (IOException e) {
      throw Failure.of(input.name(), e);
    }
  }

  private static Output standard(@Nullable Input input, Shell shell) throws IOException {
    StandardStream<OutputStream> out = shell.out();
    if (shell.sharesOutputWithJvm() && !out.isTerminal()) {
      refusePrintingJvm();
    }
    if (!out.isTerminal()) {
      Descriptors.muteJvm();
    }
    Path path = out.path();
    if (path != null && input != null && input.isStoredIn(path)) {
      // The input takes the blame, so that the other inputs are still written.
      throw new Failure(input.name(), "is the same file as standard output");
    }
    Output output = new Output(Shell.STANDARD_OUTPUT, out.stream(), standardAudience(shell));
    output.redirectedToFile = path != null && Files.isRegularFile(path);
    return output;
  }

  /** Returns who sees standard output. */
  public static Audience standardAudience(Shell shell) throws IOException {
    Path path = shell.out().path();
    return audience(shell.out().isTerminal(), path == null || FileKind.of(path) == FileKind.PIPE);
  }

  private static void refusePrintingJvm() throws Failure {
    Optional<String> flag = JvmFlags.printing();
    if (flag.isPresent()) {
      throw new Failure(
          Shell.STANDARD_OUTPUT,
          "with " + flag.get() + ", Java prints here too; name an output, or use bin/deplump");
    }
  }

  static Output named(String name, Path path, @Nullable Input input, boolean force)
      throws IOException {
    if (input != null && input.isStoredIn(path)) {
      throw new Failure(name, "is the same file as the input");
    }
    FileKind kind = FileKind.of(path);
    if (kind == FileKind.DIRECTORY) {
      throw new Failure(name, "Is a directory");
    }
    if (kind == FileKind.MISSING && Files.isSymbolicLink(path)) {
      throw new Failure(name, "is a symbolic link to nothing");
    }
    if ((kind == FileKind.REGULAR || kind == FileKind.DISK) && !force) {
      throw new Failure(name, StagedFile.EXISTS);
    }
    if (kind == FileKind.MISSING || kind == FileKind.REGULAR) {
      return staged(name, Files.isSymbolicLink(path) ? path.toRealPath() : path, input, force);
    }
    Audience audience = audience(StandardStream.isTerminal(path), kind == FileKind.PIPE);
    return new Output(name, Files.newOutputStream(path, StandardOpenOption.WRITE), audience);
  }

  private static Output staged(String name, Path target, @Nullable Input input, boolean force)
      throws IOException {
    Rights source = input == null ? null : input.rights();
    if (source != null && input != null && input.isNamedFile()) {
      return new Output(name, new StagedFile(target, new Metadata(source), force), Audience.NOBODY);
    }
    boolean replaces = Files.isRegularFile(target);
    if (input != null && source == null && !replaces) {
      return new Output(name, new StagedFile(target, null, force), Audience.NOBODY);
    }
    Ceiling ceiling = new Ceiling();
    if (replaces) {
      ceiling.lowerToReplaced(Rights.of(target));
    }
    if (source != null) {
      ceiling.lowerTo(source);
    }
    Output output = new Output(name, new StagedFile(target, ceiling, force), Audience.NOBODY);
    output.ceiling = ceiling;
    return output;
  }

  private static Audience audience(boolean isTerminal, boolean isPipe) {
    if (isTerminal) {
      return Audience.PERSON;
    }
    return isPipe ? Audience.PROGRAM : Audience.NOBODY;
  }

  /** Returns the name to use in messages. */
  public String name() {
    return name;
  }

  public Audience audience() {
    return audience;
  }

  /** Tells whether this is a regular file, which is safely on the disk once committed. */
  public boolean isFile() {
    return sink instanceof StagedFile;
  }

  /** Returns the file that this is, or is about to be. It must be {@linkplain #isFile one}. */
  public StoredFile stored() throws IOException {
    return ((StagedFile) sink).stored();
  }

  /** Keeps a file that is made from several inputs from anyone whom this one is kept from. */
  public void noMoreOpenThan(Input input) throws IOException {
    Rights source = ceiling == null ? null : input.rights();
    if (ceiling != null && source != null) {
      ceiling.lowerTo(source);
    }
  }

  /** Likewise for a file that it reveals in part, or a folder that some of its inputs are in. */
  public void noMoreOpenThan(Path source) throws IOException {
    if (ceiling != null && Files.isDirectory(source)) {
      ceiling.lowerToFolder(Rights.of(source));
    } else if (ceiling != null && Files.isRegularFile(source)) {
      ceiling.lowerTo(Rights.of(source));
    }
  }

  /** Returns the number of bytes written so far. */
  public long count() {
    return count;
  }

  @Override
  public void write(int value) throws Failure {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws Failure {
    try {
      if (sparse == null) {
        sink.write(bytes, offset, length);
      } else {
        sparse.write(bytes, offset, length);
      }
      count += length;
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  /** Lets long runs of zeros take no room, if this goes to a regular file. */
  public void allowHoles() {
    if (sink instanceof StagedFile file) {
      sparse = new SparseWriter(file, file.channel());
    } else if (redirectedToFile && sink instanceof FileOutputStream file) {
      sparse = new SparseWriter(file, file.getChannel());
    }
  }

  /** Lets a file be seen under its name from now on, and keeps it even if it is never committed. */
  public void publish() throws Failure {
    try {
      if (sink instanceof StagedFile file) {
        file.publish();
      }
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  /** Waits until a file's bytes so far are on the disk. */
  public void sync() throws Failure {
    try {
      if (sink instanceof StagedFile file) {
        file.channel().force(true);
      }
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  /** Declares the result complete. */
  public void commit() throws Failure {
    try {
      settle();
      if (sink instanceof StagedFile file) {
        file.commit();
      }
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  @Override
  public void close() throws Failure {
    try {
      if (isFile() || !name.equals(Shell.STANDARD_OUTPUT)) {
        sink.close();
      } else {
        settle(); // Even after an error, standard output has all that was restored.
      }
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  private void settle() throws IOException {
    if (sparse != null) {
      sparse.settle();
    }
  }
}
