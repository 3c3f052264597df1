package org.deplump.model.writer.pages;

/** Fills a scheme's accounts as a page's writer does. */
public final class Accounts {
  private Accounts() {}

  public static void chargeTexts(Scheme scheme, int column, int count, int bytes, double bits) {
    for (int text = 0; text < count; text++) {
      scheme.charge(column, bits, 1, bytes);
    }
  }
}
