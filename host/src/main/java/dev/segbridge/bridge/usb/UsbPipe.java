package dev.segbridge.bridge.usb;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.error.BridgeException;
import dev.segbridge.error.SegbridgeException;
import dev.segbridge.protocol.LinkCounters;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.function.Function;
import org.usb4java.Device;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;

/** One claimed interface of an adapter. Any failed transfer is a {@code BridgeException}. */
public final class UsbPipe implements AutoCloseable {
  private static final int TIMEOUT_MILLIS = 1_000;

  private final UsbAdapter adapter;
  private final int interfaceNumber;
  private final DeviceHandle handle = new DeviceHandle();
  private final IntBuffer transferred =
      ByteBuffer.allocateDirect(4).order(ByteOrder.nativeOrder()).asIntBuffer();
  private ByteBuffer buffer = ByteBuffer.allocateDirect(0);
  private final Backlog backlog = new Backlog();
  private boolean failed;
  private long requests;
  private long timeouts;
  private long bytesSent;
  private long bytesReceived;

  UsbPipe(UsbAdapter adapter, Device device, int interfaceNumber) {
    this.adapter = adapter;
    this.interfaceNumber = interfaceNumber;
    check(LibUsb.open(device, handle));
    // Only Linux has drivers to detach. Other systems report NOT_SUPPORTED, which is harmless.
    LibUsb.setAutoDetachKernelDriver(handle, true);
    int claimed = LibUsb.claimInterface(handle, interfaceNumber);
    if (claimed < 0) {
      LibUsb.close(handle);
      check(claimed);
    }
  }

  public UsbPart part() {
    return adapter.part();
  }

  public int packetSize(int endpoint) {
    return check(LibUsb.getMaxPacketSize(LibUsb.getDevice(handle), (byte) endpoint));
  }

  /** Sends a vendor request that has no data. */
  public void control(int request, int value, int index) {
    check(
        LibUsb.controlTransfer(
            handle,
            (byte) 0x40,
            (byte) request,
            (short) value,
            (short) index,
            sized(0),
            TIMEOUT_MILLIS));
  }

  /**
   * Returns when the adapter has queued the bytes. {@code workNanos} is how long they take to run.
   */
  public void write(int endpoint, byte[] bytes, long workNanos) {
    requests++;
    backlog.add(bytes.length, workNanos);
    ByteBuffer data = sized(bytes.length).put(bytes);
    check(LibUsb.bulkTransfer(handle, (byte) endpoint, data, transferred, millisUntil(deadline())));
    bytesSent += transferred.get(0);
    if (transferred.get(0) != bytes.length) {
      throw failure(
          "It took only "
              + transferred.get(0)
              + " of "
              + bytes.length
              + " bytes. Try another cable or USB port.");
    }
  }

  /** The time by which the adapter must have answered everything that was written. */
  public long deadline() {
    return System.nanoTime() + 2 * backlog.nanos() + TIMEOUT_MILLIS * 1_000_000L;
  }

  public byte[] read(int endpoint, int most, long deadline) {
    if (deadline - System.nanoTime() <= 0) {
      check(LibUsb.ERROR_TIMEOUT);
    }
    ByteBuffer data = sized(most);
    check(LibUsb.bulkTransfer(handle, (byte) endpoint, data, transferred, millisUntil(deadline)));
    byte[] bytes = new byte[transferred.get(0)];
    data.get(bytes);
    bytesReceived += bytes.length;
    return bytes;
  }

  /**
   * Discards a packet that an earlier program left in the adapter. Returns whether there was one.
   */
  public boolean dropStale(int endpoint, int most) {
    return LibUsb.bulkTransfer(handle, (byte) endpoint, sized(most), transferred, 5)
        == LibUsb.SUCCESS;
  }

  /** The result is never zero, because libusb reads zero as "no timeout". */
  private static long millisUntil(long deadline) {
    return Math.max(1, (deadline - System.nanoTime()) / 1_000_000);
  }

  /** usb4java transfers a buffer's whole capacity, whatever its limit. */
  private ByteBuffer sized(int length) {
    if (buffer.capacity() < length) {
      buffer = ByteBuffer.allocateDirect(length);
    }
    return buffer.slice(0, length);
  }

  private int check(int result) {
    if (result < 0) {
      timeouts += result == LibUsb.ERROR_TIMEOUT ? 1 : 0;
      throw failure(UsbErrors.explain(result, System.getProperty("os.name")));
    }
    return result;
  }

  public BridgeException failure(String why) {
    failed = true;
    return new BridgeException(adapter.part() + " at USB " + adapter.path() + ": " + why);
  }

  boolean hasFailed() {
    return failed;
  }

  /** Makes a bridge that uses this pipe. If that fails, it closes the pipe. */
  public Bridge into(Function<UsbPipe, Bridge> maker) {
    try {
      return maker.apply(this);
    } catch (SegbridgeException failure) {
      close();
      throw failure;
    }
  }

  public LinkCounters counters() {
    return new LinkCounters(requests, 0, timeouts, 0, bytesSent, bytesReceived);
  }

  @Override
  public void close() {
    LibUsb.releaseInterface(handle, interfaceNumber);
    LibUsb.close(handle);
  }
}
