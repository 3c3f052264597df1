package org.deplump.model;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code name=value} pairs of a spec, checked against the parameters of its model. */
final class Settings {
  /** Narrower than {@link Double#parseDouble}, which also takes "NaN", "1f" and hexadecimal. */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,6}) ?([MG])(i?B)?", Pattern.CASE_INSENSITIVE);

  private final Map<Parameter, String> values = new EnumMap<>(Parameter.class);

  Settings(String model, String pairs, Parameter... known) {
    for (String pair : pairs.split(",", -1)) {
      if (!pair.isBlank()) {
        String[] sides = pair.split("=", 2);
        Parameter parameter = find(sides[0].strip(), model, known);
        if (values.put(parameter, sides.length == 2 ? sides[1].strip() : "") != null) {
          throw new IllegalArgumentException(parameter.key() + " is given twice");
        }
      }
    }
  }

  double number(Parameter parameter, double byDefault) {
    String value = values.get(parameter);
    if (value == null) {
      return byDefault;
    }
    if (!DECIMAL.matcher(value).matches()) {
      throw parameter.refuse(value);
    }
    return Double.parseDouble(value);
  }

  int wholeNumber(Parameter parameter, int byDefault) {
    String value = values.get(parameter);
    try {
      return value == null ? byDefault : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw parameter.refuse(String.valueOf(value));
    }
  }

  int mebibytes(Parameter parameter, int byDefault) {
    String value = values.get(parameter);
    if (value == null) {
      return byDefault;
    }
    Matcher size = SIZE.matcher(value);
    if (!size.matches()) {
      throw parameter.refuse(value);
    }
    return Integer.parseInt(size.group(1)) << (size.group(2).equalsIgnoreCase("G") ? 10 : 0);
  }

  <E extends Enum<E>> E choice(Parameter parameter, E byDefault) {
    String value = values.getOrDefault(parameter, byDefault.name());
    for (E option : byDefault.getDeclaringClass().getEnumConstants()) {
      if (option.name().equalsIgnoreCase(value)) {
        return option;
      }
    }
    throw parameter.refuse(value);
  }

  boolean isInfinite(Parameter parameter) {
    String value = values.get(parameter);
    return "inf".equalsIgnoreCase(value) || "infinity".equalsIgnoreCase(value);
  }

  private static Parameter find(String key, String model, Parameter[] known) {
    StringJoiner keys = new StringJoiner(", ");
    for (Parameter parameter : known) {
      if (parameter.key().equals(key.toLowerCase(Locale.ROOT).replace('_', '-'))) {
        return parameter;
      }
      keys.add(parameter.key());
    }
    throw new IllegalArgumentException(
        model + " has no parameter '" + key + "'; it takes " + keys + ", written as name=value");
  }
}
