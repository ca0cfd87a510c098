package dev.segbridge.bridge.usb;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Finds and opens adapters: through the maker's library if it reaches them, or else libusb. */
public final class UsbBus {
  /** Tests set this property to use their stand-ins for the makers' libraries on Linux. */
  private static final String STAND_INS = "dev.segbridge.standInLibraries";

  private UsbBus() {}

  /** Lists what can be found. {@code problems} is told if libusb could not list anything. */
  public static synchronized List<UsbAdapter> list(Consumer<BridgeException> problems) {
    return adapters(find(problems));
  }

  /** Opens one port of the adapter that {@code id} selects. */
  public static synchronized UsbPipe open(String kind, String id, int port) {
    List<BridgeException> problems = new ArrayList<>();
    List<ListedAdapter> found = find(problems::add);
    List<UsbAdapter> adapters = adapters(found);
    if (!problems.isEmpty()
        && adapters.stream().noneMatch(each -> each.part().kind().equals(kind))) {
      throw problems.get(0);
    }
    UsbAdapter adapter = UsbAdapter.choose(adapters, kind, id);
    if (port >= adapter.part().ports()) {
      throw new InputException("An FT232H has only one port. Leave out /B.");
    }
    Supplier<UsbHandle> opener = found.get(adapters.indexOf(adapter)).ports().get(port);
    if (opener == null) {
      throw new BridgeException(adapter.place() + ": " + UsbErrors.OTHER_DRIVER);
    }
    return new UsbPipe(adapter, opener);
  }

  private static List<UsbAdapter> adapters(List<ListedAdapter> found) {
    return found.stream().map(ListedAdapter::adapter).toList();
  }

  private static List<ListedAdapter> find(Consumer<BridgeException> problems) {
    List<ListedAdapter> makers = new ArrayList<>();
    // On other systems libusb needs no driver, and FTDI's library cannot detach the kernel's.
    if (System.getProperty("os.name").startsWith("Windows") || Boolean.getBoolean(STAND_INS)) {
      try {
        makers.addAll(D2xxDriver.list());
      } catch (LinkageError noLibraryOrNoJna) {
        // Then only libusb reaches FTDI's adapters.
      }
      try {
        makers.addAll(WchDriver.list());
      } catch (LinkageError noLibraryOrNoJna) {
        // Then only libusb reaches WCH's adapters.
      }
    }
    try {
      return ListedAdapter.merge(makers, LibusbDriver.list());
    } catch (BridgeException unavailable) {
      problems.accept(unavailable);
      return makers;
    }
  }
}
