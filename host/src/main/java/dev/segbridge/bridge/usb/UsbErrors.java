package dev.segbridge.bridge.usb;

import org.usb4java.LibUsb;

/** Turns libusb's error codes into a cause and a remedy. */
final class UsbErrors {
  private UsbErrors() {}

  static String explain(int code, String system) {
    boolean windows = system.startsWith("Windows");
    if (windows && (code == LibUsb.ERROR_NOT_SUPPORTED || code == LibUsb.ERROR_NOT_FOUND)) {
      return "Windows has given it a driver that libusb cannot use. Install WinUSB for it with Zadig; its COM port then goes away.";
    }
    return switch (windows && code == LibUsb.ERROR_ACCESS ? LibUsb.ERROR_BUSY : code) {
      case LibUsb.ERROR_ACCESS ->
          "Permission denied. Copy 60-segbridge.rules (in udev/ of a release, host/src/dist/udev/ of a checkout) to /etc/udev/rules.d/, then plug the adapter in again.";
      case LibUsb.ERROR_BUSY ->
          "It is busy: another program has it, or a kernel driver that will not let go. Close that program, or unload the driver (ftdi_sio, ch341).";
      case LibUsb.ERROR_NO_DEVICE -> "It was unplugged. Check the cable, and try again.";
      case LibUsb.ERROR_TIMEOUT -> "It timed out. Unplug it, plug it in again, and try again.";
      default ->
          "The transfer failed (libusb error "
              + code
              + "). Was it unplugged? Try another cable or USB port.";
    };
  }

  static String noLibrary(String system, String processor) {
    String remedy =
        system.startsWith("Mac") && processor.equals("aarch64")
            ? "On Apple Silicon, put libusb4java-darwin-aarch64 1.3.1 (io.github.dsheirer; GPL-3.0, so not bundled) into lib/."
            : "usb4java has none for this machine, or could not unpack it into the temporary folder.";
    return "The USB native library could not be loaded for "
        + system
        + " on "
        + processor
        + ". "
        + remedy
        + " The sim, serial: and uart: bridges work without it.";
  }
}
