package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.frame.RgbImage;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A JPEG or a PNG, which is decoded when its pixels are first needed. */
final class EncodedPicture implements FrameData {
  static final String BROKEN =
      "it sends broken pictures. Check its cable or network, or lower its resolution.";

  private static final long MAX_PIXELS = 17_000_000;

  /** Of a larger picture only every second or third pixel is kept, which bounds the memory. */
  private static final long MAX_DECODED_PIXELS = 1920 * 1200;

  /** Many webcams pad their frames. Every other warning means that pixels are wrong. */
  private static final Pattern HARMLESS_WARNING =
      Pattern.compile("extraneous bytes before marker|JFIF|Invalid SOS parameters");

  private final byte[] bytes;

  /** It is weak, so that buffered frames do not hold their pixels. */
  private volatile WeakReference<RgbImage> decoded = new WeakReference<>(null);

  EncodedPicture(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public int size() {
    return bytes.length;
  }

  @Override
  public byte[] jpeg() {
    return isJpeg() ? bytes : new RawPicture(image()).jpeg();
  }

  @Override
  public RgbImage image() {
    RgbImage image = decoded.get();
    if (image == null) {
      image = pixels(decode());
      decoded = new WeakReference<>(image);
    }
    return image;
  }

  private boolean isJpeg() {
    return bytes[0] == (byte) 0xFF;
  }

  private BufferedImage decode() {
    ImageReader reader = ImageIO.getImageReadersByFormatName(isJpeg() ? "jpeg" : "png").next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      int step = subsampling(reader.getWidth(0), reader.getHeight(0));
      ImageReadParam parameters = reader.getDefaultReadParam();
      parameters.setSourceSubsampling(step, step, 0, 0);
      BufferedImage image = reader.read(0, parameters);
      if (!warnings.stream().allMatch(HARMLESS_WARNING.asPredicate())) {
        throw new CameraException(BROKEN);
      }
      return image;
    } catch (CameraException refused) {
      throw refused;
    } catch (IOException | RuntimeException broken) {
      throw new CameraException(BROKEN, broken);
    } finally {
      reader.dispose();
    }
  }

  private static int subsampling(int width, int height) {
    long pixels = (long) width * height;
    if (pixels > MAX_PIXELS) {
      throw new CameraException(
          "its pictures of "
              + width
              + " x "
              + height
              + " pixels are too large. Set it to 1280 x 720 or less.");
    }
    return (int) Math.ceil(Math.sqrt((double) pixels / MAX_DECODED_PIXELS));
  }

  private static RgbImage pixels(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    Raster raster = image.getRaster();
    if (image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
      return new RgbImage(width, height, ((DataBufferByte) raster.getDataBuffer()).getData());
    }
    // getRGB takes grey to be linear, and would change its tone curve.
    boolean grey = image.getColorModel().getNumColorComponents() == 1;
    int shift = Math.max(0, image.getColorModel().getComponentSize(0) - Byte.SIZE);
    byte[] bgr = new byte[3 * width * height];
    int[] row = new int[width];
    int at = 0;
    for (int y = 0; y < height; y++) {
      for (int value :
          grey
              ? raster.getSamples(0, y, width, 1, 0, row)
              : image.getRGB(0, y, width, 1, row, 0, width)) {
        int rgb = grey ? (value >> shift) * 0x010101 : value;
        bgr[at++] = (byte) rgb;
        bgr[at++] = (byte) (rgb >> 8);
        bgr[at++] = (byte) (rgb >> 16);
      }
    }
    return new RgbImage(width, height, bgr);
  }
}
