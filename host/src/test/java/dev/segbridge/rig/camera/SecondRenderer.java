package dev.segbridge.rig.camera;

import dev.segbridge.chip.model.ChipModel;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Panel;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Draws what a webcam sees of a panel. It was written without sight of the product's simulated
 * camera, to show that the inspection does not depend on that one. It has no shake and no bands.
 */
public final class SecondRenderer {
  public static final long FRAME_NANOS = 1_000_000_000 / 30;

  /** How late the cameras that use this renderer show the scene. */
  static final int DELAY_FRAMES = 4;

  private static final int TONE_STEPS = 4096;
  private static final byte[] TONE = toneCurve();
  private static final byte[] CLAMP = clampTable();

  /** The colour of a lit LED or of an LCD's glass, as blue, green and red. */
  public enum Glass {
    RED_LED(0.04f, 0.10f, 1),
    GREEN_LED(0.15f, 1, 0.35f),
    WHITE_LED(1, 0.95f, 0.85f),
    LCD(0.80f, 1, 0.88f);

    private final float blue;
    private final float green;
    private final float red;

    Glass(float blue, float green, float red) {
      this.blue = blue;
      this.green = green;
      this.red = red;
    }
  }

  /** What the chip drives, and for what share of the time. */
  public record Drive(Set<Cell> lit, double duty) {
    private static final Pattern DUTY = Pattern.compile("(\\d+)/16");

    public static Drive of(Set<Cell> lit, ChipModel model) {
      Matcher duty = DUTY.matcher(model.state());
      return new Drive(lit, duty.find() ? Integer.parseInt(duty.group(1)) / 16.0 : 1);
    }
  }

  private final List<GlassShapes.Mark> marks;
  private final Glass glass;
  private final int width;
  private final int height;
  private final Random random;
  private final byte[] noise;
  private final BufferedImage image;
  private final List<LightPatch> patches = new ArrayList<>();
  private final float[] strengths;
  private final float[] levels;
  private final float[] lamp;
  private final float[] reflected;
  private final float[] unlit;
  private final float[] coloured;
  private double exposure = 1;
  private long frames;

