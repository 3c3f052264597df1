package org.deplump.model.format.core;

/** A code says something that no writer may. The model is then of no more use. */
public final class DamagedCode extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String fault;

  public DamagedCode(String fault) {
    super(fault);
    this.fault = fault;
  }

  public String fault() {
    return fault;
  }

  /** Returns a value if it is from 0 to {@code most}. */
  public static int atMost(long most, long value, String what) {
    if (value < 0 || value > most) {
      throw new DamagedCode(what + " is out of range");
    }
    return (int) value;
  }
}
