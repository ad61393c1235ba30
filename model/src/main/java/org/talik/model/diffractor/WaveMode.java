package org.talik.model.diffractor;

/** The waves that go to a scatterer and come from it. */
public enum WaveMode {
  PP(false, false),
  PS(false, true),
  SP(true, false),
  SS(true, true);

  private final boolean shearIn;
  private final boolean shearOut;

  WaveMode(boolean shearIn, boolean shearOut) {
    this.shearIn = shearIn;
    this.shearOut = shearOut;
  }

  public boolean shearIn() {
    return shearIn;
  }

  public boolean shearOut() {
    return shearOut;
  }

  /** Such as "P-S". */
  public String label() {
    return name().charAt(0) + "-" + name().charAt(1);
  }
}
