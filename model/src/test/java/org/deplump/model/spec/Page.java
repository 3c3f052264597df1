package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.ArrayList;
import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.model.format.tokens.BaseDistribution;

/** The output of one page, and the text that is spelled in it. */
final class Page {
  final Coder in;
  final int length;
  final List<Byte> bytes = new ArrayList<>();

  private final BaseDistribution base;
  private boolean isOpen;

  Page(Coder in, BaseDistribution base, int length) {
    this.in = in;
    this.base = base;
    this.length = length;
  }

  int left() {
    return length - bytes.size();
  }

  void output(List<Byte> text) {
    must(text.size() <= left(), "the end of a page");
    bytes.addAll(text);
  }

  List<Byte> spell(int column) {
    if (!isOpen) {
      base.open(length);
      isOpen = true;
    }
    base.show(128 + (Steps.hash(0, column) >>> 25), left());
    byte[] buffer = new byte[Limits.TEXT_BYTES];
    int spelled = base.spell(in, buffer, 0, buffer.length, '\n');
    List<Byte> text = new ArrayList<>();
    for (int at = 0; at < spelled; at++) {
      text.add(buffer[at]);
    }
    return text;
  }
}
