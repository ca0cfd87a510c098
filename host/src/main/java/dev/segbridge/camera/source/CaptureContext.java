package dev.segbridge.camera.source;

import com.sun.jna.Memory;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.segbridge.camera.frame.RgbImage;
import dev.segbridge.text.Names;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openpnp.capture.library.CapFormatInfo;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/**
 * The calls into openpnp-capture (openpnp-capture.h), for at most one stream. It knows the cameras
 * that were plugged in when it was opened. Windows needs all calls to come from one thread.
 */
final class CaptureContext implements AutoCloseable {
  private static final OpenpnpCaptureLibrary LIBRARY =
      NativeOutput.loadSilenced(() -> OpenpnpCaptureLibrary.INSTANCE);
  private static final int OK = OpenpnpCaptureLibrary.CAPRESULT_OK;
  private static final int WANTED_PIXELS = 1280 * 720;
  private static final int MAX_PIXELS = 1920 * 1200;
  private static final int WANTED_RATE = 25;

  /** On Linux, the library opens any format, but decodes only these. */
  private static final Set<String> LINUX_FORMATS = Set.of("MJPG", "YUYV", "RGB3");

  /** The settings that a camera may adjust by itself. */
  enum Control {
    FOCUS(OpenpnpCaptureLibrary.CAPPROPID_FOCUS),
    WHITE_BALANCE(OpenpnpCaptureLibrary.CAPPROPID_WHITEBALANCE),
    GAIN(OpenpnpCaptureLibrary.CAPPROPID_GAIN),
    EXPOSURE(OpenpnpCaptureLibrary.CAPPROPID_EXPOSURE);

    private final int id;

    Control(int id) {
      this.id = id;
    }
  }

  private final Pointer context;
  private int stream = -1;

  private CaptureContext(Pointer context) {
    this.context = context;
  }

  static CaptureContext open() {
    LIBRARY.Cap_setLogLevel(0);
    return new CaptureContext(LIBRARY.Cap_createContext());
  }

  List<UsbDevice> devices() {
    return IntStream.range(0, LIBRARY.Cap_getDeviceCount(context))
        .mapToObj(
            number ->
                new UsbDevice(
                    number,
                    text(LIBRARY.Cap_getDeviceName(context, number)),
                    text(LIBRARY.Cap_getDeviceUniqueID(context, number)),
                    bestFormat(number)))
        .toList();
  }

  private static String text(@Nullable Pointer string) {
    return string == null ? "" : Names.printable(string.getString(0, "UTF-8")).strip();
  }

  /** The frame rate matters most, because an inspection spends its time waiting for frames. */
  private Optional<UsbDevice.Format> bestFormat(int device) {
    List<UsbDevice.Format> formats = new ArrayList<>();
    for (int number = 0; number < LIBRARY.Cap_getNumFormats(context, device); number++) {
      CapFormatInfo info = new CapFormatInfo();
      if (LIBRARY.Cap_getFormatInfo(context, device, number, info) == OK && isUsable(info)) {
        formats.add(new UsbDevice.Format(number, info.width, info.height, info.fps));
      }
    }
    return formats.stream()
        .min(
            Comparator.comparing((UsbDevice.Format format) -> format.width() < 640)
                .thenComparingInt(format -> Math.max(0, WANTED_RATE - format.framesPerSecond()))
                .thenComparingInt(
                    format -> Math.abs(format.width() * format.height() - WANTED_PIXELS)));
  }

  private static boolean isUsable(CapFormatInfo info) {
    byte[] code =
        ByteBuffer.allocate(Integer.BYTES).putInt(Integer.reverseBytes(info.fourcc)).array();
    long pixels = (long) info.width * info.height;
    return pixels > 0
        && pixels <= MAX_PIXELS
        && (!Platform.isLinux()
            || LINUX_FORMATS.contains(new String(code, StandardCharsets.US_ASCII)));
  }

  boolean start(UsbDevice device, UsbDevice.Format format) {
    stream =
        NativeOutput.callSilenced(
            () -> LIBRARY.Cap_openStream(context, device.number(), format.number()));
    return stream >= 0;
  }

  /** The newest frame, if one has come since the last call. */
  Optional<RgbImage> poll(UsbDevice.Format format) {
    if (LIBRARY.Cap_hasNewFrame(context, stream) == 0) {
      return Optional.empty();
    }
    int size = 3 * format.width() * format.height();
    byte[] pixels;
    try (Memory rgb = new Memory(size)) {
      if (LIBRARY.Cap_captureFrame(context, stream, rgb, size) != OK) {
        return Optional.empty();
      }
      pixels = rgb.getByteArray(0, size);
    }
    for (int i = 0; i < size; i += 3) {
      byte red = pixels[i];
      pixels[i] = pixels[i + 2];
      pixels[i + 2] = red;
    }
    return Optional.of(new RgbImage(format.width(), format.height(), pixels));
  }

  boolean isAutomatic(Control control) {
    IntBuffer on = IntBuffer.allocate(1);
    return LIBRARY.Cap_getAutoProperty(context, stream, control.id, on) == OK && on.get(0) != 0;
  }

  /** Returns whether the camera allows it. */
  boolean setAutomatic(Control control, boolean on) {
    return LIBRARY.Cap_setAutoProperty(context, stream, control.id, on ? 1 : 0) == OK;
  }

  @Override
  public void close() {
    if (stream >= 0) {
      LIBRARY.Cap_closeStream(context, stream);
    }
    LIBRARY.Cap_releaseContext(context);
  }
}
