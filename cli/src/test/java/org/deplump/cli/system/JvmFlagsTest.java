package org.deplump.cli.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JvmFlagsTest {
  @ParameterizedTest
  @CsvSource({
    "-Xmx1g -verbose:gc,true",
    "-XX:+PrintGCDetails,true",
    "-Xlog:gc*,true",
    "-Xlog:gc::uptime,true",
    "-Xlog:disable -Xlog:gc:stdout,true",
    "-XX:+PrintFlagsFinal,true",
    "-XX:+PrintFlagsFinal -XX:+DisplayVMOutputToStderr,false",
    "-verbose:gc -Xlog:disable,false",
    "-Xlog:gc:stderr,false",
    "-Xlog:gc*:file=gc.log,false",
    "-Xlog:all=off,false",
    "-Xmx1g,false"
  })
  void onlyFlagsThatPrintOnStandardOutputCount(String flags, boolean prints) {
    assertThat(JvmFlags.printing(List.of(flags.split(" "))).isPresent()).isEqualTo(prints);
  }
}
