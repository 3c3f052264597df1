package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** A test that runs the launcher's functions on an imitated Java, and sees what that is given. */
abstract class WithFakeJava extends InShell {
  static final String SERVER = "OpenJDK 64-Bit Server VM (17.0.15+6) for linux-amd64";

  /**
   * Makes a Java that calls itself {@code version}, and prints its arguments as its output.
   *
   * @param unknown a shell pattern for the flags that stop it, unless it is told to ignore them
   * @param refused a shell pattern for the flags that stop it in any case
   */
  void fakeJava(String version, String unknown, String refused) throws IOException {
    String script =
        """
        #!/bin/sh
        echo "$*" >>calls
        for flag; do
          case $flag in
            %3$s) echo "Refused: $flag" >&2; exit 1 ;;
            -XX:+IgnoreUnrecognizedVMOptions) lenient=yes ;;
            %2$s) [ -n "$lenient" ] || { echo "Unrecognized VM option '$flag'" >&2; exit 1; } ;;
            -Xinternalversion) echo '%1$s'; exit ;;
            -Ddeplump.output=*) printf '%%s\\n' "$@" >&"${flag#*=}" ;;
          esac
        done
        """
            .formatted(version, unknown, refused);
    write("a.jar", "");
    write("jdk/bin/java", script);
    Files.setPosixFilePermissions(
        path("jdk/bin/java"), PosixFilePermissions.fromString("rwx------"));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    file(name, text.getBytes(UTF_8));
  }

  /**
   * Returns the flags with which the fake Java is started, after {@code setup} has run. The shell
   * is mksh, whose arithmetic is the narrowest, and the folders proc and cgroups stand for Linux's.
   */
  List<String> flags(String setup) throws IOException, InterruptedException {
    assumeInstalled("mksh");
    String launch = ". \"$1\"; proc=proc cgroups=cgroups; run_deplump \"$PWD/a.jar\"";
    return sh("%s; JAVA_HOME=$PWD/jdk mksh -c '%s' deplump '%s/bin/lib/java.sh'"
            .formatted(setup, launch, ROOT))
        .succeeds()
        .text()
        .lines()
        .toList();
  }
}
