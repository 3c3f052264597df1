package org.deplump.index;

import java.util.List;
import org.deplump.time.Span;
import org.jspecify.annotations.Nullable;

/**
 * What an index says of a segment's lines. Those between its two edges are its *inner* lines.
 *
 * @param hasZero whether it has a zero byte, for which grep calls a file binary
 * @param hasOddLetter whether it has a letter beyond ASCII whose other case is in ASCII
 * @param edges null if it has no line feed, or if they are too long to keep
 * @param times null if no layout was found
 */
public record Outline(
    int lineFeeds,
    boolean endsLine,
    boolean hasZero,
    boolean hasOddLetter,
    @Nullable Edges edges,
    @Nullable Times times) {
  /**
   * The times of the inner lines.
   *
   * @param layout the {@linkplain org.deplump.time.Layout#name name} of the layout that read them
   * @param startsEntry whether the first inner line has a time
   * @param spans at most one of each basis, in the order of their last lines
   */
  public record Times(String layout, boolean startsEntry, List<Span> spans) {}
}
