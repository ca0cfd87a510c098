package dev.segbridge.cli;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.RgbImage;
import dev.segbridge.camera.source.CameraCheck;
import dev.segbridge.camera.source.CameraSpec;
import dev.segbridge.camera.source.UsbDevice;
import dev.segbridge.io.Json;
import dev.segbridge.io.UserFiles;
import dev.segbridge.script.Flag;
import dev.segbridge.script.Syntax;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.session.Session;
import dev.segbridge.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Lists the USB cameras, or saves one camera's picture and names what is wrong with it. */
final class CameraCommand {
  private static final Flag OUT = new Flag("--out", "FILE", "Save a picture, as .jpg or .png.");

  static final Command COMMAND =
      new Command(
          new Syntax(
              "camera",
              "",
              "List USB cameras. With --camera, say what is wrong with its picture.",
              List.of(Invocation.CAMERA, OUT),
              List.of(
                  "camera",
                  "camera --camera sim --out view.jpg",
                  "camera --camera usb:0 --bridge serial:COM3 --chip tm1628 --out view.jpg")),
          CameraCommand::run);

  private CameraCommand() {}

  private static int run(Invocation call) throws InterruptedException {
    call.arguments().words(0, 0);
    Optional<CameraSpec> named = call.camera();
    if (named.isPresent()) {
      Optional<Path> file = call.output(OUT);
      CameraCheck check = check(call, named.get());
      file.ifPresent(
          path -> UserFiles.write(path, isPng(path) ? check.png() : check.frame().jpeg()));
      print(call, named.get(), check, file);
    } else if (call.arguments().has(OUT)) {
      throw call.arguments().misuse("--out saves a camera's picture, but --camera is missing.");
    } else {
      list(call);
    }
    return Exit.PASSED;
  }

  private static boolean isPng(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
  }

  /** A real bridge is used only if --bridge asks for it. */
  private static CameraCheck check(Invocation call, CameraSpec spec) throws InterruptedException {
    boolean usesBridge = call.arguments().has(Invocation.BRIDGE);
    BridgeSpec bridge = usesBridge ? call.bridge() : BridgeSpec.parse(BridgeSpec.SIMULATOR);
    try (Session session = Session.of(call.setup(bridge, call.panel(bridge)));
        Camera camera = spec.open(session)) {
      return spec.simulated() || !bridge.simulated()
          ? CameraCheck.ofLitPanel(camera, session)
          : CameraCheck.of(camera);
    }
  }

  private static void print(
      Invocation call, CameraSpec spec, CameraCheck check, Optional<Path> file) {
    RgbImage image = check.frame().image();
    Console console = call.console();
    if (call.json()) {
      List<Json> problems =
          check.problems().stream()
              .map(
                  problem ->
                      new Json()
                          .put("kind", problem.name().toLowerCase(Locale.ROOT))
                          .put("message", problem.message()))
              .toList();
      console.print(
          json(spec.text(), image.width(), image.height(), Math.round(check.framesPerSecond()))
              .put("problems", problems)
              .put("file", file.map(Path::toString).orElse(null))
              .put("simulated", spec.simulated())
              .toString());
      return;
    }
    console.print(
        spec.text()
            + ": "
            + describe(image.width(), image.height(), Math.round(check.framesPerSecond()))
            + ".");
    check.problems().forEach(problem -> console.print("- " + problem.message()));
    if (check.problems().isEmpty()) {
      console.print("Nothing was found wrong with the picture.");
    }
    file.ifPresent(path -> console.print("Wrote the picture to " + path + "."));
  }

  private static void list(Invocation call) {
    List<Json> items = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (UsbDevice device : UsbDevice.list()) {
      String value = "usb:" + device.number();
      UsbDevice.Format format = device.format().orElse(new UsbDevice.Format(0, 0, 0, 0));
      items.add(
          json(value, format.width(), format.height(), format.framesPerSecond())
              .put("name", device.name())
              .put("id", device.id()));
      String offer =
          device.format().isEmpty()
              ? "no format that segbridge reads"
              : describe(format.width(), format.height(), format.framesPerSecond());
      rows.add(List.of(value, device.name(), offer, device.id()));
    }
    if (call.json()) {
      call.console().print(new Json().put("cameras", items).toString());
      return;
    }
    if (rows.isEmpty()) {
      call.console()
          .print("No USB camera was found. On Linux, the user must be in the group video.");
    }
    call.console().table(rows);
    call.console()
        .print("--camera also takes sim, or the http:// address of an MJPEG stream or a snapshot.");
  }

  private static Json json(String camera, int width, int height, long rate) {
    return new Json()
        .put("camera", camera)
        .put("width", width)
        .put("height", height)
        .put("frames_per_second", rate);
  }

  private static String describe(int width, int height, long rate) {
    return width + " x " + height + " pixels, " + Names.count(rate, "frame") + " a second";
  }
}
