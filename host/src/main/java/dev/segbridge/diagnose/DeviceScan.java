package dev.segbridge.diagnose;

import dev.segbridge.bridge.serial.SerialPorts;
import dev.segbridge.bridge.usb.UsbAdapter;
import dev.segbridge.bridge.usb.UsbBus;
import dev.segbridge.bridge.usb.UsbPart;
import dev.segbridge.error.BridgeException;
import dev.segbridge.session.BridgeSpec;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The devices that are plugged into this machine, and the problems that prevent their use.
 *
 * @param problems each one names a cause and its remedy
 */
public record DeviceScan(List<Entry> entries, List<String> problems) {

  /** {@code bridge} is the value for {@code --bridge}, or empty if the device cannot be one. */
  public record Entry(String bridge, String usbId, String description) {}

  /** The serial chips that brltty before 6.5 mistakes for braille displays. */
  private static final Set<UsbPart> TAKEN_BY_BRLTTY = EnumSet.of(UsbPart.CH340, UsbPart.CH341_UART);

  public static DeviceScan take() {
    List<String> problems = new ArrayList<>();
    List<SerialPorts.Port> ports = attempt(SerialPorts::list, problems);
    return of(
        ports,
        UsbBus.list(failure -> problems.add(String.valueOf(failure.getMessage()))),
        problems);
  }

  private static <T> List<T> attempt(Supplier<List<T>> listing, List<String> problems) {
    try {
      return listing.get();
    } catch (BridgeException unavailable) {
      problems.add(String.valueOf(unavailable.getMessage()));
      return List.of();
    }
  }

  static DeviceScan of(
      List<SerialPorts.Port> ports, List<UsbAdapter> adapters, List<String> known) {
    List<Entry> entries = new ArrayList<>();
    List<String> problems = new ArrayList<>(known);
    for (SerialPorts.Port port : ports) {
      entries.add(
          new Entry(
              "serial:" + port.path(),
              port.usbId(),
              port.description() + "; as a plain UART, uart:" + port.path()));
      if (!port.usbId().isEmpty() && !port.permitted()) {
        problems.add(port.path() + ": " + SerialPorts.NOT_PERMITTED);
      }
    }
    for (UsbAdapter adapter : adapters) {
      UsbPart part = adapter.part();
      String place = adapter.place();
      if (part.kind().isEmpty()) {
        entries.add(new Entry("", adapter.usbId(), place + ". " + part.advice()));
      } else {
        entries.add(new Entry(adapter.bridge(adapters), adapter.usbId(), place));
      }
      if (part.ports() > 1) {
        entries.add(
            new Entry(adapter.bridge(adapters) + "/B", adapter.usbId(), place + ", second port"));
      }
      if (!adapter.problem().isEmpty()) {
        problems.add(place + ": " + adapter.problem());
      }
      if (TAKEN_BY_BRLTTY.contains(part)
          && ports.stream().noneMatch(port -> port.usbId().equals(adapter.usbId()))) {
        problems.add(
            place
                + " has no serial port. On Linux, brltty takes it for a braille display: unless you use one, run `sudo apt remove brltty`"
                + " and plug it in again. On Windows, install the CH341SER driver.");
      }
    }
    entries.add(new Entry(BridgeSpec.SIMULATOR, "", "the simulator; needs no hardware"));
    return new DeviceScan(entries, problems);
  }
}
