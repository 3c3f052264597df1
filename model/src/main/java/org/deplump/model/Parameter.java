package org.deplump.model;

import java.math.BigDecimal;

/** A setting of a model: its name in a spec, and the values that it takes. */
enum Parameter {
  RATE("rate", "a number from 0 to 1"),
  ROOT_MIX("root-mix", "a number from 0 to 1"),
  ALPHABET("alphabet", "8 or 16"),
  PARTICLES("particles", "a whole number from 1 to " + OnePfSpec.MAX_PARTICLES),
  SEED("seed", "a whole number from 0 to " + Integer.MAX_VALUE),
  PPM_ORDER("order", "a whole number from 0 to " + PpmSpec.MAX_ORDER),
  KNESER_NEY_ORDER("order", "a whole number from 0 to " + KneserNeySpec.MAX_ORDER + ", or inf"),
  ESCAPE("escape", "C or D"),
  MEMORY("memory", "a size from 48M to 32G, in whole M or G");

  private final String key;
  private final String allowed;

  Parameter(String key, String allowed) {
    this.key = key;
    this.allowed = allowed;
  }

  String key() {
    return key;
  }

  IllegalArgumentException refuse(Object value) {
    return new IllegalArgumentException(key + " must be " + allowed + ", not '" + value + "'");
  }

  int within(int min, int max, int value) {
    if (value < min || value > max) {
      throw refuse(value);
    }
    return value;
  }

  double fraction(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw refuse(value);
    }
    return Math.abs(value); // Minus zero would be a second spelling of the same model.
  }

  /** Returns {@code spec} with this setting added. */
  String appendTo(String spec, Object value) {
    return spec + (spec.contains(":") ? "," : ":") + key + "=" + value;
  }

  /** Returns {@code spec}, with this setting added unless it has its default. */
  String appendTo(String spec, double value, double byDefault) {
    return value == byDefault
        ? spec
        : appendTo(spec, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }
}
