/**
 * Recognises logs, JSON and tables, and cuts them into fields. Every cut is lossless, but a reader
 * cuts a stored chunk again to learn from it, so files of model kind 3 depend on each choice here.
 */
package org.deplump.model.writer.frozen;
