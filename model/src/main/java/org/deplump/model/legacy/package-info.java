/**
 * Model kind 3, kept only for its files and for the levels pinned to 1.1. Its reader repeats the
 * writer's surveys and searches to learn from a stored chunk, so nothing here may change what it
 * computes. The {@code writer} package has its own, which are free to.
 */
package org.deplump.model.legacy;
