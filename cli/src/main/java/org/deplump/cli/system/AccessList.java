package org.deplump.cli.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.deplump.cli.system.Descriptors.systemCall;

import java.lang.ref.Reference;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * A file's POSIX ACL, as Linux keeps it in an extended attribute. With one, the mode's group bits
 * are the most that any named user gets; so the mode alone, on another file, would give the whole
 * group that much.
 */
public final class AccessList {
  private static final byte[] ATTRIBUTE = "system.posix_acl_access".getBytes(US_ASCII);
  private static final int MAX_BYTES = 1 << 16;

  /** In native memory, and never parsed by us. */
  private final ByteBuffer entries;

  private AccessList(ByteBuffer entries) {
    this.entries = entries;
  }

  /** Returns a file's list, or null if it has none or this system does not tell. */
  public static @Nullable AccessList of(FileChannel file) {
    try {
      Method get = systemCall("fgetxattr", int.class, byte[].class, long.class, int.class);
      int descriptor = Descriptors.numberOf(file);
      get.invoke(null, descriptor, ATTRIBUTE, 0L, 0); // Throws if there is none.
      ByteBuffer entries = ByteBuffer.allocateDirect(MAX_BYTES);
      int length = (int) get.invoke(null, descriptor, ATTRIBUTE, address(entries), MAX_BYTES);
      return new AccessList(entries.limit(length));
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  public boolean hasEntriesOf(AccessList other) {
    return entries.equals(other.entries);
  }

  /** Gives a file this list, and with it the mode. Returns false if the file cannot take it. */
  public boolean applyTo(FileChannel file) {
    try {
      systemCall("fsetxattr", int.class, byte[].class, long.class, int.class)
          .invoke(null, Descriptors.numberOf(file), ATTRIBUTE, address(entries), entries.limit());
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    } finally {
      Reference.reachabilityFence(entries);
    }
  }

  /** Takes away the list that a new file got from its folder. Returns false if one remains. */
  public static boolean removeFrom(FileChannel file) {
    try {
      systemCall("fremovexattr", int.class, byte[].class)
          .invoke(null, Descriptors.numberOf(file), ATTRIBUTE);
      return true;
    } catch (ReflectiveOperationException e) {
      return of(file) == null;
    }
  }

  private static long address(ByteBuffer direct) throws ReflectiveOperationException {
    return (long) Class.forName("sun.nio.ch.DirectBuffer").getMethod("address").invoke(direct);
  }
}
