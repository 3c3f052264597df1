package org.deplump.cli.rights;

import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ModesTest {
  @Test
  void anotherGroupGainsNoRights() {
    assertThat(Modes.forAnotherGroup(fromString("rwxrw-r-x"))).isEqualTo(fromString("rwxr--r--"));
  }
}
