package org.deplump.cli.system;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/** A write to a pipe whose reader has left. Other programs die of it, and tar expects them to. */
public final class BrokenPipe {
  private BrokenPipe() {}

  /** Java gives the cause only in the locale's words, so they are compared with a sample. */
  public static boolean caused(IOException failure) {
    if (File.separatorChar != '/' || !failure.getClass().equals(IOException.class)) {
      return false;
    }
    String sample = provoke();
    return sample != null && sample.equals(failure.getMessage());
  }

  /** Ends the process by SIGPIPE, which the JVM otherwise ignores. Returns if it cannot. */
  public static void die() {
    if (Signals.reset("PIPE")) {
      var unused = provoke();
    }
  }

  /** Writes to a pipe that has no reader, and returns the error's message. */
  private static @Nullable String provoke() {
    Pipe pipe;
    try {
      pipe = Pipe.open();
    } catch (IOException e) {
      return null;
    }
    try (Pipe.SinkChannel sink = pipe.sink()) {
      pipe.source().close();
      sink.write(ByteBuffer.allocate(1));
      return null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
