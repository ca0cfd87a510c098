package dev.segbridge.bridge.usb;

import com.sun.jna.Library;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import dev.segbridge.text.Hex;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reaches a CH341A through the library that comes with WCH's CH341PAR driver. */
final class WchDriver {

  /** From CH341DLL.H. Its ULONG and BOOL have 32 bits. A device is known by its index. */
  interface Api extends Library {
    @Nullable Pointer CH341OpenDevice(int index);

    void CH341CloseDevice(int index);

    boolean CH341GetDeviceDescr(int index, byte[] bytes, IntByReference length);

    boolean CH341SetExclusive(int index, int exclusive);

    boolean CH341SetTimeout(int index, int writeMillis, int readMillis);

    boolean CH341WriteData(int index, byte[] bytes, IntByReference length);

    boolean CH341ReadData(int index, byte[] bytes, IntByReference length);
  }

  private static final int MAX_DEVICES = 16;
  private static final String USB_ID = "1a86:5512";

  /** The size of the driver's default buffer. It is a whole number of packets. */
  private static final int MAX_WRITE_BYTES = 1024;

  /**
   * The library has one handle for each index, so closing after a second open would end the first.
   */
  private static final Set<Integer> IN_USE = ConcurrentHashMap.newKeySet();

  private WchDriver() {}

  /**
   * The library has no listing, so each index is tried. One that another program holds is missed.
   */
  static List<ListedAdapter> list() {
    Api api = MakerLibrary.load(Platform.is64Bit() ? "CH341DLLA64" : "CH341DLL", Api.class);
    return IntStream.range(0, MAX_DEVICES)
        .filter(index -> IN_USE.contains(index) || isFreeCh341a(api, index))
        .mapToObj(
            index ->
                new ListedAdapter(
                    new UsbAdapter(UsbPart.CH341A, USB_ID, "wch-" + index, "", ""),
                    Map.of(0, () -> new Handle(api, index))))
        .toList();
  }

  private static boolean isFreeCh341a(Api api, int index) {
    if (!open(api, index)) {
      return false;
    }
    boolean found = answersAsCh341a(api, index);
    api.CH341CloseDevice(index);
    return found;
  }

  /** A failure returns INVALID_HANDLE_VALUE, which is -1 in as many bits as a pointer has. */
  private static boolean open(Api api, int index) {
    Pointer handle = api.CH341OpenDevice(index);
    return handle != null && (int) Pointer.nativeValue(handle) != -1;
  }

  /** The same driver also serves other parts, such as the CH347. */
  private static boolean answersAsCh341a(Api api, int index) {
    byte[] bytes = new byte[18];
    ByteBuffer descriptor = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return api.CH341GetDeviceDescr(index, bytes, new IntByReference(bytes.length))
        && Hex.usbId(descriptor.getShort(8), descriptor.getShort(10)).equals(USB_ID);
  }

  private static final class Handle implements UsbHandle {
    private final Api api;
    private final int index;

    Handle(Api api, int index) {
      this.api = api;
      this.index = index;
      if (IN_USE.contains(index) || !open(api, index)) {
        throw new UsbFailure(UsbErrors.BUSY);
      }
      IN_USE.add(index);
      if (!api.CH341SetExclusive(index, 1)) {
        close(false);
        throw new UsbFailure(UsbErrors.BUSY);
      }
    }

    @Override
    public int write(byte[] bytes, int millis) {
      setTimeout(millis);
      for (int at = 0; at < bytes.length; at += MAX_WRITE_BYTES) {
        byte[] part = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + MAX_WRITE_BYTES));
        IntByReference length = new IntByReference(part.length);
        int taken = moved(api.CH341WriteData(index, part, length), length);
        if (taken < part.length) {
          return at + taken;
        }
      }
      return bytes.length;
    }

    @Override
    public byte[] read(int wanted, int millis) {
      setTimeout(millis);
      byte[] bytes = new byte[wanted];
      IntByReference length = new IntByReference(wanted);
      return Arrays.copyOf(bytes, moved(api.CH341ReadData(index, bytes, length), length));
    }

    /** Without this call, the library waits for ever. */
    private void setTimeout(int millis) {
      if (!api.CH341SetTimeout(index, millis, millis)) {
        throw new UsbFailure(UsbErrors.transferFailed("CH341SetTimeout"));
      }
    }

    /** The library gives no cause for a failure. If the adapter still answers, it was a timeout. */
    private int moved(boolean succeeded, IntByReference length) {
      if (!succeeded && !answersAsCh341a(api, index)) {
        throw new UsbFailure(UsbErrors.UNPLUGGED);
      }
      return succeeded ? length.getValue() : 0;
    }

    @Override
    public void close(boolean restore) {
      api.CH341SetExclusive(index, 0);
      api.CH341CloseDevice(index);
      IN_USE.remove(index);
    }
  }
}
