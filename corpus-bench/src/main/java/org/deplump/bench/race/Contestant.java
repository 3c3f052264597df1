package org.deplump.bench.race;

import java.nio.file.Path;
import org.deplump.bench.measure.Model;

/**
 * An installed compressor at one setting.
 *
 * <p>It runs in a folder that holds a file named "input". Compressing makes one more file there,
 * and restoring makes "restored". Arguments are separated by spaces, and may end with {@code >
 * FILE} to catch standard output.
 *
 * @param release the program's name and version
 */
record Contestant(String name, Path program, String release, String compress, String restore) {
  /** Begins the name of each of our own. */
  static final String OURS = "deplump ";

  static Contestant deplump(Model model, Path checkout) {
    return new Contestant(
        OURS + model.name(),
        checkout.resolve("bin/deplump"),
        "deplump",
        "c --threads 1 --model " + model.spec() + " input - > packed",
        "d --threads 1 packed - > restored");
  }

  /** Returns a note from which a reader could repeat the run. */
  String method() {
    return name + ": " + release + ", with \"" + compress + "\" and \"" + restore + "\".";
  }
}
