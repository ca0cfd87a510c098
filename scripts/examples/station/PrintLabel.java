import java.io.IOException;
import java.io.StringReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints a label for each unit that passes, on a network printer that understands ZPL.
 *
 * <pre>--after "java PrintLabel.java printer.example 9100"</pre>
 */
public final class PrintLabel {
  private PrintLabel() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.out.println("Write it as: java PrintLabel.java HOST PORT");
      System.exit(2);
    }
    String record = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
    if (!field(record, "verdict").equals("PASS") || !field(record, "sample").isEmpty()) {
      // There is nothing to print. That is a success, or the station would try again.
      return;
    }
    String heading = record.contains("\"simulated\":true") ? "SIMULATED " : "PASS ";
    String serial = field(record, "serial");
    String label =
        "^XA^CI28"
            + ("^FO20,20^A0N,30" + data(heading + serial))
            + ("^FO20,60^BXN,5,200" + data(serial))
            + "^XZ\n";
    try (Socket printer = new Socket(args[0], Integer.parseInt(args[1]))) {
      printer.getOutputStream().write(label.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException failure) {
      System.out.println("The label printer does not answer: " + failure.getMessage() + ".");
      System.exit(1);
    }
  }

  /** The text is sent in hex, so that a ^ or ~ in a serial number is no command to the printer. */
  private static String data(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return "^FH^FD" + HexFormat.of().withPrefix("_").withUpperCase().formatHex(bytes) + "^FS";
  }

  /** The first text field with this name. Java has no JSON parser; use one in a larger program. */
  private static String field(String json, String name) throws IOException {
    Matcher field = Pattern.compile('"' + name + "\":\"((?:[^\"\\\\]|\\\\.)*)\"").matcher(json);
    // A properties file has the same backslash escapes as the station's JSON.
    Properties decoded = new Properties();
    decoded.load(new StringReader("value=" + (field.find() ? field.group(1) : "")));
    return decoded.getProperty("value");
  }
}
