/** Internal. Turns rolled logs into archives in the background, whichever framework rolls them. */
@NullMarked
package org.deplump.rolling;

import org.jspecify.annotations.NullMarked;
