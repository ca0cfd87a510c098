package dev.segbridge.camera.source;

import static dev.segbridge.rig.camera.LoopbackServer.STREAM_HEAD;
import static dev.segbridge.rig.camera.LoopbackServer.write;
import static dev.segbridge.rig.camera.LoopbackServer.writePart;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.camera.frame.RgbImage;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.camera.Jpegs;
import dev.segbridge.rig.camera.LoopbackServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpCameraTest {
  private static final int ORANGE = 0xE08020;
  private static final byte[] JPEG = Jpegs.encode(filled(64, 48, ORANGE));
  private static final Duration SHORT = Duration.ofMillis(700);

  private static BufferedImage filled(int width, int height, int rgb) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    int[] row = new int[width];
    Arrays.fill(row, rgb);
    image.setRGB(0, 0, width, height, row, 0, 0);
    return image;
  }

  private static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  private static Camera open(String address, Duration stallTime) {
    CameraAddress parsed = CameraAddress.parse(address);
    return new BufferedCamera(parsed.toString(), new HttpSource(parsed), stallTime);
  }

  private static Camera open(String address) {
    return open(address, Duration.ofMinutes(1));
  }

  private static CameraFrame next(Camera camera) throws InterruptedException {
    return camera.frameAfter(camera.nanoTime());
  }

  private static LoopbackServer repeating(String head, String part) throws IOException {
    return new LoopbackServer(
        (request, out) -> {
          write(out, head);
          while (true) {
            write(out, part);
            Thread.sleep(5);
          }
        });
  }

  private static LoopbackServer snapshots(String picture) throws IOException {
    return new LoopbackServer((request, out) -> snapshot(out, picture));
  }

  private static void snapshot(OutputStream out, String picture) throws IOException {
    write(out, "HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n" + picture);
  }

  private static void assertShows(LoopbackServer server, int rgb) throws Exception {
    try (server;
        Camera camera = open(server.address())) {
      for (int i = 0; i < 3; i++) {
        assertColour(next(camera).image(), rgb);
      }
      assertColour(Jpegs.frame(0, next(camera).jpeg()).image(), rgb);
    }
  }

  private static void assertColour(RgbImage image, int rgb) {
    assertThat(List.of(image.width(), image.height())).containsExactly(64, 48);
    for (int channel = 0; channel < 3; channel++) {
      assertThat(image.bgr()[image.bgr().length - 3 + channel] & 0xFF)
          .isCloseTo((rgb >> (8 * channel)) & 0xFF, within(3));
    }
  }

  private static void assertFails(LoopbackServer server, Duration stallTime, String... words)
      throws IOException {
    try (server;
        Camera camera = open(server.address() + "?pwd=hunter2", stallTime)) {
      assertThatThrownBy(() -> next(camera).image())
          .isInstanceOf(CameraException.class)
          .hasMessageStartingWith("Camera " + server.address() + ": ")
          .hasMessageContainingAll(words)
          .hasMessageNotContaining("hunter2");
    }
  }

  private static void assertFails(LoopbackServer server, String... words) throws IOException {
    assertFails(server, Duration.ofMinutes(1), words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--frame\r\nContent-Type: image/jpeg\r\n\r\n",
        "\n----other\ncontent-length: 12\n\n",
        "frame\r\nContent-Length: 99999999999\r\n\r\n",
        ""
      })
  void boundariesAndLengthsDoNotMatter(String partHead) throws Exception {
    assertShows(repeating(STREAM_HEAD, partHead + text(JPEG)), ORANGE);
  }

  @Test
  void readsAChunkedStream() throws Exception {
    String part = "--b\r\n\r\n" + text(JPEG);
    String chunks =
        part.chars()
            .mapToObj(value -> "1\r\n" + (char) value + "\r\n")
            .collect(Collectors.joining());
    assertShows(repeating("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n", chunks), ORANGE);
  }

  @Test
  void aThumbnailIsNotAFrame() throws Exception {
    String exif = "Exif\0\0" + text(Jpegs.encode(filled(16, 16, 0)));
    int length = exif.length() + 2;
    String segment = "\377\341" + (char) (length >> 8) + (char) (length & 0xFF) + exif;
    assertShows(repeating(STREAM_HEAD, "\377\330" + segment + text(JPEG).substring(2)), ORANGE);
  }

  @Test
  void aPreviewBehindASnapshotIsNotAFrame() throws Exception {
    String body = text(JPEG) + text(Jpegs.encode(filled(16, 16, 0)));
    String head =
        "HTTP/1.0 200 OK\r\nContent-Type: image/jpeg\r\nContent-Length: "
            + body.length()
            + "\r\n\r\n";
    try (LoopbackServer server = new LoopbackServer((request, out) -> write(out, head + body));
        Camera camera = open(server.address())) {
      CameraFrame first = next(camera);
      assertColour(camera.frameAfter(first.arrivalNanos()).image(), ORANGE);
    }
  }

  @Test
  @Tag("rig")
  void readsTheStreamThatFfmpegWrites(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("stream");
    Run.process(
            Run.words("ffmpeg -nostdin -f lavfi -i color=0xE08020:64x48 -frames 3 -f mpjpeg", file))
        .ok();
    assertShows(repeating(STREAM_HEAD, text(Files.readAllBytes(file))), ORANGE);
  }

  @Test
  void missingHuffmanTablesAreAdded() throws Exception {
    String whole = text(JPEG);
    String bare =
        whole.substring(0, whole.indexOf("\377\304")) + whole.substring(whole.indexOf("\377\332"));
    try (LoopbackServer server = repeating(STREAM_HEAD, bare);
        Camera camera = open(server.address())) {
      assertThat(next(camera).jpeg()).isEqualTo(JPEG);
    }
  }

  @Test
  void greyKeepsItsLevel() throws Exception {
    BufferedImage grey = new BufferedImage(64, 48, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster()
        .setSamples(0, 0, 64, 48, 0, IntStream.generate(() -> 0x50).limit(64 * 48).toArray());
    try (LoopbackServer server = snapshots(text(Jpegs.encode(grey)));
        Camera camera = open(server.address())) {
      assertColour(next(camera).image(), 0x505050);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpeg", "png"})
  void asksForSnapshotsAgainAndAgain(String format) throws Exception {
    BufferedImage image =
        new BufferedImage(
            64,
            48,
            format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    image.createGraphics().drawImage(filled(64, 48, ORANGE), 0, 0, null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    assertShows(snapshots(text(bytes.toByteArray())), ORANGE);
  }

  @Test
  void aFrameThatIsCutShortIsLeftOut() throws Exception {
    String black = text(Jpegs.encode(filled(64, 48, 0)));
    assertShows(
        repeating(
            STREAM_HEAD,
            black.substring(0, black.length() - 20) + "\r\n--frame\r\n\r\n" + text(JPEG)),
        ORANGE);
  }

  @Test
  void aLargePictureIsReduced() throws Exception {
    try (LoopbackServer server = snapshots(text(Jpegs.encode(filled(2560, 1440, ORANGE))));
        Camera camera = open(server.address())) {
      assertThat(next(camera).image().width()).isEqualTo(1280);
    }
  }

  private static LoopbackServer guarded(String challenge, Predicate<String> accepts)
      throws IOException {
    return new LoopbackServer(
        (request, out) -> {
          if (accepts.test(request)) {
            snapshot(out, text(JPEG));
          } else {
            write(
                out,
                "HTTP/1.0 401 No\r\nWWW-Authenticate: "
                    + challenge
                    + "\r\nContent-Length: 0\r\n\r\n");
          }
        });
  }

  @Test
  void sendsABasicPassword() throws Exception {
    // The example of RFC 7617, section 2.
    try (LoopbackServer server =
            guarded(
                "Basic realm=\"cam\"",
                request -> request.contains("Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="));
        Camera camera = open("http://Aladdin:open%20sesame@" + server.host() + "/video")) {
      assertColour(next(camera).image(), ORANGE);
      assertThat(camera.name()).isEqualTo(server.address());
    }
  }

  @Test
  void sendsADigestPassword() throws Exception {
    try (LoopbackServer server =
            guarded("Digest realm=\"cam\", qop=\"auth\", nonce=\"n1\"", HttpCameraTest::hasDigest);
        Camera camera = open("http://admin:p@ss#+1%@" + server.host() + "/video")) {
      for (int i = 0; i < 3; i++) {
        assertColour(next(camera).image(), ORANGE);
      }
    }
  }

  /** RFC 2617, section 3.2.2.1. */
  private static boolean hasDigest(String request) {
    Map<String, String> fields = new HashMap<>();
    Pattern.compile("(\\w+)=\"?([^\",\\s]*)")
        .matcher(request)
        .results()
        .forEach(field -> fields.put(field.group(1), field.group(2)));
    return md5(md5("admin:cam:p@ss#+1%")
            + ":n1:"
            + fields.get("nc")
            + ":"
            + fields.get("cnonce")
            + ":auth:"
            + md5("GET:/video"))
        .equals(fields.get("response"));
  }

  private static String md5(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("MD5").digest(text.getBytes(ISO_8859_1)));
    } catch (NoSuchAlgorithmException missing) {
      throw new AssertionError(missing);
    }
  }

  @Test
  void aWrongPasswordIsTriedOnce() throws Exception {
    try (LoopbackServer server = guarded("Basic realm=\"cam\"", request -> false);
        Camera camera = open("http://admin:hunter2@" + server.host() + "/video")) {
      assertThatThrownBy(() -> next(camera))
          .hasMessageContaining("refused the user name or the password")
          .hasMessageNotContaining("hunter2");
      assertThat(camera.latest()).isEmpty();
      assertThat(server.requests).hasValue(2);
    }
  }

  @Test
  void namesWhatAnAddressGivesInPlaceOfPictures() throws Exception {
    assertFails(guarded("Basic realm=\"cam\"", request -> false), "needs a valid password");
    assertFails(repeating("HTTP/1.0 404 No\r\n\r\n", ""), "HTTP 404", "manual");
    assertFails(repeating("HTTP/1.0 503 Busy\r\n\r\n", ""), "busy");
    assertFails(
        new LoopbackServer(
            (request, out) -> write(out, "HTTP/1.0 200 OK\r\nContent-Type: text/html\r\n\r\n<p>")),
        "web page");
    assertFails(
        new LoopbackServer((request, out) -> write(out, "RTSP/1.0 400 No\r\n\r\n")),
        "not answer in HTTP");
  }

  @Test
  void hugeAndBrokenFramesAreRefused() throws Exception {
    String whole = text(JPEG);
    int size = whole.indexOf("\377\300") + 5;
    assertFails(
        snapshots(whole.substring(0, size) + "\177\0\177\0" + whole.substring(size + 4)),
        "32512 x 32512",
        "too large");
    assertFails(
        repeating(STREAM_HEAD + whole.substring(0, whole.length() - 2), "x".repeat(1 << 20)),
        "more than 8 MB");
    assertFails(snapshots(whole.substring(0, whole.length() - 30) + "\377\331"), "broken");
    assertFails(snapshots(whole.substring(0, whole.length() - 30)), SHORT, "broken");
  }

  @Test
  void aCameraThatOnlyDripsBytesHasStalled() throws Exception {
    assertFails(repeating("HTTP/1.0 200 OK\r\nSlow: ", "x"), SHORT, "no picture came");
  }

  @Test
  void connectsAgainAfterAStall() throws Exception {
    AtomicBoolean recovered = new AtomicBoolean();
    LoopbackServer.Handler handler =
        (request, out) -> {
          boolean works = recovered.get();
          write(out, STREAM_HEAD);
          do {
            writePart(out, JPEG);
            Thread.sleep(works ? 5 : Long.MAX_VALUE);
          } while (works);
        };
    try (LoopbackServer server = new LoopbackServer(handler);
        Camera camera = open(server.address(), Duration.ofSeconds(2))) {
      CameraFrame only = next(camera);
      assertThatThrownBy(() -> camera.frameAfter(only.arrivalNanos()))
          .hasMessageContaining("no picture came for 2 s");
      recovered.set(true);
      assertColour(next(camera).image(), ORANGE);
    }
  }

  @Test
  void aCameraThatVanishesLeavesNoOldPicture() throws Exception {
    LoopbackServer server = repeating(STREAM_HEAD, text(JPEG));
    try (Camera camera = open(server.address())) {
      next(camera);
      server.close();
      assertThatThrownBy(
              () -> camera.frameAfter(camera.nanoTime() + Duration.ofMinutes(1).toNanos()))
          .hasMessageContaining("nothing answers");
      assertThat(camera.latest()).isEmpty();
    }
  }

  @Test
  void framesThatNobodyTakesAreDropped() throws Exception {
    String last = text(Jpegs.encode(filled(64, 48, 0)));
    try (LoopbackServer server = repeating(STREAM_HEAD + text(JPEG).repeat(500) + last, "");
        Camera camera = open(server.address())) {
      long start = camera.nanoTime();
      CameraFrame frame = camera.frameAfter(start);
      while (Arrays.equals(frame.jpeg(), JPEG)) {
        frame = camera.frameAfter(frame.arrivalNanos());
      }
      int kept = 0;
      for (long time = start;
          time < frame.arrivalNanos();
          time = camera.frameAfter(time).arrivalNanos()) {
        kept++;
      }
      assertThat(kept).isEqualTo(64);
    }
  }
}
