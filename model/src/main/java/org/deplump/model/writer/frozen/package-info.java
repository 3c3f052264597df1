/**
 * How kind 3's writer finds copies, routes blocks and cuts lines. A decoder runs none of it, but a
 * reader repeats it to learn from a stored chunk, so none of it may change what it computes.
 */
package org.deplump.model.writer.frozen;
