package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.deplump.DeplumpDictionary;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The train subcommand, and -D. */
class DictionaryTest extends InFolder {
  private static final byte[] SMALL = Samples.log(300, 3);

  private Path dictionary;
  private Path samples;
  private Path small;
  private Path packed;
  private String id;

  @BeforeEach
  void trainAndCompress() throws IOException {
    dictionary = path("log.dict");
    samples = file("samples", OTHER);
    small = file("small", SMALL);
    packed = path("small.dpl");
    Outcome training = deplump("train", "-o", dictionary, "--size", "1K", "--lines", samples);
    id = DeplumpDictionary.read(dictionary).toString();
    training.says(0, "dictionary " + id);
    deplump("c", "-D", dictionary, small).succeeds();
  }

  @Test
  void everyCommandTakesIt() throws IOException {
    assertThat(Files.size(dictionary)).isBetween(900L, 1024L);
    assertThat(Files.size(packed)).isLessThan(deplump("-c", small).out.length);
    assertThat(deplump("-cD", dictionary, small).out).isEqualTo(Files.readAllBytes(packed));
    assertThat(deplump("-dcD", dictionary, packed).succeeds().out).isEqualTo(SMALL);
    assertThat(deplump("d", "-D", dictionary, packed, "-").succeeds().out).isEqualTo(SMALL);
    assertThat(deplump("d", "--recover", "-D", dictionary, packed, "-").out).isEqualTo(SMALL);
    assertThat(deplump("d", "--range", "5:9", "-D", dictionary, packed, "-").out)
        .isEqualTo(Arrays.copyOfRange(SMALL, 5, 14));
    deplump("t", "--dictionary", dictionary, packed).succeeds();
    assertThat(deplump("l", packed).text()).contains("with dictionary " + id);
    assertThat(bits(deplump("score", "--json", "-D", dictionary, small)))
        .isLessThan(bits(deplump("score", "--json", small)));
  }

  @Test
  void aMissingWrongOrBadDictionaryIsNamed() throws IOException {
    Path other = path("other.dict");
    piping(TEXT, "train", "-qo", other, "-").succeeds();

    deplump("d", packed, path("out")).fails("needs dictionary " + id, "--dictionary");
    deplump("t", "-D", other, packed).fails(id + ", not " + DeplumpDictionary.read(other));
    deplump("t", "-D", samples, packed).fails("samples: not a deplump dictionary");
    deplump("t", "-D", path("none"), packed).fails("none: No such file");
    deplump("t", "-D", folder, packed).fails("Is a directory");
    assertThat(path("out")).doesNotExist();
  }

  @Test
  void theDictionaryInUseIsNeverReplacedOrRemoved() throws IOException {
    deplump("--rm", "-D", dictionary, dictionary).fails("is the dictionary");
    deplump("d", "-fD", dictionary, packed, dictionary).fails("is the dictionary");
    deplump("score", "-fD", dictionary, "--html", dictionary, small).fails("is the dictionary");
    assertThat(DeplumpDictionary.read(dictionary)).hasToString(id);
  }

  @Test
  void aFolderStandsForItsFilesByName() throws IOException {
    Path tree = Files.createDirectories(path("tree/b")).getParent();
    Path second = file("tree/b/x", TEXT);
    Path first = file("tree/a", OTHER);
    Files.createSymbolicLink(path("tree/b/circle"), tree);
    byte[] expected = deplump("train", "-qo", "-", first, second).succeeds().out;

    deplump("train", "-qo", path("tree/dict"), tree).succeeds();

    assertThat(path("tree/dict")).hasBinaryContent(expected);
  }

  @Test
  void trainingThatFailsWritesNothing() throws IOException {
    Path out = path("new.dict");
    deplump("train", "-o", out, samples, path("none")).fails("none: No such file");
    deplump("train", "-o", out, "-").fails("no samples");
    deplump("train", "-o", out, "--size", "5M", samples).isWrongUsage("4 MiB");
    deplump("train", samples).isWrongUsage("--output");
    deplump("train", "-o", dictionary, samples).fails("already exists");
    deplump("train", "-fo", dictionary, folder).fails("is one of the samples");

    assertThat(names()).containsExactly("log.dict", "samples", "small", "small.dpl");
    assertThat(samples).hasBinaryContent(OTHER);
  }

  private static double bits(Outcome score) {
    return Double.parseDouble(score.text().replaceAll("(?s).*\"bits\":([0-9.]+).*", "$1"));
  }
}
