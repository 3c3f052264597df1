package org.deplump.cli.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The flags of a JVM that was started without a launcher, and so shares standard output. */
public final class JvmFlags {
  private static final String LOGS =
      "-verbose(:(gc|class|module|jni))?|-XX:\\+PrintGC(Details)?"
          + "|-Xlog(:(?![^:]*(disable|async|off|warning|error))[^:]*(:(stdout)?(:.*)?)?)?";
  private static final String PRINTS = "-XX:\\+Print(CommandLineFlags|Compilation|Flags\\w+)";

  private JvmFlags() {}

  /** Returns a flag that makes this JVM print on standard output, if one is known to. */
  public static Optional<String> printing() {
    List<String> flags = new ArrayList<>();
    addVariable("JAVA_TOOL_OPTIONS", flags);
    addVariable("JDK_JAVA_OPTIONS", flags);
    List<String> arguments =
        List.of(ProcessHandle.current().info().arguments().orElse(new String[0]));
    flags.addAll(arguments.subList(0, Math.max(arguments.indexOf("-jar"), 0)));
    addVariable("_JAVA_OPTIONS", flags);
    return printing(flags);
  }

  static Optional<String> printing(List<String> flags) {
    boolean printsElsewhere = flags.contains("-XX:+DisplayVMOutputToStderr");
    int lastSilenced =
        Math.max(flags.lastIndexOf("-Xlog:disable"), flags.lastIndexOf("-Xlog:all=off:stdout"));
    for (int i = 0; i < flags.size(); i++) {
      String flag = flags.get(i);
      if ((i > lastSilenced && flag.matches(LOGS)) || (!printsElsewhere && flag.matches(PRINTS))) {
        return Optional.of(flag);
      }
    }
    return Optional.empty();
  }

  private static void addVariable(String name, List<String> flags) {
    flags.addAll(List.of(System.getenv().getOrDefault(name, "").split("\\s+", -1)));
  }
}
