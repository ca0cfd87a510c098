import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;

/**
 * Asks an MES whether a unit may be tested here. It posts the unit's JSON to an address. Any status
 * but 2xx refuses the unit, and the operator sees the text of the reply.
 *
 * <pre>--before "java RouteCheck.java http://mes.example/route"</pre>
 *
 * <p>As an --after command, it posts each result in the same way.
 */
public final class RouteCheck {
  private RouteCheck() {}

  public static void main(String[] args) {
    if (args.length != 1) {
      System.out.println("Write it as: java RouteCheck.java ADDRESS");
      System.exit(2);
    }
    try {
      System.exit(isAccepted(URI.create(args[0]), System.in.readAllBytes()) ? 0 : 1);
    } catch (IOException | IllegalArgumentException failure) {
      System.out.println("The MES does not answer: " + failure.getMessage() + ".");
      System.exit(2);
    }
  }

  private static boolean isAccepted(URI address, byte[] unit) throws IOException {
    HttpURLConnection mes = (HttpURLConnection) address.toURL().openConnection();
    // A redirect to a login page must not count as a yes.
    mes.setInstanceFollowRedirects(false);
    mes.setRequestProperty("Content-Type", "application/json");
    mes.setDoOutput(true);
    try (OutputStream request = mes.getOutputStream()) {
      request.write(unit);
    }
    int status = mes.getResponseCode();
    InputStream reason = mes.getErrorStream();
    if (reason == null) {
      System.out.println("The MES answered with status " + status + ".");
    } else {
      reason.transferTo(System.out);
    }
    System.out.flush();
    return status / 100 == 2;
  }
}
