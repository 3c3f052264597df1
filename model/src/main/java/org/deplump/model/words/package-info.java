/**
 * Codes prose by the word. Files of model kind 3 depend on it. {@code ProseSurvey} says where that
 * pays, and {@code WordModel} runs the rest:
 *
 * <pre>
 * Tokenizer    cuts bytes into tokens, less their spaces, line breaks and first capitals
 * WordVocabulary  numbers the tokens; a new one is spelled
 * BackoffChain    shares the odds among an WordMatchModel, two Contexts and the Unigrams
 * MixtureCoder   codes a token under the sum of those, by the TokenDigits of its number
 * TextLayout   joins the tokens on a BlockText, and codes what the parser left out
 * </pre>
 */
package org.deplump.model.words;
