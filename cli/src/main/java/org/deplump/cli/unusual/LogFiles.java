package org.deplump.cli.unusual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Selection;
import org.deplump.cli.file.Tree;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Shell;

/** Finds the logs that operands stand for. Under a folder, a link to a file counts as that file. */
final class LogFiles {
  private final DictionaryGuard dictionary;
  private final Shell shell;
  private int status = ExitStatus.SUCCESS;

  LogFiles(DictionaryGuard dictionary, Shell shell) {
    this.dictionary = dictionary;
    this.shell = shell;
  }

  /** Returns the exit status for the folders that could not be read. */
  int status() {
    return status;
  }

  List<String> under(List<String> operands) throws IOException {
    List<String> links = new ArrayList<>();
    Tree.Choice everyLog =
        new Tree.Choice() {
          @Override
          public boolean wants(Path file) {
            return true;
          }

          @Override
          public void passedOver(Path entry, String cause) {
            if (Files.isSymbolicLink(entry) && Files.isRegularFile(entry)) {
              links.add(entry.toString());
            }
          }
        };
    Tree tree = new Tree(everyLog, new Selection(List.of(), null), dictionary, shell);
    for (String operand : operands) {
      // The slash follows a link.
      boolean isLinkToFolder =
          Files.isSymbolicLink(FileNames.toPath(operand))
              && Files.isDirectory(FileNames.toPath(operand));
      String name = isLinkToFolder ? operand + "/" : operand;
      status = Math.max(status, tree.addAll(List.of(name), /* sifted= */ false));
    }
    List<String> files = new ArrayList<>(tree.files());
    Set<Path> places = placesOf(files);
    for (String link : links) {
      if (places.add(placeOf(link))) {
        files.add(link);
      }
    }
    return files;
  }

  /** Lets the baseline be the folder that holds today's log beside the older ones. */
  List<String> ofBaseline(List<String> named, List<String> judged) throws IOException {
    List<String> files = under(named);
    Set<Path> places = placesOf(judged);
    List<String> others = new ArrayList<>();
    for (String file : files) {
      if (named.contains(file) || !places.contains(placeOf(file))) {
        others.add(file);
      }
    }
    return others.isEmpty() ? files : others;
  }

  private static Set<Path> placesOf(List<String> files) throws IOException {
    Set<Path> places = new HashSet<>();
    for (String file : files) {
      places.add(placeOf(file));
    }
    return places;
  }

  private static Path placeOf(String file) throws IOException {
    Path path = FileNames.toPath(file);
    return Files.isRegularFile(path) ? path.toRealPath() : path;
  }
}
