package org.deplump.model.format.fields;

import static org.deplump.model.format.fields.mixer.SoftmaxMixer.BRISK;
import static org.deplump.model.format.fields.mixer.SoftmaxMixer.OPTIONS;
import static org.deplump.model.format.fields.mixer.SoftmaxMixer.SLOW;
import static org.deplump.model.format.fields.mixer.SoftmaxMixer.key;

import org.deplump.arith.Coder;
import org.deplump.model.format.fields.mixer.SoftmaxMixer;
import org.deplump.model.format.tokens.Vocabulary;

/** Codes a known token by its order of first appearance, as digits in base twelve. */
final class KnownTokenCoder {
  private static final int HERE = 0x400;
  private static final int ELSEWHERE = 0x500;
  private static final int FIRST_PACE = 9;

  private final SoftmaxMixer mixer;
  private final Vocabulary vocabulary;
  private final ColumnTokenIndex columnTokens;
  private final TokenHistory history;
  private final FieldSettings settings;
  private int lastFromElsewhere;

  KnownTokenCoder(
      SoftmaxMixer mixer,
      Vocabulary vocabulary,
      ColumnTokenIndex columnTokens,
      TokenHistory history,
      FieldSettings settings) {
    this.mixer = mixer;
    this.vocabulary = vocabulary;
    this.columnTokens = columnTokens;
    this.history = history;
    this.settings = settings;
  }

  /** Codes one of the tokens that a column knows. A column of shapes has its owner's partners. */
  int pickHere(Coder coder, Column owner, Column column, int token) {
    int index = coder.isDecoder() ? 0 : columnTokens.indexOf(column, token);
    int count = column.knownCount();
    int start = 0;
    for (int span = topSpan(count); span > 0; span /= OPTIONS) {
      int node = column.context(HERE + span, start);
      mixer.consider(node, SLOW + 1);
      mixer.consider(key(node, history.partner(owner, 0)), SLOW);
      mixer.consider(column.context(span, nearness(count - 1, start, span)), SLOW);
      if (settings.isThorough()) {
        int lastIndex = columnTokens.indexOf(column, column.last());
        mixer.consider(column.context(-span, nearness(lastIndex, start, span)), SLOW);
        mixer.consider(key(node + 1, history.partner(owner, 1)), SLOW);
        mixer.consider(key(node + 2, history.partner(owner, 2)), SLOW);
        mixer.consider(key(node + 3, column.last()), SLOW);
      }
      start += span * chooseDigit(coder, index, count, start, span);
    }
    return column.known(start);
  }

  /** Codes any token. It is often recent, or near one that came before. */
  int pickElsewhere(Coder coder, Column column, int token) {
    int count = vocabulary.size();
    int start = 0;
    for (int span = topSpan(count); span > 0; span /= OPTIONS) {
      int node = key(ELSEWHERE + span, start);
      int newest = nearness(count - 1, start, span);
      mixer.consider(node, BRISK);
      mixer.consider(column.context(ELSEWHERE, node), SLOW);
      mixer.consider(key(ELSEWHERE - span, newest), SLOW);
      mixer.consider(column.context(ELSEWHERE + span, newest), SLOW);
      mixer.consider(column.context(ELSEWHERE - span, nearness(column.last(), start, span)), SLOW);
      mixer.consider(key(-span, nearness(lastFromElsewhere, start, span)), SLOW);
      start += span * chooseDigit(coder, token, count, start, span);
    }
    lastFromElsewhere = start;
    return start;
  }

  private int chooseDigit(Coder coder, int index, int count, int start, int span) {
    int options = Math.min((count - 1 - start) / span + 1, OPTIONS);
    return mixer.choose(coder, (1 << options) - 1, (index - start) / span, FIRST_PACE);
  }

  /** Says which digit another index has, or on which side of them all it lies. */
  private static int nearness(int other, int start, int span) {
    return other < start ? -1 : Math.min((other - start) / span, OPTIONS);
  }

  private static int topSpan(int count) {
    int span = 1;
    while (span * OPTIONS < count) {
      span *= OPTIONS;
    }
    return span;
  }
}
