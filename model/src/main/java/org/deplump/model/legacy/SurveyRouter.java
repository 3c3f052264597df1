package org.deplump.model.legacy;

import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.model.format.blocks.BlockHeaderCoder;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.blocks.TokenModels;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.FrozenNumberPolicy;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.legacy.SurveyPlanner.SurveyBlock;
import org.jspecify.annotations.Nullable;

/**
 * Cuts each call into blocks by their content, says so in the code, and hands each to its model.
 *
 * <p>A short call, such as a flush makes, is not worth a word: it takes the present route, which
 * both sides review now and then on the bytes that they already have.
 */
final class SurveyRouter implements Predictor {
  /** Less than this is left to the byte model, since tokens learn too slowly. */
  private static final int SMALL_INPUT = 1 << 18;

  private static final int SHORT_CALL = SurveyPlanner.MIN_SURVEYED;

  private static final long BUFFER_BYTES = CopyFinder.BYTES + SurveyPlanner.STRETCH + SMALL_INPUT;

  /** What a decoder passes for the block that it is about to read. */
  private static final SurveyBlock UNKNOWN = new SurveyBlock(SurveyRoute.BYTES, 1, 1);

  private final Predictor bytes;
  private final BaseDistribution base;
  private final Effort effort;
  private final TokenModels tokens;
  private final MemoryAccount memory = MemoryAccount.current();
  private final SegmentHistory history = new SegmentHistory();
  private final BlockHeaderCoder headers = new BlockHeaderCoder();
  private @Nullable SurveyPlanner planner;

  /** The route of the last block that was no copy. */
  private SurveyRoute route = SurveyRoute.BYTES;

  private final int sampleBytes;
  private int surveyedAt;

  /**
   * Takes the level's byte model in both its roles: coding whole blocks, and spelling tokens.
   *
   * @param samples what that model was primed with
   */
  SurveyRouter(Predictor bytes, BaseDistribution base, Effort effort, List<byte[]> samples) {
    this.bytes = bytes;
    this.base = base;
    this.effort = effort;
    tokens = new TokenModels(base, WordParser::new, effort);
    for (byte[] sample : samples) {
      history.append(sample, 0, sample.length);
    }
    sampleBytes = history.length();
  }

  /** Bounds the heap in bytes, without the byte model's. */
  static long memoryNeeded(Effort effort, long inputBytes) {
    long history = SegmentHistory.memoryNeeded(inputBytes);
    if (inputBytes < smallInput(effort)) {
      return history;
    }
    return history + BUFFER_BYTES + TokenModels.memoryNeeded(effort, inputBytes);
  }

  @Override
  public void code(Coder coder, byte[] data, int offset, int length) {
    int end = offset + length;
    int seen = history.length() - sampleBytes;
    if (length >= SHORT_CALL && seen + length >= smallInput(effort)) {
      codeBlocks(coder, data, offset, end);
      surveyedAt = seen + length;
    } else if (length > 0) {
      if (seen >= Math.max(smallInput(effort), surveyedAt + SurveyPlanner.STRETCH)) {
        route = surveyBefore(history.length(), route);
        surveyedAt = seen;
      }
      codeBlock(coder, data, offset, end, history.length());
      history.append(data, offset, end);
    }
  }

  private static int smallInput(Effort effort) {
    return Math.max(SHORT_CALL, SMALL_INPUT >> effort.shrink());
  }

  private void codeBlocks(Coder coder, byte[] data, int from, int to) {
    int origin = history.length() - from;
    if (coder.isDecoder()) {
      planner().skip(to - from, headers.distance());
    } else {
      history.append(data, from, to);
      planner().start(data, from, to, headers.distance());
    }
    for (int at = from, end; at < to; at = end) {
      SurveyBlock block =
          coder.isDecoder() ? UNKNOWN : planner().next(data, at, to, route, headers.distance());
      SurveyRoute next = SurveyRoute.of(headers.codeRoute(coder, block.route().number));
      end = at + headers.codeLength(coder, block.length(), to - at);
      if (next == SurveyRoute.COPY && origin + at > 0) {
        copy(coder, data, at, end, headers.codeDistance(coder, block.distance(), origin + at));
      } else {
        route = isPossible(next) ? next : SurveyRoute.BYTES;
        codeBlock(coder, data, at, end, origin + at);
      }
      if (coder.isDecoder()) {
        history.append(data, at, end);
      }
    }
  }

  /** Only a damaged code asks for a copy of nothing, or for a model that is not allowed. */
  private boolean isPossible(SurveyRoute next) {
    return next != SurveyRoute.COPY && (next != SurveyRoute.WORDS || tokens.allowWords());
  }

  /** Takes the position in the history at which the block starts. */
  private void codeBlock(Coder coder, byte[] data, int from, int to, int position) {
    Dialect dialect = route.dialect();
    if (dialect != null) {
      if (!tokens.holdsFields()) {
        catchUp(dialect, position);
      }
      tokens.codeFields(
          coder, dialect.lexer(data, to), FrozenNumberPolicy.INSTANCE, data, from, to);
    } else if (route == SurveyRoute.WORDS) {
      tokens.codeWords(coder, data, from, to);
    } else {
      base.pass(to - from);
      bytes.code(coder, data, from, to - from);
    }
  }

  /** A field model that starts late first learns from the like bytes that it has missed. */
  private void catchUp(Dialect dialect, int position) {
    if (surveyBefore(position, SurveyRoute.BYTES) == route) {
      tokens.rehearseFields(dialect, history.before(position, SMALL_INPUT));
    }
  }

  private SurveyRoute surveyBefore(int position, SurveyRoute before) {
    byte[] recent = history.before(position, SurveyPlanner.STRETCH);
    return SurveyPlanner.survey(recent, 0, recent.length, before);
  }

  private void copy(Coder coder, byte[] data, int from, int to, int distance) {
    if (coder.isDecoder()) {
      history.copy(distance, data, from, to);
    }
    coder.endBytes(to - from);
  }

  private SurveyPlanner planner() {
    if (planner == null) {
      memory.charge(BUFFER_BYTES);
      planner = new SurveyPlanner(history, tokens);
    }
    return planner;
  }
}
