package org.deplump.compress;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.support.Fixtures.join;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.StreamContract;
import org.deplump.support.Jvm;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class CommonsCompressTest extends StreamContract {
  private static final byte[] TEXT = Samples.prose(2000, 1);
  private static final byte[] MEMBER = Deplump.compress(TEXT);

  private final CompressorStreamFactory factory = new CompressorStreamFactory();
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  @Override
  protected OutputStream writer(OutputStream sink, DeplumpOptions options) {
    return new DeplumpCompressorOutputStream(sink, options);
  }

  @Override
  protected void finish(OutputStream writer) throws IOException {
    ((DeplumpCompressorOutputStream) writer).finish();
  }

  @Override
  protected InputStream reader(InputStream source, DeplumpOptions options) {
    return new DeplumpCompressorInputStream(source, options);
  }

  @Test
  void aTarArchiveGoesThroughTheFactory() throws IOException {
    OutputStream out = factory.createCompressorOutputStream("deplump", file);
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out)) {
      for (String name : new String[] {"a.txt", "b.txt"}) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(TEXT.length);
        tar.putArchiveEntry(entry);
        tar.write(TEXT);
        tar.closeArchiveEntry();
      }
    }

    InputStream source = new ByteArrayInputStream(file.toByteArray());
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(factory.createCompressorInputStream("DePlump", source))) {
      assertThat(tar.getNextEntry().getName()).isEqualTo("a.txt");
      assertThat(tar.getNextEntry().getName()).isEqualTo("b.txt");
      assertThat(tar.readAllBytes()).isEqualTo(TEXT);
      assertThat(tar.getNextEntry()).isNull();
    }
  }

  @Test
  void theDefaultFactoryReadsEveryMember() throws IOException {
    InputStream source = new ByteArrayInputStream(join(MEMBER, MEMBER, MEMBER));

    assertThat(factory.createCompressorInputStream("deplump", source).readAllBytes())
        .isEqualTo(join(TEXT, TEXT, TEXT));
  }

  @Test
  void theProviderRefusesOtherNamesAndNulls() {
    DeplumpCompressorStreamProvider provider = new DeplumpCompressorStreamProvider();

    assertThatThrownBy(() -> provider.createCompressorOutputStream("gz", file))
        .isInstanceOf(CompressorException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> provider.createCompressorInputStream("deplump", null, true));
  }

  @Test
  void noInheritedWriteBypassesTheCompressor() throws IOException {
    try (DeplumpCompressorOutputStream out = new DeplumpCompressorOutputStream(file)) {
      out.writeUsAsciiRaw("a");
      out.writeUsAscii("b");
      out.writeUtf8("c");
    }
    assertThat(file.toByteArray()).isEqualTo(Deplump.compress("abc".getBytes(US_ASCII)));
  }

  @Test
  void theStatisticsCountBothSides() throws IOException {
    var in = new DeplumpCompressorInputStream(new ByteArrayInputStream(MEMBER));
    assertThat(in.read()).isEqualTo(TEXT[0]);
    assertThat(in.getUncompressedCount()).isOne();
    assertThat(in.skip(TEXT.length)).isEqualTo(TEXT.length - 1);
    assertThat(in.read()).isEqualTo(-1);

    assertThat(in.getUncompressedCount()).isEqualTo(TEXT.length);
    assertThat(in.getCompressedCount()).isEqualTo(MEMBER.length);
  }

  @Test
  void theSignatureIsOursAlone() {
    assertThat(DeplumpCompressorInputStream.matches(MEMBER, 4)).isTrue();
    assertThat(DeplumpCompressorInputStream.matches(MEMBER, 3)).isFalse();
    assertThat(DeplumpCompressorInputStream.matches(new byte[0], 12)).isFalse();
    assertThat(DeplumpCompressorInputStream.matches(TEXT, 12)).isFalse();
    assertThatThrownBy(() -> CompressorStreamFactory.detect(new ByteArrayInputStream(MEMBER)))
        .isInstanceOf(CompressorException.class);
  }

  @Test
  void theCoreNeedsNoOtherLibrary() throws Exception {
    String ours =
        Arrays.stream(Jvm.CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> new File(entry).isDirectory() || entry.contains("deplump-"))
            .collect(Collectors.joining(File.pathSeparator));

    assertThat(ours).doesNotContain("commons-compress");
    assertThat(Jvm.run(CoreAlone.class, "-cp", ours)).isEqualTo("3");
  }

  static final class CoreAlone {
    public static void main(String[] args) throws IOException {
      System.out.println(Deplump.decompress(Deplump.compress(new byte[3])).length);
    }
  }
}
