package dev.segbridge.camera.sim;

import dev.segbridge.camera.frame.CameraFrame;
import dev.segbridge.camera.frame.RgbImage;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A frame that is rendered only when it is asked for. Its picture has passed through its JPEG. */
record SimulatedFrame(long arrivalNanos, Supplier<byte[]> encoded, int width, int height)
    implements CameraFrame {

  @Override
  public byte[] jpeg() {
    return encoded.get();
  }

  @Override
  public RgbImage image() {
    byte[] pixels = new byte[3 * width * height];
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    try (MemoryCacheImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg()))) {
      reader.setInput(in, true, true);
      ImageReadParam options = reader.getDefaultReadParam();
      options.setDestination(wrap(pixels, width, height));
      options.setSourceBands(new int[] {2, 1, 0});
      reader.read(0, options);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      reader.dispose();
    }
    return new RgbImage(width, height, pixels);
  }

  /** {@code quality} is from 0 to 1. */
  static byte[] encode(byte[] rgb, int width, int height, double quality) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam options = writer.getDefaultWriteParam();
      options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      options.setCompressionQuality((float) quality);
      writer.setOutput(out);
      writer.write(null, new IIOImage(wrap(rgb, width, height), null, null), options);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** ImageIO copies whole rows if red comes first, and single pixels otherwise. */
  private static BufferedImage wrap(byte[] rgb, int width, int height) {
    return new BufferedImage(
        new ComponentColorModel(
            ColorSpace.getInstance(ColorSpace.CS_sRGB),
            false,
            false,
            Transparency.OPAQUE,
            DataBuffer.TYPE_BYTE),
        Raster.createInterleavedRaster(
            new DataBufferByte(rgb, rgb.length),
            width,
            height,
            3 * width,
            3,
            new int[] {0, 1, 2},
            null),
        false,
        null);
  }
}
