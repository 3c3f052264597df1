package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.Level;
import org.deplump.testing.Corpora;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LauncherIT extends InShell {
  @Test
  void runsThroughAChainOfLinks() throws Exception {
    Outcome outcome =
        sh(
            "mkdir 'a b'; ln -s \"$(command -v deplump)\" 'a b/one'; ln -s 'a b/one' two; ./two -V; rm -r *");
    assertThat(outcome.succeeds().text()).matches("deplump \\d+\\.\\d+\\.\\d+\n");
  }

  @Test
  void theJvmNeverWritesToStandardOutput() throws Exception {
    file("a", TEXT);
    String noisy = "-verbose:gc -XX:+PrintCommandLineFlags -XX:+UseParallelGC -Xmn2g -Xmx1g";
    Outcome outcome = sh("DEPLUMP_JAVA_OPTS='" + noisy + "' deplump <a");
    assertThat(outcome.out).isEqualTo(Deplump.compress(TEXT));
    assertThat(outcome.err).contains("[warning]", "-XX:+UseParallelGC");

    Outcome unstarted = sh("DEPLUMP_JAVA_OPTS=-Xmx1k deplump <a");
    assertThat(unstarted.out).isEmpty();
    assertThat(unstarted.err).contains("heap");
  }

  @Test
  void norDoesItWhateverTheFlagsAndHoweverTheOutputIsNamed() throws Exception {
    file("a", TEXT);
    Outcome outcome =
        sh(
            """
            export JAVA_TOOL_OPTIONS=-XX:+PrintGCDetails _JAVA_OPTIONS=-Xlog:gc
            deplump c /dev/fd/9 /dev/stdout 9<a | deplump -dc
            """);
    assertThat(outcome.out).isEqualTo(TEXT);
  }

  @Test
  void aCrashIsToldOnStandardErrorAndLeavesNothing() throws Exception {
    String crash = "-XX:+UnlockDiagnosticVMOptions -XX:AbortVMOnException=java.nio.file.NoSuchFile";
    Outcome outcome = sh("ulimit -c 0; DEPLUMP_JAVA_OPTS='" + crash + "' deplump -c none");
    assertThat(outcome.out).isEmpty();
    assertThat(outcome.err).contains("fatal error");
    assertThat(names()).isEmpty();
  }

  @Test
  void withNoLauncherAPrintingJvmIsRefused() throws Exception {
    String jar = ROOT.resolve("cli/target/deplump.jar").toString();
    sh("\"$JAVA_HOME/bin/java\" -verbose:gc -jar '" + jar + "'").fails("-verbose:gc");
  }

  @Test
  void theUsersHeapAndCollectorAreRespected() throws Exception {
    Outcome outcome =
        sh(
            """
            echo -XX:+UseParallelGC >flags
            export JDK_JAVA_OPTIONS=@flags JAVA_TOOL_OPTIONS='-XX:MaxRAM=1g -XX:MaxRAMPercentage=25'
            DEPLUMP_JAVA_OPTS=-XX:+PrintCommandLineFlags deplump
            """);
    assertThat(outcome.err).contains("+UseParallelGC", "MaxHeapSize=" + (256 << 20));
    assertThat(outcome.status).isZero();
  }

  @Test
  @Tag("slow")
  void aPassingFailureToMakeTheArchiveIsNotRemembered() throws Exception {
    Outcome outcome =
        sh(
            """
            mkdir bin lib
            cp '%1$s/cli/src/dist/bin/deplump' bin
            cp '%1$s/bin/lib/java.sh' '%1$s/cli/target/deplump.jar' lib
            (ulimit -f 2000; sh bin/deplump -V >/dev/null)
            test -z "$(ls lib/class-data)"
            JAVA_TOOL_OPTIONS=-Xtypo sh bin/deplump -V || test -s lib/class-data/*.jsa
            """
                .formatted(ROOT));
    assertThat(outcome.err).contains("-Xtypo");
    assertThat(outcome.status).isZero();
  }

  @Test
  void startsFromAClassDataArchive() throws Exception {
    sh("DEPLUMP_JAVA_OPTS=-Xlog:class+load:file=classes deplump </dev/null").succeeds();
    assertThat(path("classes"))
        .content()
        .contains("cli.Main source: shared objects")
        .doesNotContain("picocli.CommandLine ");
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    sh("JAVA_HOME=none deplump -V").fails("no java in none", "JAVA_HOME");
  }

  @Test
  void everyOperandIsAFileName() throws Exception {
    List<String> odd =
        List.of("c", "d", "-x", "--", "@foo", "${user.home}", "\"q\"", "a b", "*", "two\nlines");
    for (String name : odd) {
      file(name, TEXT);
    }
    file("foo", OTHER);
    sh("deplump --rm @foo foo; deplump --rm -- [!@f]*; deplump -d --rm -- *").succeeds();
    assertThat(names()).hasSize(odd.size() + 1);
    odd.forEach(name -> assertThat(path(name)).hasBinaryContent(TEXT));
  }

  @Test
  void unicodeNamesWorkInTheCLocaleAndOtherBytesAreRefusedWithTheCause() throws Exception {
    Outcome outcome =
        sh(
            """
            export LANG=C
            name=$(printf 'caf\\303\\251 \\360\\237\\230\\200')
            echo text >"$name"; deplump --rm "$name"; LC_ALL=POSIX deplump -dc "$name.dpl"
            name=$(printf 'caf\\351')
            trap 'rm caf*' EXIT
            echo text >"$name"; deplump "$name"
            """);
    assertThat(outcome.fails("not valid in the locale's encoding").text()).isEqualTo("text\n");
  }

  @Test
  void tarCanUseIt() throws Exception {
    file("a", TEXT);
    assertThat(sh("tar -I 'deplump -1' -cf t a; tar -I 'deplump -1' -xOf t").succeeds().out)
        .isEqualTo(TEXT);
  }

  @Test
  @Tag("slow")
  void aLargeDictionaryAndItsSamplesMayBePipes() throws Exception {
    file("samples", Samples.prose(200_000, 1));
    file("a", TEXT);
    sh("deplump train -q --lines -o dict <(cat samples); deplump -1 -D <(cat dict) a").succeeds();
    assertThat(Files.size(path("dict"))).isGreaterThan(1 << 16);
    assertThat(deplump("-dc", "-D", path("dict"), path("a.dpl")).succeeds().out).isEqualTo(TEXT);
  }

  @Test
  void anOutputHasItsInputsAclAndNotItsFolders() throws Exception {
    assumeTrue(sh("setfacl -d -m u:4321:rw .").status == 0, "no ACLs here");
    sh("""
        echo secret >a; setfacl -b a; chmod 640 a; cp -p a b; setfacl -b b
        chmod 600 a; setfacl -m u:1234:r a
        deplump a b
        for file in a b; do diff <(getfacl -c $file) <(getfacl -c $file.dpl); done
        """)
        .succeeds();
  }

  @Test
  void zerosBecomeHolesWhereverThatIsSafe() throws Exception {
    byte[] data = concat(concat(TEXT, new byte[300_000]), concat(OTHER, new byte[200_001]));
    file("a.dpl", Deplump.compress(data, DeplumpOptions.defaults().withModel(Level.FAST)));
    file("appended", TEXT);
    file("overwritten", Samples.random(data.length, 1));
    Outcome blocks =
        sh(
            """
            deplump -d a.dpl; deplump -dc a.dpl >redirected
            deplump -dc a.dpl >>appended; deplump -dc a.dpl 1<>overwritten
            du -k a redirected | cut -f 1
            """);
    assertThat(blocks.succeeds().text().lines().map(Integer::valueOf))
        .hasSize(2)
        .allMatch(kibibytes -> kibibytes < 100);
    for (String name : List.of("a", "redirected", "overwritten")) {
      assertThat(path(name)).hasBinaryContent(data);
    }
    assertThat(path("appended")).hasBinaryContent(concat(TEXT, data));
  }

  @Test
  void aFileFromAPipeFollowsTheUmask() throws Exception {
    sh("umask 027; echo text | deplump c - out").succeeds();
    assertThat(Files.getPosixFilePermissions(path("out")))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
  }

  @Test
  void aTerminalGetsAProgressBarButNoCompressedBytes() throws Exception {
    assumeInstalled("script");
    file("a", TEXT);
    String script =
        """
        script -qefc 'deplump -c a; deplump -d; {
          cat a
          for _ in $(seq 300); do grep -q "ratio [-0-9]" screen || sleep 0.1; done
        } | deplump >a.dpl' screen
        """;
    assertThat(sh(script).succeeds().text())
        .startsWith("deplump: standard output: compressed data is not written to a terminal")
        .contains("not read from a terminal", "/s  ratio ")
        .endsWith("\r\033[K");
    assertThat(restored("a.dpl")).isEqualTo(TEXT);
  }

  @Test
  void aTreeHasOneBarAndMessagesWipeIt() throws Exception {
    assumeInstalled("script");
    String script =
        """
        mkdir logs; seq 9 >logs/a; seq 9 >logs/b; echo other >logs/b.dpl
        script -qefc '{
          for _ in $(seq 300); do grep -q "ratio [-0-9]" screen || sleep 0.1; done
        } | deplump -r - logs >piped.dpl' screen
        """;
    assertThat(sh(script).text())
        .contains("3 files [", "\r\033[Kdeplump: logs/b.dpl: already exists")
        .doesNotContain("logs/a");
  }

  @Test
  @Tag("slow")
  void everyCorpusFileRoundTripsThroughRealPipes() throws Exception {
    Files.createSymbolicLink(path("corpora"), Corpora.path("").toRealPath());
    Outcome outcome =
        sh(
            """
            find corpora/ -type f | while read -r file; do
              cat "$file" | deplump | deplump -d | cmp - "$file"
              echo "$file"
            done
            rm corpora
            """);
    assertThat(outcome.succeeds().text()).contains("dickens");
  }
}
