package org.deplump.model.format.fields;

import org.deplump.model.format.fields.mixer.SoftmaxMixer;

/** A column's commonest tokens, each of which keeps one option of the {@link SoftmaxMixer}. */
final class Palette {
  /** The last option is for a token that is not in the palette. */
  static final int ABSENT = SoftmaxMixer.OPTIONS - 1;

  private static final int MAX_CREDIT = 16;

  private final int[] tokens = new int[ABSENT];
  private final byte[] credits = new byte[ABSENT];
  private int size;

  /** The token that pays for the next miss. */
  private int hand;

  /** Returns a bit for each option that has a token. */
  int options() {
    return (1 << size) - 1;
  }

  int token(int option) {
    return tokens[option];
  }

  int optionOf(int token) {
    for (int option = 0; option < size; option++) {
      if (tokens[option] == token) {
        return option;
      }
    }
    return ABSENT;
  }

  /** Credits or admits a token, and tells whether it was there. */
  boolean count(int token) {
    int option = optionOf(token);
    if (option == ABSENT) {
      admit(token, ABSENT);
    } else {
      credit(option);
    }
    return option != ABSENT;
  }

  void credit(int option) {
    credits[option] = (byte) Math.min(credits[option] + 1, MAX_CREDIT);
  }

  /** Adds a token if there is room, or if it can replace one that has no credit left. */
  void admit(int token, int capacity) {
    if (size < capacity) {
      tokens[size++] = token;
      return;
    }
    hand = hand + 1 == size ? 0 : hand + 1;
    if (credits[hand] == 0) {
      tokens[hand] = token;
    } else {
      credits[hand]--;
    }
  }
}
