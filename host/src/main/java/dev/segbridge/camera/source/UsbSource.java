package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.frame.RgbImage;
import dev.segbridge.camera.source.CaptureContext.Control;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A USB camera. It may adjust itself to the scene first. Then its automatic controls are locked,
 * until the stream ends. A control that the user has set by hand is left alone.
 */
final class UsbSource implements FrameSource {
  static final String NO_LIBRARY =
      "The library for USB cameras does not load. It runs on Windows x64, and on Linux and macOS on x64 and arm64. Elsewhere, use a camera with an http:// address.";

  private static final long POLL_MILLIS = 3;
  private static final long ADJUSTING_NANOS = 1_500_000_000;
  private static final long LOCKING_NANOS = 400_000_000;
  private static final double MAX_BRIGHTNESS_JUMP = 0.25;

  private final String wanted;

  /**
   * Numbers shift when a camera is unplugged, and a fixture must not get its neighbour's camera.
   */
  private @Nullable String firstId;

  /** {@code wanted} is a number, a part of a camera's id, or empty for the only camera. */
  UsbSource(String wanted) {
    this.wanted = wanted;
  }

  /** It is synchronized, because a new stream cannot start until the last one has closed. */
  @Override
  public synchronized void stream(Sink sink) throws InterruptedException {
    try (CaptureContext context = CaptureContext.open()) {
      UsbDevice device = choose(context.devices());
      UsbDevice.Format format =
          device
              .format()
              .orElseThrow(
                  () ->
                      new CameraException(
                          "it offers no MJPEG, YUYV or RGB pictures of at most 1920 x 1200 pixels. Use another camera."));
      if (!context.start(device, format)) {
        throw new CameraException(
            "it cannot be opened. Close other programs that use it, and allow this one to use the camera.");
      }
      firstId = device.id();
      new Capture(context, format, sink).run();
    } catch (LinkageError missing) {
      throw new CameraException(NO_LIBRARY, missing);
    }
  }

  private UsbDevice choose(List<UsbDevice> devices) {
    List<UsbDevice> matching = devices.stream().filter(this::isWanted).toList();
    if (matching.size() == 1) {
      return matching.get(0);
    }
    throw new CameraException(
        matching.isEmpty()
            ? "it is not plugged in, or this user may not open it. `segbridge camera` lists the cameras."
            : matching.size()
                + " cameras match. Choose one as usb:NUMBER, from the list of `segbridge camera`.");
  }

  private boolean isWanted(UsbDevice device) {
    if (firstId != null) {
      return device.id().equals(firstId);
    }
    return wanted.matches("\\d{1,2}")
        ? device.number() == Integer.parseInt(wanted)
        : Names.key(device.name() + " " + device.id()).contains(Names.key(wanted));
  }

  private record Capture(CaptureContext context, UsbDevice.Format format, Sink sink) {
    void run() throws InterruptedException {
      List<Control> locked = new ArrayList<>();
      try {
        lock(locked);
        for (Optional<RgbImage> image = next(); image.isPresent(); image = next()) {
          sink.add(new RawPicture(image.get()));
        }
      } finally {
        // A camera keeps its settings for the next program.
        locked.forEach(control -> context.setAutomatic(control, true));
      }
    }

    private void lock(List<Control> locked) throws InterruptedException {
      List<Control> automatic =
          Arrays.stream(Control.values()).filter(context::isAutomatic).toList();
      if (automatic.isEmpty()) {
        return;
      }
      double before = brightnessAfter(ADJUSTING_NANOS);
      for (Control control : automatic) {
        if (context.setAutomatic(control, false)) {
          locked.add(control);
        }
      }
      // Some cameras do not hold the exposure that they chose, but jump to a stored one.
      if (Math.abs(brightnessAfter(LOCKING_NANOS) - before) > MAX_BRIGHTNESS_JUMP * before) {
        for (Control control : List.of(Control.GAIN, Control.EXPOSURE)) {
          if (locked.remove(control)) {
            context.setAutomatic(control, true);
          }
        }
        brightnessAfter(ADJUSTING_NANOS);
      }
    }

    /** Drops frames for this long, and returns the mean level of the last. */
    private double brightnessAfter(long nanos) throws InterruptedException {
      Optional<RgbImage> image = next();
      for (long start = System.nanoTime();
          image.isPresent() && System.nanoTime() - start < nanos; ) {
        image = next();
      }
      byte[] bgr = image.map(RgbImage::bgr).orElse(new byte[0]);
      return IntStream.range(0, bgr.length).map(i -> bgr[i] & 0xFF).average().orElse(0);
    }

    /** Empty once the sink has closed. The library reports no failure: frames just stop. */
    private Optional<RgbImage> next() throws InterruptedException {
      while (sink.isOpen()) {
        Optional<RgbImage> image = context.poll(format);
        if (image.isPresent()) {
          return image;
        }
        Thread.sleep(POLL_MILLIS);
      }
      return Optional.empty();
    }
  }
}
