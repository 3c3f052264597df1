package org.deplump.cli.removal;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.StoredFile;
import org.deplump.cli.shell.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can happen between reading a file and removing it. */
class RemovalTest {
  @TempDir Path folder;

  private final Removal removal = Removal.ofOneFile();
  private Path log;
  private Path copy;

  @BeforeEach
  void write() throws IOException {
    log = Files.writeString(folder.resolve("log"), "first line\n");
    copy = Files.writeString(folder.resolve("copy"), "stands for the archive");
  }

  private static Input read(Path file) throws IOException {
    try (Input input = Input.open(file.toString(), file)) {
      input.readAllBytes();
      return input;
    }
  }

  private static void changeInPlace(Path file) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    try (FileChannel channel = FileChannel.open(file, READ, WRITE)) {
      channel.write(ByteBuffer.wrap(new byte[] {'#'}), 3);
    }
    Files.setLastModifiedTime(file, time);
  }

  private void assertKept(Input input, StoredFile twin, String cause) {
    assertThatIOException()
        .isThrownBy(() -> removal.remove(input, twin))
        .withMessageContaining(cause);
    assertThat(log).exists();
    assertThat(folder).isDirectoryNotContaining("glob:**/.deplump-*");
  }

  @Test
  void aFileThatGrewIsKept() throws IOException {
    Input input = read(log);
    Files.writeString(log, "second line\n", APPEND);
    assertKept(input, StoredFile.at(copy), "changed while");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 200_000})
  void aWriteInPlaceKeepsTheFileThoughItsTimeIsPutBack(int length) throws IOException {
    Files.write(log, new byte[length]);
    Input input = read(log);
    changeInPlace(log);
    assertKept(input, StoredFile.at(copy), "changed while");
  }

  @Test
  void aWriteInPlaceIsAChangeAndANewNameIsNot() throws IOException {
    Files.write(log, new byte[200_000]);
    Input input = read(log);
    Object status = Files.getAttribute(log, "unix:ctime");
    while (status.equals(Files.getAttribute(log, "unix:ctime"))) {
      Files.delete(Files.createLink(folder.resolve("link"), log));
    }
    assertThat(input.hasChanged()).isFalse();
    removal.confirmReplaceable(input);
    changeInPlace(log);
    assertThat(input.hasChanged()).isTrue();
  }

  @Test
  void aFileWhoseCopyWasRemovedOrReplacedIsKept() throws IOException {
    StoredFile twin = StoredFile.at(copy);
    Path moved = Files.move(copy, folder.resolve("moved"));
    assertKept(read(log), twin, "copy was changed or removed");
    Files.copy(moved, copy);
    assertKept(read(log), twin, "copy was changed or removed");
  }

  @Test
  void aFileWhoseTwinChangedAfterTheComparisonIsKept() throws IOException {
    Input twin = read(copy);
    changeInPlace(copy);
    assertThatIOException().isThrownBy(() -> removal.removeDuplicate(read(log), twin));
    assertThat(log).exists();
  }

  @Test
  void aFileThatTookTheNameAtTheLastMomentGetsItBack() throws IOException {
    Withdrawal withdrawal = new Withdrawal("log", StoredFile.at(log), StoredFile.at(copy));
    Files.move(log, folder.resolve("log.1"));
    Files.writeString(log, "a new day\n");
    assertThatIOException().isThrownBy(withdrawal::run).withMessageContaining("changed while");
    assertThat(log).hasContent("a new day\n");
  }

  @Test
  void ofTwoFilesThatCountOnEachOtherOneAlwaysStays() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      for (int round = 0; round < 300; round++) {
        write();
        StoredFile one = StoredFile.at(log);
        StoredFile other = StoredFile.at(copy);
        CyclicBarrier start = new CyclicBarrier(2);
        int removed = 0;
        for (Future<Integer> count :
            pool.invokeAll(List.of(withdraw(one, other, start), withdraw(other, one, start)))) {
          removed += count.get();
        }
        assertThat(removed).isLessThan(2);
        assertThat(folder.toFile().list()).isSubsetOf("log", "copy").hasSize(2 - removed);
      }
    } finally {
      pool.shutdown();
    }
  }

  private static Callable<Integer> withdraw(StoredFile file, StoredFile twin, CyclicBarrier start) {
    return () -> {
      start.await();
      try {
        new Withdrawal("file", file, twin).run();
        return 1;
      } catch (Failure kept) {
        return 0;
      }
    };
  }
}
