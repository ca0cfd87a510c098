package dev.segbridge.bridge.usb;

/** A failed call of a USB library. {@link UsbPipe} adds the adapter's name to the message. */
final class UsbFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsbFailure(String causeAndRemedy) {
    super(causeAndRemedy);
  }
}
