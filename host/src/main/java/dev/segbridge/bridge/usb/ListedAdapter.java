package dev.segbridge.bridge.usb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * An adapter, and the way to open each of its ports.
 *
 * @param ports by number: 0 is port A
 */
record ListedAdapter(UsbAdapter adapter, Map<Integer, Supplier<UsbHandle>> ports) {

  /**
   * Joins two listings so that each adapter appears once. libusb also lists an adapter that has its
   * maker's driver, but cannot open it. A maker's library does not list one that has WinUSB.
   */
  static List<ListedAdapter> merge(List<ListedAdapter> makers, List<ListedAdapter> libusb) {
    List<ListedAdapter> rest = new ArrayList<>(libusb);
    List<ListedAdapter> merged = new ArrayList<>();
    for (ListedAdapter listed : makers) {
      Optional<ListedAdapter> shared = rest.stream().filter(listed::sharesPortsWith).findFirst();
      shared.or(() -> rest.stream().filter(listed::mayBe).findFirst()).ifPresent(rest::remove);
      merged.add(shared.map(other -> other.withPorts(listed.ports)).orElse(listed));
    }
    merged.addAll(rest);
    merged.sort(Comparator.comparing(listed -> listed.adapter.path()));
    return merged;
  }

  private boolean mayBe(ListedAdapter other) {
    return other.adapter.usbId().equals(adapter.usbId())
        && other.adapter.problem().equals(UsbErrors.OTHER_DRIVER);
  }

  /** Windows gives each port a driver of its own, so Zadig may have replaced only one of them. */
  private boolean sharesPortsWith(ListedAdapter other) {
    return !IntStream.range(0, adapter.part().ports()).allMatch(ports::containsKey)
        && other.adapter.usbId().equals(adapter.usbId())
        && other.adapter.problem().isEmpty()
        && other.adapter.serial().equals(adapter.serial());
  }

  ListedAdapter withPorts(Map<Integer, Supplier<UsbHandle>> more) {
    Map<Integer, Supplier<UsbHandle>> all = new HashMap<>(ports);
    all.putAll(more);
    return new ListedAdapter(adapter, all);
  }
}
