package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

/** What only a real process meets: its descriptors, its stack, other processes and Linux's ACLs. */
class SurroundingsIT extends InShell {
  @Test
  void itWaitsForPipesThatDoNotBlock() throws Exception {
    assumeInstalled("perl");
    byte[] data = Samples.log(300_000, 1);
    compressedFile("a.dpl", data);
    // The input pauses until the first byte is out, and the output's pipe is full by then.
    Outcome outcome =
        sh(
            """
            mkfifo go
            { cat a.dpl; read -r <go; cat a.dpl; } |
              perl -MFcntl -e 'fcntl($_, F_SETFL, O_NONBLOCK) for STDIN, STDOUT; exec @ARGV' \\
                deplump -d -T1 |
              { dd bs=1 count=1 status=none; sleep 0.2
                dd bs=299999 count=1 iflag=fullblock status=none; sleep 0.2; echo >go; cat; }
            """);
    assertThat(outcome.succeeds().out).isEqualTo(concat(data, data));
  }

  @Test
  void aTreeMayBeAsDeepAsAPathIsLong() throws Exception {
    Outcome outcome =
        sh(
            """
            trap 'rm -rf d out' EXIT
            deep=$(printf 'd/%.0s' $(seq 1700))
            mkdir -p $deep; echo text >${deep}a
            deplump -r --rm d; deplump -dc ${deep}a.dpl
            (cd $deep; mkdir -p $deep)
            deplump train -o out d 2>&1 | grep -o 'File name too long' || test ! -e out
            deplump -tr d
            """);
    assertThat(outcome.fails("File name too long").text()).isEqualTo("text\nFile name too long\n");
  }

  @Test
  void theProgramThatHoldsALogIsNamed() throws Exception {
    file("log", TEXT);
    Outcome outcome =
        sh("mkfifo p; cat p >>log & exec 3>p; echo $!; deplump --rm log; exec 3>&-; wait");
    outcome.fails("log: kept", "process " + outcome.text().strip() + " (cat)");
    assertThat(names()).containsExactly("log", "p");
  }

  @Test
  void aRedirectedFileAndAReplacedOneBothLimitTheOutput() throws Exception {
    assumeTrue(sh("setfacl -d -m u:4321:rw .").status == 0, "no ACLs here");
    Outcome outcome =
        sh(
            """
            touch a old; setfacl -b a old; chmod 640 a; chmod 600 old; setfacl -m u:1234:r old
            deplump c - new <a; cat new | deplump d -f - old; getfacl -cn new old
            """);
    assertThat(outcome.succeeds().text().split("\\s+"))
        .containsExactly(
            "user::rw- group::r-- other::--- user::rw- user:1234:r-- group::--- mask::r-- other::---"
                .split(" "));
  }

  @Test
  void withoutTheLauncherWhatJavaPrintsLaterStaysOutOfTheData() throws Exception {
    compressedFile("a.dpl", TEXT);
    // SIGQUIT makes Java print its threads.
    Outcome outcome =
        sh(
            """
            mkfifo in out
            env --default-signal "$JAVA_HOME/bin/java" -jar %s -d -T1 <in >out &
            exec 3>in 4<out; cat a.dpl >&3; dd bs=1 count=1 status=none <&4
            kill -QUIT $!; sleep 0.3; exec 3>&-; cat <&4
            """
                .formatted(ROOT.resolve("cli/target/deplump.jar")));
    assertThat(outcome.out).isEqualTo(TEXT);
  }

  @Test
  void whatLogrotateWillDeleteIsVerifiedWithNoFlag() throws Exception {
    file("log", TEXT);
    sh("""
        DEPLUMP_JAVA_OPTS=-Xlog:class+load:file=usual deplump <log >a.dpl
        export LOGROTATE_COMPRESSED_FILENAME=log
        DEPLUMP_JAVA_OPTS=-Xlog:class+load:file=rotating deplump <log >b.dpl
        """)
        .succeeds();
    assertThat(path("usual")).content().doesNotContain(".ReadBack ");
    assertThat(path("rotating")).content().contains(".ReadBack ");
  }
}
