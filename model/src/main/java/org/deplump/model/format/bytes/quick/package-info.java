/**
 * The byte model of {@code fast} and {@code default}: a sequence memoizer laid out so that one
 * yes-or-no question about a context's favourite settles most bytes. The memoizer itself is in
 * {@code memoizer.lazy}. {@code QuickByteModel} runs the rest:
 *
 * <pre>
 * LazyContextTree     finds the context, among the FavouriteNodes
 * SamplingMatchModel  may name another guess, or bypass the tree
 * FirstGuessSse       gives the odds of the first guess
 * IntegerLogitMixer   refines doubtful odds, with a MarkupHashedSse
 * EscapeCoder         codes a byte that was guessed wrong, under the EscapeDistribution
 * EscapeGradient      learns that distribution's EscapeDiscounts
 * WorkScheduler       sets the WorkLimits of each window
 * FallbackSwitch      hands over to the BitwiseFallback where the tree fails
 * </pre>
 *
 * <p>A few methods are long on purpose. HotSpot inlines any hot method of up to 325 bytes of code.
 * Cut smaller, the whole model is compiled as one piece, again at each surprise, and that takes as
 * long as coding several megabytes.
 */
package org.deplump.model.format.bytes.quick;
