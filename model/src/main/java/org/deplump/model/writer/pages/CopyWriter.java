package org.deplump.model.writer.pages;

import static org.deplump.model.format.planned.CopiedText.END;
import static org.deplump.model.format.planned.CopiedText.OF_BYTES;
import static org.deplump.model.format.planned.CopiedText.OF_STEP;
import static org.deplump.model.format.planned.CopiedText.OF_TOKEN;
import static org.deplump.model.format.planned.CopiedText.RESUMED;
import static org.deplump.model.format.planned.CopiedText.TO_THE_END;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.Column;
import org.deplump.model.format.planned.CopiedText;
import org.deplump.model.format.planned.EightBytes;
import org.deplump.model.format.planned.PlannedModel;
import org.deplump.model.format.planned.StepPlaces;
import org.deplump.model.format.planned.Tokens;
import org.deplump.model.writer.pages.TextIndex.Origin;

/**
 * Chooses the steps of a {@link CopiedText}: the copy that saves most, unless the next saves more.
 */
final class CopyWriter {
  /** A token's: its start and its number. */
  static final int BYTES_EACH = 2 * Integer.BYTES;

  // Rough prices, in bits.
  private static final int BYTE = 4;
  private static final int STEP = 3;
  private static final int LENGTH = 5;

  /** A copy of so many random letters outweighs what spelling the rest of a text would save. */
  private static final int RANDOM_RUN = 12;

  private final Tokens tokens;
  private final CopiedText copies;
  private final StepPlaces places;
  private final MemoryAccount memory;
  private final TextIndex index;

  // The tokens that have a text of their own, in order.
  private int[] starts = new int[1 << 10];
  private int[] owners = new int[1 << 10];
  private int owned;

  // The new text, and how far back the last copy was from.
  private byte[] text;
  private int end;
  private int distance;

  // The best copy that has been found for a place.
  private int source;
  private int length;
  private int saving;

  CopyWriter(PlannedModel model, Bounds bounds) {
    tokens = model.tokens();
    copies = model.copies();
    places = copies.places();
    memory = model.memory();
    index = new TextIndex(bounds, memory);
    text = tokens.text();
  }

  /** Codes the text that stands at the end of the tokens' texts, and indexes it. */
  void code(Coder coder, Column column, int textLength) {
    int at = open(textLength);
    distance = at - Tokens.start(column.entry());
    int context = CopiedText.contextAtStart(column.number());
    for (find(at); at < end; ) {
      int copySource = source;
      int copyLength = length;
      int copySaving = saving;
      index.addStep(text, at, end);
      if (at + copyLength < end) {
        find(at + 1);
      }
      if (copySaving <= 0 || saving > copySaving + BYTE / 2) {
        copies.codeStep(coder, context, text[at] & 0xFF);
        places.add(text, at);
        context = CopiedText.contextAfter(text[at++], false);
        continue;
      }
      if (codeCopy(coder, context, at, copySource, copyLength)) {
        return;
      }
      at += copyLength;
      context = CopiedText.contextAfter(text[at - 1], true);
      find(at);
    }
    copies.codeStep(coder, context, END);
  }

  /**
   * Tells whether that text, which seems random, has been seen in good part: whether a long copy
   * covers so many of the bytes that a shape as long has masks for.
   */
  boolean hasSeen(int textLength, byte[] shape, int shapeFrom) {
    int start = open(textLength);
    for (int at = start; at + TextIndex.LONG <= end; at++) {
      int candidate = TextIndex.placeIn(latestRunAt(at));
      if (candidate > 0 && EightBytes.get(text, candidate) == EightBytes.get(text, at)) {
        int from = shapeFrom + at - start;
        int same = sameAt(candidate, at);
        double bits = Letters.bitsIn(shape, shapeFrom, shapeFrom + textLength);
        if (Letters.bitsIn(shape, from, from + same) > Math.max(bits / 3, 2 * Integer.SIZE)) {
          return true;
        }
        at += same - TextIndex.LONG;
      }
    }
    return false;
  }

  /** Tells whether that text repeats random letters, which the byte model was never shown. */
  boolean repeatsRandom(int textLength) {
    int start = open(textLength);
    for (int at = start; index.hasRandom() && at + RANDOM_RUN <= end; at++) {
      int cell = latestRunAt(at);
      if (TextIndex.isRandom(cell) && sameAt(TextIndex.placeIn(cell), at) >= RANDOM_RUN) {
        return true;
      }
    }
    return false;
  }

