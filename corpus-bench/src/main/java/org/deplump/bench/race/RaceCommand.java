package org.deplump.bench.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.deplump.bench.corpus.Corpora;
import org.deplump.bench.corpus.Scratch;
import org.deplump.bench.corpus.Workload;
import org.deplump.bench.measure.Machine;
import org.deplump.bench.measure.Model;
import org.deplump.bench.measure.ModelChoice;
import org.deplump.bench.report.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Races the {@code deplump} command against the other compressors on this machine. */
@Command(name = "race", description = "Size, time and memory against the installed compressors.")
@SuppressWarnings("NullAway.Init")
public final class RaceCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(arity = "1..*", paramLabel = "TARGET", description = Corpora.TARGETS)
  private List<String> targets = new ArrayList<>();

  @Mixin private ModelChoice models = new ModelChoice();

  @Option(
      names = {"-p", "--peer"},
      split = ",",
      paramLabel = "NAME",
      completionCandidates = Peer.Keys.class,
      description =
          "Enter these of ${COMPLETION-CANDIDATES}. With neither -m nor -p, the three levels race"
              + " every peer.")
  private List<String> peerKeys = new ArrayList<>();

  @Option(
      names = {"-r", "--rounds"},
      paramLabel = "N",
      description = "How often to run everyone; the median counts. Default: ${DEFAULT-VALUE}")
  private int rounds = 3;

  @Option(
      names = "--recorded",
      split = ",",
      paramLabel = "NAME",
      description =
          "Show only these of a corpus's recorded sizes, as in xz,kanzi,best-1.0, and do not run"
              + " them; or none. Default: all that do not run.")
  private List<String> recordedKeys = new ArrayList<>();

  @Option(names = "--svg", paramLabel = "FILE", description = "Draw size against speed.")
  private @Nullable Path svg;

  @Option(
      names = "--path",
      paramLabel = "DIRS",
      defaultValue = "${env:PATH:-}",
      description = "Where to look for the peers and GNU time. Default: PATH")
  private String folders;

  @Mixin private Output output = new Output();
  @Mixin private Corpora corpora = new Corpora();

  private final List<String> skipped = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Workload workload = corpora.workload(targets);
    if (workload.bytes() == 0) {
      throw new IOException(workload.title() + ": there are no bytes to race on");
    }
    Recorded recorded = Recorded.find(corpora, workload.inputs());
    checkKnown(
        "recorded sizes of",
        recordedKeys,
        Stream.concat(recorded.keys().stream(), Stream.of("none")).toList());
    SearchPath path = new SearchPath(folders);
    List<Contestant> contestants = contestants(path, recorded);
    Stopwatch stopwatch = Stopwatch.find(path);
    if (stopwatch.gnuTime().isEmpty()) {
      skip("CPU time and peak memory", "GNU time");
    }
    try (Scratch scratch = Scratch.inside(FileUtils.getTempDirectory().toPath())) {
      Race race = new Race(contestants, stopwatch, scratch, output);
      race.run(workload.inputs(), rounds);
      report(race, workload, recorded);
      return race.failures().isEmpty() ? 0 : 1;
    }
  }

  /** A race can take an hour, so mistakes must show before it starts. */
  private void checkOptions() throws IOException {
    if (rounds < 1) {
      throw new ParameterException(command.commandLine(), "--rounds must be at least 1");
    }
    checkKnown("peer", peerKeys, Peer.ALL.stream().map(Peer::key).toList());
    if (svg != null) {
      Output.checkWritable(svg, "the chart");
    }
  }

  private void checkKnown(String what, List<String> keys, List<String> known) {
    for (String key : keys) {
      if (!known.contains(key)) {
        throw new ParameterException(
            command.commandLine(),
            "no " + what + " '" + key + "'; choose from " + String.join(", ", known));
      }
    }
  }

  private List<Contestant> contestants(SearchPath path, Recorded recorded) throws IOException {
    List<String> excused = recorded.withKeys(recordedKeys).stream().map(Standing::name).toList();
    boolean everyone = models.orElse(List.of()).isEmpty() && peerKeys.isEmpty();
    List<Contestant> contestants = new ArrayList<>();
    for (Model model : models.orElse(everyone ? Model.LEVELS : List.of())) {
      contestants.add(Contestant.deplump(model, corpora.checkout()));
    }
    for (Peer peer : Peer.ALL) {
      if (everyone ? !excused.contains(peer.name()) : peerKeys.contains(peer.key())) {
        Optional<Contestant> installed = peer.enter(path);
        installed.ifPresentOrElse(
            contestants::add, () -> skip(peer.name(), peer.programs().get(0)));
      }
    }
    if (contestants.isEmpty()) {
      throw new IOException("none of the chosen peers is installed");
    }
    return contestants;
  }

  private void skip(String what, String program) {
    String note = "Skipped " + what + ": " + program + " is not installed.";
    skipped.add(note);
    output.warn(note);
  }

  private void report(Race race, Workload workload, Recorded recorded) throws IOException {
    List<Standing> standings = new ArrayList<>();
    race.laps()
        .forEach((who, laps) -> standings.add(new Standing(who.name(), false, Lap.median(laps))));
    List<String> finishers = standings.stream().map(Standing::name).toList();
    recorded.withKeys(recordedKeys.isEmpty() ? recorded.keys() : recordedKeys).stream()
        .filter(standing -> !finishers.contains(standing.name()))
        .forEach(standings::add);
    Results results = new Results(workload, standings, recorded);

    List<String> notes = new ArrayList<>(race.failures());
    notes.addAll(skipped);
    notes.addAll(results.notes());
    if (standings.size() > finishers.size()) {
      notes.add("recorded: not run here. " + recorded.source());
    }
    notes.addAll(method());
    race.laps().keySet().forEach(contestant -> notes.add(contestant.method()));
    output.print(results.tables(), notes);
    if (svg != null && !finishers.isEmpty()) {
      Files.writeString(svg, results.chart());
    }
  }

  private List<String> method() throws IOException {
    return List.of(
        "Method: one process and one thread for each file, start-up included. Every round trip is"
            + " compared with the original. Sizes are whole files, headers included.",
        "Times are summed over the files, and are "
            + (rounds == 1 ? "from one round" : "the median of " + rounds + " interleaved rounds")
            + ". CPU is user plus system, a JVM's compiler threads included. Peak is the largest"
            + " resident set. 1 MB is 1,000,000 bytes.",
        Machine.describe());
  }
}
