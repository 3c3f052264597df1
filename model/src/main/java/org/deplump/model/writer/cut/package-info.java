/**
 * Cuts lines into fields, for kind 4's writer. Every cut is lossless and takes linear time,
 * whatever the bytes. Nothing here steers a reader's predictions, so it may change in any release.
 */
package org.deplump.model.writer.cut;
