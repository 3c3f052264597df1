package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.support.Fixtures.QUICK;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.FaultyModels;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerificationTest {
  private static final int SEGMENT = 10_000;
  private static final DeplumpOptions VERIFIED =
      QUICK.withSegmentSize(SEGMENT).withVerification(true);
  private static final byte[] DATA =
      Fixtures.join(Samples.log(23_000, 1), Samples.random(4000, 2), Samples.log(13_000, 3));

  static Stream<Named<DeplumpOptions>> everyWay() {
    return Stream.of(
        Named.of("one thread", VERIFIED),
        Named.of("a thread for the check", VERIFIED.withThreads(2)),
        Named.of("several of each", VERIFIED.withThreads(5)),
        Named.of(
            "room for one model",
            VERIFIED.withThreads(4).withMemoryLimit(VERIFIED.memoryNeeded(SEGMENT))));
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void itChangesNoByte(DeplumpOptions options) throws IOException {
    DeplumpOptions unverified = options.withVerification(false);
    int[] flushes = {1, SEGMENT, 23_000, 27_000, DATA.length};

    assertThat(Fixtures.write(DATA, options, flushes))
        .isEqualTo(Fixtures.write(DATA, unverified, flushes));
    assertThat(Deplump.compress(DATA, options)).isEqualTo(Deplump.compress(DATA, unverified));
    assertThat(Deplump.decompress(Deplump.compress(new byte[0], options))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void aFlushReachesTheSink(DeplumpOptions options) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new DeplumpOutputStream(sink, options)) {
      out.write(DATA, 0, 25_000);
      out.flush();

      assertThat(Fixtures.read(Fixtures.view(sink.toByteArray()), 0, 25_000))
          .isEqualTo(Fixtures.slice(DATA, 0, 25_000));
    }
  }

  @ParameterizedTest
  @MethodSource("everyWay")
  void aFaultyModelIsCaughtAndTheMemberNeverEnds(DeplumpOptions options) {
    // Only a segment's second chunk goes astray: in the first segment, and then in the last.
    for (int flush : List.of(5000, 35_000)) {
      ByteArrayOutputStream sink = new ByteArrayOutputStream();
      DeplumpOutputStream out = new DeplumpOutputStream(sink, options);

      assertThatThrownBy(() -> FaultyModels.after(1, () -> writeAndFinish(out, flush)))
          .isInstanceOf(VerificationException.class)
          .hasMessageContaining("verification failed");
      assertThatThrownBy(out::close).hasCauseInstanceOf(VerificationException.class);
      assertThatThrownBy(() -> Deplump.decompress(sink.toByteArray()))
          .isInstanceOf(TruncatedInputException.class);
    }
  }

  private static DeplumpOutputStream writeAndFinish(DeplumpOutputStream out, int flush)
      throws IOException {
    out.write(DATA, 0, flush);
    out.flush();
    out.write(DATA, flush, DATA.length - flush);
    out.finish();
    return out;
  }

  @Test
  void withoutItTheFaultGoesUnseen() throws Exception {
    byte[] file = FaultyModels.after(0, () -> Deplump.compress(DATA, QUICK));

    assertThatThrownBy(() -> FaultyModels.after(0, () -> Deplump.decompress(file)))
        .isInstanceOf(DamagedInputException.class);
    assertThatThrownBy(() -> FaultyModels.after(0, () -> Deplump.compress(DATA, VERIFIED)))
        .isInstanceOf(UncheckedIOException.class)
        .hasCauseInstanceOf(VerificationException.class);
  }

  @Test
  void itWorksWithADictionaryAndOnRecords() throws IOException {
    DeplumpOptions options = VERIFIED.withDictionary(Dictionaries.LOG);
    byte[] message = Samples.log(200, 5);
    RecordCodec codec = new RecordCodec(options);

    assertThat(Deplump.decompress(Deplump.compress(DATA, options), options)).isEqualTo(DATA);
    assertThat(codec.decompress(codec.compress(message))).isEqualTo(message);
    assertThatThrownBy(() -> new RecordCodec(options.withOutputLimit(10)).compress(message))
        .hasCauseInstanceOf(VerificationException.class);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whatTheLimitHasNoRoomForWaitsInAFileWithNoName() throws IOException {
    DeplumpOptions options = QUICK.withMemoryLimit(1).withVerification(true);
    try (OutputStream out = new DeplumpOutputStream(OutputStream.nullOutputStream(), options)) {
      out.write(Samples.random(3_700_000, 1));

      assertThat(openTemporaryFiles()).singleElement().asString().endsWith("(deleted)");
    }
    assertThat(openTemporaryFiles()).isEmpty();
  }

  private static List<String> openTemporaryFiles() throws IOException {
    List<String> names = new ArrayList<>();
    for (File descriptor : new File("/proc/self/fd").listFiles(File::isFile)) {
      names.add(Files.readSymbolicLink(descriptor.toPath()).toString());
    }
    return names.stream().filter(name -> name.matches(".*/deplump-\\d+\\.tmp.*")).toList();
  }
}
