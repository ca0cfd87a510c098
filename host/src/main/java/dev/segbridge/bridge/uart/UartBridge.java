package dev.segbridge.bridge.uart;

import dev.segbridge.bridge.Bridge;
import dev.segbridge.bridge.serial.SerialConnection;
import dev.segbridge.error.BridgeException;
import dev.segbridge.protocol.Bits;
import dev.segbridge.protocol.LinkCounters;
import dev.segbridge.protocol.Op;
import dev.segbridge.protocol.PinProgram;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A bridge on a plain UART. It sends each frame in one write, so that the adapter leaves no gap
 * inside the frame. A write may return long before its bytes are sent, so the bridge then waits for
 * their whole transmission time.
 */
final class UartBridge implements Bridge {
  static final int BAUD = 19_200;

  /** Extra time for USB scheduling, and for bytes that wait in the adapter. */
  private static final long MARGIN_NANOS = 4_000_000;

  private final String name;
  private final SerialConnection line;
  private long frames;
  private long bytesSent;

  UartBridge(String name, SerialConnection line) {
    this.name = name;
    this.line = line;
  }

  /** Each block is at most one frame and its gap. Everything has been sent when this returns. */
  @Override
  public Bits run(PinProgram program) {
    try {
      for (List<Op> block : program.blocks()) {
        for (Op op : block) {
          if (op instanceof Op.Uart characters) {
            byte[] frame = characters.data().packed();
            line.write(frame);
            frames++;
            bytesSent += frame.length;
          }
        }
        TimeUnit.NANOSECONDS.sleep(new PinProgram(List.of(block)).nanos() + MARGIN_NANOS);
      }
      line.requirePresent();
      return Bits.NONE;
    } catch (IOException gone) {
      throw new BridgeException(
          name + ": " + gone.getMessage() + ". Was it unplugged? Check the cable, and try again.",
          gone);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new BridgeException(name + ": interrupted.", interrupted);
    }
  }

  @Override
  public String firmware() {
    return "UART";
  }

  @Override
  public LinkCounters counters() {
    return new LinkCounters(frames, 0, 0, 0, bytesSent, 0);
  }

  @Override
  public void close() {
    line.close();
  }
}
