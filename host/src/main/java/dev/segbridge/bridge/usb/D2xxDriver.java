package dev.segbridge.bridge.usb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.segbridge.text.Hex;
import dev.segbridge.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reaches FTDI's adapters through D2XX, the library that Windows installs with FTDI's driver. */
final class D2xxDriver {

  /**
   * From ftd2xx.h. Its DWORD and ULONG have 32 bits on every system. Each call returns a status.
   */
  interface Api extends Library {
    int FT_CreateDeviceInfoList(IntByReference count);

    int FT_GetDeviceInfoDetail(
        int index,
        IntByReference flags,
        IntByReference type,
        IntByReference id,
        IntByReference location,
        byte[] serial,
        byte[] description,
        PointerByReference handle);

    int FT_Open(int index, PointerByReference handle);

    int FT_OpenEx(Pointer argument, int flags, PointerByReference handle);

    int FT_ResetDevice(Pointer handle);

    int FT_SetTimeouts(Pointer handle, int readMillis, int writeMillis);

    int FT_SetLatencyTimer(Pointer handle, byte millis);

    int FT_SetChars(Pointer handle, byte event, byte eventOn, byte error, byte errorOn);

    int FT_SetBitMode(Pointer handle, byte outputs, byte mode);

    int FT_Purge(Pointer handle, int mask);

    int FT_Write(Pointer handle, byte[] bytes, int length, IntByReference written);

    int FT_Read(Pointer handle, byte[] bytes, int length, IntByReference returned);

    int FT_Close(Pointer handle);
  }

  private static final int OK = 0;
  private static final int DEVICE_NOT_FOUND = 2;
  private static final int DEVICE_NOT_OPENED = 3;
  private static final int OPEN_BY_LOCATION = 4;
  private static final int TYPE_2232C = 4;
  private static final int PURGE_BOTH = 3;
  private static final byte OFF = 0;
  private static final byte MODE_MPSSE = 2;
  private static final byte LATENCY_MILLIS = 16;

  private D2xxDriver() {}

  /** D2XX lists each port as a device. It tells nothing about one that another program has open. */
  static List<ListedAdapter> list() {
    Api api = MakerLibrary.load("ftd2xx", Api.class);
    IntByReference count = new IntByReference();
    if (api.FT_CreateDeviceInfoList(count) != OK) {
      return List.of();
    }
    Map<String, ListedAdapter> byPath = new TreeMap<>();
    for (int index = 0; index < count.getValue(); index++) {
      describe(api, index)
          .ifPresent(
              port ->
                  byPath.merge(
                      port.adapter().path(), port, (first, next) -> first.withPorts(next.ports())));
    }
    return List.copyOf(byPath.values());
  }

  private static Optional<ListedAdapter> describe(Api api, int index) {
    IntByReference type = new IntByReference();
    IntByReference id = new IntByReference();
    IntByReference location = new IntByReference();
    byte[] serial = new byte[16];
    byte[] description = new byte[64];
    if (api.FT_GetDeviceInfoDetail(
            index,
            new IntByReference(),
            type,
            id,
            location,
            serial,
            description,
            new PointerByReference())
        != OK) {
      return Optional.empty();
    }
    String usbId = Hex.usbId((short) (id.getValue() >> 16), (short) id.getValue());
    Optional<UsbPart> part =
        UsbPart.identify(usbId, 0xFFFF).filter(known -> !known.kind().isEmpty());
    if (part.isEmpty() || type.getValue() == TYPE_2232C) {
      return Optional.empty();
    }
    String name = text(serial);
    int port = 0;
    if (part.get().ports() > 1) {
      // The port's letter ends the description, and also the serial number if there is one.
      String lettered = text(description) + name;
      port = lettered.isEmpty() ? -1 : "AB".indexOf(lettered.charAt(lettered.length() - 1));
      name = name.substring(0, Math.max(0, name.length() - 1));
    }
    if (port < 0) {
      return Optional.empty();
    }
    // The ports of one adapter have consecutive locations. Some host controllers give no location.
    int at = location.getValue();
    String place =
        at != 0 ? Integer.toHexString(at - port) : name.isEmpty() ? "n" + (index - port) : name;
    return Optional.of(
        new ListedAdapter(
            new UsbAdapter(part.get(), usbId, "d2xx-" + place, name, ""),
            Map.of(port, () -> new Handle(api, index, at))));
  }

  private static String text(byte[] terminated) {
    return Names.printable(Native.toString(terminated, US_ASCII));
  }

  private static final class Handle implements UsbHandle {
    private final Api api;
    private final Pointer handle;
    private final IntByReference moved = new IntByReference();

    Handle(Api api, int index, int location) {
      PointerByReference opened = new PointerByReference();
      // FT_OpenEx takes the location itself in place of a pointer.
      int status =
          location == 0
              ? api.FT_Open(index, opened)
              : api.FT_OpenEx(
                  new Pointer(Integer.toUnsignedLong(location)), OPEN_BY_LOCATION, opened);
      if (status == DEVICE_NOT_OPENED || status == DEVICE_NOT_FOUND) {
        throw new UsbFailure(UsbErrors.BUSY);
      }
      check(status);
      this.api = api;
      handle = opened.getValue();
      try {
        check(api.FT_ResetDevice(handle));
        check(api.FT_SetLatencyTimer(handle, LATENCY_MILLIS));
        check(api.FT_SetChars(handle, OFF, OFF, OFF, OFF));
        check(api.FT_SetBitMode(handle, OFF, MODE_MPSSE));
        check(api.FT_Purge(handle, PURGE_BOTH));
      } catch (UsbFailure failure) {
        close(true);
        throw failure;
      }
    }

    @Override
    public int write(byte[] bytes, int millis) {
      check(api.FT_SetTimeouts(handle, millis, millis));
      check(api.FT_Write(handle, bytes, bytes.length, moved));
      return moved.getValue();
    }

    /** FT_Read removes the status bytes, and waits until it has all that it was asked for. */
    @Override
    public byte[] read(int wanted, int millis) {
      byte[] bytes = new byte[wanted];
      check(api.FT_SetTimeouts(handle, millis, millis));
      check(api.FT_Read(handle, bytes, wanted, moved));
      return Arrays.copyOf(bytes, moved.getValue());
    }

    @Override
    public void close(boolean restore) {
      if (restore) {
        api.FT_SetBitMode(handle, OFF, OFF);
      }
      api.FT_Close(handle);
    }

    private static void check(int status) {
      if (status != OK) {
        throw new UsbFailure(UsbErrors.transferFailed("D2XX status " + status));
      }
    }
  }
}
