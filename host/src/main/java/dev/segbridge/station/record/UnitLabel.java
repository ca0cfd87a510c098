package dev.segbridge.station.record;

/** What identifies a unit. The product and the lot are empty if they are not known. */
public record UnitLabel(String product, String lot, String serial) {
  /** A unit is a product and a serial number. The lot does not make it another unit. */
  public boolean isSameUnit(UnitLabel other) {
    return product.equals(other.product) && serial.equals(other.serial);
  }
}
