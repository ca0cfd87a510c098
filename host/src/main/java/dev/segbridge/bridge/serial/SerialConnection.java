package dev.segbridge.bridge.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.segbridge.error.BridgeException;
import dev.segbridge.error.InputException;
import dev.segbridge.protocol.SerialTransport;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * An open serial port with accurate timeouts. jSerialComm rounds read timeouts to 100 ms, and
 * ignores write timeouts except on Windows. So reading and writing each have a thread, and the
 * caller waits for that thread with its own timeout.
 */
public final class SerialConnection implements SerialTransport, AutoCloseable {
  private static final long WRITE_TIMEOUT_NANOS = 1_000_000_000L;

  /** How long DTR stays off before a reset, so that the board's capacitor can discharge. */
  private static final long DISCHARGE_NANOS = 100_000_000;

  private static final int INVALID_ARGUMENT = 22;

  /** A marker in the queue, which means that no more bytes can come from the port. */
  private static final byte[] END_OF_STREAM = new byte[0];

  private final SerialPort port;
  private final List<Integer> rates;

  /**
   * The queue is bounded, so that a device that never stops sending cannot fill the heap. Bytes
   * that do not fit are dropped.
   */
  private final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>(1024);

  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(task -> daemon(task, "serial writer"));
  private volatile boolean gone;

  private SerialConnection(SerialPort port, List<Integer> rates) {
    this.port = port;
    this.rates = rates;
  }

  public static void requireName(String kind, String port) {
    if (port.isBlank()) {
      throw new InputException(
          "--bridge "
              + kind
              + " needs a port, as in "
              + kind
              + ":/dev/ttyUSB0 or "
              + kind
              + ":COM3. `segbridge ports` lists them.");
    }
  }

  /** Opens a port with eight data bits and one stop bit. */
  public static SerialConnection open(String name, int baud, boolean oddParity) {
    return open(name, find(name), List.of(baud), oddParity);
  }

  /**
   * Opens the port of a bridge, and avoids resetting its board where the system allows that.
   *
   * <p>Linux and macOS raise DTR on opening, so it must stay raised after closing. jSerialComm
   * arranges that (it clears HUPCL) only for a port that it configures with RTS or DTR off. Windows
   * lowers DTR on closing, so there it must never rise; but a board with its own USB needs DTR.
   */
  static SerialConnection openBridge(String name, List<Integer> rates) {
    SerialPort port = find(name);
    if (!SerialPorts.onWindows()) {
      port.clearRTS();
    } else if (SerialPorts.isUartAdapter(port.getVendorID(), port.getProductID())) {
      port.clearRTS();
      port.clearDTR();
    }
    SerialConnection line = open(name, port, rates, false);
    if (!SerialPorts.onWindows()) {
      port.setRTS();
    }
    return line;
  }

  private static SerialConnection open(
      String name, SerialPort port, List<Integer> rates, boolean oddParity) {
    int baud = rates.get(0);
    port.setComPortParameters(
        baud, 8, SerialPort.ONE_STOP_BIT, oddParity ? SerialPort.ODD_PARITY : SerialPort.NO_PARITY);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 100, 0);
    boolean open = port.openPort(0);
    if (!open && oddParity && port.getLastErrorCode() == INVALID_ARGUMENT) {
      // A virtual port reports an error if it is set to the parity that it already has.
      open(name, baud, false).close();
      open = port.openPort(0);
    }
    if (!open && rates.size() > 1) {
      // Some drivers refuse a high rate.
      return open(name, port, rates.subList(1, rates.size()), oddParity);
    }
    if (!open) {
      throw new BridgeException(name + ": " + SerialPorts.whyNotOpen(port.getLastErrorCode()));
    }
    SerialConnection line = new SerialConnection(port, rates);
    daemon(line::receive, "serial reader").start();
    return line;
  }

  private static SerialPort find(String name) {
    try {
      SerialShutdown.install();
      return SerialPort.getCommPort(SerialPorts.resolve(name));
    } catch (SerialPortInvalidPortException invalid) {
      throw SerialPorts.missing(name);
    } catch (LinkageError noNative) {
      throw SerialPorts.noLibrary(noNative);
    }
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  private void receive() {
    byte[] buffer = new byte[512];
    while (!gone) {
      // Under Wine a read waits until it has all that it asked for.
      int wanted = Math.min(buffer.length, Math.max(1, port.bytesAvailable()));
      int count = port.readBytes(buffer, wanted);
      if (count != 0) {
        gone |= count < 0;
        received.offer(count < 0 ? END_OF_STREAM : Arrays.copyOf(buffer, count));
      }
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    requirePresent();
    Future<Integer> written = writer.submit(() -> port.writeBytes(bytes, bytes.length));
    try {
      // An unplugged port writes fewer bytes than requested, but still reports that it is open.
      if (written.get(WRITE_TIMEOUT_NANOS + bytes.length * byteNanos(), TimeUnit.NANOSECONDS)
          != bytes.length) {
        throw new IOException("the port has gone");
      }
    } catch (TimeoutException | ExecutionException stuck) {
      close();
      throw new IOException("the port takes no more data", stuck);
    } catch (InterruptedException interrupted) {
      throw interruption(interrupted);
    }
  }

  @Override
  public byte[] read(long timeoutNanos) throws IOException {
    try {
      byte[] bytes = received.poll(gone ? 0 : timeoutNanos, TimeUnit.NANOSECONDS);
      if (bytes == null || bytes.length == 0) {
        requirePresent();
        return new byte[0];
      }
      return bytes;
    } catch (InterruptedException interrupted) {
      throw interruption(interrupted);
    }
  }

  /** Resets an Arduino, whose reset pin follows DTR or RTS through a capacitor. */
  public void resetBoard() throws IOException {
    port.clearDTR();
    port.clearRTS();
    collect(DISCHARGE_NANOS, bytes -> false);
    port.setDTR();
    port.setRTS();
  }

  public void requirePresent() throws IOException {
    if (gone) {
      throw new IOException("the port has gone");
    }
  }

  private static IOException interruption(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IOException("interrupted", cause);
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public long byteNanos() {
    return (port.getParity() == SerialPort.NO_PARITY ? 10 : 11)
        * 1_000_000_000L
        / port.getBaudRate();
  }

  @Override
  public List<Integer> rates() {
    return rates;
  }

  @Override
  public void useRate(int baud) {
    if (baud != port.getBaudRate()) {
      port.setBaudRate(baud);
    }
  }

  /**
   * Closing discards unsent bytes, so callers first wait for a reply, or until the bytes are sent.
   */
  @Override
  public void close() {
    gone = true;
    port.closePort();
    writer.shutdown();
  }
}
