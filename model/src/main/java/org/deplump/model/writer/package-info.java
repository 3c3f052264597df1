/**
 * Makes a level's choices: where the blocks end, their routes, and how lines are cut. The code says
 * them all, and no reader loads a class from here, so it may change in any release.
 */
package org.deplump.model.writer;
