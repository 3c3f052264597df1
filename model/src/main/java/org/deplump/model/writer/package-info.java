/**
 * Makes kind 4's choices: where the blocks end, their routes, and how lines are cut. The code says
 * them all, and nothing here steers a reader's predictions, so it may change in any release.
 */
package org.deplump.model.writer;
