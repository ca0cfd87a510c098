package dev.segbridge.web.operator;

import dev.segbridge.prompt.Prompter;
import dev.segbridge.station.ScanResult;
import dev.segbridge.station.Station;
import dev.segbridge.text.Names;
import dev.segbridge.web.Page;
import dev.segbridge.web.PagePrompter;
import dev.segbridge.web.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** The files and routes of the operator's page. */
public final class OperatorPage implements Page {
  private static final long POLL_MILLIS = 15_000;
  private static final Set<String> FILES =
      Set.of("index.html", "page.css", "page.js", "view.js", "words.js");

  private final Station station;
  private final List<PagePrompter> prompters = new ArrayList<>();

  public OperatorPage(Station station) {
    this.station = station;
    AtomicLong lastId = new AtomicLong();
    station
        .setup()
        .fixtures()
        .forEach(
            fixture ->
                prompters.add(
                    new PagePrompter(lastId::incrementAndGet, station.changes()::signal)));
  }

  /** Asks the questions of the fixture with this number. */
  public Prompter prompter(int fixture) {
    return prompters.get(fixture - 1);
  }

  @Override
  public Optional<Response> respond(Request request) throws InterruptedException {
    if (!request.post() && FILES.contains(request.name())) {
      return Optional.of(Response.file(OperatorPage.class, request.name()));
    }
    return switch ((request.post() ? "POST " : "GET ") + request.name()) {
      case "GET state" -> Optional.of(nextState(request));
      case "POST scan" -> Optional.of(scan(request));
      case "POST answer" -> Optional.of(answer(request));
      default -> Optional.empty();
    };
  }

  @Override
  public boolean hasLastMessage() {
    return station.stopped().isPresent();
  }

  /** Waits until the state differs from the one that the page has. */
  private Response nextState(Request request) throws InterruptedException {
    boolean sameRun = request.token().equals(request.field("token", ""));
    station
        .changes()
        .awaitChange(sameRun ? Long.parseLong(request.field("after", "-1")) : -1, POLL_MILLIS);
    return state(request);
  }

  private Response state(Request request) {
    return Response.json(PageState.of(station, prompters, request.token()));
  }

  private Response scan(Request request) {
    ScanResult result =
        station.scan(
            Names.plain(request.field("serial", "")).strip(),
            Integer.parseInt(request.field("fixture", "0")));
    return switch (result.outcome()) {
      case STARTED, OPERATOR_CHANGED -> state(request);
      case BUSY, ALREADY_RUNNING, STOPPED -> Response.refusal(409, "busy", result.message());
      default -> Response.refusal(400, "serial", result.message());
    };
  }

  private Response answer(Request request) {
    long id = Long.parseLong(request.field("id", ""));
    String text = Names.plain(request.field("answer", "")).strip();
    List<String> marked = Names.split(request.field("wrong", ""), "\n");
    return prompters.stream().anyMatch(prompter -> prompter.answer(id, text, marked))
        ? state(request)
        : Response.refusal(409, "stale", "That question has been answered.");
  }
}
