package org.deplump.cli.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.deplump.cli.file.Input;
import org.jspecify.annotations.Nullable;

/**
 * The compressed formats that the command knows. Telling them apart loads no decoder.
 *
 * <p>The static methods see only the formats that are converted. {@link Detection} sees all.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
public enum Format {
  DEPLUMP(Support.CONVERTED, "dpl", "\344\360\354"),
  GZIP(Support.CONVERTED, "gz tgz", "\037\213\010"),
  XZ(Support.CONVERTED, "xz txz", "\3757zXZ\0"),
  /** Text may start with BZh, so the mark of the first block, or of the end, counts too. */
  BZIP2(Support.CONVERTED, "bz2 tbz tbz2", "BZh?1AY&SY", "BZh?\027rE8P\220"),
  ZSTD(Support.CONVERTED, "zst tzst", "(\265/\375"),

  LZ4(Support.STREAM, "lz4", "\004\"M\030"),
  LZMA(Support.STREAM, "lzma"),
  COMPRESS(Support.STREAM, "z", "\037\235"),
  SNAPPY(Support.STREAM, "sz snappy", "\377\006\0\0sNaPpY"),
  ZLIB(Support.STREAM, "zz zlib deflate"),

  ZIP(Support.ARCHIVE, "zip", "PK\003\004", "PK\005\006", "PK\007\010", "PK00PK"),
  SEVEN_ZIP(Support.ARCHIVE, "7z", "7z\274\257'\034"),

  BROTLI(Support.NONE, "br"),
  LEGACY_LZ4(Support.NONE, "", "\002!L\030"),
  LZIP(Support.NONE, "lz tlz", "LZIP\001"),
  LZOP(Support.NONE, "lzo tzo", "\211LZO\0\r\n"),
  BZIP3(Support.NONE, "bz3", "BZ3v1"),
  RAR(Support.NONE, "rar", "Rar!\032\007"),
  ZPAQ(Support.NONE, "zpaq", "7kSt\2401\203\323");

  /** What the command can do with a format. */
  public enum Support {
    /** It is deplump's, or {@code --recompress} takes it. */
    CONVERTED,
    /** It is only read. */
    STREAM,
    /** It is only read, and holds files. */
    ARCHIVE,
    /** It is known so that it is never taken for plain. */
    NONE
  }

  private final Support support;
  private final List<String> suffixes;
  private final List<String> signatures;

  Format(Support support, String suffixes, String... signatures) {
    this.support = support;
    this.suffixes = List.of(suffixes.split(" "));
    this.signatures = List.of(signatures);
  }

  public Support support() {
    return support;
  }

  /** Returns the format that an input starts in, if any. It waits only for bytes that can tell. */
  public static @Nullable Format of(Input input) throws IOException {
    for (Format format : values()) {
      if (format.support == Support.CONVERTED && format.starts(input)) {
        return format;
      }
    }
    return null;
  }

  /** As {@link #of(Input)}, for a regular file. */
  public static @Nullable Format of(Path file) throws IOException {
    try (Input input = Input.open(file.toString(), file)) {
      return of(input);
    }
  }

  /**
   * Returns the format of an input's content, or else the one that its name promises: damage to the
   * first bytes must not pass for plain text.
   */
  public static @Nullable Format ofContentOrName(Input input) throws IOException {
    Format format = of(input);
    return format == null ? promisedBy(input.name()) : format;
  }

  public static @Nullable Format promisedBy(String name) {
    Format format = PackedName.of(name).format();
    return format != null && format.support == Support.CONVERTED ? format : null;
  }

  /** Returns a name as it was before compression: {@code a.tar} for {@code a.tgz}. */
  public static String withoutSuffix(String name) {
    return promisedBy(name) == null ? name : PackedName.of(name).original();
  }

  boolean hasSuffix(String lowerCase) {
    return suffixes.contains(lowerCase);
  }

  boolean starts(Input input) throws IOException {
    Start start = new Start(input);
    for (String signature : signatures) {
      if (start.isSignedWith(signature)) {
        return true;
      }
    }
    // pzstd starts with a skippable frame.
    return (this == ZSTD && start.isSkippableFrame()) || (this == LZMA && start.isLzmaHeader());
  }

  @Override
  public String toString() {
    return this == SEVEN_ZIP ? "7z" : name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
