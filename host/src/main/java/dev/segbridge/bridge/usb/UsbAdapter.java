package dev.segbridge.bridge.usb;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A USB part that is plugged in.
 *
 * @param path its place on the bus, such as 1-2.3, or in a maker's library, such as wch-0
 * @param serial empty if it has none, or cannot be opened
 * @param problem why it cannot be opened, and the remedy; empty if it can
 */
public record UsbAdapter(UsbPart part, String usbId, String path, String serial, String problem) {

  /** How messages name the adapter. */
  public String place() {
    return part + " at USB " + path;
  }

  /**
   * The value of {@code --bridge} that selects this adapter. It uses the serial number if that is
   * unique.
   */
  public String bridge(List<UsbAdapter> all) {
    boolean unique =
        !serial.isEmpty() && all.stream().filter(other -> other.serial.equals(serial)).count() == 1;
    return part.kind() + ":" + (unique ? serial : path);
  }

  /**
   * Finds the one adapter of a kind that has this serial number or path. An empty {@code id}
   * matches any adapter of the kind.
   */
  static UsbAdapter choose(List<UsbAdapter> all, String kind, String id) {
    List<UsbAdapter> ofKind =
        all.stream().filter(adapter -> adapter.part.kind().equals(kind)).toList();
    List<UsbAdapter> matching =
        ofKind.stream()
            .filter(
                adapter ->
                    id.isEmpty() || id.equalsIgnoreCase(adapter.serial) || id.equals(adapter.path))
            .toList();
    if (matching.size() == 1) {
      return matching.get(0);
    }
    String choices =
        ofKind.stream().map(adapter -> adapter.bridge(all)).collect(Collectors.joining(", "));
    if (!matching.isEmpty()) {
      throw new InputException(
          "Several "
              + kind
              + " adapters are plugged in. Choose one with --bridge: "
              + choices
              + ".");
    }
    StringBuilder hints = new StringBuilder(ofKind.isEmpty() ? "" : " These are: " + choices + ".");
    for (UsbAdapter near : all) {
      String hint = near.problem.isEmpty() ? near.part.advice() : near.problem;
      if (near.part.resembles(kind) && !hint.isEmpty()) {
        hints.append(" At USB ").append(near.path).append(": ").append(hint);
      }
    }
    throw new BridgeException(
        kind
            + (id.isEmpty() ? "" : ":" + id)
            + ": no such adapter is plugged in."
            + (hints.isEmpty() ? " Check the cable." : hints));
  }
}
