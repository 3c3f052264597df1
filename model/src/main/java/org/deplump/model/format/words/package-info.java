/**
 * Codes prose by the word. Current; kind 3 and later ones depend on it. {@code WordModel} runs the
 * rest:
 *
 * <pre>
 * Tokenizer       a writer's; cuts bytes into tokens, less their spaces, breaks and capitals
 * WordVocabulary  numbers the tokens; a new one escapes to the base distribution
 * BackoffChain    shares the odds among a WordMatchModel, two WordContexts and the Unigrams
 * MixtureCoder    codes a token under the sum of those, by the TokenDigits of its number
 * TextLayout      joins the tokens in a BlockText, and codes what the tokenizer left out
 * </pre>
 *
 * <p>Coding a token makes no object, though a table may grow; {@code memoryNeeded} counts on that.
 * A step with several results therefore leaves them in its own object, which alone writes them.
 */
package org.deplump.model.format.words;
