package org.deplump.model.format.core;

/**
 * At {@code fast} and the default, kind 4 holds its tables to what real data needs until a segment
 * is longer than {@link #BYTES}. An input of that length then has a bound of under 64 MiB.
 */
public final class LeanStart {
  public static final int BYTES = 1 << 20;

  private LeanStart() {}
}
