package org.deplump.bench.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.bench.Run;
import org.deplump.bench.ToyCheckout;
import org.deplump.bench.corpus.Corpus;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Sheet;
import org.deplump.model.Level;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandTest {
  @TempDir Path temp;

  @Test
  void putsLevelsModelsAndPublishedFiguresSideBySide() throws IOException {
    Run run = toy("-f csv -m fast -m ppm:order=2,escape=D").succeeded();
    assertThat(run.rows().get(0).keySet())
        .containsExactly(
            "file",
            "bytes",
            "fast (size)",
            "ppm:order=2,escape=D (loss)",
            "Old (cited)",
            "New (cited)");
    assertThat(run.column("file")).containsExactly("log", "prose", "mean", "weighted mean");
    assertThat(run.column("Old (cited)")).containsExactly("1.00", "3.00", "2.00", "2.50");
    assertThat(run.column("New (cited)")).containsExactly("2.000", "4.000", "3.000", "3.500");
    assertThat(run.err()).contains("[1/4] fast size: log", "[4/4]", "cited: A source.");
  }

  @Test
  void aSizeIsTheRealFilesAndALossLacksOnlyTheFrame() throws IOException {
    Map<String, String> prose =
        toy("-f csv -m fast --measure size,loss --bytes").succeeded().rows().get(1);
    DeplumpOptions fast = DeplumpOptions.defaults().withModel(Level.FAST);
    int real = Deplump.compress(ToyCheckout.FILES.get("prose"), fast).length;
    assertThat(prose).containsEntry("fast (size)", Integer.toString(real));
    assertThat(Integer.parseInt(prose.get("fast (loss)"))).isBetween(real - 100, real - 1);
  }

  @Test
  void walksAFolderAndLeavesEmptyFilesOutOfTheMean() throws IOException {
    Path folder = ToyCheckout.fill(temp.resolve("mine"));
    Files.createFile(folder.resolve("empty"));
    Run run = Run.of(folder, "-f csv -m ppm --measure size").succeeded();
    assertThat(run.column("file")).startsWith("calgary/log", "calgary/prose", "empty", "mean");
    List<String> rates = run.column("ppm (size)");
    assertThat(rates.get(2)).isEmpty();
    double sum = Double.parseDouble(rates.get(0)) + Double.parseDouble(rates.get(1));
    assertThat(Double.parseDouble(rates.get(3))).isCloseTo(sum / 2, within(0.0011));
  }

  @Test
  void takesFilesAndFoldersTogetherAndRunsEveryModelByDefault() throws IOException {
    Path folder = ToyCheckout.fill(temp).resolve("calgary");
    Run run = Run.of("table -f csv", folder.resolve("log"), folder).succeeded();
    assertThat(run.column("file")).startsWith("log", "calgary/log", "calgary/prose");
    assertThat(run.rows().get(0)).containsKeys("best (size)", "1pf (loss)", "mkn (loss)");
  }

  @Test
  void saysWhatIsWrongInOneLine() {
    Run.of(temp.resolve("absent")).failedWith(1, "absent: not a corpus");
    Run.of(temp).failedWith(1, "holds no files");
    Run.of(temp, "-m zip").failedWith(2, "zip", "ukn");
    Run.of(temp, "-f pdf").failedWith(2, "MARKDOWN");
    Run.of("table").failedWith(2, "TARGET");
  }

  /** The sources print their own means and totals, which a slip in copying would upset. */
  @Test
  void thePublishedFiguresAddUpAsInTheirSources() throws IOException {
    List<Column> calgary = published(Corpus.CALGARY);
    assertThat(calgary.stream().map(column -> Math.round(100 * column.mean())))
        .containsExactly(212L, 212L, 234L, 216L, 224L);
    // The paper prints 1.99 for CTW, which its own column does not give.
    assertThat(calgary.stream().map(column -> Math.round(100 * column.weightedMean())))
        .containsExactly(189L, 191L, 209L, 193L, 197L);
    assertThat(published(Corpus.CANTERBURY).stream().map(column -> column.totalBits() / 8))
        .containsExactly(305_321.0, 291_395.0);
  }

  @Test
  void aFigureForOneFileMakesNoMeanAndNoTotal() throws IOException {
    Column partial =
        published(Corpus.LINES).stream()
            .filter(column -> column.heading().name().equals("OpenZL trained"))
            .findFirst()
            .orElseThrow();

    assertThat(partial.bits()).containsOnlyOnce(8.0 * 1_349_172);
    assertThat(partial.mean()).isNaN();
    assertThat(partial.totalBits()).isNaN();
  }

  private List<Column> published(Corpus corpus) throws IOException {
    Path sheet = corpus.published(Corpora.projectRoot());
    Sheet manifest = Sheet.read(sheet.resolveSibling("manifest.csv"));
    List<Input> inputs =
        manifest.rows().keySet().stream()
            .map(name -> new Input(name, temp, Long.parseLong(manifest.cell(name, "bytes"))))
            .toList();
    return Column.published(Sheet.read(sheet), inputs);
  }

  private Run toy(String options) throws IOException {
    Path corpora = ToyCheckout.fill(temp.resolve("corpora"));
    return Run.of("calgary", options, "--checkout", ToyCheckout.create(temp), "--corpora", corpora);
  }
}
