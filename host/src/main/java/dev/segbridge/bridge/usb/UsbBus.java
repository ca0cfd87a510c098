package dev.segbridge.bridge.usb;

import static java.util.Objects.requireNonNull;

import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.usb4java.Context;
import org.usb4java.Device;
import org.usb4java.DeviceDescriptor;
import org.usb4java.DeviceHandle;
import org.usb4java.DeviceList;
import org.usb4java.LibUsb;

/** Finds and opens adapters. It touches no device whose id is not one of {@link UsbPart}'s. */
public final class UsbBus {
  private static @Nullable Context context;

  private UsbBus() {}

  public static List<UsbAdapter> list() {
    return withDevices(devices -> List.copyOf(devices.keySet()));
  }

  /** Opens one interface of the adapter that {@code id} selects. */
  public static UsbPipe open(String kind, String id, int interfaceNumber) {
    return withDevices(
        devices -> {
          UsbAdapter adapter = UsbAdapter.choose(List.copyOf(devices.keySet()), kind, id);
          if (interfaceNumber > 0 && adapter.part() == UsbPart.FT232H) {
            throw new InputException("An FT232H has only one port. Leave out /B.");
          }
          return new UsbPipe(adapter, requireNonNull(devices.get(adapter)), interfaceNumber);
        });
  }

  private static synchronized <T> T withDevices(Function<Map<UsbAdapter, Device>, T> use) {
    Context started = start();
    DeviceList list = new DeviceList();
    requireStarted(LibUsb.getDeviceList(started, list));
    try {
      Map<UsbAdapter, Device> devices = new TreeMap<>(Comparator.comparing(UsbAdapter::path));
      for (Device device : list) {
        describe(device).ifPresent(adapter -> devices.put(adapter, device));
      }
      return use.apply(devices);
    } finally {
      LibUsb.freeDeviceList(list, true);
    }
  }

  private static Context start() {
    try {
      if (context == null) {
        Context fresh = new Context();
        requireStarted(LibUsb.init(fresh));
        context = fresh;
      }
      return context;
    } catch (LinkageError noNative) {
      throw new BridgeException(
          UsbErrors.noLibrary(System.getProperty("os.name"), System.getProperty("os.arch")),
          noNative);
    }
  }

  private static void requireStarted(int result) {
    if (result < 0) {
      throw new BridgeException(
          "USB is not available here (libusb error "
              + result
              + "). In a container or WSL, pass the device through.");
    }
  }

  private static Optional<UsbAdapter> describe(Device device) {
    DeviceDescriptor descriptor = new DeviceDescriptor();
    if (LibUsb.getDeviceDescriptor(device, descriptor) < 0) {
      return Optional.empty();
    }
    String id = Hex.usbId(descriptor.idVendor(), descriptor.idProduct());
    return UsbPart.identify(id, descriptor.bcdDevice() & 0xFFFF)
        .map(
            part -> {
              DeviceHandle handle = new DeviceHandle();
              if (part.kind().isEmpty()) {
                return new UsbAdapter(part, id, path(device), "", "");
              }
              int result = LibUsb.open(device, handle);
              if (result < 0) {
                return new UsbAdapter(
                    part,
                    id,
                    path(device),
                    "",
                    UsbErrors.explain(result, System.getProperty("os.name")));
              }
              String serial = LibUsb.getStringDescriptor(handle, descriptor.iSerialNumber());
              LibUsb.close(handle);
              return new UsbAdapter(
                  part, id, path(device), serial == null ? "" : Names.printable(serial), "");
            });
  }

  private static String path(Device device) {
    ByteBuffer ports = ByteBuffer.allocateDirect(7);
    int depth = LibUsb.getPortNumbers(device, ports);
    return LibUsb.getBusNumber(device)
        + "-"
        + IntStream.range(0, depth)
            .mapToObj(i -> Integer.toString(ports.get(i) & 0xFF))
            .collect(Collectors.joining("."));
  }
}
