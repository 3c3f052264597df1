package org.deplump.bench.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.Deplump;
import org.deplump.bench.Run;
import org.deplump.bench.ToyCheckout;
import org.deplump.bench.corpus.Corpus;
import org.deplump.bench.corpus.Sheet;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizesCommandTest {
  @TempDir Path temp;
  private Path checkout;
  private Path record;

  @BeforeEach
  void createCheckout() throws IOException {
    checkout = ToyCheckout.create(temp);
    record = Corpus.CALGARY.sizes(checkout);
    ToyCheckout.fill(temp);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theCommittedSizesAreTrue(Corpus corpus) {
    Path corpora = Corpora.path(corpus.toString()).getParent();
    Run.of("sizes -q", corpus, "--corpora", corpora).succeeded();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aByteEitherWayFailsTheCheckUntilItIsRewritten(int change) throws IOException {
    sizes("--write -m ppm -m kn").succeeded();
    String truth = Files.readString(record);
    Sheet sheet = Sheet.read(record);
    String wrong = Integer.toString(Integer.parseInt(sheet.cell("prose", "kn")) + change);
    sheet.rows().get("prose").put("kn", wrong);
    sheet.write(record);

    Run check = sizes("-m ppm -m kn -f csv");
    assertThat(check.status()).isOne();
    assertThat(check.rows()).hasSize(1);
    assertThat(check.out()).contains("calgary/prose,kn," + wrong);
    assertThat(Sheet.read(record)).isEqualTo(sheet);

    sizes("--write -m kn").succeeded();
    assertThat(record).hasContent(truth);
    sizes("-m ppm -m kn").succeeded();
  }

  @Test
  void aModelThatIsNotOnRecordFailsTheCheck() throws IOException {
    sizes("--write -m ppm").succeeded();
    Run check = sizes("-f csv");
    assertThat(check.status()).isOne();
    assertThat(check.column("model")).contains("fast", "best", "ukn").doesNotContain("ppm");
  }

  @Test
  void recordsAndChecksOnlyTheLevelsOnThePackedLines() throws IOException {
    ToyCheckout.fillLines(temp);
    Object[] command = {"sizes lines -q", "--checkout", checkout, "--corpora", temp};
    assertThat(Run.of(command).status()).isOne();
    Run.of("sizes lines --write --checkout", checkout, "--corpora", temp).succeeded();
    Sheet sheet = Sheet.read(Corpus.LINES.sizes(checkout));
    assertThat(sheet.columns()).containsExactly("fast", "default", "best");
    assertThat(sheet.cell("log", "default"))
        .isEqualTo(Integer.toString(Deplump.compress(ToyCheckout.FILES.get("log")).length));
    Run.of(command).succeeded();
    Run.of("sizes lines --corpora= --checkout", checkout).failedWith(1, "lines has no download");
  }

  @Test
  void aMalformedRecordIsNamed() throws IOException {
    Files.writeString(record, "file,ppm\nlog\n");
    sizes("-m ppm").failedWith(1, "sizes.csv", "row of log");
  }

  private Run sizes(String options) {
    return Run.of("sizes calgary", options, "--checkout", checkout, "--corpora", temp);
  }
}
