package org.deplump.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/** What {@code /proc} shows of one process's files. It may end, or close one, at any moment. */
final class ProcessFiles {
  static final String PROC = "/proc";

  private static final String FLAGS = "flags:";

  /** From {@code <fcntl.h>}: the bits of the flags that are 0 for reading alone. */
  private static final int O_ACCMODE = 3;

  private final String id;
  private final Path folder;

  ProcessFiles(String id) {
    this.id = id;
    this.folder = Path.of(PROC, id);
  }

  /** Returns a file's device and inode. */
  static String key(Path file) throws IOException {
    Map<String, Object> numbers = Files.readAttributes(file, "unix:dev,ino");
    return numbers.get("dev") + ":" + numbers.get("ino");
  }

  String describe() {
    String program = read("comm").strip();
    return "process " + id + (program.isEmpty() ? "" : " (" + program + ")");
  }

  /** Returns the {@link #key} of each file that it has open, or has mapped, for writing. */
  Set<String> writable() {
    Set<String> keys = new HashSet<>();
    String[] descriptors = folder.resolve("fd").toFile().list();
    if (descriptors == null) {
      return keys;
    }
    for (String descriptor : descriptors) {
      addIfWritable(descriptor, keys);
    }
    String maps = read("maps");
    addMapped(maps, " rw-s ", keys);
    addMapped(maps, " rwxs ", keys);
    addMapped(maps, " -w-s ", keys);
    return keys;
  }

  private void addIfWritable(String descriptor, Set<String> keys) {
    Path link = folder.resolve("fd").resolve(descriptor);
    try {
      // The first two tests are cheap, and rule out most: readers, sockets and pipes.
      if (Files.getPosixFilePermissions(link, NOFOLLOW_LINKS).contains(OWNER_WRITE)
          && Files.readSymbolicLink(link).isAbsolute()
          && isForWriting(descriptor)) {
        keys.add(key(link));
      }
    } catch (IOException e) {
      // Closed since it was listed.
    }
  }

  private boolean isForWriting(String descriptor) {
    String info = read("fdinfo/" + descriptor);
    int start = info.indexOf(FLAGS);
    int end = info.indexOf('\n', start);
    // The flags are in octal, so the last digit has the bits.
    return start >= 0 && end > 0 && ((info.charAt(end - 1) - '0') & O_ACCMODE) != 0;
  }

  /** A line reads {@code ADDRESSES PERMISSIONS OFFSET MAJOR:MINOR INODE PATH}. */
  private static void addMapped(String maps, String permissions, Set<String> keys) {
    for (int at = maps.indexOf(permissions); at >= 0; at = maps.indexOf(permissions, at + 1)) {
      int lineStart = maps.lastIndexOf('\n', at) + 1;
      int lineEnd = maps.indexOf('\n', at);
      // The same letters may stand in a path.
      if (maps.indexOf(' ', lineStart) == at && lineEnd > 0) {
        addMapping(maps.substring(at + permissions.length(), lineEnd), keys);
      }
    }
  }

  private static void addMapping(String fromOffset, Set<String> keys) {
    StringTokenizer fields = new StringTokenizer(fromOffset, " :");
    fields.nextToken();
    long major = Long.parseLong(fields.nextToken(), 16);
    long minor = Long.parseLong(fields.nextToken(), 16);
    String inode = ":" + Long.parseUnsignedLong(fields.nextToken());
    // As makedev(3) packs them.
    long device =
        (major & 0xFFF) << 8 | (major & ~0xFFFL) << 32 | (minor & 0xFF) | (minor & ~0xFFL) << 12;
    keys.add(device + inode);
    // Btrfs and overlays show another device here than they do to stat.
    int path = fromOffset.indexOf('/');
    try {
      String named = path < 0 ? "" : key(Path.of(fromOffset.substring(path)));
      if (named.endsWith(inode)) {
        keys.add(named);
      }
    } catch (IOException | InvalidPathException e) {
      // It has lost that name, or has it in another namespace.
    }
  }

  /** Returns nothing for a file that is gone, or is not ours to see. */
  private String read(String name) {
    try (InputStream in = new FileInputStream(folder.resolve(name).toFile())) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
