package org.deplump.model.levels.fields;

final class T {
  static int p(String n, int d) {
    return Integer.getInteger(n, d);
  }
}
