package dev.segbridge.bridge.usb;

/**
 * One open port of an adapter, as bytes in each direction. An FTDI port is in MPSSE mode. A call
 * that fails for any reason other than its timeout throws {@link UsbFailure}.
 */
interface UsbHandle {

  /** Returns how many bytes the adapter took before the timeout. */
  int write(byte[] bytes, int millis);

  /** Returns the next reply, or a part of it. The result is empty if nothing came in time. */
  byte[] read(int wanted, int millis);

  /**
   * Closes the port, and never fails.
   *
   * @param restore whether the adapter goes back to the mode and the kernel driver that it had
   */
  void close(boolean restore);
}
