package org.deplump.model.format.fields;

import static org.deplump.model.format.fields.mixer.SoftmaxMixer.SLOW;
import static org.deplump.model.format.fields.mixer.SoftmaxMixer.key;

import org.deplump.arith.Coder;
import org.deplump.model.format.fields.mixer.SoftmaxMixer;

/**
 * Codes a whole number from its first digit on, by where some references lie among the digits that
 * may come. That learns counters, clocks and slow sensors with no notion of any of them. A hex
 * digit is two digits in base four.
 */
final class DigitCoder {
  private static final int DECIMAL = 10;
  private static final int QUATERNARY = 4;
  private static final int[] EVEN = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
  private static final double[] TENS = powers(DECIMAL);
  private static final double[] FOURS = powers(QUATERNARY);
  private static final float BITS_PER_DECIMAL = 3.322f;

  /** The digits so far are a context while they are below this. Beyond it they seldom recur. */
  private static final int MAX_PREFIX = 10_000;

  private static final int FIRST_PACE = 10;

  private final SoftmaxMixer mixer;
  private final TokenHistory history;
  private final FieldSettings settings;
  private final DigitPlaces places;

  private final double[] values = new double[NumberSeries.MAX_REFERENCES];
  private final int[] names = new int[NumberSeries.MAX_REFERENCES];
  private final float[] errors = new float[NumberSeries.MAX_REFERENCES];
  private int references;

  // Of the number being coded.
  private int radix;
  private int partKey;
  private int seriesKey;

  DigitCoder(SoftmaxMixer mixer, TokenHistory history, FieldSettings settings) {
    this.mixer = mixer;
    this.history = history;
    this.settings = settings;
    places = new DigitPlaces(settings);
  }

  /** Adds a reference for the coming number, with the log of its usual error. */
  void refer(int name, double value, float error) {
    // The half keeps a rounding from changing a digit.
    values[references] = Math.rint(value) + 0.5;
    names[references] = name;
    errors[references++] = error;
  }

  /** Codes one part of a shape, leaves its true digits, the last first, and returns its value. */
  double code(Coder coder, Column column, Shape shape, int part, byte[] digits) {
    radix = shape.isHex(part) ? QUATERNARY : DECIMAL;
    partKey = column.context(part, shape.token);
    // Shapes share what is learned of a column's units, its tens, and so on.
    seriesKey = part == shape.mainPart() ? column.hash - shape.decimals() : partKey;
    double[] powers = radix == DECIMAL ? TENS : FOURS;
    double first = references == 0 ? -1 : values[0];
    double floor = 0;
    long prefix = 0;
    // The digits so far are the prefix, and with zeros after them the floor. The number is less
    // than radix units of this place above that, so a reference's position names a digit.
    for (int place = shape.places(part) - 1; place >= 0; place--) {
      double inverse = powers[2 * place + 1];
      double position = (first - floor) * inverse;
      boolean agrees = position >= 0 && position < radix;
      places.select(partKey, place, agrees);
      int expected = agrees ? (int) position : Math.min(places.lastDigit(), radix - 1);
      int digit = expected;
      boolean sure = places.isSure();
      if (!sure || !places.ask(coder, digits[place] == expected)) {
        digit =
            codeDoubtful(
                coder,
                column,
                digits[place],
                place,
                prefix,
                floor,
                inverse,
                sure ? 1 << expected : 0);
      }
      places.learn(digit, digit == expected);
      digits[place] = (byte) digit;
      prefix = prefix * radix + digit;
      floor += digit * powers[2 * place];
    }
    references = 0;
    return floor;
  }

  private int codeDoubtful(
      Coder coder,
      Column column,
      int wanted,
      int place,
      long prefix,
      double floor,
      double inverse,
      int barred) {
    if (places.isNoise(bitsPerDigit()) && !anotherAgrees(floor, inverse)) {
      return coder.choose(EVEN, radix, wanted);
    }
    considerPrefix(column, partKey + place, prefix);
    for (int i = 0; i < references; i++) {
      int position = positionClass((values[i] - floor) * inverse);
      mixer.consider(key(seriesKey + place, names[i] << 5 | position), SLOW);
      if (i == 0 || (i == 1 && settings.isThorough())) {
        mixer.consider(key(spreadClass(i, place), position), SLOW);
      }
    }
    int digit = mixer.choose(coder, ((1 << radix) - 1) & ~barred, wanted, FIRST_PACE);
    places.charge(mixer.cost());
    return digit;
  }

  private float bitsPerDigit() {
    return radix == DECIMAL ? BITS_PER_DECIMAL : 2;
  }

  private boolean anotherAgrees(double floor, double inverse) {
    for (int i = 1; i < references; i++) {
      double position = (values[i] - floor) * inverse;
      if (position >= 0 && position < radix) {
        return true;
      }
    }
    return false;
  }

  private void considerPrefix(Column column, int here, long prefix) {
    if (prefix < MAX_PREFIX) {
      int node = key(here, (int) prefix);
      mixer.consider(node, SLOW);
      if (!settings.isQuick()) {
        mixer.consider(key(node, history.partner(column, 0)), SLOW);
      }
      if (settings.isThorough()) {
        mixer.consider(key(node + 1, history.partner(column, 1)), SLOW);
      }
    }
    if (prefix >= MAX_PREFIX || settings.isThorough()) {
      long lastDigit = radix == DECIMAL ? prefix % DECIMAL : prefix % QUATERNARY;
      mixer.consider(key(here + Shape.MAX_PLACES, (int) lastDigit), SLOW);
    }
  }

  /** Classes a reference's usual error in units of this place, for all columns to share. */
  private int spreadClass(int reference, int place) {
    float bits = Math.max(-4, Math.min(errors[reference] - place * bitsPerDigit(), 8));
    int spread = (int) ((bits + 4) * 1.5f);
    return ((spread * 2 + reference) * 2 + Integer.signum(place)) * 16 + radix;
  }

  /** Returns a class below 32: the digit, if a position is near them, and otherwise its log. */
  private static int positionClass(double position) {
    if (position >= -2 && position < 12) {
      return (int) (position + 2) + 8;
    }
    int far = Math.min(Math.getExponent(position - 5) - 2, 4);
    return position < 0 ? far : 24 + far;
  }

  /** Returns each power, and after it its inverse. */
  private static double[] powers(int radix) {
    double[] powers = new double[2 * Shape.MAX_PLACES];
    double power = 1;
    for (int place = 0; place < Shape.MAX_PLACES; place++, power *= radix) {
      powers[2 * place] = power;
      powers[2 * place + 1] = 1 / power;
    }
    return powers;
  }
}
