package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.CameraException;
import java.util.List;
import java.util.Optional;

/**
 * A USB camera that is plugged in.
 *
 * @param number its place in the list, which changes when cameras are plugged in or out
 * @param id its name and its USB port
 * @param format the best one for an inspection; empty if none can be decoded
 */
public record UsbDevice(int number, String name, String id, Optional<Format> format) {
  /** A size and a frame rate, and their number in the camera's list of formats. */
  public record Format(int number, int width, int height, int framesPerSecond) {}

  public static List<UsbDevice> list() {
    try (CaptureContext context = CaptureContext.open()) {
      return context.devices();
    } catch (LinkageError missing) {
      throw new CameraException(UsbSource.NO_LIBRARY, missing);
    }
  }
}
