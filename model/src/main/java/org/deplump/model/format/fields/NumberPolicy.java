package org.deplump.model.format.fields;

import org.deplump.model.format.tokens.Vocabulary;

/**
 * A writer's choice between a token's two forms: as a shape and digits, or whole. The code says
 * which it took, so a decoder has no policy.
 */
public interface NumberPolicy {
  /** Tells whether a new token that has digits comes by them, and is not spelled. */
  boolean forNewToken(int length, int digits, boolean shapeIsKnown);

  /** Tells whether known tokens of a shape come by their digits, whatever a name would cost. */
  boolean forShape(Vocabulary vocabulary, int shape);

  /**
   * Tells whether any other known number comes by its digits.
   *
   * @param errorBits the log of the closest estimate's usual error, or infinity if it is untried
   * @param ownTokens how many tokens the column has had if this is one of them, or else 0
   * @param newerTokens how many tokens of any column are newer than this
   */
  boolean forKnownToken(float errorBits, int ownTokens, int newerTokens);

  /**
   * Puts masks of {@link RandomLetters} in the shape of a value that its lexer calls an id, and
   * returns how many.
   *
   * @param shared how many bytes at its start are as in the last two of its column
   */
  default int maskLetters(byte[] data, int from, int to, int shared, byte[] shape) {
    return 0;
  }
}
