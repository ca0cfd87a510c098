package dev.segbridge.bridge.usb;

import dev.segbridge.error.BridgeException;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.usb4java.Context;
import org.usb4java.Device;
import org.usb4java.DeviceDescriptor;
import org.usb4java.DeviceHandle;
import org.usb4java.DeviceList;
import org.usb4java.LibUsb;

/**
 * Reaches adapters through libusb. It touches no device whose id is not one of {@link UsbPart}'s.
 */
final class LibusbDriver {
  private static @Nullable Context context;

  private LibusbDriver() {}

  static List<ListedAdapter> list() {
    return withDevices(
        devices ->
            devices
                .flatMap(device -> describe(device).stream())
                .map(LibusbDriver::listed)
                .toList());
  }

  private static ListedAdapter listed(UsbAdapter adapter) {
    return new ListedAdapter(adapter, Map.of(0, () -> open(adapter, 0), 1, () -> open(adapter, 1)));
  }

  private static UsbHandle open(UsbAdapter adapter, int port) {
    return withDevices(
        devices -> {
          Device device =
              devices
                  .filter(each -> path(each).equals(adapter.path()))
                  .filter(each -> describe(each).filter(adapter::equals).isPresent())
                  .findFirst()
                  .orElseThrow(() -> new UsbFailure(UsbErrors.UNPLUGGED));
          return adapter.part() == UsbPart.CH341A
              ? new LibusbHandle(device, 0, 0x82, 0x02)
              : new LibusbFtdiHandle(device, port);
        });
  }

  private static synchronized <T> T withDevices(Function<Stream<Device>, T> use) {
    Context started = start();
    DeviceList list = new DeviceList();
    requireStarted(LibUsb.getDeviceList(started, list));
    try {
      return use.apply(StreamSupport.stream(list.spliterator(), false));
    } finally {
      LibUsb.freeDeviceList(list, true);
    }
  }

  private static Context start() {
    try {
      if (context == null) {
        if (System.getProperty("os.name").startsWith("Windows")) {
          UnpackedLibraries.removeOld(new File(System.getProperty("java.io.tmpdir")));
        }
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
      throw new BridgeException(UsbErrors.noListing(result, System.getProperty("os.name")));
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
