package dev.segbridge.camera.source;

import dev.segbridge.error.InputException;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A camera's HTTP address. Its string form leaves out whatever may be a password. */
final class CameraAddress {
  private static final Pattern FIRST_PARAMETER = Pattern.compile("[?&;][\\w.-]+=");
  private static final Pattern ILLEGAL_IN_URI =
      Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/?:@&=+$,;.!~*'()\\[\\]-]");

  /** These tell the cameras of one server apart. Any other parameter may be a password. */
  private static final Pattern HARMLESS_PARAMETER =
      Pattern.compile("(?i)action=\\w+|(?:channel|chn|camera|cam|monitor)=\\d{1,2}");

  private final URI uri;
  private final String userInfo;

  private CameraAddress(URI uri, String userInfo) {
    this.uri = uri;
    this.userInfo = userInfo;
  }

  /** People paste passwords as they are, so only a / must be escaped in one. */
  static CameraAddress parse(String text) {
    int start = text.indexOf("://") + "://".length();
    if (start != text.indexOf(':') + "://".length() || !text.contains("://")) {
      throw malformed();
    }
    Matcher parameter = FIRST_PARAMETER.matcher(text);
    int firstSlash = text.indexOf('/', start);
    int at = text.lastIndexOf('@', parameter.find() ? parameter.start() : text.length());
    at = Math.max(at, text.lastIndexOf('@', firstSlash));
    String userInfo = at < 0 ? "" : text.substring(start, at);
    if (userInfo.contains("/")) {
      throw malformed();
    }
    String rest = text.substring(Math.max(start, at + 1)).replace('：', ':');
    try {
      URI uri = new URI(text.substring(0, start) + escape(rest));
      String authority = Objects.requireNonNullElse(uri.getRawAuthority(), "");
      if (!authority.matches("([\\w.-]+|\\[[\\w:.%]+])(:\\d{1,5})?") || uri.getPort() > 0xFFFF) {
        throw malformed();
      }
      return new CameraAddress(uri, userInfo);
    } catch (URISyntaxException quotesThePassword) {
      throw malformed();
    }
  }

  private static String escape(String text) {
    return ILLEGAL_IN_URI
        .matcher(text)
        .replaceAll(
            found -> URLEncoder.encode(found.group(), StandardCharsets.UTF_8).replace("+", "%20"));
  }

  private static InputException malformed() {
    return new InputException(
        "--camera: the address is not valid. Write it as http://HOST:PORT/PATH, or as http://USER:PASSWORD@HOST/PATH. In a password write / as %2F, and in a path write @ as %40.");
  }

  /** Its query may hold a password, so it must never be shown. */
  URI uri() {
    return uri;
  }

  Optional<PasswordAuthentication> login() {
    if (userInfo.isEmpty()) {
      return Optional.empty();
    }
    String[] parts = userInfo.split(":", 2);
    return Optional.of(
        new PasswordAuthentication(
            unescape(parts[0]), unescape(parts.length == 1 ? "" : parts[1]).toCharArray()));
  }

  private static String unescape(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  @Override
  public String toString() {
    // Some cameras take the password in the path, as in /user=admin&password=1234.
    String path = uri.getRawPath().replaceFirst("(?i)[^/]*(?:[=;&:]|pass|pwd|token).*", "...");
    String query =
        Arrays.stream(Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1))
            .filter(HARMLESS_PARAMETER.asMatchPredicate())
            .collect(Collectors.joining("&"));
    return uri.getScheme()
        + "://"
        + uri.getRawAuthority()
        + path
        + (query.isEmpty() ? "" : "?" + query);
  }
}
