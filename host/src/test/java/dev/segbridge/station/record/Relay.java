package dev.segbridge.station.record;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Passes TCP connections on to a loopback port, and stalls or cuts each after a number of bytes.
 */
final class Relay implements AutoCloseable {
  /** A stalled connection stays open at the server, as it does when a cable is pulled. */
  record Fault(int afterBytes, boolean stall) {
    static final Fault NONE = new Fault(Integer.MAX_VALUE, false);
  }

  final AtomicInteger stalls = new AtomicInteger();
  final AtomicInteger cuts = new AtomicInteger();
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Queue<Socket> sockets = new ConcurrentLinkedQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Relay(int port, Supplier<Fault> faults) throws IOException {
    threads.execute(
        () -> {
          try {
            while (true) {
              Socket client = keep(listener.accept());
              Socket server = keep(new Socket(InetAddress.getLoopbackAddress(), port));
              Fault fault = faults.get();
              AtomicInteger left = new AtomicInteger(fault.afterBytes());
              threads.execute(() -> pass(client, server, left, fault.stall(), client));
              threads.execute(() -> pass(server, client, left, fault.stall(), client));
            }
          } catch (IOException closed) {
            // The test is over.
          }
        });
  }

  private Socket keep(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    sockets.add(socket);
    return socket;
  }

  private void pass(Socket from, Socket to, AtomicInteger left, boolean stall, Socket client) {
    byte[] buffer = new byte[8192];
    try {
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        int allowed = left.getAndAdd(-count);
        to.getOutputStream().write(buffer, 0, Math.max(0, Math.min(count, allowed)));
        if (count > allowed) {
          (stall ? stalls : cuts).incrementAndGet();
          break;
        }
      }
    } catch (IOException ended) {
      // The other direction has closed the socket.
    }
    // The station gives up at once, so that the test need not wait for its time limit.
    for (Socket socket : stall && left.get() < 0 ? List.of(client) : List.of(from, to)) {
      try {
        socket.close();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  String address() {
    return "postgresql://line@127.0.0.1:" + listener.getLocalPort() + "/postgres";
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
    threads.shutdown();
  }
}
