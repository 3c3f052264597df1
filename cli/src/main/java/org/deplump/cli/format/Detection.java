package org.deplump.cli.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.deplump.cli.file.Input;
import org.deplump.cli.format.Format.Support;
import org.jspecify.annotations.Nullable;

/** Tells a reader which of all known formats an input is in, or that it is plain (null). */
public final class Detection {
  /** Starts that are telling even without their first byte, as few other files have them. */
  private static final List<Map.Entry<String, Format>> HEADLESS =
      List.of(
          Map.entry("?\360\354\020", Format.DEPLUMP),
          Map.entry("?\360\354\021", Format.DEPLUMP),
          Map.entry("?\360\354\022", Format.DEPLUMP),
          Map.entry("?\360\354\023", Format.DEPLUMP),
          Map.entry("?\213\010\0", Format.GZIP),
          Map.entry("?\213\010\010", Format.GZIP),
          Map.entry("?7zXZ\0", Format.XZ),
          Map.entry("?Zh?1AY&SY", Format.BZIP2),
          Map.entry("?\265/\375", Format.ZSTD),
          Map.entry("?\"M\030", Format.LZ4),
          Map.entry("?\006\0\0sNaPpY", Format.SNAPPY),
          Map.entry("?K\003\004", Format.ZIP),
          Map.entry("?z\274\257'\034", Format.SEVEN_ZIP));

  private Detection() {}

  /** For an operand. The suffix of a format that is converted rules out plain content. */
  public static @Nullable Format of(Input input) throws IOException {
    return detect(input, input.name(), /* isOperand= */ true);
  }

  /** For what another layer held, which would have {@code name} if it were restored to a file. */
  public static @Nullable Format ofInner(Input input, String name) throws IOException {
    return detect(input, name, /* isOperand= */ false);
  }

  /** A tar archive is plain, but the files in it may not be. */
  public static boolean isTar(Input input) throws IOException {
    return new Start(input).isTar();
  }

  private static @Nullable Format detect(Input input, String name, boolean isOperand)
      throws IOException {
    Start start = new Start(input);
    for (Format format : Format.values()) {
      if (format.starts(input)) {
        return format == Format.ZSTD && start.hasAfterSkippableFrames("\004\"M\030")
            ? Format.LZ4
            : format;
      }
    }
    // Text is often named like the rarer formats, as is the log of example.com.br.
    Format named = PackedName.of(name).format();
    if (named != null && ((isOperand && named.support() == Support.CONVERTED) || !start.isText())) {
      return named;
    }
    for (Map.Entry<String, Format> damaged : HEADLESS) {
      if (start.isSignedWith(damaged.getKey())) {
        return damaged.getValue();
      }
    }
    return null;
  }
}
