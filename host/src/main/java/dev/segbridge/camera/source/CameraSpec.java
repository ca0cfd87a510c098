package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.sim.Conditions;
import dev.segbridge.camera.sim.SimulatedCamera;
import dev.segbridge.error.InputException;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
import java.util.function.Function;

/** A value of {@code --camera}. Nothing that it prints holds a password. */
public final class CameraSpec {
  private static final String FORMS =
      "Write sim, usb, usb:NUMBER, or an address such as http://192.168.1.20:8080/video.";

  private final String text;
  private final boolean simulated;
  private final Function<Session, Camera> opener;

  private CameraSpec(String text, boolean simulated, Function<Session, Camera> opener) {
    this.text = text;
    this.simulated = simulated;
    this.opener = opener;
  }

  public static CameraSpec parse(String value) {
    String[] parts = value.strip().split("[:：]", 2);
    String kind = Names.key(parts[0]);
    String argument = parts.length == 1 ? "" : parts[1].strip();
    String text = argument.isEmpty() ? kind : kind + ":" + argument;
    if (kind.equals("http") || kind.equals("https")) {
      CameraAddress address = CameraAddress.parse(text);
      return real(address.toString(), new HttpSource(address));
    }
    if (kind.equals("rtsp") || kind.equals("rtsps") || kind.equals("rtmp")) {
      throw new InputException(
          "--camera cannot read "
              + kind
              + " streams. Give the camera's http:// address of an MJPEG stream or a snapshot.");
    }
    boolean mayHoldPassword = text.contains("@") || text.contains("?") || text.contains("://");
    if (kind.equals("usb") && !text.contains("://")) {
      return real(text, new UsbSource(argument));
    }
    if (kind.equals("sim") && !mayHoldPassword) {
      Conditions.parse(argument);
      return new CameraSpec(text, true, session -> new SimulatedCamera(session, argument));
    }
    throw new InputException(
        "--camera: "
            + (value.matches("[\\w ]*") ? Names.quote(value) : "the value")
            + " is not a camera. "
            + FORMS);
  }

  private static CameraSpec real(String name, FrameSource source) {
    return new CameraSpec(
        name, false, session -> new BufferedCamera(name, source, BufferedCamera.STALL_TIME));
  }

  /** The value as it may be shown and stored. */
  public String text() {
    return text;
  }

  public boolean simulated() {
    return simulated;
  }

  /**
   * Returns at once. A real camera connects when it is first used, and ignores the session. A
   * simulated one looks at the session's model.
   */
  public Camera open(Session session) {
    return opener.apply(session);
  }

  @Override
  public String toString() {
    return text;
  }
}
