package org.deplump.cli.unusual;

import org.jspecify.annotations.Nullable;

/** The entries that have one shape. */
final class Kind {
  final String shape;

  /** Null if the baseline has this shape. */
  @Nullable Entry first;

  /** How many entries were read before the first. */
  final long past;

  long count;

  Kind(String shape, @Nullable Entry first, long past) {
    this.shape = shape;
    this.first = first;
    this.past = past;
  }

  void add(long entries, boolean ofBaseline) {
    count += entries;
    first = ofBaseline ? null : first;
  }

  int bytes() {
    return shape.length() + (first == null ? 0 : first.text().length());
  }
}
