package org.deplump.model.trainer;

import java.util.List;
import java.util.function.IntConsumer;
import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * The substrings of some samples, up to a length, with the number of samples that hold each.
 *
 * <p>Substrings that always end at the same places form a group, which is a node of the suffix tree
 * (as in Paskov, Mitchell and Hastie, 2015). With the length capped, all of it takes linear time.
 */
final class Substrings {
  /** Bounds the arena for a symbol: one node, and three edges in runs that may be outgrown. */
  private static final int MAX_INTS_PER_SYMBOL = 28;

  private static final int SPARE_INTS = 1 << 14;

  /** A node takes four ints of the arena, so a quarter of its name is still unique. */
  private static final int NODE_SHIFT = 2;

  /** The last visit of a group that is struck out: later than any other. */
  private static final int NEVER_AGAIN = Integer.MAX_VALUE;

  private final Nodes nodes;

  /** By sample and position, the node of the longest substring that ends there. */
  private final int[][] endings;

  // By group.
  private final int[] frequency;
  private final int[] lastVisit;

  private int visits;

  Substrings(List<byte[]> samples, int maxLength) {
    long bytes = samples.stream().mapToLong(sample -> sample.length).sum();
    int arenaInts = Math.toIntExact(2 * bytes * MAX_INTS_PER_SYMBOL + SPARE_INTS);
    ContextTree tree = new ContextTree(Byte.SIZE, maxLength, arenaInts);
    nodes = tree.nodes();
    endings = samples.stream().map(sample -> new int[sample.length]).toArray(int[][]::new);
    // A substring gets its node when it is seen for the second time.
    read(samples, tree);
    read(samples, tree);
    frequency = new int[((arenaInts - tree.room()) >> NODE_SHIFT) + 1];
    lastVisit = new int[frequency.length];
    lastVisit[tree.root() >> NODE_SHIFT] = NEVER_AGAIN;
    for (int sample = 0; sample < samples.size(); sample++) {
      forEachGroup(sample, group -> frequency[group >> NODE_SHIFT]++);
    }
  }

  /** Visits each group that has a substring within the sample, once, unless it is struck out. */
  void forEachGroup(int sample, IntConsumer visitor) {
    int visit = ++visits;
    for (int end = 0; end < endings[sample].length; end++) {
      int node = endings[sample][end];
      // Whatever visited or struck out a node did the same to all above it.
      for (; lastVisit[node >> NODE_SHIFT] < visit; node = nodes.parent(node)) {
        boolean startsInSample = shortest(node) <= end + 1;
        if (startsInSample) {
          lastVisit[node >> NODE_SHIFT] = visit;
          visitor.accept(node);
        }
      }
    }
  }

  /** Returns the length of the group's shortest substring. */
  int shortest(int group) {
    return nodes.depth(nodes.parent(group)) + 1;
  }

  /** Returns the length of the group's longest substring. It has one of every length between. */
  int longest(int group) {
    return nodes.depth(group);
  }

  /** Returns how many samples hold the group. */
  int frequency(int group) {
    return frequency[group >> NODE_SHIFT];
  }

  /** Keeps a sample's groups out of all later visits. */
  void strikeOut(int sample) {
    forEachGroup(sample, group -> lastVisit[group >> NODE_SHIFT] = NEVER_AGAIN);
  }

  private void read(List<byte[]> samples, ContextTree tree) {
    for (int sample = 0; sample < samples.size(); sample++) {
      byte[] bytes = samples.get(sample);
      for (int end = 0; end < bytes.length; end++) {
        tree.append(bytes[end] & 0xFF);
        tree.advance();
        endings[sample][end] = tree.context();
      }
    }
  }
}
