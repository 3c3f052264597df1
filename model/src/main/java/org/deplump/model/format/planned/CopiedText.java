package org.deplump.model.format.planned;

import org.deplump.arith.Coder;
import org.deplump.arith.Decoder;
import org.deplump.model.format.core.DamagedCode;

/**
 * Codes a new token's text as bytes, and as copies from the texts of earlier tokens. Each step is a
 * byte, the end, or a copy, under the odds for the bytes before it.
 */
public final class CopiedText {
  public static final int END = 256;

  // Where a copy starts: as far back as the last one did, with a token, anywhere, or with a step.
  public static final int RESUMED = 257;
  public static final int OF_TOKEN = 258;
  public static final int OF_BYTES = 259;
  public static final int OF_STEP = 260;

  /** Added to one of those for a copy that runs up to a zero, and ends the token. */
  public static final int TO_THE_END = 4;

  private static final int STEPS = OF_STEP + TO_THE_END + 1;
  private static final int PRECISION = 2;
  private static final int LENGTH_PRECISION = 4;

  // The contexts past those of the 256 bytes: after a copy, and at the start of a column's token.
  private static final int AFTER_COPY = 256;
  private static final int AT_START = 512;
  private static final int CONTEXT_BITS = 10;

  private final Tokens tokens;
  private final StepPlaces places;
  private final KeyedOdds steps;
  private final Odds[] lengths = new Odds[TO_THE_END];
  private final Odds[] distances = new Odds[TO_THE_END];

  CopiedText(Tokens tokens, StepPlaces places, Quota entries) {
    this.tokens = tokens;
    this.places = places;
    int memory = PlannedModel.MEMORY;
    steps = new KeyedOdds(entries, new Odds(entries, null, memory), CONTEXT_BITS, memory);
    for (int kind = 0; kind < TO_THE_END; kind++) {
      lengths[kind] = new Odds(entries, null, memory);
      distances[kind] = new Odds(entries, null, memory);
    }
  }

  /** Each step but the end adds its place to these, once its source has been coded. */
  public StepPlaces places() {
    return places;
  }

  public static int contextAtStart(int column) {
    return AT_START + column % AT_START;
  }

  public static int contextAfter(int lastByte, boolean wasCopied) {
    return (lastByte & 0xFF) + (wasCopied ? AFTER_COPY : 0);
  }

  public int codeStep(Coder coder, int context, int step) {
    return steps.at(context).code(coder, step, STEPS);
  }

  /** Codes how many tokens, bytes or steps back a copy starts, less one. */
  public long codeDistance(Coder coder, int kind, int distance) {
    return Flat.size(coder, distances[kind - RESUMED], PRECISION, distance);
  }

  /** Codes a copy's length, less one. */
  public long codeLength(Coder coder, int kind, int length) {
    return Flat.size(coder, lengths[kind - RESUMED], LENGTH_PRECISION, length);
  }

  /** Writes a column's new text at the end of the tokens' texts, and returns its length. */
  int read(Decoder in, Column column) {
    byte[] text = tokens.open();
    int start = tokens.textEnd();
    int limit = start + Tokens.MAX_LENGTH;
    int at = start;
    int distance = start - Tokens.start(column.entry());
    int context = contextAtStart(column.number());
    for (int step; (step = codeStep(in, context, 0)) != END; ) {
      if (step < END) {
        places.add(text, at);
        text[DamagedCode.atMost(limit - 1, at++, "a token's length")] = (byte) step;
      } else {
        int kind = step > OF_STEP ? step - TO_THE_END : step;
        distance = kind == RESUMED ? distance : at - readSource(in, kind, text, at);
        places.add(text, at);
        if (step != kind) {
          return copyToZero(text, at - distance, at, limit) - start;
        }
        int end = DamagedCode.atMost(limit, at + codeLength(in, kind, 0) + 1, "a copy's length");
        for (; at < end; at++) {
          text[at] = text[at - distance];
        }
      }
      context = contextAfter(text[at - 1], step > END);
    }
    return at - start;
  }

  private int readSource(Decoder in, int kind, byte[] text, int at) {
    int count = kind == OF_STEP ? places.held(text[at - 1]) : kind == OF_TOKEN ? tokens.size() : at;
    int back = DamagedCode.atMost(count - 1, codeDistance(in, kind, 0), "a copy's start");
    return switch (kind) {
      case OF_STEP -> places.at(text[at - 1], back);
      case OF_TOKEN -> Tokens.start(tokens.entry(count - 1 - back));
      default -> count - 1 - back;
    };
  }

  private static int copyToZero(byte[] text, int source, int at, int limit) {
    while (text[source] != 0) {
      text[DamagedCode.atMost(limit - 1, at++, "a copy's length")] = text[source++];
    }
    return at;
  }
}
