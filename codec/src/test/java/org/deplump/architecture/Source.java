package org.deplump.architecture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deplump.testing.Corpora;

/**
 * A file of a module's main code.
 *
 * @param name the qualified name of its type
 * @param code its text, less comments and literals
 */
record Source(String module, String name, String code) {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "/\\*.*?\\*/|//[^\n]*|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'",
          Pattern.DOTALL);

  /** The package in a qualified name, whether that is imported or written out. */
  private static final Pattern PACKAGE =
      Pattern.compile("\\b((?:org|ch)(?:\\.[a-z][a-z0-9]*)+)\\.[A-Z*]");

  Source {
    code = NOT_CODE.matcher(code).replaceAll(" ");
  }

  static List<Source> read(String module) throws IOException {
    Path root = Corpora.projectRoot().resolve(module).resolve("src/main/java");
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root.resolve("org"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        String name = root.relativize(file).toString().replace(".java", "");
        sources.add(new Source(module, name.replaceAll("[/\\\\]", "."), Files.readString(file)));
      }
    }
    return sources;
  }

  String packageName() {
    return name.substring(0, name.lastIndexOf('.'));
  }

  /** Returns the other packages under {@code org} and {@code ch} that it names. */
  List<String> uses() {
    return PACKAGE
        .matcher(code)
        .results()
        .map(match -> match.group(1))
        .filter(used -> !used.equals(packageName()))
        .distinct()
        .toList();
  }
}
