/**
 * The memoizer of {@code fast} and {@code default}. It builds its tree lazily, and sums a path only
 * after a wrong guess. {@code bytes.quick} runs it, and says why some methods are long.
 */
package org.deplump.model.format.memoizer.lazy;