  public SecondRenderer(Panel panel, Glass glass, int width, int height, long seed) {
    this.glass = glass;
    this.width = width;
    this.height = height;
    marks = GlassShapes.of(panel);
    random = new Random(seed);
    image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    strengths = new float[marks.size()];
    levels = new float[marks.size()];
    lamp = new float[width * height];
    reflected = new float[lamp.length];
    unlit = new float[lamp.length];
    coloured = new float[lamp.length];
    noise = new byte[2 * lamp.length];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (byte) Math.round(3 * random.nextGaussian());
    }
    for (int i = 0; i < lamp.length; i++) {
      double x = (double) (i % width) / width - 0.4;
      int row = i / width;
      double y = (double) row / height - 0.45;
      lamp[i] = (float) (1 - 0.55 * (x * x + y * y));
    }
    nextUnit();
  }

  /** The curve of ITU-R BT.709, with more contrast in the middle, as webcams have. */
  private static byte[] toneCurve() {
    byte[] curve = new byte[TONE_STEPS];
    for (int i = 0; i < TONE_STEPS; i++) {
      double light = i / (TONE_STEPS - 1.0);
      double video = light < 0.018 ? 4.5 * light : 1.099 * Math.pow(light, 0.45) - 0.099;
      curve[i] = (byte) Math.round(255 * (0.8 * video + 0.2 * video * video * (3 - 2 * video)));
    }
    return curve;
  }

  private static byte[] clampTable() {
    byte[] table = new byte[512];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) Math.max(0, Math.min(255, i - 128));
    }
    return table;
  }

  /** Puts a fault-free unit before the camera, in a new pose. */
  public void nextUnit() {
    nextUnit(Map.of(), Map.of());
  }

  /** The maps give, by a name such as 2a, a segment's brightness and its missing share. */
  public synchronized void nextUnit(Map<String, Double> dim, Map<String, Double> missing) {
    Rectangle2D window = marks.get(0).shape().getBounds2D();
    marks.forEach(mark -> window.add(mark.shape().getBounds2D()));
    window.setRect(
        window.getX() - 4, window.getY() - 4, window.getWidth() + 8, window.getHeight() + 8);
    UnaryOperator<Shape> pose = randomPose(window);
    int haloRadius = Math.max(2, width / 130);
    double unit = 1 + spread(0.12);
    Arrays.fill(reflected, 0.2f);
    Arrays.fill(unlit, 0);
    LightPatch face = new LightPatch(pose.apply(window), 8).blur(2);
    face.addTo(reflected, width, glass == Glass.LCD ? -0.19f : -0.18f);
    face.addTo(unlit, width, glass == Glass.LCD ? 0.45f : 0);
    patches.clear();
    for (int i = 0; i < marks.size(); i++) {
      GlassShapes.Mark mark = marks.get(i);
      Shape shape =
          pose.apply(GlassShapes.shortened(mark.shape(), missing.getOrDefault(mark.name(), 0.0)));
      LightPatch patch = new LightPatch(shape, 2 * haloRadius + 3).blur(1);
      strengths[i] =
          (float) (unit * (1 + 0.05 * random.nextGaussian()) * dim.getOrDefault(mark.name(), 1.0));
      if (glass == Glass.LCD) {
        patch.addTo(unlit, width, -0.02f);
        patches.add(patch.glow(0.12f, 2));
      } else {
        patch.addTo(reflected, width, 0.035f);
        patches.add(patch.glow(0.25f, haloRadius));
      }
    }
    for (int speck = 0; speck < 12; speck++) {
      Shape dust = new Ellipse2D.Double(random.nextInt(width), random.nextInt(height), 2, 2);
      new LightPatch(dust, 3).blur(1).addTo(reflected, width, 0.08f);
    }
    addGlare(width * (0.5 + spread(0.35)), height * (0.5 + spread(0.2)));
  }

  private void addGlare(double centreX, double centreY) {
    for (int i = 0; i < reflected.length; i++) {
      double x = (i % width - centreX) * 14 / width;
      int row = i / width;
      double y = (row - centreY) * 22 / width;
      double distance = 1 + x * x + y * y;
      reflected[i] += (float) (0.11 / (distance * distance));
    }
  }

  private UnaryOperator<Shape> randomPose(Rectangle2D window) {
    double scale =
        0.8 * Math.min(width / window.getWidth(), height / window.getHeight()) * (1 + spread(0.03));
    AffineTransform place =
        AffineTransform.getTranslateInstance(
            width * (0.5 + spread(0.03)), height * (0.5 + spread(0.03)));
    place.rotate(Math.toRadians(spread(3)));
    place.scale(scale, scale);
    double tiltX = spread(0.03) / window.getWidth();
    double tiltY = spread(0.03) / window.getWidth();
    return shape -> {
      Path2D path = new Path2D.Double();
      double[] point = new double[6];
      for (PathIterator edge = shape.getPathIterator(null, 0.02); !edge.isDone(); edge.next()) {
        int kind = edge.currentSegment(point);
        double x = point[0] - window.getCenterX();
        double y = point[1] - window.getCenterY();
        double depth = 1 + tiltX * x + tiltY * y;
        switch (kind) {
          case PathIterator.SEG_MOVETO -> path.moveTo(x / depth, y / depth);
          case PathIterator.SEG_LINETO -> path.lineTo(x / depth, y / depth);
          default -> path.closePath();
        }
      }
      return place.createTransformedShape(path);
    };
  }

  private double spread(double limit) {
    return limit * (2 * random.nextDouble() - 1);
  }

  /** The JPEG of the next frame. */
  public synchronized byte[] frame(Drive drive) {
    System.arraycopy(unlit, 0, coloured, 0, unlit.length);
    for (int i = 0; i < marks.size(); i++) {
      boolean lit = !Collections.disjoint(marks.get(i).cells(), drive.lit());
      // Liquid crystal darkens with a time constant of 50 ms, and clears with one of 70 ms.
      float speed = glass != Glass.LCD ? 1 : lit ? 0.49f : 0.38f;
      levels[i] += speed * ((lit ? 1 : 0) - levels[i]);
      if (levels[i] > 0.001) {
        float full = glass == Glass.LCD ? -0.29f : (float) (1.8 * drive.duty());
        patches.get(i).addTo(coloured, width, full * strengths[i] * levels[i]);
      }
    }
    expose();
    return Jpegs.encode(image);
  }

  private void expose() {
    // A lamp's 100 Hz ripple beats against the frame rate.
    float ripple = (float) (1 + 0.015 * Math.sin(frames++ * 2 * Math.PI * 100 / 29.97));
    float own = glass == Glass.LCD ? ripple : 1;
    float gain = (float) (exposure * (TONE_STEPS - 1));
    byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int grainStart = random.nextInt(lamp.length);
    long sum = 0;
    for (int i = 0; i < lamp.length; i++) {
      float white = gain * lamp[i] * ripple * reflected[i];
      float colour = gain * lamp[i] * own * coloured[i];
      int grain = 128 + noise[grainStart + i];
      int red = tone(white + colour * glass.red);
      int green = tone(white + colour * glass.green);
      bgr[3 * i] = CLAMP[grain + tone(white + colour * glass.blue)];
      bgr[3 * i + 1] = CLAMP[grain + green];
      bgr[3 * i + 2] = CLAMP[grain + red];
      sum += red + green;
    }
    double mean = sum / 2.0 / lamp.length;
    exposure =
        Math.max(
            0.5, Math.min(1.6, exposure * Math.pow((glass == Glass.LCD ? 125 : 88) / mean, 0.5)));
  }

  private static int tone(float light) {
    return TONE[Math.max(0, Math.min(TONE_STEPS - 1, (int) light))] & 0xFF;
  }
}
