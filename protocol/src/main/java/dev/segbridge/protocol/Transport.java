package dev.segbridge.protocol;

import java.io.IOException;

/** A byte stream to a bridge, with the clock that measures its timeouts. */
public interface Transport {

  /** Sends all the bytes or throws. */
  void write(byte[] bytes) throws IOException;

  /** Returns as soon as any bytes have arrived. After the timeout, it returns an empty array. */
  byte[] read(long timeoutNanos) throws IOException;

  long nanoTime();

  /** The time that one byte takes on the wire. */
  long byteNanos();
}
