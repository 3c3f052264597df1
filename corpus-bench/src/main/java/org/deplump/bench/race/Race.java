package org.deplump.bench.race;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Scratch;
import org.deplump.bench.report.Output;
import org.deplump.bench.report.Progress;

/**
 * Runs the contestants in turn, round after round, so that a slow spell of the machine falls on all
 * alike. One that fails drops out, and the others go on.
 */
final class Race {
  private final Stopwatch stopwatch;
  private final Scratch scratch;
  private final Output output;
  private final Map<Contestant, List<Lap>> laps = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  Race(List<Contestant> contestants, Stopwatch stopwatch, Scratch scratch, Output output) {
    this.stopwatch = stopwatch;
    this.scratch = scratch;
    this.output = output;
    contestants.forEach(contestant -> laps.put(contestant, new ArrayList<>()));
  }

  void run(List<Input> inputs, int rounds) throws IOException {
    Progress progress = output.progress(laps.size() * (1 + rounds * inputs.size()));
    // Untimed: it loads each program from disk, and lets our launcher build what it needs.
    Path sample = Files.writeString(scratch.file("sample"), "On your marks. ".repeat(100));
    round("warm-up", List.of(new Input("a sample", sample, Files.size(sample))), progress);
    laps.values().forEach(List::clear);
    for (int round = 1; round <= rounds; round++) {
      round("round " + round, inputs, progress);
    }
  }

  /** Returns each finisher's laps, one a round. */
  Map<Contestant, List<Lap>> laps() {
    return laps;
  }

  /** Says why each of the others dropped out. */
  List<String> failures() {
    return failures;
  }

  private void round(String title, List<Input> inputs, Progress progress) throws IOException {
    laps.values().forEach(past -> past.add(Lap.NOTHING));
    for (Input input : inputs) {
      Path original = unpack(input);
      for (var entry : new LinkedHashMap<>(laps).entrySet()) {
        progress.start(title + ", " + entry.getKey().name() + ": " + input.name());
        Path folder = prepare(original);
        List<Lap> past = entry.getValue();
        try {
          Lap lap = roundTrip(entry.getKey(), original, folder);
          past.add(past.remove(past.size() - 1).then(lap));
        } catch (IOException e) {
          dropOut(entry.getKey(), input, e);
        }
      }
    }
  }

  private void dropOut(Contestant contestant, Input input, IOException cause) {
    String failure = contestant.name() + " failed on " + input.name() + ": " + cause.getMessage();
    laps.remove(contestant);
    failures.add(failure);
    output.warn(failure);
  }

  private Path unpack(Input input) throws IOException {
    Path original = scratch.file("original");
    input.read(content -> Files.copy(content, original, REPLACE_EXISTING));
    return original;
  }

  /** Contestants get a copy, so none can harm the original, and each finds it in the page cache. */
  private Path prepare(Path original) throws IOException {
    Path folder = scratch.file("track");
    FileUtils.deleteDirectory(folder.toFile());
    Files.createDirectory(folder);
    Files.copy(original, folder.resolve("input"));
    return folder;
  }

  private Lap roundTrip(Contestant contestant, Path original, Path folder) throws IOException {
    Usage compress = stopwatch.run(contestant.program(), contestant.compress(), folder);
    Files.deleteIfExists(folder.resolve("input"));
    long packedBytes;
    try (Stream<Path> packed = Files.list(folder)) {
      packedBytes = packed.mapToLong(file -> file.toFile().length()).sum();
    }
    Usage restore = stopwatch.run(contestant.program(), contestant.restore(), folder);
    Path restored = folder.resolve("restored");
    if (!Files.exists(restored) || Files.mismatch(original, restored) >= 0) {
      throw new IOException("the restored bytes differ");
    }
    return new Lap(List.of(packedBytes), compress, restore);
  }
}
