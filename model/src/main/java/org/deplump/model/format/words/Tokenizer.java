package org.deplump.model.format.words;

/**
 * Cuts prose into tokens, for every coder but a decoder. The code says which tokens were cut, so a
 * decoder needs no tokenizer. One may read the vocabulary and the layout, and changes neither.
 * Since a reader runs it on some blocks only, it must keep nothing from one block to the next.
 */
public interface Tokenizer {
  /** Reads the token that starts at {@code from} into {@code parsed}, and returns where it ends. */
  int read(byte[] data, int from, int to, ParsedToken parsed);

  /** Makes the tokenizer of one {@link WordModel}. */
  interface Factory {
    Tokenizer create(WordVocabulary vocabulary, TextLayout layout);
  }
}
