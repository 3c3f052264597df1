/** A rollover strategy for Log4j 2.24 and later. */
@NullMarked
package org.deplump.log4j;

import org.jspecify.annotations.NullMarked;
