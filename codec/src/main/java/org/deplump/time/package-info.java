/**
 * Finds and reads the times of a log's lines. An index stores what this package read, so a change
 * to the time that any line gets, or to the layout that any sample gets, needs a new {@link
 * org.deplump.time.Layout#EDITION}.
 */
package org.deplump.time;
