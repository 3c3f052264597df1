package org.deplump.model.format.memoizer.tree;

import org.deplump.model.format.core.History;

/** The sequence so far, one or two bytes a symbol. */
final class Symbols {
  private final boolean wide;
  private final History bytes = new History();

  Symbols(boolean wide) {
    this.wide = wide;
  }

  int length() {
    return wide ? bytes.length() / 2 : bytes.length();
  }

  int at(int position) {
    return wide ? bytes.at(2 * position) | bytes.at(2 * position + 1) << 8 : bytes.at(position);
  }

  void append(int symbol) {
    bytes.append(symbol);
    if (wide) {
      bytes.append(symbol >> 8);
    }
  }

  void clear() {
    bytes.clear();
  }

  void resetTo(Symbols original) {
    bytes.resetTo(original.bytes);
  }
}
