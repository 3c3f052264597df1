package org.deplump.cli.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.stream.Stream;
import org.deplump.cli.rights.Metadata;
import org.deplump.cli.rights.Rights;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The ACLs of Windows, and of NFSv4 beside modes, where every new file is open to everyone. */
@ParameterizedClass
@ValueSource(strings = {"owner acl", "owner posix acl"})
class AclTest {
  private final FileSystem disk;

  AclTest(String views) throws IOException {
    Configuration.Builder kind =
        Configuration.unix().toBuilder().setAttributeViews("basic", views.split(" "));
    try (FileSystem other = Jimfs.newFileSystem()) {
      kind.setDefaultAttributeValue("acl:acl", readableBy(user(other, "everyone")));
    }
    disk = Jimfs.newFileSystem(kind.build());
  }

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  private static UserPrincipal user(FileSystem system, String name) throws IOException {
    return system.getUserPrincipalLookupService().lookupPrincipalByName(name);
  }

  private static List<AclEntry> readableBy(UserPrincipal user) {
    return List.of(
        AclEntry.newBuilder()
            .setType(AclEntryType.ALLOW)
            .setPrincipal(user)
            .setPermissions(AclEntryPermission.READ_DATA)
            .build());
  }

  private static AclFileAttributeView view(Path file) {
    return Files.getFileAttributeView(file, AclFileAttributeView.class);
  }

  private static List<String> admitted(Path file) throws IOException {
    return view(file).getAcl().stream().map(entry -> entry.principal().getName()).toList();
  }

  private Path fileOf(String reader) throws IOException {
    Path file = Files.writeString(disk.getPath("/work", reader), "secret");
    view(file).setAcl(readableBy(user(disk, reader)));
    return file;
  }

  @Test
  void anOutputIsItsOwnersAndThenTakesTheInputsList() throws IOException {
    Path in = Files.setOwner(fileOf("ann"), user(disk, "bob"));
    Path out = in.resolveSibling("out");
    try (Input input = Input.open("in", in);
        Output output = Output.named("out", out, input, false);
        Stream<Path> files = Files.list(in.getParent())) {
      Path staged = files.filter(WorkingNames::isOne).findAny().orElseThrow();
      assertThat(admitted(staged)).containsExactly(Files.getOwner(staged).getName());
      output.commit();
    }
    assertThat(view(out).getAcl()).isEqualTo(view(in).getAcl());
    assertThat(Files.getOwner(out).getName()).isEqualTo("bob");
  }

  private Path madeFrom(Path out, Path... sources) throws IOException {
    try (Output output = Output.named("out", out, null, true)) {
      for (Path source : sources) {
        try (Input input = Input.open("in", source)) {
          output.noMoreOpenThan(input);
        }
      }
      output.commit();
    }
    return out;
  }

  @Test
  void anOutputOfSeveralInputsTakesOnlyAListThatTheyShare() throws IOException {
    Path anns = fileOf("ann");
    assertThat(admitted(madeFrom(disk.getPath("same"), anns, anns))).containsExactly("ann");
    Path mixed = madeFrom(disk.getPath("mixed"), anns, fileOf("bob"));
    assertThat(admitted(mixed)).containsExactly(Files.getOwner(mixed).getName());
  }

  @Test
  void anOutputOfAPipeTakesTheListOfWhatItReplacesOrElseItsFolders() throws IOException {
    assertThat(admitted(madeFrom(fileOf("ann")))).containsExactly("ann");
    assertThat(admitted(madeFrom(disk.getPath("new")))).containsExactly("everyone");
  }

  @Test
  void aMirroredFolderTakesItsOriginalsList() throws IOException {
    Path original = Files.createDirectory(disk.getPath("original"));
    view(original).setAcl(readableBy(user(disk, "ann")));
    new Metadata(Rights.of(original)).createFolder(disk.getPath("mirror"));
    assertThat(admitted(disk.getPath("mirror"))).containsExactly("ann");
  }
}
