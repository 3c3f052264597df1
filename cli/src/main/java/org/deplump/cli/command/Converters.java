package org.deplump.cli.command;

import java.time.Duration;
import org.deplump.DeplumpOptions;
import org.deplump.cli.convert.Range;
import org.deplump.cli.text.Durations;
import org.deplump.cli.text.Glob;
import org.deplump.cli.text.Sizes;
import org.deplump.model.ModelSpec;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Readers of option values. They let the codec judge a value, so that its limits stand once. */
final class Converters {
  private Converters() {}

  /** Shows the message of an {@link IllegalArgumentException} without picocli's wrapping. */
  abstract static class Converter<T> implements ITypeConverter<T> {
    abstract T parse(String text);

    @Override
    public T convert(String text) {
      try {
        return parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class ToModel extends Converter<ModelSpec> {
    @Override
    ModelSpec parse(String text) {
      return ModelSpec.parse(text);
    }
  }

  static final class ToRange extends Converter<Range> {
    @Override
    Range parse(String text) {
      return Range.parse(text);
    }
  }

  static final class ToDuration extends Converter<Duration> {
    @Override
    Duration parse(String text) {
      return Durations.parse(text);
    }
  }

  static final class ToAge extends Converter<Duration> {
    @Override
    Duration parse(String text) {
      // To systemd that is months, and taking it for minutes would select the newest files too.
      if (text.matches("(?s).*\\d\\h*M(?![A-Za-z]).*")) {
        throw new IllegalArgumentException(
            "'" + text + "' is ambiguous; write min for minutes, or 30d for a month");
      }
      return Durations.parse(text);
    }
  }

  static final class ToGlob extends Converter<Glob> {
    @Override
    Glob parse(String text) {
      return Glob.parse(text);
    }
  }

  static final class ToSegmentSize extends Converter<Integer> {
    @Override
    Integer parse(String text) {
      long size = Sizes.parse(text);
      if (size > Integer.MAX_VALUE) {
        throw new IllegalArgumentException("'" + text + "' is too large for a segment");
      }
      return DeplumpOptions.defaults().withSegmentSize((int) size).segmentSize();
    }
  }

  static final class ToMemoryLimit extends Converter<Long> {
    @Override
    Long parse(String text) {
      return DeplumpOptions.defaults().withMemoryLimit(Sizes.parse(text)).memoryLimit();
    }
  }

  static final class ToLines extends Converter<Long> {
    @Override
    Long parse(String text) {
      if (!text.strip().matches("\\d{1,18}")) {
        throw new IllegalArgumentException("'" + text + "' is not a number of lines");
      }
      return Long.valueOf(text.strip());
    }
  }

  static final class ToThreads extends Converter<Integer> {
    @Override
    Integer parse(String text) {
      if (!text.matches("\\d{1,6}")) {
        throw new IllegalArgumentException("'" + text + "' is not a number of threads");
      }
      return Integer.valueOf(text);
    }
  }
}
