package dev.segbridge.protocol;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/** One message: type, sequence number, payload and CRC-32, in COBS between zero bytes. */
public record Frame(int type, int sequence, Payload payload) {
  public static final int HELLO = 0x01;
  public static final int RUN = 0x02;
  public static final int INFO = 0x81;
  public static final int DONE = 0x82;
  public static final int ERROR = 0xFF;

  /** The largest payload. With this limit, a frame always fits in one COBS block. */
  public static final int MAX_PAYLOAD = 240;

  /** The bytes that the type, the sequence number and the CRC take. */
  static final int OVERHEAD = 6;

  static Frame error(int sequence, ErrorCode code, int offset) {
    return new Frame(ERROR, sequence, Payload.of((byte) code.code(), (byte) offset));
  }

  public boolean isError(ErrorCode code) {
    return type == ERROR && payload.length() > 0 && payload.reader().get() == code.code();
  }

  /** The bytes to send. The leading zero separates the frame from any noise before it. */
  public byte[] encode() {
    int length = payload.length() + OVERHEAD;
    ByteBuffer wire = ByteBuffer.allocate(length + 3).order(ByteOrder.LITTLE_ENDIAN);
    wire.putShort((short) 0).put((byte) type).put((byte) sequence).put(payload.bytes());
    wire.putInt(crc(wire.array(), 2, length - 4));
    byte[] bytes = wire.array();
    int nextZero = bytes.length - 1;
    for (int at = nextZero - 1; at >= 1; at--) {
      if (bytes[at] == 0) {
        bytes[at] = (byte) (nextZero - at);
        nextZero = at;
      }
    }
    return bytes;
  }

  /** Decodes the bytes between two zeros. The result is empty if they are not a valid frame. */
  static Optional<Frame> decode(byte[] stuffed, int length) {
    if (length <= OVERHEAD) {
      return Optional.empty();
    }
    byte[] raw = Arrays.copyOf(stuffed, length);
    int at = 0;
    while (at < length) {
      int distance = raw[at] & 0xFF;
      raw[at] = 0;
      at += distance;
    }
    int sent = ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN).getInt(length - 4);
    if (at != length || sent != crc(raw, 1, length - 5)) {
      return Optional.empty();
    }
    Payload payload = Payload.of(Arrays.copyOfRange(raw, 3, length - 4));
    return Optional.of(new Frame(raw[1] & 0xFF, raw[2] & 0xFF, payload));
  }

  private static int crc(byte[] bytes, int offset, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
