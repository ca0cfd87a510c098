package dev.segbridge.bridge;

import dev.segbridge.error.BridgeException;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.BridgeInfo;
import dev.segbridge.protocol.Link;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.protocol.LinkException;
import dev.segbridge.protocol.PinProgram;
import dev.segbridge.protocol.ProgramEncoder;
import dev.segbridge.protocol.SerialTransport;
import dev.segbridge.protocol.Transport;
import java.util.Random;

/** A bridge that uses the framed protocol: a board with the firmware, or the simulator. */
public final class FramedBridge implements Bridge {
  private final String name;
  private final Link link;
  private final long byteNanos;
  private final Runnable closer;
  private final BridgeInfo info;

  /** Sends HELLO to the bridge, and runs {@code closer} if that fails. */
  public FramedBridge(String name, Transport transport, Runnable closer) {
    this.name = name;
    this.link = new Link(transport);
    this.byteNanos = transport.byteNanos();
    this.closer = closer;
    try {
      info = link.greet(new Random().nextInt());
    } catch (LinkException failure) {
      closer.run();
      throw helloFailure(name, transport, failure);
    }
  }

  public BridgeInfo info() {
    return info;
  }

  @Override
  public Bits run(PinProgram program) {
    try {
      return link.run(program);
    } catch (LinkException failure) {
      String remedy =
          switch (failure.kind()) {
            case SILENT, DISCONNECTED -> "Was it unplugged? Check the cable, and try again.";
            case GARBLED -> "Try another cable or USB port, or `segbridge flash PORT --slow`.";
            case RESET ->
                "The chip may have lost its RAM too; the next step sends everything again. Check the supply and the cable.";
            case REFUSED, TOO_LARGE -> "Check --pins, and run `segbridge selftest` on this bridge.";
          };
      throw new BridgeException(name + ": " + failure.getMessage() + ". " + remedy, failure);
    }
  }

  @Override
  public long transitNanos(PinProgram program) {
    return byteNanos * ProgramEncoder.encode(program).length();
  }

  private static BridgeException helloFailure(
      String name, Transport transport, LinkException failure) {
    String rates =
        transport instanceof SerialTransport serial
            ? " at " + SerialTransport.describe(serial.rates())
            : "";
    String why =
        switch (failure.kind()) {
          case SILENT ->
              "nothing answers"
                  + rates
                  + ". Is this the right port, and is the bridge firmware on the board? `segbridge flash PORT` puts it there; add --slow if the adapter fails at 1 Mbaud.";
          case GARBLED ->
              "something answers, but it is not a segbridge bridge. Choose another port (`segbridge ports`), flash the firmware, or give its baud rate as PORT@BAUD.";
          case DISCONNECTED -> failure.getMessage() + ". Check the cable.";
          case RESET, REFUSED, TOO_LARGE ->
              failure.getMessage() + ". Upgrade segbridge, or flash its firmware.";
        };
    return new BridgeException(name + ": " + why, failure);
  }

  @Override
  public String firmware() {
    return info.firmware();
  }

  @Override
  public LinkCounters counters() {
    return link.counters();
  }

  @Override
  public void close() {
    closer.run();
  }
}
