package org.deplump.cli.system;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.OptionalLong;

/** How much memory there is. Asking is slow, so only an error message does. */
public final class Machine {
  private Machine() {}

  /**
   * Returns the bytes of the machine, of its container or of {@code -XX:MaxRAM}, whichever is
   * least; or nothing, on a runtime that was built without the means to tell.
   */
  public static OptionalLong memory() {
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return OptionalLong.empty();
    }
    long total =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return OptionalLong.of(Math.min(total, maxRam()));
  }

  private static long maxRam() {
    try {
      var hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      long bytes = hotSpot == null ? 0 : Long.parseLong(hotSpot.getVMOption("MaxRAM").getValue());
      return bytes > 0 ? bytes : Long.MAX_VALUE;
    } catch (IllegalArgumentException noSuchFlag) {
      return Long.MAX_VALUE;
    }
  }
}
