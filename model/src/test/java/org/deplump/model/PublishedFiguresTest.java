package org.deplump.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Log-loss in bits a symbol, against figures from elsewhere. */
class PublishedFiguresTest {
  private static final double TOLERANCE = 0.01;

  /** Table 1 of Gasthaus, Wood and Teh (2010), as file, 1PF and UKN. */
  @ParameterizedTest
  @CsvSource({
    "bib, 1.73, 1.72", "geo, 4.40, 4.40", "obj1, 3.64, 3.65", "paper1, 2.21, 2.20",
    "paper2, 2.18, 2.18", "progc, 2.23, 2.21", "progl, 1.44, 1.43", "progp, 1.44, 1.42",
    "trans, 1.21, 1.20"
  })
  void reachesTableOne(String file, double onePf, double ukn) throws IOException {
    assertThat(bitsPerByte("1pf", file)).isLessThanOrEqualTo(onePf + TOLERANCE);
    assertThat(bitsPerByte("ukn", file)).isLessThanOrEqualTo(ukn + TOLERANCE);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "book1, 2.17, 2.20",
    "book2, 1.83, 1.84",
    "news, 2.20, 2.20",
    "obj2, 2.21, 2.19",
    "pic, 0.77, 0.82"
  })
  void reachesTableOneOnTheLargeFiles(String file, double onePf, double ukn) throws IOException {
    reachesTableOne(file, onePf, ukn);
  }

  /** The authors' library, with Kneser-Ney seating and no concentration. */
  @ParameterizedTest
  @CsvSource({
    "bib, 1.72147",
    "book1, 2.21367",
    "book2, 1.84080",
    "paper1, 2.20157",
    "paper2, 2.18867"
  })
  @Tag("slow")
  void agreesWithLibPlump(String file, double expected) throws IOException {
    assertThat(bitsPerByte("ukn:rate=0,root-mix=0", file)).isCloseTo(expected, within(0.0005));
  }

  /** The figures of a separate implementation of the same definitions. */
  @ParameterizedTest
  @CsvSource({
    "bib, 1.916, 1.884, 1.779, 1.797",
    "paper1, 2.377, 2.351, 2.238, 2.258",
    "progc, 2.426, 2.403, 2.274, 2.312"
  })
  @Tag("slow")
  void orderFiveModelsAgreeWithTheReference(
      String file, double ppmC, double ppmD, double kn, double mkn) throws IOException {
    assertThat(bitsPerByte("ppm:order=5,escape=C", file)).isCloseTo(ppmC, within(0.001));
    assertThat(bitsPerByte("ppm:order=5,escape=D", file)).isCloseTo(ppmD, within(0.001));
    assertThat(bitsPerByte("kn:order=5", file)).isCloseTo(kn, within(0.001));
    assertThat(bitsPerByte("mkn:order=5", file)).isCloseTo(mkn, within(0.001));
  }

  @Test
  @Tag("slow")
  void modelsChineseByTheCharacter() throws IOException {
    byte[] text = Corpora.read("large/cuv_trad.utf16le.txt");
    assertThat(Models.logLoss("ukn:alphabet=16", text) / (text.length / 2.0))
        .isLessThanOrEqualTo(4.86);
  }

  private static double bitsPerByte(String spec, String file) throws IOException {
    byte[] data = Corpora.read("calgary/" + file);
    return Models.logLoss(spec, data) / data.length;
  }
}
