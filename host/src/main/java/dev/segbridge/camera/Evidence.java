package dev.segbridge.camera;

import dev.segbridge.camera.frame.RgbImage;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.io.Json;
import dev.segbridge.panel.Panel;
import dev.segbridge.protocol.Payload;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The attachments of a camera's judgement. */
final class Evidence {
  private static final int MAX_PHOTO_BYTES = 100_000;

  /** Magenta stands out against red, green and white LEDs, and against an LCD. */
  private static final byte[] OUTLINE_BGR = {(byte) 255, 0, (byte) 255};

  private static final int OUTLINE_GAP = 3;
  private static final int OUTLINE_WIDTH = 2;

  private Evidence() {}

  static Attachment measurements(String referenceHash, Panel panel, List<Finding> findings) {
    Json json = new Json().put("reference", referenceHash);
    List<Json> segments = new ArrayList<>();
    for (Finding finding : findings) {
      for (String name : panel.namesOf(Set.of(finding.cell()))) {
        segments.add(
            new Json()
                .put("name", name)
                .put("fault", finding.kind().name().toLowerCase(Locale.ROOT))
                .put("level", Math.round(100 * finding.level()) / 100.0)
                .put("missing", Math.round(100 * finding.missing()) / 100.0));
      }
    }
    if (!segments.isEmpty()) {
      json.put("segments", segments);
    }
    return new Attachment(
        "measurements",
        "application/json",
        Payload.of(json.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** The photo, with an outline around each of these places. */
  static Attachment photo(RgbImage photo, Stream<Point> wrong) {
    int width = photo.width();
    int height = photo.height();
    int[] area =
        wrong
            .filter(at -> at.x() >= 0 && at.y() >= 0 && at.x() < width - 1 && at.y() < height - 1)
            .mapToInt(at -> ((int) (at.y() + 0.5)) * width + (int) (at.x() + 0.5))
            .toArray();
    BitSet outline = Patches.around(area, OUTLINE_GAP + OUTLINE_WIDTH, width, height);
    outline.andNot(Patches.around(area, OUTLINE_GAP, width, height));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    System.arraycopy(photo.bgr(), 0, bgr, 0, bgr.length);
    outline.stream().forEach(pixel -> System.arraycopy(OUTLINE_BGR, 0, bgr, 3 * pixel, 3));
    float quality = 0.8f;
    byte[] jpeg = jpeg(image, quality);
    while (jpeg.length > MAX_PHOTO_BYTES && quality > 0.01f) {
      quality /= 2;
      jpeg = jpeg(image, quality);
    }
    return new Attachment("photo", "image/jpeg", Payload.of(jpeg));
  }

  private static byte[] jpeg(BufferedImage image, float quality) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
