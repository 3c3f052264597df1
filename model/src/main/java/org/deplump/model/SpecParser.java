package org.deplump.model;

import static org.deplump.model.Parameter.ALPHABET;
import static org.deplump.model.Parameter.ESCAPE;
import static org.deplump.model.Parameter.KNESER_NEY_ORDER;
import static org.deplump.model.Parameter.PARTICLES;
import static org.deplump.model.Parameter.PPM_ORDER;
import static org.deplump.model.Parameter.RATE;
import static org.deplump.model.Parameter.ROOT_MIX;
import static org.deplump.model.Parameter.SEED;

import java.util.Locale;

/** Reads a spec. A bare level loads nothing else, since every run of the command may parse one. */
final class SpecParser {
  private SpecParser() {}

  static ModelSpec parse(String spec) {
    int colon = spec.indexOf(':');
    String typedName = (colon < 0 ? spec : spec.substring(0, colon)).strip();
    String name = typedName.toLowerCase(Locale.ROOT);
    String pairs = colon < 0 ? "" : spec.substring(colon + 1);
    for (ModelSpec[] levels : new ModelSpec[][] {Level.values(), PinnedLevel.values()}) {
      for (ModelSpec level : levels) {
        if (level.toString().equals(name)) {
          if (level instanceof Level tuned && !pairs.isBlank()) {
            return bounded(tuned, new Settings(name, pairs, Parameter.MEMORY));
          } else if (!pairs.isBlank()) {
            throw new IllegalArgumentException(name + " takes no parameters");
          }
          return level;
        }
      }
    }
    return switch (name) {
      case "ukn" -> ukn(new Settings(name, pairs, RATE, ROOT_MIX, ALPHABET));
      case "1pf" -> onePf(new Settings(name, pairs, RATE, ROOT_MIX, ALPHABET, PARTICLES, SEED));
      case "ppm" -> ppm(new Settings(name, pairs, PPM_ORDER, ESCAPE));
      case "kn" ->
          kneserNey(KneserNeySpec.interpolated(), new Settings(name, pairs, KNESER_NEY_ORDER));
      case "mkn" ->
          kneserNey(KneserNeySpec.modified(), new Settings(name, pairs, KNESER_NEY_ORDER));
      default ->
          throw new IllegalArgumentException(
              "unknown model '"
                  + typedName
                  + "'; choose fast, default, best, fast-1.0, default-1.0, best-1.0,"
                  + " fast-1.1, default-1.1, best-1.1,"
                  + " ukn, 1pf, ppm, kn or mkn,"
                  + " with any parameters after a colon, as in ppm:order=5,escape=D");
    };
  }

  private static ModelSpec bounded(Level level, Settings settings) {
    int mebibytes = settings.mebibytes(Parameter.MEMORY, -1);
    return mebibytes < 0 ? level : new BoundedLevel(level, mebibytes);
  }

  private static UknSpec ukn(Settings settings) {
    UknSpec spec = UknSpec.defaults();
    return spec.withRate(settings.number(RATE, spec.rate()))
        .withRootMix(settings.number(ROOT_MIX, spec.rootMix()))
        .withAlphabetBits(settings.wholeNumber(ALPHABET, spec.alphabetBits()));
  }

  private static OnePfSpec onePf(Settings settings) {
    OnePfSpec spec = OnePfSpec.defaults();
    return new OnePfSpec(
        ukn(settings),
        settings.wholeNumber(PARTICLES, spec.particles()),
        settings.wholeNumber(SEED, spec.seed()));
  }

  private static PpmSpec ppm(Settings settings) {
    PpmSpec spec = PpmSpec.defaults();
    return spec.withOrder(settings.wholeNumber(PPM_ORDER, spec.order()))
        .withEscape(settings.choice(ESCAPE, spec.escape()));
  }

  private static KneserNeySpec kneserNey(KneserNeySpec spec, Settings settings) {
    return spec.withOrder(
        settings.isInfinite(KNESER_NEY_ORDER)
            ? KneserNeySpec.UNBOUNDED
            : settings.wholeNumber(KNESER_NEY_ORDER, spec.order()));
  }
}
