package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.support.Logs.longLine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.deplump.DeplumpOptions;
import org.deplump.logging.support.Logs;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Host;
import org.deplump.rolling.Shelf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A limit stands in for a heap that runs out under a model: a stream throws the same for both. */
class MemoryRefusalTest implements Host {
  private final List<String> complaints = new CopyOnWriteArrayList<>();
  private final List<Outcome> outcomes = new CopyOnWriteArrayList<>();

  @Test
  void logsWaitWithOneWarningAndRetentionGoesOn(@TempDir Path folder) throws Exception {
    Logs logs = new Logs(folder, false);
    DeplumpOptions tight = DeplumpOptions.defaults().withMemoryLimit(1 << 10);
    Archiver archiver = new Archiver(this, Shelf.of(folder + "/app-%i.dpl"), tight, this);

    for (int number : Logs.range(0, 2)) {
      Path active = Files.writeString(logs.resolve("app.log"), longLine(number));
      archiver.roll(active, logs.resolve("app-" + number + ".dpl"), Instant.now(), false);
      archiver.submit(false);
      Archiver.finish(this, Duration.ofMinutes(2));
    }

    assertThat(complaints).singleElement().asString().matches("WARN .*the heap has no room.*");
    assertThat(outcomes).containsOnly(Outcome.WAITING);
    assertThat(logs.names()).isEqualTo(logs.waiting());
    assertThat(logs.numbers()).containsExactly(0, 1);
  }

  @Override
  public void retain(Outcome outcome) {
    outcomes.add(outcome);
  }

  @Override
  public void warn(String message) {
    complaints.add("WARN " + message);
  }

  @Override
  public void error(String message, Throwable cause) {
    complaints.add("ERROR " + message);
  }
}
