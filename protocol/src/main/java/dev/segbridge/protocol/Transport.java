package dev.segbridge.protocol;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Predicate;

/** A byte stream to a bridge, with the clock that measures its timeouts. */
public interface Transport {

  /** Sends all the bytes or throws. */
  void write(byte[] bytes) throws IOException;

  /** Returns as soon as any bytes have arrived. After the timeout, it returns an empty array. */
  byte[] read(long timeoutNanos) throws IOException;

  /** Reads until all that has arrived is {@code enough}, or until the timeout. */
  default byte[] collect(long timeoutNanos, Predicate<byte[]> enough) throws IOException {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    long deadline = nanoTime() + timeoutNanos;
    while (!enough.test(received.toByteArray()) && deadline - nanoTime() > 0) {
      received.writeBytes(read(Math.max(0, deadline - nanoTime())));
    }
    return received.toByteArray();
  }

  long nanoTime();

  /** The time that one byte takes on the wire. */
  long byteNanos();
}
