package org.deplump.cli.system;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.channels.FileChannel;

/** File descriptors by their numbers. */
public final class Descriptors {
  /** Whether descriptor 1 is still open, though we write to a duplicate of it. */
  private static boolean outputIsDoubled;

  private Descriptors() {}

  /** Returns a number of our own for standard output, or 1 where none can be had. */
  public static synchronized int doubleOutput() {
    try {
      field(FileDescriptor.class, "fd"); // A number is of no use without it.
      int duplicate = (int) systemCall("dup", int.class).invoke(null, 1);
      outputIsDoubled = true;
      return duplicate;
    } catch (ReflectiveOperationException e) {
      return 1;
    }
  }

  /** Sends what the JVM itself prints from now on to nowhere, if our output is safe from that. */
  public static synchronized void muteJvm() throws IOException {
    if (outputIsDoubled) {
      outputIsDoubled = false;
      // Java closes a standard stream by putting /dev/null in its place.
      new FileOutputStream(FileDescriptor.out).close();
    }
  }

  /**
   * Returns a descriptor that this process inherited. Opening {@code /dev/fd/N} would not do: it
   * fails for a socket or another user's pipe, and starts a file again at its beginning.
   */
  public static FileDescriptor inherited(int number) {
    try {
      FileDescriptor descriptor = new FileDescriptor();
      field(FileDescriptor.class, "fd").setInt(descriptor, number);
      return descriptor;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java cannot use descriptor " + number, e);
    }
  }

  static int numberOf(FileChannel file) throws ReflectiveOperationException {
    return field(FileDescriptor.class, "fd").getInt(field(file.getClass(), "fd").get(file));
  }

  static Method systemCall(String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    Method call =
        Class.forName("sun.nio.fs.UnixNativeDispatcher").getDeclaredMethod(name, parameters);
    if (!call.trySetAccessible()) {
      throw new IllegalAccessException("sun.nio.fs is not open");
    }
    return call;
  }

  static Field field(Class<?> type, String name) throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    if (!field.trySetAccessible()) {
      throw new IllegalAccessException(type + " is not open");
    }
    return field;
  }
}
