package dev.segbridge.bridge.serial;

import com.fazecast.jSerialComm.SerialPort;

/**
 * Keeps serial ports working after Ctrl-C, so that a command can still release its wires and POWER.
 * jSerialComm closes every port in its own shutdown hook, after the hooks that were given to it.
 */
public final class SerialShutdown {
  private static volatile Runnable delay = () -> {};
  private static boolean installed;

  private SerialShutdown() {}

  /**
   * At shutdown, the ports stay open until {@code wait} returns. This does not load jSerialComm.
   */
  public static void delayWith(Runnable wait) {
    delay = wait;
  }

  static synchronized void install() {
    if (!installed) {
      SerialPort.addShutdownHook(new Thread(() -> delay.run(), "serial shutdown"));
      installed = true;
    }
  }
}
