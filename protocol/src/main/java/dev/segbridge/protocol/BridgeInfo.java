package dev.segbridge.protocol;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * A bridge's description of itself, which is its reply to HELLO.
 *
 * @param pinMask bit n is set if programs may use pin n
 * @param resolutionNanos the step in which the bridge times its pins
 * @param bootId the nonce of the first HELLO since the bridge was reset
 */
public record BridgeInfo(
    int version,
    int programBytes,
    int sampleBytes,
    int pinMask,
    int resolutionNanos,
    int bootId,
    String firmware) {

  /** The protocol version that this code implements. */
  public static final int VERSION = 1;

  /** The size of an INFO payload without the firmware's name. */
  static final int FIXED_BYTES = 14;

  public boolean hasPin(int pin) {
    return (pinMask >> pin & 1) != 0;
  }

  BridgeInfo withBootId(int id) {
    return new BridgeInfo(
        version, programBytes, sampleBytes, pinMask, resolutionNanos, id, firmware);
  }

  Payload encode(int nonce) {
    byte[] name = firmware.getBytes(StandardCharsets.US_ASCII);
    ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + name.length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(nonce).put((byte) version).put((byte) programBytes).put((byte) sampleBytes);
    out.put((byte) pinMask).putShort((short) resolutionNanos).putInt(bootId).put(name);
    return Payload.of(out.array());
  }

  /** Reads an INFO payload of at least {@link #FIXED_BYTES}. */
  static BridgeInfo decode(Payload payload) {
    ByteBuffer in = payload.reader().position(4);
    return new BridgeInfo(
        in.get() & 0xFF,
        Math.min(in.get() & 0xFF, Frame.MAX_PAYLOAD),
        in.get() & 0xFF,
        in.get() & 0xFF,
        in.getShort() & 0xFFFF,
        in.getInt(),
        StandardCharsets.US_ASCII.decode(in).toString().replaceAll("[^ -~]", "?"));
  }
}
