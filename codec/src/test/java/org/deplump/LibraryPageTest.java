package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.deplump.support.Jvm;
import org.deplump.testing.Manual;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the Java examples of a page, and runs them in order with assertions on. */
class LibraryPageTest {
  private static final String OPENING =
      """
      import static java.nio.charset.StandardCharsets.UTF_8;
      import java.io.*;
      import java.nio.*;
      import java.nio.channels.*;
      import java.nio.file.*;
      import java.util.*;
      import org.apache.commons.compress.archivers.tar.*;
      import org.apache.commons.compress.compressors.*;
      import org.deplump.*;
      import org.deplump.model.*;
      public class Examples {
        public static void run(Path plain, Path packed, Path restored) throws Exception {
      """;

  @ParameterizedTest
  @ValueSource(strings = {"library.md", "dictionaries.md", "recipes.md", "../README.md"})
  void theExamplesWork(String page, @TempDir Path folder) throws Exception {
    List<String> examples = Manual.blocks(page, "java");
    String source = OPENING + "{" + String.join("}\n{", examples) + "}}}";
    Path file = Files.writeString(folder.resolve("Examples.java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", Jvm.CLASS_PATH, file.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

    Path plain = Files.write(folder.resolve("app.log"), Samples.log(10_000, 1));
    Path restored = folder.resolve("restored.log");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.setDefaultAssertionStatus(true);
      loader
          .loadClass("Examples")
          .getMethod("run", Path.class, Path.class, Path.class)
          .invoke(null, plain, folder.resolve("app.log.dpl"), restored);
    }
    assertThat(examples).isNotEmpty();
    if (examples.stream().anyMatch(example -> example.contains("restored"))) {
      assertThat(restored).hasSameBinaryContentAs(plain);
    }
  }
}
