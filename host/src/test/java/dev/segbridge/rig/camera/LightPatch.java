package dev.segbridge.rig.camera;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;

/** How much of each pixel a shape covers, within a rectangle around the shape. */
final class LightPatch {
  private final Rectangle box;
  private float[] cover;

  LightPatch(Shape shape, int margin) {
    box = shape.getBounds();
    box.grow(margin, margin);
    BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.translate(-box.x, -box.y);
    pen.setColor(Color.WHITE);
    pen.fill(shape);
    pen.dispose();
    cover = image.getRaster().getSamples(0, 0, box.width, box.height, 0, (float[]) null);
    for (int i = 0; i < cover.length; i++) {
      cover[i] /= 255;
    }
  }

  /** Blurs with two boxes, which has a sigma of 1.15 pixels at radius 1. */
  LightPatch blur(int radius) {
    cover = blurred(radius);
    return this;
  }

  /** Moves this share of the light into a halo. */
  LightPatch glow(float share, int radius) {
    float[] halo = blurred(radius);
    for (int i = 0; i < cover.length; i++) {
      cover[i] += share * (halo[i] - cover[i]);
    }
    return this;
  }

  private float[] blurred(int radius) {
    float[] result = cover;
    for (int pass = 0; pass < 2; pass++) {
      result = averaged(averaged(result, radius, 1), radius, box.width);
    }
    return result;
  }

  /** The margin is dark, so it does no harm that a row runs on into the next. */
  private static float[] averaged(float[] values, int radius, int stride) {
    float[] result = new float[values.length];
    for (int offset = -radius * stride; offset <= radius * stride; offset += stride) {
      for (int i = Math.max(0, -offset); i < Math.min(values.length, values.length - offset); i++) {
        result[i] += values[i + offset] / (2 * radius + 1);
      }
    }
    return result;
  }

  void addTo(float[] plane, int width, float weight) {
    Rectangle seen = box.intersection(new Rectangle(width, plane.length / width));
    for (int y = seen.y; y < seen.y + seen.height; y++) {
      int from = (y - box.y) * box.width - box.x;
      for (int x = seen.x; x < seen.x + seen.width; x++) {
        plane[y * width + x] += weight * cover[from + x];
      }
    }
  }
}
