package org.deplump.bench.words;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.deplump.bench.words.model.KneserNey;
import org.deplump.model.ModelSpec;
import org.deplump.model.OnePfSpec;
import org.deplump.model.UknSpec;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads specs such as {@code mkn:order=5}, which are written as the command's are. */
final class WordSpecParser implements ITypeConverter<WordSpec> {
  private static final String ORDER = "order";
  private static final String BIGRAM_RANK = "bigram-rank";
  private static final String TRIGRAM_RANK = "trigram-rank";

  private static final int USUAL_ORDER = 3;

  /** Listing the N-grams takes a call for each of their words. */
  private static final int MAX_ORDER = 1000;

  private static final int MAX_RANK = 1000;

  @Override
  public WordSpec convert(String text) {
    String name = text.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    String model = name.split(":", 2)[0];
    try {
      return switch (model) {
        case "ukn" -> new WordSpec.Ukn(name, (UknSpec) memoizer(name));
        case "1pf" -> new WordSpec.OnePf(name, (OnePfSpec) memoizer(name));
        case "kn", "mkn" -> kneserNey(name, model.equals("mkn"));
        case "plre" -> ensemble(name);
        default ->
            throw new IllegalArgumentException(
                "no model of words is called '" + model + "'; there are ukn, 1pf, kn, mkn, plre");
      };
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static ModelSpec memoizer(String spec) {
    if (spec.contains("alphabet")) {
      throw new IllegalArgumentException("alphabet has no meaning here: the symbols are words");
    }
    return ModelSpec.parse(spec);
  }

  private static WordSpec kneserNey(String spec, boolean modified) {
    Map<String, String> settings = settings(spec, List.of(ORDER));
    int order =
        "inf".equals(settings.get(ORDER))
            ? KneserNey.UNBOUNDED
            : number(settings, ORDER, 1, MAX_ORDER).orElse(USUAL_ORDER);
    return new WordSpec.Kn(spec, order, modified);
  }

  private static WordSpec ensemble(String spec) {
    Map<String, String> settings = settings(spec, List.of(ORDER, BIGRAM_RANK, TRIGRAM_RANK));
    int order = number(settings, ORDER, 2, MAX_ORDER).orElse(USUAL_ORDER);
    if (order == 2 && settings.containsKey(TRIGRAM_RANK)) {
      throw new IllegalArgumentException(TRIGRAM_RANK + " needs an order of 3 or more");
    }
    return new WordSpec.Ensemble(
        spec,
        order,
        number(settings, BIGRAM_RANK, 0, MAX_RANK),
        order == 2 ? OptionalInt.of(0) : number(settings, TRIGRAM_RANK, 0, MAX_RANK));
  }

  private static Map<String, String> settings(String spec, List<String> known) {
    Map<String, String> settings = new HashMap<>();
    if (spec.contains(":")) {
      for (String setting : spec.substring(spec.indexOf(':') + 1).split(",", -1)) {
        String[] pair = setting.split("=", 2);
        if (pair.length < 2 || !known.contains(pair[0])) {
          throw new IllegalArgumentException(
              "'" + setting + "' is not name=value for one of: " + String.join(", ", known));
        }
        if (settings.put(pair[0], pair[1]) != null) {
          throw new IllegalArgumentException(pair[0] + " is given twice");
        }
      }
    }
    return settings;
  }

  private static OptionalInt number(Map<String, String> settings, String name, int min, int max) {
    String value = settings.get(name);
    if (value == null) {
      return OptionalInt.empty();
    }
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
    if (number < min || number > max) {
      throw new IllegalArgumentException(
          name + " must be from " + min + " to " + max + ", not '" + value + "'");
    }
    return OptionalInt.of(number);
  }
}
