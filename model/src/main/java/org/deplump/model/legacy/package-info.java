/**
 * How kind 3 finds copies, routes blocks and cuts lines. Its reader repeats all of it to learn from
 * a stored chunk, so none of it may change what it computes. Kind 4's writer borrows from it, and
 * its reader uses a {@code Dialect} to rehearse.
 */
package org.deplump.model.legacy;
