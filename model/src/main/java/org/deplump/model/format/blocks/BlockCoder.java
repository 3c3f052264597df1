package org.deplump.model.format.blocks;

import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.learn.AdaptiveFlag;
import org.deplump.model.format.learn.Uniform;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.Rehearsal;
import org.deplump.model.format.tokens.BaseDistribution;

/** Codes each block's header, and hands the block to its model. */
final class BlockCoder {

  /** A model of tokens takes time to make, so no code may replace one before this many bytes. */
  private static final int MIN_TENURE = 1 << 15;

  /** What a decoder passes for the block that it is about to read. */
  private static final Block UNKNOWN = Block.copy(1, 1);

  private final BytePredictor<?> bytes;
  private final BaseDistribution base;
  private final TokenModels tokens;
  private final SegmentHistory history;
  private final Choices choices;
  private final int minTenure;
  private final boolean hasPlans;
  private final AdaptiveFlag plain = new AdaptiveFlag();
  private final BlockHeaderCoder headers = new BlockHeaderCoder();
  private final BlockHeaderCoder narrowedHeaders = new BlockHeaderCoder();

  /** A narrowed block that takes just half its length, as ASCII does. */
  private final AdaptiveFlag halved = new AdaptiveFlag();

  private boolean mayRehearse;

  /** How many bytes have been coded since the present model of tokens was made. */
  private long tenure;

  BlockCoder(
      BytePredictor<?> bytes,
      SegmentHistory history,
      Choices choices,
      boolean mayRehearse,
      Effort effort) {
    this.choices = choices;
    this.mayRehearse = mayRehearse;
    minTenure = MIN_TENURE >> effort.shrink();
    hasPlans = effort.hasPlans();
    this.bytes = bytes;
    this.history = history;
    base = bytes.base();
    tokens = new TokenModels(base, choices.tokenizers(), effort);
  }

  static boolean isPlain(List<Block> plan) {
    return plan.size() == 1 && plan.get(0).route() == Route.BYTES;
  }

  int lastDistance() {
    return headers.distance();
  }

  /** Codes a chunk. A writer's history already ends with it. A decoder has no plan, and adds it. */
  void code(Coder coder, List<Block> plan, byte[] data, int from, int to) {
    boolean isPlain = plain.code(coder, isPlain(plan));
    int origin = history.length() - (coder.isDecoder() ? from : to);
    for (int index = 0, at = from, end = to; at < to; index++, at = end) {
      if (isPlain) {
        codeBytes(coder, data, at, end);
      } else {
        end = codeBlock(coder, blockOf(coder, plan, index), data, at, to, origin + at);
      }
      if (coder.isDecoder()) {
        history.append(data, at, end);
      }
    }
  }

  void codeBytes(Coder coder, byte[] data, int from, int to) {
    base.pass(to - from);
    bytes.code(coder, data, from, to - from);
  }

  /** Takes the block's position in the history, and returns its end in {@code data}. */
  private int codeBlock(Coder coder, Block block, byte[] data, int from, int limit, int position) {
    Route route = Route.of(headers.codeRoute(coder, block.route().number), hasPlans);
    int most = route.isUtf16() ? Math.min(limit - from, Utf16.MAX_BLOCK) : limit - from;
    int to = from + headers.codeLength(coder, block.length(), most);
    if (route == Route.COPY && position > 0) {
      int distance = headers.codeDistance(coder, block.distance(), position);
      if (coder.isDecoder()) {
        history.copy(distance, data, from, to);
      }
      coder.endBytes(to - from);
    } else if (route.isUtf16()) {
      codeUtf16(coder, route, block.narrowed(), data, from, to);
    } else {
      if (route == Route.FIELDS) {
        rehearse(coder, block.cut(), position);
      }
      codeByModel(coder, route, block.cut(), data, from, to);
    }
    return to;
  }

  /** The narrowed bytes are no more than the block's, so the models' bounds on memory hold. */
  private void codeUtf16(
      Coder coder, Route order, List<Block> plan, byte[] data, int from, int to) {
    byte[] narrow = coder.isDecoder() ? new byte[0] : Utf16.narrow(order, data, from, to);
    int half = (to - from) / 2;
    int length =
        halved.code(coder, narrow.length == half)
            ? half
            : half + (int) Uniform.code(coder, narrow.length - half, half + 1);
    narrow = coder.isDecoder() ? new byte[length] : narrow;
    coder.transcode(length, to - from);
    for (int index = 0, at = 0, end; at < length; index++, at = end) {
      Block block = blockOf(coder, plan, index);
      Route route = Route.of(narrowedHeaders.codeRoute(coder, block.route().number), hasPlans);
      end = at + narrowedHeaders.codeLength(coder, block.length(), length - at);
      codeByModel(coder, route, block.cut(), narrow, at, end);
    }
    if (coder.isDecoder()) {
      Utf16.widen(order, narrow, data, from, to);
    }
  }

  /** A segment's first block of fields says whether the model learns from what came before. */
  private void rehearse(Coder coder, FieldSource.Factory cut, int position) {
    boolean isFirst = mayRehearse && position > 0 && tokens.route() == Route.BYTES;
    mayRehearse = false;
    if (!isFirst) {
      return;
    }
    Dialect wanted = coder.isDecoder() ? null : choices.rehearsal(history, position, cut);
    Dialect dialect = Rehearsal.code(coder, wanted);
    if (dialect != null) {
      tokens.rehearseFields(dialect, history.before(position, Rehearsal.BYTES));
    }
  }

  /** The byte model takes any other route, and one that would replace a model too soon. */
  private void codeByModel(
      Coder coder, Route route, FieldSource.Factory cut, byte[] data, int from, int to) {
    boolean replaces = route.hasTokens() && tokens.route().hasTokens() && route != tokens.route();
    Route taken = replaces && tenure < minTenure ? Route.BYTES : route;
    tenure = (replaces && taken == route ? 0 : tenure) + (to - from);
    switch (taken) {
      case FIELDS ->
          tokens.codeFields(
              coder, cut.lexer(data, from, to), choices.numberPolicy(), data, from, to);
      case WORDS -> tokens.codeWords(coder, data, from, to);
      case PLANNED -> tokens.codePlanned(coder, choices, cut, data, from, to);
      default -> codeBytes(coder, data, from, to);
    }
  }

  private static Block blockOf(Coder coder, List<Block> plan, int index) {
    return coder.isDecoder() ? UNKNOWN : plan.get(index);
  }
}
