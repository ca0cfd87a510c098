package dev.segbridge.decode;

import dev.segbridge.capture.Capture;
import dev.segbridge.error.InputException;
import dev.segbridge.io.UserFiles;
import dev.segbridge.text.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * A capture that can be read more than once.
 *
 * @param sampleHertz the analyser's rate, if the user gave it
 */
public record CaptureFile(Path path, OptionalLong sampleHertz) {
  interface Reader<T> {
    T read(Capture capture) throws IOException;
  }

  <T> T read(Reader<T> reader) {
    try (Capture capture = Capture.open(path, sampleHertz)) {
      return reader.read(capture);
    } catch (IOException failure) {
      throw UserFiles.cannot("read", path, failure);
    }
  }

  /** The sample rate that the user or the file states. */
  OptionalLong statedHertz(Capture capture) {
    return sampleHertz.isPresent() ? sampleHertz : capture.sampleHertz();
  }

  /** The stated sample period, or else the resolution of the file's times. */
  long leastPeriodNanos(Capture capture) {
    double stated = 1e9 / (double) statedHertz(capture).orElse(Long.MAX_VALUE);
    return Math.max(capture.stepNanos(), (long) Math.ceil(stated));
  }

  /** Puts the file's name in front of any error of this work. */
  <T> T about(Supplier<T> work) {
    return Places.get(path.toString(), work);
  }

  InputException error(String message) {
    return new InputException(path + ": " + message);
  }
}
