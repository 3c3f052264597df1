package org.deplump.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.deplump.Deplump;
import org.deplump.DeplumpDictionary;
import org.deplump.DeplumpOptions;
import org.deplump.dictionary.Primer;
import org.deplump.format.DictionaryFile;
import org.deplump.format.Parameters;
import org.deplump.model.format.core.Recipe;
import org.deplump.pipeline.Compressor;
import org.deplump.segment.Models;
import org.deplump.spec.PlainParser;
import org.deplump.support.Dictionaries;
import org.deplump.testing.Corpora;
import org.deplump.testing.Samples;

/** The files that released versions wrote. They may be added to, and never changed. */
final class Golden {
  private static final Path FOLDER =
      Corpora.projectRoot().resolve("codec/src/test/resources/golden");

  interface Source {
    byte[] get() throws IOException;
  }

  private Golden() {}

  static byte[] read(String name) throws IOException {
    return Files.readAllBytes(FOLDER.resolve(name));
  }

  /** With {@code -Dgolden.add}, creates a file that is missing. */
  static void add(String name, Source content) throws IOException {
    Path file = FOLDER.resolve(name);
    if (Boolean.getBoolean("golden.add") && !Files.exists(file)) {
      Files.write(file, content.get());
    }
  }

  /** Checks that a file holds {@code written}. */
  static void pin(String name, byte[] written) throws IOException {
    add(name, () -> written);
    assertThat(written).as(name).isEqualTo(read(name));
  }

  static List<PlainParser.Member> check(String name, byte[] written, byte[] input)
      throws IOException {
    return check(name, written, input, samples());
  }

  static List<PlainParser.Member> check(
      String name, byte[] written, byte[] input, List<byte[]> samples) throws IOException {
    pin(name, written);
    return checkRestores(name, input, samples);
  }

  /** Also checks that the file follows the format's page. */
  static List<PlainParser.Member> checkRestores(String name, byte[] input, List<byte[]> samples)
      throws IOException {
    byte[] file = read(name);
    DeplumpOptions options = DeplumpOptions.defaults();
    options =
        samples.isEmpty()
            ? options
            : options.withDictionary(Dictionaries.read(new DictionaryFile(samples).toBytes()));
    assertThat(Deplump.decompress(file, options)).isEqualTo(input);
    return PlainParser.parse(file, input);
  }

  static List<byte[]> samples() {
    return Dictionaries.lines(Samples.log(1200, 13));
  }

  static DeplumpDictionary dictionary() throws IOException {
    return DeplumpDictionary.read(
        new ByteArrayInputStream(new DictionaryFile(samples()).toBytes()));
  }

  /** Compresses with a dictionary of {@code samples}, if there are any. */
  static byte[] write(
      byte[] input, Recipe recipe, int segmentSize, List<byte[]> samples, int... flushes)
      throws IOException {
    Models models =
        samples.isEmpty()
            ? Models.UNPRIMED
            : new Models(new Primer(new DictionaryFile(samples).id(), samples));
    OptionalInt id = models.dictionaryId();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Compressor compressor =
        new Compressor(file, models, new Parameters(recipe, segmentSize, id), 1, Long.MAX_VALUE);
    int written = 0;
    for (int offset : flushes) {
      compressor.write(input, written, offset - written);
      compressor.flush();
      written = offset;
    }
    compressor.write(input, written, input.length - written);
    compressor.finish();
    return file.toByteArray();
  }
}
