/** A block's route and its header, the bytes that a copy reads, and the models of tokens. */
package org.deplump.model.route;
