package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.RgbImage;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A frame that arrived as pixels. It is encoded only when a JPEG is asked for. */
record RawPicture(@Override RgbImage image) implements FrameData {
  @Override
  public int size() {
    return image.bgr().length;
  }

  @Override
  public byte[] jpeg() {
    return encode("jpeg");
  }

  byte[] encode(String format) {
    BufferedImage copy =
        new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_3BYTE_BGR);
    System.arraycopy(
        image.bgr(), 0, ((DataBufferByte) copy.getRaster().getDataBuffer()).getData(), 0, size());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(copy, format, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
