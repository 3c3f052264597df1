/** What the header of one of today's levels means: which models, and which writer. */
package org.deplump.model.level;
