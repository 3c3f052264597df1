package org.deplump.model.spec;

import org.deplump.model.format.core.DamagedCode;

/** "Limits", and the word "must". */
record Limits(int h) {
  static final int TEXT_BYTES = 16_384;

  static void must(boolean holds, String what) {
    if (!holds) {
      throw new DamagedCode(what);
    }
  }

  int fields() {
    return 1 << (11 - Math.max(0, h) / 2);
  }

  int tokens() {
    return 1 << (19 - h);
  }

  int places() {
    return tokens();
  }

  int lastTextStart() {
    return (1 << (23 - h)) - 32_768;
  }

  int stepPlaces() {
    return 1 << (20 - h);
  }

  int cells() {
    return 1 << (21 - h);
  }

  int entries() {
    return 1 << (18 - Math.min(h, 3));
  }
}
