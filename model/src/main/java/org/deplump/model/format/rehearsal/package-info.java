/**
 * The only cuts that a reader makes: of the bytes from which a new field model first learns. Kind 3
 * cuts all its lines so.
 */
package org.deplump.model.format.rehearsal;
