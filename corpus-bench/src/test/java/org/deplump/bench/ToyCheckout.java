package org.deplump.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.deplump.testing.Samples;

/** A checkout whose "calgary" and "lines" are two small generated files. */
public final class ToyCheckout {
  public static final Map<String, byte[]> FILES =
      new TreeMap<>(Map.of("log", Samples.log(1000, 1), "prose", Samples.prose(3000, 1)));

  private ToyCheckout() {}

  /** Writes the checkout into {@code parent}, and returns its folder. */
  public static Path create(Path parent) throws IOException {
    Path calgary = Files.createDirectories(parent.resolve("checkout/calgary"));
    StringBuilder manifest = new StringBuilder("file,bytes,sha256\n");
    FILES.forEach(
        (name, data) ->
            manifest.append(name + "," + data.length + "," + DigestUtils.sha256Hex(data) + "\n"));
    Files.writeString(calgary.resolve("manifest.csv"), manifest);
    Files.writeString(
        calgary.resolve("published.csv"),
        "# A source.\nfile,Old,New bytes\nlog,1.00,250\nprose,3.00,1500\n");
    Path lines = Files.createDirectories(parent.resolve("checkout/lines"));
    Files.writeString(lines.resolve("manifest.csv"), manifest);
    Files.writeString(
        lines.resolve("published.csv"),
        """
        # Measured once.
        file,xz -9e bytes,Slow -9 bytes,deplump best-1.0 bytes,Partial bytes
        log,500,125,100,90
        prose,1000,1000,800,
        """);
    return calgary.getParent();
  }

  /** Writes "calgary" into a corpus folder, and returns that. */
  public static Path fill(Path corpora) throws IOException {
    Path calgary = Files.createDirectories(corpora.resolve("calgary"));
    for (var file : FILES.entrySet()) {
      Files.write(calgary.resolve(file.getKey()), file.getValue());
    }
    return corpora;
  }

  /** Writes "lines", packed, into a corpus folder, and returns its own folder. */
  public static Path fillLines(Path corpora) throws IOException {
    Path lines = Files.createDirectories(corpora.resolve("lines"));
    for (var file : FILES.entrySet()) {
      pack(Files.write(lines.resolve(file.getKey()), file.getValue()), "xz", "xz");
    }
    return lines;
  }

  /** Replaces a file with one packed in a format of Commons Compress, and returns that. */
  public static Path pack(Path file, String format, String suffix) throws IOException {
    Path packed = file.resolveSibling(file.getFileName() + "." + suffix);
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(format, Files.newOutputStream(packed))) {
      Files.copy(file, out);
    }
    Files.delete(file);
    return packed;
  }
}
