package dev.segbridge.rig.camera;

import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.bridge.sim.Faults;
import dev.segbridge.bridge.sim.SimulatedBoard;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.panel.Panel;
import dev.segbridge.protocol.VirtualBridge;
import dev.segbridge.rig.Pty;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A user's set-up, in real time: a chip model behind a serial port, and a network camera that
 * watches it through the second renderer.
 */
public final class CameraFixture implements AutoCloseable {
  public final SecondRenderer renderer;
  public final LoopbackServer server;
  public final AtomicLong framesSent = new AtomicLong();

  /** While this is set, the camera keeps its connection and sends nothing. */
  public volatile boolean stalled;

  private final Panel panel;
  private final SimulatedBoard board;
  private final Pty pty;
  private volatile Faults faults = Faults.NONE;

  public CameraFixture(Panel panel, SecondRenderer.Glass glass, int width, int height, long seed)
      throws IOException {
    this.panel = panel;
    renderer = new SecondRenderer(panel, glass, width, height, seed);
    board =
        new SimulatedBoard(
            new SerialKind().wire(panel.chip(), "", Supply.UNKNOWN),
            panel.settings(),
            Faults.NONE,
            (time, levels) -> {},
            transaction -> {});
    VirtualBridge bridge = new VirtualBridge(board, VirtualBridge.LIMITS);
    pty =
        new Pty(
            bytes -> {
              synchronized (board) {
                return bridge.receive(bytes);
              }
            });
    server = new LoopbackServer((request, out) -> stream(out));
  }

  /** The options that name this fixture's bridge and camera. */
  public String options() {
    return "--bridge serial:" + pty.path + " --camera " + server.address();
  }

  /** Puts in another unit, with faults of its glass such as "open=SEG3", or with none. */
  public void nextUnit(String glassFaults) {
    faults = Faults.parse(glassFaults, panel);
    renderer.nextUnit();
  }

  /** On a busy machine it is a slower camera, which still sends no frame twice. */
  private void stream(OutputStream out) throws IOException, InterruptedException {
    LoopbackServer.write(out, LoopbackServer.STREAM_HEAD);
    for (long due = System.nanoTime(); ; ) {
      if (!stalled) {
        LoopbackServer.writePart(out, renderer.frame(drive()));
        framesSent.incrementAndGet();
      }
      due = Math.max(due + SecondRenderer.FRAME_NANOS, System.nanoTime());
      TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
    }
  }

  private SecondRenderer.Drive drive() {
    synchronized (board) {
      return SecondRenderer.Drive.of(faults.onGlass(board.visible(panel.cells())), board.model());
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    pty.close();
  }
}
