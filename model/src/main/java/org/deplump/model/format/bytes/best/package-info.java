/**
 * The byte model of {@code best}, which codes bytes as answers to yes-or-no questions. Current;
 * kind 3 and later ones depend on it. {@code BestByteModel} runs the rest:
 *
 * <pre>
 * SoftBreakModel  takes the line breaks out of wrapped prose
 * ByteCandidates  holds the memoizer's mass for each byte that may still come
 * Question        asks about the favourite among them, or about a bit
 * ContextSet      hashes the TextContexts or the BinaryContexts
 * AnswerCoder     has a FourRowMixer weigh the memoizer, a match model, the RecentFollowers
 *                 and the AnswerHistories
 * ContextBudget   says how many contexts there is time for
 * </pre>
 */
package org.deplump.model.format.bytes.best;
