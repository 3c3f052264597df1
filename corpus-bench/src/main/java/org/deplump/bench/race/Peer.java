package org.deplump.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Another compressor at one setting, on one thread. See {@link Contestant} for the arguments.
 *
 * @param key its name on our command line
 * @param programs the names under which it may be installed
 */
record Peer(
    String key,
    String name,
    List<String> programs,
    String versionFlag,
    String compress,
    String restore) {

  static final Peer XZ = filter("xz", "xz -9e", "--version", "-9e -T1", "-d -T1");
  static final Peer BZIP3 = filter("bzip3", "bzip3", "--version", "-e -b 64 -j 1", "-d -j 1");

  static final List<Peer> ALL =
      List.of(
          filter("gzip", "gzip -9", "--version", "-9n", "-d"),
          filter("bzip2", "bzip2 -9", "--help", "-9", "-d"),
          XZ,
          filter("zstd", "zstd -19", "--version", "-19 --single-thread", "-d"),
          filter("zstd", "zstd -3", "--version", "-3 --single-thread", "-d").withKey("zstd3"),
          filter("brotli", "brotli -11", "--version", "-q 11 --large_window=27", "-d"),
          BZIP3,
          ppmd(6),
          ppmd(16),
          new Peer(
              "zpaq",
              "zpaq -m5",
              List.of("zpaq"),
              "-help",
              "a packed.zpaq input -m5 -t1",
              "x packed.zpaq input -to restored -t1"));

  private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)+");

  /** The keys, for the help text. */
  static final class Keys implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ALL.stream().map(Peer::key).iterator();
    }
  }

  private static Peer filter(
      String program, String name, String versionFlag, String compress, String restore) {
    return new Peer(
        program,
        name,
        List.of(program),
        versionFlag,
        compress + " -c input > packed",
        restore + " -c packed > restored");
  }

  private static Peer ppmd(int order) {
    return new Peer(
        "ppmd" + order,
        "PPMd order " + order,
        List.of("7z", "7zz", "7za"),
        "--help",
        "a -m0=PPMd:o=" + order + ":mem=1g -mmt=1 packed.7z input",
        "x -mmt=1 -so packed.7z > restored");
  }

  private Peer withKey(String otherKey) {
    return new Peer(otherKey, name, programs, versionFlag, compress, restore);
  }

  /** Returns nothing if the program is not installed. */
  Optional<Contestant> enter(SearchPath path) throws IOException {
    Optional<Path> program = path.find(programs);
    if (program.isEmpty()) {
      return Optional.empty();
    }
    Matcher version = VERSION.matcher(SearchPath.ask(program.get(), versionFlag));
    String release = program.get().getFileName() + (version.find() ? " " + version.group() : "");
    return Optional.of(new Contestant(name, program.get(), release, compress, restore));
  }
}
