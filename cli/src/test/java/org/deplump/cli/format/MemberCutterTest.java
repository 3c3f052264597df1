package org.deplump.cli.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class MemberCutterTest {
  @Test
  void itCutsAtHeadersWhereverTheyFallAndNeverAtSegmentsOrNestedFiles() throws IOException {
    byte[] nested = Deplump.compress(Samples.random(300, 1));
    byte[] member = Deplump.compress(nested, DeplumpOptions.defaults().withSegmentSize(100));
    for (int before = (1 << 16) - 70; before <= 1 << 16; before++) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      file.write(new byte[before]);
      file.write(member);
      file.write(member);
      MemberCutter cutter = new MemberCutter(new ByteArrayInputStream(file.toByteArray()));

      assertThat(cutter.next()).isTrue();
      assertThat(cutter.readAllBytes()).isEqualTo(member);
      assertThat(cutter.next()).isTrue();
      assertThat(cutter.readAllBytes()).isEqualTo(member);
      assertThat(cutter.next()).isFalse();
    }
  }
}
