package dev.segbridge.protocol;

import java.io.IOException;

/** A byte pipe to a bridge, with the clock that its timeouts run on. */
public interface Transport {

  /** Sends all the bytes or throws. */
  void write(byte[] bytes) throws IOException;

  /** Returns as soon as there are bytes, or with none once the time is up. */
  byte[] read(long timeoutNanos) throws IOException;

  long nanoTime();

  /** The time that one byte takes on the wire. */
  long byteNanos();
}
