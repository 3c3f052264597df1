package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** bin/deplump in a mock checkout, where mvn is noisy and greedy and java is cat. */
class BuildIfStaleIT extends InShell {
  @BeforeEach
  void makeCheckout() throws Exception {
    sh("cp -R '" + ROOT.resolve("bin") + "' .").succeeds();
    sh("""
        for module in arith model codec cli; do
          mkdir -p $module/src/main; touch $module/pom.xml $module/src/main/A.java
        done
        touch pom.xml; find . -exec touch -d '1 hour ago' {} +
        cat >bin/mvn <<'END'
        #!/bin/sh
        echo "$*" >>builds; echo noise; cat >/dev/null
        echo partial >cli/target/deplump.jar; sleep 0.2
        test ! -e broken
        END
        printf '#!/bin/sh\\nexec cat >&9\\n' >bin/java; chmod +x bin/*
        """)
        .succeeds();
  }

  private Outcome inCheckout(String script) throws Exception {
    return sh("unset JAVA_HOME; PATH=$PWD/bin:$PATH; " + script);
  }

  private int builds() throws Exception {
    return Files.readAllLines(path("builds")).size();
  }

  @Test
  void aPipelineBuildsOnceAndKeepsItsData() throws Exception {
    assertThat(inCheckout("cd cli; echo data | deplump | deplump -d").text()).isEqualTo("data\n");
    assertThat(path("builds")).content().hasLineCount(1).contains("-Dquick", "test.skip");
  }

  @Test
  void onlyAChangedOrDeletedSourceBuildsAgain() throws Exception {
    inCheckout("deplump; mkdir cli/src/test; deplump");
    assertThat(builds()).isEqualTo(1);
    inCheckout("touch model/src/main/A.java; deplump; rm cli/src/main/A.java; deplump; deplump");
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void aFailedBuildIsShownAndItsJarIsNotTrusted() throws Exception {
    Outcome failed = inCheckout("touch broken; deplump <<<data");
    assertThat(failed.status).isOne();
    assertThat(failed.out).isEmpty();
    assertThat(failed.err).contains("noise", "the build failed");
    assertThat(inCheckout("rm broken; deplump <<<data").text()).isEqualTo("data\n");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void theLockOfADeadBuildIsTakenOver() throws Exception {
    Outcome outcome =
        inCheckout("mkdir target; sh -c 'ln -s $$ target/build.lock'; deplump <<<data");
    assertThat(outcome.text()).isEqualTo("data\n");
  }
}
