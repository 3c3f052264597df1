/**
 * Codes prose by the word. Files of model kind 3 depend on it. {@code Prose} says where that pays,
 * and {@code WordModel} runs the rest:
 *
 * <pre>
 * Parser   cuts bytes into tokens, less their spaces, line breaks and first capitals
 * Lexicon  numbers the tokens; a new one is spelled
 * Chain    shares the odds among an Echo, two Contexts and the Unigrams
 * Picker   codes a token under the sum of those, by the Digits of its number
 * Layout   joins the tokens on a Page, and codes what the parser left out
 * </pre>
 */
package org.deplump.model.levels.words;
