package dev.segbridge.bridge.usb;

import org.usb4java.LibUsb;

/** The causes of USB failures, each with its remedy. */
final class UsbErrors {
  static final String OTHER_DRIVER =
      "No library can open it. Close any program that has it or its COM port open. If there is none, install the maker's driver"
          + " (FTDI's CDM, or WCH's CH341PAR). A Java program also needs JNA on its class path, or else WinUSB from Zadig.";
  static final String BUSY = "It is busy: another program has it. Close that program.";
  static final String UNPLUGGED = "It was unplugged. Check the cable, and try again.";
  static final String TIMED_OUT = "It timed out. Unplug it, plug it in again, and try again.";

  private UsbErrors() {}

  /** {@code code} is one of libusb's errors. */
  static String explain(int code, String system) {
    boolean linux = system.startsWith("Linux");
    if (system.startsWith("Windows")
        && (code == LibUsb.ERROR_NOT_SUPPORTED || code == LibUsb.ERROR_NOT_FOUND)) {
      return OTHER_DRIVER;
    }
    return switch (code) {
      case LibUsb.ERROR_ACCESS ->
          linux
              ? "Permission denied. Copy 60-segbridge.rules (in udev/ of a release, host/src/dist/udev/ of a checkout) to /etc/udev/rules.d/, then plug the adapter in again."
              : BUSY;
      case LibUsb.ERROR_BUSY ->
          linux
              ? "It is busy: another program has it, or a kernel driver that will not let go. Close that program, or unload the driver (ftdi_sio, ch341)."
              : BUSY;
      case LibUsb.ERROR_NO_DEVICE -> UNPLUGGED;
      case LibUsb.ERROR_TIMEOUT -> TIMED_OUT;
      default -> transferFailed("libusb error " + code);
    };
  }

  static String transferFailed(String detail) {
    return "The transfer failed (" + detail + "). Was it unplugged? Try another cable or USB port.";
  }

  /** On Windows, libusb 1.0.22 lists nothing if it cannot read one of the host controllers. */
  static String noListing(int code, String system) {
    String remedy =
        system.startsWith("Windows")
            ? "One faulty or virtual USB controller can cause this: disable it in Device Manager."
                + " An adapter that has its maker's driver works all the same."
            : system.startsWith("Linux")
                ? "In a container or WSL, pass the device through."
                : "Unplug other USB devices and hubs, and try again.";
    return "USB is not available here (libusb error " + code + "). " + remedy;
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
