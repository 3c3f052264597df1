/**
 * How kind 3's writer finds copies, routes blocks and cuts lines. A decoder runs none of it, but a
 * reader repeats it to learn from a stored chunk, so none of it may change what it computes. Kind
 * 4's writer borrows from it, and its reader uses a {@code Dialect} to rehearse.
 */
package org.deplump.model.survey;
