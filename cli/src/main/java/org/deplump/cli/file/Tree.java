package org.deplump.cli.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.jspecify.annotations.Nullable;

/**
 * The files that {@code -r} works on. They are all found before any is written, so no output is
 * taken for an input. Under a folder, links, pipes and devices are left alone.
 */
public final class Tree {
  /** Tells the regular files that there is work to do on. */
  public interface Choice {
    boolean wants(Path file) throws IOException;

    /** Tells whether to go into a folder. Each is asked about once, and after its parent. */
    default boolean enters(Entry folder) throws IOException {
      return true;
    }

    /** Hears of a file that is to be worked on. */
    default void taken(String name, @Nullable Entry folder) {}

    /** Hears of something under a folder that no choice can have, and why. */
    default void passedOver(Path entry, String cause) {}
  }

  /**
   * Something in a tree.
   *
   * @param place the one path that it has, however it was reached
   * @param parent null for an operand
   */
  public record Entry(Path path, Path place, @Nullable Entry parent) {}

  private final Choice choice;
  private final Selection selection;
  private final DictionaryGuard guard;
  private final Shell shell;

  // By place, since operands may overlap.
  private final Map<Path, String> files = new LinkedHashMap<>();
  private final Set<Path> folders = new HashSet<>();

  /** A stack of our own, since a tree can be deeper than a thread's. */
  private final Deque<Entry> waiting = new ArrayDeque<>();

  private int status = ExitStatus.SUCCESS;

  public Tree(Choice choice, Selection selection, DictionaryGuard guard, Shell shell) {
    this.choice = choice;
    this.selection = selection;
    this.guard = guard;
    this.shell = shell;
  }

  /** Returns a folder's entries by name, so that nothing depends on the file system's order. */
  public static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Adds operands, reports what cannot be read, and returns the exit status so far.
   *
   * @param sifted whether a file that is itself an operand is skipped as one under a folder is,
   *     which lets {@code deplump -r *} run again
   */
  public int addAll(List<String> operands, boolean sifted) {
    int ofOperands = shell.forEach(operands, name -> addOperand(name, sifted));
    return Math.max(ofOperands, status);
  }

  public List<String> files() {
    return List.copyOf(files.values());
  }

  private void addOperand(String name, boolean sifted) throws IOException {
    Path path = FileNames.toPath(name);
    if (name.equals(FileNames.STANDARD)) {
      files.put(path, name);
    } else if (!selection.admits(path)) {
      return;
    } else if (!Files.isDirectory(path)) {
      if (!sifted || !Files.isRegularFile(path) || isWanted(path)) {
        addFile(Files.exists(path, NOFOLLOW_LINKS) ? place(path) : path, name, null);
      }
    } else if (Files.isSymbolicLink(path) && !name.endsWith("/")) {
      shell.tell(name + ": skipped, as it is a link to a folder; " + name + "/ follows it");
    } else {
      addFolder(new Entry(path, path.toRealPath(), null));
      while (!waiting.isEmpty()) {
        addEntry(waiting.pop());
      }
    }
  }

  private void addFolder(Entry folder) throws IOException {
    if (folders.add(folder.place()) && choice.enters(folder)) {
      List<Path> entries = entries(folder.path());
      for (int i = entries.size() - 1; i >= 0; i--) {
        Path path = entries.get(i);
        waiting.push(new Entry(path, folder.place().resolve(path.getFileName()), folder));
      }
    }
  }

  private void addEntry(Entry entry) {
    Path path = entry.path();
    try {
      BasicFileAttributes kind =
          Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (!selection.admits(path)) {
        return;
      }
      if (kind.isDirectory()) {
        addFolder(entry);
      } else if (!kind.isRegularFile()) {
        choice.passedOver(path, "is not a regular file");
      } else if (isWanted(path)) {
        addFile(entry.place(), path.toString(), entry.parent());
      }
    } catch (NoSuchFileException e) {
      // Rotated away since the folder was listed.
    } catch (IOException e) {
      status = shell.report(Failure.of(path.toString(), e));
    }
  }

  private void addFile(Path place, String name, @Nullable Entry folder) {
    if (files.putIfAbsent(place, name) == null) {
      choice.taken(name, folder);
    }
  }

  private boolean isWanted(Path file) throws IOException {
    if (guard.holds(file)) {
      choice.passedOver(file, "is the dictionary");
      return false;
    }
    return !WorkingNames.isOne(file) && isChosen(file);
  }

  private boolean isChosen(Path file) {
    try {
      return choice.wants(file);
    } catch (IOException e) {
      return true; // The work reports it.
    }
  }

  private static Path place(Path entry) throws IOException {
    return entry.resolveSibling(".").toRealPath().resolve(entry.getFileName());
  }
}
