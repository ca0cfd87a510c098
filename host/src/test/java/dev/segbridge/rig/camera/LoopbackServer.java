package dev.segbridge.rig.camera;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** A server on this machine whose answers a test writes byte by byte, so they may break HTTP. */
public final class LoopbackServer implements AutoCloseable {
  public static final String STREAM_HEAD =
      "HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace; boundary=frame\r\n\r\n";

  public final AtomicInteger requests = new AtomicInteger();
  private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Answers one request. The connection is closed when it returns. */
  public interface Handler {
    void answer(String request, OutputStream out) throws IOException, InterruptedException;
  }

  public LoopbackServer(Handler handler) throws IOException {
    threads.execute(
        () -> {
          try {
            while (true) {
              Socket client = server.accept();
              threads.execute(() -> serve(client, handler));
            }
          } catch (IOException | RejectedExecutionException closed) {
            // The test has ended.
          }
        });
  }

  private void serve(Socket client, Handler handler) {
    try (client) {
      client.setTcpNoDelay(true);
      String request =
          new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .collect(Collectors.joining("\n"));
      requests.incrementAndGet();
      handler.answer(request, client.getOutputStream());
    } catch (IOException | InterruptedException ended) {
      // The client has left, or the test has ended.
    }
  }

  public static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(ISO_8859_1));
  }

  /** Writes one picture of a stream that began with {@link #STREAM_HEAD}. */
  public static void writePart(OutputStream out, byte[] jpeg) throws IOException {
    write(
        out, "--frame\r\nContent-Type: image/jpeg\r\nContent-Length: " + jpeg.length + "\r\n\r\n");
    out.write(jpeg);
    write(out, "\r\n");
  }

  public String host() {
    return "127.0.0.1:" + server.getLocalPort();
  }

  public String address() {
    return "http://" + host() + "/video";
  }

  @Override
  public void close() throws IOException {
    server.close();
    threads.shutdownNow();
  }
}
