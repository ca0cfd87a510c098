package dev.segbridge.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.segbridge.error.InputException;
import dev.segbridge.io.Json;
import dev.segbridge.io.Resources;
import dev.segbridge.prompt.Prompter;
import dev.segbridge.station.Station;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Serves the operator's page to this machine alone. The Host check defeats a name that was pointed
 * at loopback; the Origin check, and a token that only the page can read, keep other sites out.
 */
public final class PageServer implements AutoCloseable {
  private static final int USUAL_PORT = 8790;
  private static final int LONGEST_BODY = 1 << 16;
  private static final long POLL_MILLIS = 15_000;
  private static final Map<String, String> FILES =
      Map.of(
          "index.html",
          "text/html",
          "page.css",
          "text/css",
          "page.js",
          "text/javascript",
          "view.js",
          "text/javascript",
          "words.js",
          "text/javascript");

  private record Response(int status, String type, String body) {
    static Response refusal(int status, String reason, String message) {
      return new Response(
          status,
          "application/json",
          new Json().put("reason", reason).put("message", message).toString());
    }
  }

  private final Station station;
  private final List<PagePrompter> prompters = new ArrayList<>();
  private final HttpServer server;
  private final ExecutorService workers = Executors.newCachedThreadPool();
  private final String token = UUID.randomUUID().toString();

  /** Without a port it takes the usual one, or any if that is taken. */
  public PageServer(Station station, OptionalInt port) {
    this.station = station;
    AtomicLong lastId = new AtomicLong();
    station
        .setup()
        .fixtures()
        .forEach(
            fixture ->
                prompters.add(
                    new PagePrompter(lastId::incrementAndGet, station.changes()::signal)));
    server =
        bind(port.orElse(USUAL_PORT))
            .or(() -> port.isEmpty() ? bind(0) : Optional.empty())
            .orElseThrow(
                () ->
                    new InputException(
                        "The page's port is taken, or not allowed. Choose another with --port."));
    server.createContext("/", this::serve);
    server.setExecutor(workers);
  }

  private static Optional<HttpServer> bind(int port) {
    try {
      return Optional.of(
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0));
    } catch (IOException taken) {
      return Optional.empty();
    }
  }

  /** Asks the questions of the fixture with this number. */
  public Prompter prompter(int fixture) {
    return prompters.get(fixture - 1);
  }

  /** Returns the page's address. */
  public String start() {
    server.start();
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response;
      try {
        response = respond(exchange);
      } catch (InputException | IllegalArgumentException bad) {
        response = Response.refusal(400, "bad", String.valueOf(bad.getMessage()));
      } catch (InterruptedException closing) {
        return;
      }
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.type() + "; charset=utf-8");
      headers.set(
          "Content-Security-Policy",
          "default-src 'self'; img-src data:; frame-ancestors 'none'; form-action 'none'");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      byte[] body =
          exchange.getRequestMethod().equals("HEAD")
              ? new byte[0]
              : response.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Response respond(HttpExchange exchange) throws IOException, InterruptedException {
    Headers headers = exchange.getRequestHeaders();
    String host = String.valueOf(headers.getFirst("Host"));
    String origin = headers.getFirst("Origin");
    int port = server.getAddress().getPort();
    boolean posts = exchange.getRequestMethod().equals("POST");
    if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(host)
        || (origin != null && !origin.equals("http://" + host))
        || (posts && !token.equals(headers.getFirst("X-Segbridge-Token")))) {
      return Response.refusal(403, "stale", "Only the station's own page may do this.");
    }
    String path = exchange.getRequestURI().getPath();
    String name = path.equals("/") ? "index.html" : path.substring(1);
    if (posts) {
      byte[] body = exchange.getRequestBody().readNBytes(LONGEST_BODY + 1);
      if (body.length <= LONGEST_BODY && (name.equals("scan") || name.equals("answer"))) {
        Map<String, String> form = form(new String(body, UTF_8));
        return name.equals("scan") ? scan(form) : answer(form);
      }
    } else if (name.equals("state")) {
      Map<String, String> query =
          form(Objects.toString(exchange.getRequestURI().getRawQuery(), ""));
      station
          .changes()
          .awaitChange(
              token.equals(query.get("token"))
                  ? Long.parseLong(query.getOrDefault("after", "-1"))
                  : -1,
              POLL_MILLIS);
      return state();
    } else if (FILES.containsKey(name)) {
      return new Response(
          200, requireNonNull(FILES.get(name)), Resources.text(PageServer.class, name));
    }
    return Response.refusal(404, "bad", "There is nothing here.");
  }

  private Response state() {
    return new Response(
        200, "application/json", PageState.of(station, prompters, token).toString());
  }

  private Response scan(Map<String, String> form) {
    String serial = Names.plain(form.getOrDefault("serial", "")).strip();
    Optional<String> objection = station.setup().objection(serial);
    if (objection.isPresent()) {
      return Response.refusal(400, "serial", objection.get());
    }
    return station.offer(serial, Integer.parseInt(form.getOrDefault("fixture", "0"))).isPresent()
        ? state()
        : Response.refusal(409, "busy", "The fixture is busy, or this unit is under test.");
  }

  private Response answer(Map<String, String> form) {
    long id = Long.parseLong(form.getOrDefault("id", ""));
    String text = Names.plain(form.getOrDefault("answer", "")).strip();
    List<String> marked = Names.split(form.getOrDefault("wrong", ""), "\n");
    return prompters.stream().anyMatch(prompter -> prompter.answer(id, text, marked))
        ? state()
        : Response.refusal(409, "stale", "That question has been answered.");
  }

  private static Map<String, String> form(String encoded) {
    Map<String, String> fields = new HashMap<>();
    for (String pair : Names.split(encoded, "&")) {
      int sign = pair.indexOf('=');
      fields.put(
          pair.substring(0, Math.max(0, sign)), URLDecoder.decode(pair.substring(sign + 1), UTF_8));
    }
    return fields;
  }

  /** A moment's delay lets the page hear why the station stopped. */
  @Override
  public void close() {
    server.stop(station.stopped().isPresent() ? 1 : 0);
    workers.shutdownNow();
  }
}
