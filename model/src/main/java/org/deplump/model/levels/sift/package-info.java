/**
 * Codes bytes as answers to yes-or-no questions. {@code SiftingModel} runs the rest:
 *
 * <pre>
 * Wrapping    takes the line breaks out of wrapped prose
 * Candidates  holds the memoizer's mass for each byte that may still come
 * Question    asks about the favourite among them, or about a bit
 * Clues       names the contexts, for text or for binary data
 * Jury        has a Network weigh the memoizer, a match, the Followers and the Tallies
 * Budget      says how many contexts there is time for
 * </pre>
 */
package org.deplump.model.levels.sift;
