/**
 * The byte model of {@code fast} and {@code default}: a sequence memoizer laid out so that one
 * yes-or-no question about a context's favourite settles most bytes. Files of model kind 3 depend
 * on it.
 *
 * <p>A few methods are long on purpose. HotSpot inlines any hot method of up to 325 bytes of code.
 * Cut smaller, the whole model is compiled as one piece, again at each surprise, and that takes as
 * long as coding several megabytes.
 */
package org.deplump.model.bytes.quick;
