package org.deplump.bench.awkward;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say which awkward inputs to make, and how large. */
@SuppressWarnings("NullAway.Init")
final class SampleChoice {
  /** An input, which is made anew when it is wanted: together they would fill the heap. */
  record Sample(String name, Supplier<byte[]> data) {}

  private static final int BLOCK_REPEATS = 8;

  @Spec private CommandSpec command;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "INPUT",
      description = "Only the inputs of these names.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "FRACTION",
      description = "Shrink every generated input, as with 0.1. Default: 1")
  private double scale = 1;

  @Option(
      names = "--length",
      paramLabel = "BYTES",
      defaultValue = "16M",
      converter = Length.class,
      description = "Of each of the first five inputs. Default: ${DEFAULT-VALUE}")
  private int length;

  @Option(
      names = "--block",
      paramLabel = "BYTES",
      defaultValue = "1M",
      converter = Length.class,
      description = "Of the random block that is repeated eight times. Default: ${DEFAULT-VALUE}")
  private int block;

  @Option(
      names = "--zeros",
      paramLabel = "BYTES",
      defaultValue = "100M",
      converter = Length.class,
      description = "Of the long run of zeros. Default: ${DEFAULT-VALUE}")
  private int zeros;

  /** Returns the chosen inputs, one of which is made from {@code text}. */
  List<Sample> samples(byte[] text) {
    if (!(scale > 0 && scale <= 1)) {
      throw new ParameterException(command.commandLine(), "--scale must be above 0 and at most 1");
    }
    List<Sample> all = all(text);
    List<String> known = all.stream().map(Sample::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new ParameterException(
            command.commandLine(),
            "no input '" + name + "'; there are " + String.join(", ", known));
      }
    }
    return all.stream().filter(sample -> names.isEmpty() || names.contains(sample.name())).toList();
  }

  private List<Sample> all(byte[] text) {
    List<Sample> all = new ArrayList<>();
    for (Shape shape : Shape.values()) {
      all.add(scaled(shape.toString(), length, shape::generate));
    }
    all.add(scaled("repeated-block", block, bytes -> Shape.repeatedBlock(bytes, BLOCK_REPEATS)));
    all.add(scaled("long-zeros", zeros, Shape.ZEROS::generate));
    for (Extreme extreme : Extreme.values()) {
      all.add(scaled(extreme.toString(), extreme.usualCount(), extreme::generate));
    }
    all.add(scaled("no-spaces", text.length, bytes -> withoutSpaces(text, bytes)));
    return all;
  }

  private Sample scaled(String name, int count, IntFunction<byte[]> generator) {
    return new Sample(name, () -> generator.apply((int) Math.max(1, Math.round(scale * count))));
  }

  private static byte[] withoutSpaces(byte[] text, int length) {
    return new String(text, 0, length, ISO_8859_1).replaceAll("\\s", "").getBytes(ISO_8859_1);
  }
}
