package org.deplump.model.format.records;

import org.deplump.model.format.core.HeaderBytes;
import org.deplump.model.format.records.mixing.MixingModel;

/** Its last header byte is {@code hashBits}. */
final class MixingRecipe extends TreeRecipe<MixingModel> {
  private final int hashBits;

  MixingRecipe(TreeLimits tree, int hashBits) {
    super(MIXING, tree, hashBits);
    HeaderBytes.checkRange("hash bits", hashBits, 16, 30);
    this.hashBits = hashBits;
  }

  @Override
  public int defaultSegmentSize() {
    return 64 << 20;
  }

  @Override
  MixingModel newModel() {
    return new MixingModel(tree.depth(), tree.arenaInts(), hashBits);
  }

  @Override
  long growingMemory(long inputBytes) {
    return MixingModel.memoryNeeded(inputBytes, tree.arenaInts(), hashBits);
  }

  @Override
  String family() {
    return "mixing";
  }
}
