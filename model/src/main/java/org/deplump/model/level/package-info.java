/** What the header of one of today's levels means, and the loop over a chunk's blocks. */
package org.deplump.model.level;
