/**
 * Rolling policies for Logback 1.5 and later. Each stands in for Logback's class of the same name,
 * and compresses in the background if the file name pattern ends in {@code .dpl}.
 */
@NullMarked
package org.deplump.logback;

import org.jspecify.annotations.NullMarked;