  /** Indexes that text, when it was coded in another way. */
  void index(int textLength, Origin origin) {
    index.addText(text, open(textLength), end, origin);
  }

  /** Takes each token that has a new text. */
  void add(int token) {
    if (owned == starts.length) {
      starts = memory.resized(starts, 2 * owned);
      owners = memory.resized(owners, 2 * owned);
    }
    starts[owned] = Tokens.start(tokens.entry(token));
    owners[owned++] = token;
  }

  private int latestRunAt(int at) {
    return index.longRuns()[index.longSlot(EightBytes.get(text, at))];
  }

  private int open(int textLength) {
    text = tokens.text();
    end = tokens.textEnd() + textLength;
    return tokens.textEnd();
  }

  /** Returns whether the copy also ends the token. */
  private boolean codeCopy(Coder coder, int context, int at, int from, int count) {
    boolean ends = runsToZero(at, from, count);
    int kind = codeSource(coder, context, at, from, ends ? TO_THE_END : 0);
    places.add(text, at);
    if (!ends) {
      copies.codeLength(coder, kind, count - 1);
    }
    distance = at - from;
    return ends;
  }

  /** Names a copy's start in the cheapest way that it has, and returns which. */
  private int codeSource(Coder coder, int context, int at, int from, int ending) {
    if (at - from == distance) {
      copies.codeStep(coder, context, RESUMED + ending);
      return RESUMED;
    }
    int rank = text[from - 1] == text[at - 1] ? places.rankOf(text, from) : -1;
    int owner = rank < 0 && text[from - 1] == 0 ? Arrays.binarySearch(starts, 0, owned, from) : -1;
    int kind = rank >= 0 ? OF_STEP : owner >= 0 ? OF_TOKEN : OF_BYTES;
    int back = owner >= 0 ? tokens.size() - owners[owner] : at - from;
    copies.codeStep(coder, context, kind + ending);
    copies.codeDistance(coder, kind, rank >= 0 ? rank : back - 1);
    return kind;
  }

  private boolean runsToZero(int at, int from, int count) {
    if (at + count < end || text[from + count] != 0) {
      return false;
    }
    while (at < end && text[at] != 0) {
      at++;
    }
    return at == end;
  }

  private void find(int at) {
    saving = 0;
    length = 0;
    if (at == end) {
      return;
    }
    consider(at - distance, at);
    if (at + TextIndex.SHORT <= end && at + length < end) {
      long bytes = EightBytes.get(text, at);
      if (at + TextIndex.LONG <= end) {
        considerAll(index.longRuns(), index.longSlot(bytes), at);
      }
      considerAll(index.shortRuns(), index.shortSlot(text[at - 1], bytes), at);
    }
  }

  private void considerAll(int[] runs, int slot, int at) {
    for (int way = 0; way < TextIndex.WAYS; way++) {
      consider(TextIndex.placeIn(runs[slot + way]), at);
    }
  }

  private void consider(int candidate, int at) {
    if (candidate <= 0 || candidate >= at || text[candidate] != text[at]) {
      return;
    }
    int same = sameAt(candidate, at);
    int price = STEP + (at + same == end && text[candidate + same] == 0 ? -BYTE / 2 : LENGTH);
    if (at - candidate != distance) {
      price += distanceBits(candidate, at);
    }
    if (BYTE * same - price > saving) {
      saving = BYTE * same - price;
      source = candidate;
      length = same;
    }
  }

  private int distanceBits(int candidate, int at) {
    int bits = widthOf(at - candidate);
    if (text[candidate - 1] == text[at - 1]) {
      // Steps after this byte are taken to be spread evenly.
      return Math.max(1, bits + widthOf(places.count(text[at - 1])) - widthOf(at));
    }
    // A token's start is named by a count of tokens, which is the smaller number.
    return text[candidate - 1] == 0 ? bits + 2 : bits + 6;
  }

  private static int widthOf(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }

  private int sameAt(int candidate, int at) {
    for (int same = 0; at + same < end; same += Long.BYTES) {
      long difference = EightBytes.get(text, candidate + same) ^ EightBytes.get(text, at + same);
      if (difference != 0) {
        return Math.min(end - at, same + Long.numberOfTrailingZeros(difference) / Byte.SIZE);
      }
    }
    return end - at;
  }
}
