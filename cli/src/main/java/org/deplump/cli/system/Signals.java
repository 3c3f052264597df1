package org.deplump.cli.system;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What signals do to this process. Java has no API for that in {@code java.base}, so this uses its
 * internal class. Each method does nothing where that is closed, or a signal is unknown or taken.
 */
public final class Signals {
  /** Those that end a process by default, and that the JVM neither handles nor raises itself. */
  private static final List<String> FATAL =
      List.of("ABRT", "ALRM", "VTALRM", "PROF", "XCPU", "SYS", "EMT");

  private static final List<String> FATAL_ON_LINUX = List.of("IO", "PWR", "STKFLT");

  // Linux's real-time signals, of which the JVM wakes its threads with one.
  private static final int FIRST_REAL_TIME = 34;
  private static final int LAST_REAL_TIME = 64;
  private static final int WAKE_UP = LAST_REAL_TIME - 2;

  private final Class<?> type;
  private final Class<?> handlerType;
  private final Constructor<?> named;
  private final Method handle;

  private Signals() throws ReflectiveOperationException {
    type = Class.forName("jdk.internal.misc.Signal");
    handlerType = Class.forName("jdk.internal.misc.Signal$Handler");
    named = type.getConstructor(String.class);
    handle = type.getMethod("handle", type, handlerType);
  }

  public static void ignore(String name) {
    setTo(name, "SIG_IGN");
  }

  /** Tells whether the signal now has its default action. */
  static boolean reset(String name) {
    return setTo(name, "SIG_DFL");
  }

  private static boolean setTo(String name, String constant) {
    try {
      Signals signals = new Signals();
      signals.set(
          signals.named.newInstance(name), signals.handlerType.getField(constant).get(null));
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Runs {@code action} on a new thread whenever the signal comes. */
  public static void on(String name, Runnable action) {
    InvocationHandler call = new InvocationHandler() { // A lambda would slow the start.
          @Override
          public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
            action.run();
            return null;
          }
        };
    try {
      Signals signals = new Signals();
      Object signal = signals.named.newInstance(name);
      Class<?>[] types = {signals.handlerType};
      signals.set(signal, Proxy.newProxyInstance(Signals.class.getClassLoader(), types, call));
    } catch (ReflectiveOperationException e) {
      // See the class's comment.
    }
  }

  /** Makes the signals that would kill the process act as SIGTERM does, through shutdown hooks. */
  public static void exitCleanlyOnAll() {
    try {
      new Signals().handleAllAsTerm();
    } catch (ReflectiveOperationException e) {
      // See the class's comment.
    }
  }

  private void handleAllAsTerm() throws ReflectiveOperationException {
    Object exit = ((Map<?, ?>) field("handlers").get(null)).get(named.newInstance("TERM"));
    if (exit == null) {
      return;
    }
    setUnlessIgnored(FATAL, exit);
    // The JVM crashes on a SIGUSR2 from outside, and needs it only for its flight recorder.
    if (System.getProperty("jdk.jfr.repository") == null) {
      setUnlessIgnored(List.of("USR2"), exit);
    }
    if (!System.getProperty("os.arch").startsWith("ppc")) { // There, compiled code traps.
      setUnlessIgnored(List.of("TRAP"), exit);
    }
    if (System.getProperty("os.name").equals("Linux")) {
      setUnlessIgnored(FATAL_ON_LINUX, exit);
      for (int number = FIRST_REAL_TIME; number <= LAST_REAL_TIME; number++) {
        if (number != WAKE_UP) {
          Object signal = named.newInstance("TERM"); // Java has no name for these.
          field("number").setInt(signal, number);
          setUnlessIgnored(signal, exit);
        }
      }
    }
  }

  private void setUnlessIgnored(List<String> names, Object handler) {
    for (String name : names) {
      try {
        setUnlessIgnored(named.newInstance(name), handler);
      } catch (ReflectiveOperationException e) {
        // This system has no such signal.
      }
    }
  }

  private void setUnlessIgnored(Object signal, Object handler) throws ReflectiveOperationException {
    Object ignore = handlerType.getField("SIG_IGN").get(null);
    if (ignore.equals(set(signal, handler))) {
      set(signal, ignore);
    }
  }

  /** Returns the handler that the signal had. */
  private @Nullable Object set(Object signal, Object handler) throws ReflectiveOperationException {
    return handle.invoke(null, signal, handler);
  }

  private Field field(String name) throws ReflectiveOperationException {
    return Descriptors.field(type, name);
  }
}
