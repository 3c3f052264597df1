package org.deplump.model.format.memoizer.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Compares the tree with what a search of the text says that it should hold. */
class ContextTreeTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "ab", "abc", "abcdefghijk", "a\u0161\uff61")
        .flatMap(letters -> Arbitraries.strings().withChars(letters).ofMaxLength(120));
  }

  @Provide
  Arbitrary<Integer> caps() {
    return Arbitraries.of(1, 2, 3, 5, ContextTree.UNBOUNDED);
  }

  @Property(seed = "1", tries = 400)
  void pathHoldsTheBranchingSuffixesAndTheirFollowers(
      @ForAll("texts") String text, @ForAll("caps") int cap) {
    ContextTree tree = new ContextTree(16, cap, 1 << 16);
    for (int end = 1; end <= text.length(); end++) {
      feed(tree, text.charAt(end - 1));
      assertPath(tree, text.substring(0, end), cap);
    }
  }

  @Property(seed = "2")
  void clearedTreeStartsAgain(@ForAll("texts") String before, @ForAll("texts") String text) {
    ContextTree tree = new ContextTree(16, 4, 1 << 16);
    before.chars().forEach(symbol -> feed(tree, symbol));
    tree.clear();
    text.chars().forEach(symbol -> feed(tree, symbol));
    assertPath(tree, text, 4);
  }

  @Property(seed = "3", tries = 400)
  void loweredCapHoldsAsIfItAlwaysHad(@ForAll("texts") String text, @ForAll("caps") int cap) {
    ContextTree tree = new ContextTree(16, ContextTree.UNBOUNDED, 1 << 16);
    boolean lowered = false;
    for (int end = 1; end <= text.length(); end++) {
      feed(tree, text.charAt(end - 1));
      if (end > text.length() / 2) {
        lowered |= tree.nodes().depth(tree.context()) <= cap;
        tree.lowerDepthCap(cap);
      }
      assertPath(tree, text.substring(0, end), lowered ? cap : ContextTree.UNBOUNDED);
    }
  }

  private static void feed(ContextTree tree, int symbol) {
    int holder = tree.append(symbol);
    if (holder != NONE) {
      tree.nodes().addCount(holder, tree.nodes().firstEdge(holder), 1);
    }
    tree.advance();
  }

  private static void assertPath(ContextTree tree, String text, int cap) {
    Nodes nodes = tree.nodes();
    List<Integer> depths = new ArrayList<>();
    for (int node = tree.context(); node != NONE; node = nodes.parent(node)) {
      depths.add(0, nodes.depth(node));
      Set<Integer> symbols = new TreeSet<>();
      int total = 0;
      for (int i = 0; i < nodes.fanOut(node); i++) {
        int edge = Nodes.edgeAfter(nodes.firstEdge(node), i);
        symbols.add(nodes.symbol(edge));
        total += nodes.count(edge);
      }
      assertThat(symbols).hasSize(nodes.fanOut(node));
      assertThat(symbols).isEqualTo(neighbours(text, nodes.depth(node), 0));
      assertThat(nodes.total(node)).isEqualTo(total);
    }
    assertThat(depths).isEqualTo(branchingDepths(text, cap));
  }

  /** A suffix is a node if it is empty, has different symbols before it, or repeats at the cap. */
  private static List<Integer> branchingDepths(String text, int cap) {
    List<Integer> depths = new ArrayList<>(List.of(0));
    for (int depth = 1; depth <= Math.min(cap, text.length() - 1); depth++) {
      Set<Integer> before = neighbours(text, depth, -depth - 1);
      boolean repeats = !before.isEmpty();
      before.add((int) text.charAt(text.length() - depth - 1));
      if (before.size() > 1 || (repeats && depth == cap)) {
        depths.add(depth);
      }
    }
    return depths;
  }

  /** The symbols at {@code offset} from the end of each earlier occurrence of a suffix. */
  private static Set<Integer> neighbours(String text, int depth, int offset) {
    String suffix = text.substring(text.length() - depth);
    Set<Integer> found = new TreeSet<>();
    for (int end = depth; end < text.length(); end++) {
      if (text.startsWith(suffix, end - depth)) {
        found.add(end + offset < 0 ? -1 : text.charAt(end + offset));
      }
    }
    return found;
  }
}
