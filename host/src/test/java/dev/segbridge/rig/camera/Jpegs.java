package dev.segbridge.rig.camera;

import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.camera.frame.RgbImage;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** JPEG at quality 80, as a webcam sends it. */
public final class Jpegs {
  private Jpegs() {}

  public static byte[] encode(BufferedImage image) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam quality = writer.getDefaultWriteParam();
    quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    quality.setCompressionQuality(0.8f);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), quality);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  public static CameraFrame frame(long arrivalNanos, byte[] jpeg) {
    return new CameraFrame() {
      @Override
      public long arrivalNanos() {
        return arrivalNanos;
      }

      @Override
      public RgbImage image() {
        try {
          BufferedImage image =
              ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg)));
          return new RgbImage(
              image.getWidth(),
              image.getHeight(),
              ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }

      @Override
      public byte[] jpeg() {
        return jpeg;
      }
    };
  }
}
