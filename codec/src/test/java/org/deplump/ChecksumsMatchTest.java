package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChecksumsMatchTest {
  @TempDir Path folder;

  private static boolean matches(Path file, byte[] original) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      return Deplump.checksumsMatch(channel, new ByteArrayInputStream(original));
    }
  }

  @Test
  void onlyTheOriginalOfAllMembersMatches() throws IOException {
    byte[] original = Arrays.copyOf(Samples.log(250, 1), 300);
    Path file = Files.write(folder.resolve("a.dpl"), Deplump.compress(new byte[0]));
    DeplumpOptions options = DeplumpOptions.defaults().withSegmentSize(64);
    Files.write(file, Deplump.compress(original, options), StandardOpenOption.APPEND);
    assertThat(matches(file, original)).isTrue();
    assertThat(matches(file, Arrays.copyOf(original, 299))).isFalse();
    assertThat(matches(file, Arrays.copyOf(original, 301))).isFalse();
    for (int i = 0; i < original.length; i++) {
      byte[] changed = original.clone();
      changed[i] ^= 1;
      assertThat(matches(file, changed)).isFalse();
    }
  }

  @Test
  void aForeignFileIsRefused() throws IOException {
    byte[] text = Samples.log(100, 1);
    Path file = Files.write(folder.resolve("a"), text);
    assertThatThrownBy(() -> matches(file, text)).isInstanceOf(ForeignInputException.class);
  }
}
