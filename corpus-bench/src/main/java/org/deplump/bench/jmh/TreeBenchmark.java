package org.deplump.bench.jmh;

import org.deplump.model.format.memoizer.tree.ContextTree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Growing the context tree, with no counting or predicting: the floor under every model. */
@State(Scope.Benchmark)
public class TreeBenchmark {
  /** The longest text, for which the arena has room. The tree takes only what it needs. */
  static final int MAX_TEXT_BYTES = 1 << 24;

  private static final int ARENA_INTS = 16 * MAX_TEXT_BYTES;

  @Param({"6", "32", "" + ContextTree.UNBOUNDED})
  public int depth;

  @Benchmark
  public ContextTree grow(Text text) {
    ContextTree tree = new ContextTree(Byte.SIZE, depth, ARENA_INTS);
    for (byte symbol : text.bytes) {
      tree.append(symbol & 0xFF);
      tree.advance();
    }
    return tree;
  }
}
