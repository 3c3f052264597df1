package org.deplump.cli.grep;

import java.io.IOException;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.window.TimeQuery;
import org.jspecify.annotations.Nullable;

/**
 * How a search gets at originals, as deplump's own options have it.
 *
 * @param conversion restores any input through all its layers
 * @param query null if there is no window
 */
public record Restorers(Conversion conversion, @Nullable TimeQuery query, Reporter reporter) {
  /** Reads deplump's own options. */
  public interface Parser {
    Restorers parse(List<String> arguments) throws IOException;
  }

  DeplumpOptions options() {
    return conversion.options();
  }
}
