package org.deplump.compress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.deplump.Deplump;
import org.deplump.support.Jvm;
import org.deplump.testing.Corpora;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The streams' superclass differs before 1.27, in 1.27 and in 1.28. The build fetches the jars. */
class OlderCommonsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1.21", "1.23.0", "1.26.1", "1.27.1"})
  void theFactorysStreamsWork(String version) throws Exception {
    Path jar =
        Corpora.projectRoot()
            .resolve("codec/target/older-commons/commons-compress-" + version + ".jar");
    String[] classPath = Jvm.CLASS_PATH.split(File.pathSeparator, 0);
    Arrays.setAll(
        classPath, i -> classPath[i].contains("commons-compress") ? jar.toString() : classPath[i]);

    assertThat(Jvm.run(User.class, "-cp", String.join(File.pathSeparator, classPath)).lines())
        .containsExactly(version, "flushed 1", "closed", "same true", "[1, 2, 3]", "finished true");
  }

  static final class User {
    public static void main(String[] args) throws Exception {
      System.out.println(CompressorStreamFactory.class.getPackage().getImplementationVersion());
      CompressorStreamFactory factory = new CompressorStreamFactory();
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = factory.createCompressorOutputStream("deplump", file)) {
        out.write(1);
        out.flush();
        System.out.println("flushed " + read(factory, file).read());
        out.write(new byte[] {2, 3});
      }
      closeWithoutAFlush();
      System.out.println(Arrays.toString(read(factory, file).readAllBytes()));

      file.reset();
      new DeplumpCompressorOutputStream(file).finish();
      System.out.println("finished " + (read(factory, file).read() < 0));
    }

    private static void closeWithoutAFlush() throws IOException {
      ByteArrayOutputStream file =
          new ByteArrayOutputStream() {
            @Override
            public void close() {
              System.out.println("closed");
            }
          };
      OutputStream out = new DeplumpCompressorOutputStream(file);
      out.write(new byte[9], 0, 9);
      out.close();
      out.close();
      System.out.println(
          "same " + Arrays.equals(file.toByteArray(), Deplump.compress(new byte[9])));
    }

    private static InputStream read(CompressorStreamFactory factory, ByteArrayOutputStream file)
        throws Exception {
      return factory.createCompressorInputStream(
          "deplump", new ByteArrayInputStream(file.toByteArray()));
    }
  }
}
