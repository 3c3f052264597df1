package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.deplump.Deplump;
import org.deplump.MemberInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --recompress} on files of deplump's. */
class RewriteTest extends InFolder {
  private MemberInfo member(Path file) throws IOException {
    List<MemberInfo> members = Deplump.list(new ByteArrayInputStream(Files.readAllBytes(file)));
    assertThat(members).hasSize(1);
    return members.get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rm", "-f"})
  void anIndexIsAddedInPlaceAndAllElseStays(String permission) throws IOException {
    byte[] once = piping(TEXT, "--fast", "--segment-size", "1K").out;
    Path file = file("a.dpl", concat(once, once));
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(file, time);

    deplump("-r", "--recompress", "--index", permission, folder).succeeds();

    assertThat(names()).containsExactly("a.dpl");
    assertThat(restored("a.dpl")).isEqualTo(concat(TEXT, TEXT));
    assertThat(member(file))
        .extracting(MemberInfo::indexed, MemberInfo::model, MemberInfo::segmentSize)
        .containsExactly(true, "fast", 1024);
    assertThat(Files.getLastModifiedTime(file)).isEqualTo(time);
    deplump("--recompress", "--index", "-1", permission, file).says(0, "has what is asked for");
  }

  @Test
  void withoutLeaveOrAWishItSaysWhy() throws IOException {
    Path file = compressedFile("a.dpl", TEXT);

    deplump("--recompress", "--index", file).fails("--rm or -f");
    deplump("--recompress", "--rm", file).fails("--index or a level");
    assertThat(file).hasBinaryContent(Deplump.compress(TEXT));
  }

  @Test
  void aLevelKeepsTheIndexAndNeverMakesAFileLarger() throws IOException {
    Path file = file("a.dpl", piping(TEXT, "--index", "--model", "ppm:order=0").out);

    deplump("--recompress", "-f", "-6", file).succeeds();
    byte[] smaller = Files.readAllBytes(file);
    deplump("--recompress", "-f", "--model", "ppm:order=0", file).says(0, "would make it larger");

    assertThat(member(file))
        .extracting(MemberInfo::indexed, MemberInfo::model)
        .containsExactly(true, "default");
    assertThat(file).hasBinaryContent(smaller);
    assertThat(names()).containsExactly("a.dpl");
  }

  @Test
  void aDamagedIndexIsMendedAndDamagedDataIsLeft() throws IOException {
    byte[] sound = piping(TEXT, "--index").out;
    byte[] damaged = sound.clone();
    damaged[damaged.length - 9] ^= 1;
    Path file = file("a.dpl", damaged);
    deplump("--recompress", "--index", "-f", file).succeeds();
    assertThat(file).hasBinaryContent(sound);

    damaged[50] ^= 1;
    file("a.dpl", damaged);
    deplump("--recompress", "--index", "-f", file).fails("damaged");
    assertThat(file).hasBinaryContent(damaged);
    assertThat(names()).containsExactly("a.dpl");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileThatIsOpenForWritingIsLeft() throws Exception {
    Path file = compressedFile("a.dpl", TEXT);
    Process writer =
        new ProcessBuilder("cat")
            .redirectOutput(ProcessBuilder.Redirect.appendTo(file.toFile()))
            .start();
    try {
      deplump("--recompress", "--index", "-f", file).fails("has it open for writing");
    } finally {
      writer.destroy();
    }
    assertThat(file).hasBinaryContent(Deplump.compress(TEXT));
  }
}
