package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that decide the compressed bytes. Of the levels and --model, the last one counts. */
final class CompressionFlags {
  private @Nullable ModelSpec model;

  @Option(
      names = "--segment-size",
      paramLabel = "SIZE",
      converter = Converters.ToSegmentSize.class,
      order = 34,
      description =
          "Start a fresh model every SIZE bytes. Smaller segments compress less, need less memory"
              + " and give more threads work.")
  private @Nullable Integer segmentSize;

  @Option(
      names = {"-1", "-2", "-3", "--fast"},
      order = 30,
      description = "The quickest level.")
  void fast(boolean given) {
    model = given ? Level.FAST : Level.DEFAULT;
  }

  @Option(
      names = {"-4", "-5", "-6"},
      order = 31,
      description = "The default level.")
  void standard(boolean unused) {
    model = Level.DEFAULT;
  }

  @Option(
      names = {"-7", "-8", "-9", "--best"},
      order = 32,
      description = "The level with the smallest output, as is any number above 9.")
  void best(boolean given) {
    model = given ? Level.BEST : Level.DEFAULT;
  }

  @Option(
      names = "--model",
      paramLabel = "SPEC",
      converter = Converters.ToModel.class,
      order = 33,
      description = "A level or another model, such as ppm:order=5; deplump models lists them.")
  void model(ModelSpec given) {
    model = given;
  }

  boolean namesModel() {
    return model != null;
  }

  boolean namesSegmentSize() {
    return segmentSize != null;
  }

  DeplumpOptions applyTo(DeplumpOptions options) {
    DeplumpOptions chosen = options.withModel(model == null ? Level.DEFAULT : model);
    return segmentSize == null ? chosen : chosen.withSegmentSize(segmentSize);
  }
}
