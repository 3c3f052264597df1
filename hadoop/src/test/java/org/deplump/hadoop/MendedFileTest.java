package org.deplump.hadoop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.Deplump;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The golden files that release 1.1 wrote and cannot read also open in splits. */
class MendedFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"near-copy-fast", "near-copy-default", "collision-best"})
  void eachSplitRestoresItsMember(String name) throws IOException {
    Path golden = Corpora.projectRoot().resolve("codec/src/test/resources/golden");
    byte[] member = Files.readAllBytes(golden.resolve(name + ".dpl"));
    byte[] members = Fixtures.join(member, member);
    Path packed = Files.write(folder.resolve("two.dpl"), members);
    Path plain = Files.write(folder.resolve("two"), Deplump.decompress(members));

    assertThat(LineApi.MAPREDUCE.rows(packed, null, 0, member.length - 9, members.length))
        .isEqualTo(LineApi.MAPREDUCE.rows(plain, null, 0, Files.size(plain)));
  }
}
