package org.deplump.model.format.records;

import org.deplump.model.format.core.HeaderBytes;
import org.deplump.model.format.records.guessing.GuessingModel;
import org.deplump.model.format.records.guessing.GuessingSettings;

/**
 * Its last header byte is {@code | shallow depth:4 | tables:2 | questions less one:2 |}. Tables 1
 * to 3 mean 16, 18 and 20 hash bits, and 0 means none.
 */
final class GuessingRecipe extends TreeRecipe<GuessingModel> {
  private final GuessingSettings effort;

  GuessingRecipe(TreeLimits tree, int parameter) {
    super(GUESSING, tree, parameter);
    int tables = (parameter >> 2) & 3;
    effort =
        new GuessingSettings(
            1 + (parameter & 3), tables == 0 ? 0 : 14 + 2 * tables, parameter >> 4);
    HeaderBytes.checkRange("shallow depth", effort.shallowDepth(), 1, tree.depth());
  }

  static int parameter(int shallowDepth, int tables, int questions) {
    return (shallowDepth << 4) | (tables << 2) | (questions - 1);
  }

  @Override
  public int defaultSegmentSize() {
    return 16 << 20;
  }

  @Override
  GuessingModel newModel() {
    return new GuessingModel(tree.depth(), tree.arenaInts(), effort);
  }

  @Override
  long growingMemory(long inputBytes) {
    return GuessingModel.memoryNeeded(inputBytes, tree.arenaInts(), effort);
  }

  @Override
  String family() {
    return "guessing";
  }
}
