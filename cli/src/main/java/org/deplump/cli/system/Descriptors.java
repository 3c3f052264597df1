package org.deplump.cli.system;

import java.io.FileDescriptor;
import java.lang.reflect.Field;
import java.nio.channels.FileChannel;

/** File descriptors by their numbers. */
public final class Descriptors {
  private Descriptors() {}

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

  static Field field(Class<?> type, String name) throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    if (!field.trySetAccessible()) {
      throw new IllegalAccessException(type + " is not open");
    }
    return field;
  }
}
