package dev.segbridge.camera.source;

import dev.segbridge.camera.frame.CameraException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.NoRouteToHostException;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * An MJPEG stream or a snapshot address. Both are read in the same way: take each picture in the
 * answer, and ask again when the answer ends.
 */
final class HttpSource implements FrameSource {
  /** It also ends the thread of a connection that was given up after a stall. */
  private static final int READ_TIMEOUT_MILLIS = 6_000;

  private static final int CONNECT_TIMEOUT_MILLIS = 4_000;
  private static final long REQUEST_INTERVAL_NANOS = 1_000_000_000 / 30;
  private static final String FIND_ADDRESS =
      "Look up the address of its MJPEG stream or snapshot in its manual. It often ends in /video, /stream or .jpg.";

  static {
    // Cameras use MD5 for Digest passwords, which Java 19 and later refuse unless it is asked for.
    System.getProperties().putIfAbsent("http.auth.digest.reEnabledAlgorithms", "MD5");
  }

  private final CameraAddress address;

  HttpSource(CameraAddress address) {
    this.address = address;
  }

  @Override
  public void stream(Sink sink) throws InterruptedException {
    Login login = new Login();
    while (sink.isOpen()) {
      long next = System.nanoTime() + REQUEST_INTERVAL_NANOS;
      login.offered = false;
      try {
        request(login, sink);
      } catch (IOException failure) {
        // The exception is not kept as the cause, because it may quote the address.
        throw new CameraException(explain(failure));
      }
      TimeUnit.NANOSECONDS.sleep(next - System.nanoTime());
    }
  }

  private void request(Login login, Sink sink) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) address.uri().toURL().openConnection(Proxy.NO_PROXY);
    http.setConnectTimeout(CONNECT_TIMEOUT_MILLIS);
    http.setReadTimeout(READ_TIMEOUT_MILLIS);
    http.setUseCaches(false);
    http.setRequestProperty("Accept", "*/*");
    http.setAuthenticator(login);
    boolean reusable = false;
    try {
      int status = http.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        throw new CameraException(explain(status));
      }
      InputStream body = http.getInputStream();
      String type = String.valueOf(http.getContentType()).toLowerCase(Locale.ROOT);
      // A phone's photo may have a second picture behind it, such as a preview.
      boolean onePicture = type.startsWith("image/") && http.getContentLengthLong() >= 0;
      if (!new PictureSplitter(body, sink).run(onePicture)) {
        throw new CameraException(explainEmpty(type));
      }
      reusable = sink.isOpen();
      if (reusable) {
        body.close();
      }
    } finally {
      if (!reusable) {
        http.disconnect();
      }
    }
  }

  private static String explainEmpty(String contentType) {
    if (contentType.startsWith("multipart/")) {
      return "its stream ended with no picture. Close other programs that show its picture, or restart it.";
    }
    return (contentType.contains("html")
            ? "the address gives a web page. "
            : "its answer holds no JPEG or PNG picture. ")
        + FIND_ADDRESS;
  }

  private String explain(int status) {
    String code = " (HTTP " + status + "). ";
    if (status == HttpURLConnection.HTTP_UNAUTHORIZED
        || status == HttpURLConnection.HTTP_FORBIDDEN) {
      return address.login().isPresent()
          ? "it refused the user name or the password"
              + code
              + "Check both. In a password, write % as %25."
          : "it needs a valid password"
              + code
              + "Write the address as http://USER:PASSWORD@HOST/PATH.";
    }
    if (status < 0) {
      return "it does not answer in HTTP. Check the port. " + FIND_ADDRESS;
    }
    if (status / 100 == 3) {
      return "it points to another address"
          + code
          + "Open the address in a browser, and use the one that the browser ends at.";
    }
    return status / 100 == 5
        ? "it is busy or has failed"
            + code
            + "Close other programs that show its picture, or restart it."
        : "it has no picture at this address" + code + FIND_ADDRESS;
  }

  private static String explain(IOException failure) {
    if (failure instanceof UnknownHostException) {
      return "the host's name is not known. Check its spelling, or use the camera's IP address.";
    }
    if (failure instanceof SSLException) {
      return "the secure connection failed. Use the camera's http:// address, or add its certificate to Java's trust store.";
    }
    if (failure instanceof ConnectException || failure instanceof NoRouteToHostException) {
      return "nothing answers at this address. Check the host and the port, and that the camera is on and on this network.";
    }
    return (failure instanceof SocketTimeoutException
            ? "it does not answer."
            : "the connection broke.")
        + " Check the camera's power and its network.";
  }

  /** Answers Basic and Digest challenges. */
  private final class Login extends Authenticator {
    private boolean offered;

    /** Java would try a wrong password 20 times, and many cameras then lock the account. */
    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      boolean sameHost =
          String.valueOf(getRequestingURL().getHost())
              .equalsIgnoreCase(address.uri().getRawAuthority().replaceFirst(":\\d+$", ""));
      if (offered || !sameHost) {
        return null;
      }
      offered = true;
      return address.login().orElse(null);
    }
  }
}
