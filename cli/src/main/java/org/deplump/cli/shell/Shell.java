package org.deplump.cli.shell;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import org.deplump.cli.system.Descriptors;
import org.deplump.cli.text.Quoting;

/**
 * The command's surroundings. Everything is read and printed through this, never through {@code
 * System.out}, which swallows write errors.
 *
 * @param charset the encoding of text for the user
 */
public record Shell(
    StandardStream<InputStream> in,
    StandardStream<OutputStream> out,
    StandardStream<PrintStream> err,
    Charset charset) {
  public static final String STANDARD_OUTPUT = "standard output";

  /** The descriptor on which a launcher passes standard output, out of the JVM's reach. */
  private static final String OUTPUT_PROPERTY = "deplump.output";

  /** The work to do for one operand. */
  public interface FileTask {
    void run(String name) throws IOException;
  }

  /** Returns the surroundings of this process. */
  public static Shell ofProcess() {
    int given = Integer.getInteger(OUTPUT_PROPERTY, 1);
    int output = given == 1 ? Descriptors.doubleOutput() : given;
    FileDescriptor out = output == 1 ? FileDescriptor.out : Descriptors.inherited(output);
    Charset charset = Charset.forName(System.getProperty("native.encoding"));
    return new Shell(
        StandardStream.ofProcess(0, 0, new PatientInput(FileDescriptor.in)),
        StandardStream.ofProcess(1, output, new PatientOutput(out)),
        StandardStream.ofProcess(2, 2, errorStream()),
        charset);
  }

  /** As {@code System.err}, which drops a message that a full pipe does not take at once. */
  private static PrintStream errorStream() {
    String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
    Charset charset =
        name != null && Charset.isSupported(name)
            ? Charset.forName(name)
            : Charset.defaultCharset();
    return new PrintStream(
        new BufferedOutputStream(new PatientOutput(FileDescriptor.err)), true, charset);
  }

  /** Tells whether the JVM's own output goes where ours does, with no launcher to quiet it. */
  public boolean sharesOutputWithJvm() {
    return out.stream() instanceof FileOutputStream && System.getProperty(OUTPUT_PROPERTY) == null;
  }

  /** Prints a line of the command's result on standard output. */
  public void println(String line) throws Failure {
    try {
      out.stream().write((line + System.lineSeparator()).getBytes(charset));
    } catch (IOException e) {
      throw Failure.of(STANDARD_OUTPUT, e);
    }
  }

  /** Tells whether standard error is a terminal that can redraw a line, with nobody typing. */
  public boolean canShowProgress(boolean readingStandardInput) {
    boolean typing = readingStandardInput && in.isTerminal();
    return !typing && err.isTerminal() && !"dumb".equals(System.getenv("TERM"));
  }

  /** Prints a message as one line on standard error. */
  public void tell(String message) {
    ProgressBar.println(err.stream(), "deplump: " + Quoting.printable(message));
  }

  /**
   * Prints a failure, unless it is only that our reader has seen enough, as {@code head} does.
   * Returns the exit status for it.
   */
  public int report(Failure failure) {
    if (failure.isBrokenPipe()) {
      return ExitStatus.BROKEN_PIPE;
    }
    tell(String.valueOf(failure.getMessage()));
    return ExitStatus.ERROR;
  }

  /** Runs a task on each file, reports those that fail, and returns the exit status. */
  public int forEach(List<String> names, FileTask task) {
    int status = ExitStatus.SUCCESS;
    for (String name : names) {
      try {
        task.run(name);
      } catch (IOException e) {
        Failure failure = Failure.of(name.equals("-") ? "standard input" : name, e);
        status = report(failure);
        if (failure.isOfStandardOutput()) {
          break; // The remaining files could only fail in the same way.
        }
      }
    }
    return status;
  }
}
