package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.RgbImage;

/** A frame in the form in which it arrived. */
interface FrameData {
  /** How many bytes of memory it holds. */
  int size();

  RgbImage image();

  byte[] jpeg();
}
