package dev.segbridge.bridge.usb;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.usb4java.Device;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;

/** One interface that libusb has claimed, with a bulk endpoint in each direction. */
class LibusbHandle implements UsbHandle {
  private static final int CONTROL_MILLIS = 1_000;

  private final int interfaceNumber;
  private final byte in;
  private final byte out;
  private final DeviceHandle handle = new DeviceHandle();
  private final IntBuffer transferred =
      ByteBuffer.allocateDirect(4).order(ByteOrder.nativeOrder()).asIntBuffer();
  private ByteBuffer buffer = ByteBuffer.allocateDirect(0);

  LibusbHandle(Device device, int interfaceNumber, int in, int out) {
    this.interfaceNumber = interfaceNumber;
    this.in = (byte) in;
    this.out = (byte) out;
    check(LibUsb.open(device, handle));
    // Only Linux has drivers to detach. Other systems report NOT_SUPPORTED, which is harmless.
    LibUsb.setAutoDetachKernelDriver(handle, true);
    int claimed = LibUsb.claimInterface(handle, interfaceNumber);
    if (claimed < 0) {
      LibUsb.close(handle);
      check(claimed);
    }
  }

  final int packetSize() {
    return check(LibUsb.getMaxPacketSize(LibUsb.getDevice(handle), in));
  }

  /** Sends a vendor request that has no data, and returns libusb's result. */
  final int control(int request, int value, int index) {
    return LibUsb.controlTransfer(
        handle,
        (byte) 0x40,
        (byte) request,
        (short) value,
        (short) index,
        sized(0),
        CONTROL_MILLIS);
  }

  @Override
  public final int write(byte[] bytes, int millis) {
    return transfer(out, sized(bytes.length).put(bytes), millis);
  }

  @Override
  public byte[] read(int wanted, int millis) {
    ByteBuffer data = sized(wanted);
    byte[] bytes = new byte[transfer(in, data, millis)];
    data.get(bytes);
    return bytes;
  }

  /** A transfer that timed out may still have moved some bytes, or all of them. */
  private int transfer(byte endpoint, ByteBuffer data, int millis) {
    transferred.put(0, 0);
    int result = LibUsb.bulkTransfer(handle, endpoint, data, transferred, millis);
    if (result != LibUsb.ERROR_TIMEOUT) {
      check(result);
    }
    return transferred.get(0);
  }

  /** usb4java transfers a buffer's whole capacity, whatever its limit. */
  private ByteBuffer sized(int length) {
    if (buffer.capacity() < length) {
      buffer = ByteBuffer.allocateDirect(length);
    }
    return buffer.slice(0, length);
  }

  static int check(int result) {
    if (result < 0) {
      throw new UsbFailure(UsbErrors.explain(result, System.getProperty("os.name")));
    }
    return result;
  }

  @Override
  public void close(boolean restore) {
    LibUsb.setAutoDetachKernelDriver(handle, restore);
    LibUsb.releaseInterface(handle, interfaceNumber);
    LibUsb.close(handle);
  }
}
