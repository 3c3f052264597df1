package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A file's stream on a pipe throws when it is asked to skip, or what is available. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class NamedPipeTest {
  /** More than a pipe holds. */
  private static final byte[] DATA = Samples.random(100_000, 1);

  @TempDir Path folder;

  @Test
  void aDictionaryIsReadFromItsPath() throws Exception {
    byte[] file = Dictionaries.of(List.of(DATA)).toByteArray();

    assertThat(DeplumpDictionary.read(pipeOf(file)).toByteArray()).isEqualTo(file);
  }

  @Test
  void aFileIsRestoredAndListed() throws Exception {
    byte[] file = Deplump.compress(DATA, Fixtures.QUICK);

    try (InputStream restored = new DeplumpInputStream(streamOf(file));
        InputStream listed = streamOf(file)) {
      assertThat(restored.readAllBytes()).isEqualTo(DATA);
      assertThat(Deplump.list(listed).get(0).originalSize()).isEqualTo(DATA.length);
    }
  }

  @Test
  void dataIsScoredAndLearnedFrom() throws Exception {
    try (InputStream scored = streamOf(DATA);
        InputStream learned = streamOf(DATA)) {
      assertThat(Score.of(scored, Fixtures.QUICK).symbols()).isEqualTo(DATA.length);
      assertThat(idOf(learned)).isEqualTo(idOf(new ByteArrayInputStream(DATA)));
    }
  }

  private static int idOf(InputStream sample) throws IOException {
    return new DictionaryTrainer(DictionaryTrainer.DEFAULT_SIZE).add(sample).train().id();
  }

  private InputStream streamOf(byte[] content) throws Exception {
    return Files.newInputStream(pipeOf(content));
  }

  private Path pipeOf(byte[] content) throws Exception {
    Path pipe = Files.createTempDirectory(folder, "pipe").resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Thread writer = new Thread(new FutureTask<>(() -> Files.write(pipe, content)));
    writer.setDaemon(true);
    writer.start();
    return pipe;
  }
}
