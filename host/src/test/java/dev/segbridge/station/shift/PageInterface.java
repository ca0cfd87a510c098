package dev.segbridge.station.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.prompt.Question;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.Station;
import dev.segbridge.station.StationListener;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.UnitHooks;
import dev.segbridge.station.record.RecordStore;
import dev.segbridge.web.Page;
import dev.segbridge.web.PagePrompter;
import dev.segbridge.web.Response;
import dev.segbridge.web.operator.OperatorPage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A station that is used through the routes of the operator's page. */
final class PageInterface implements UserInterface {
  /** The parser is slow on the drawings, and the operator gets them from the question itself. */
  private static final Pattern DRAWING = Pattern.compile("<svg.*?svg>", Pattern.DOTALL);

  private final Station station;
  private final OperatorPage page;
  private final Random random;
  private final Set<Integer> started = new HashSet<>();
  private final Map<Integer, Shown> lastShown = new HashMap<>();
  private final List<Shown> verdicts = new ArrayList<>();
  private final List<String> closedQuestions = new ArrayList<>();
  private final Map<Integer, String> attempts = new HashMap<>();
  private JsonTree state;
  private int begunOn;

  PageInterface(StationSetup setup, RecordStore store, Random random) throws InterruptedException {
    this.random = random;
    station = new Station(setup, new StationListener() {});
    page = new OperatorPage(station);
    station.start(store, page::prompter, UnitHooks.NONE);
    PhysicalFixture.plugIn(station);
    refresh();
  }

  @Override
  public int announced() {
    return Integer.parseInt(state.text("next"));
  }

  @Override
  public SortedMap<Integer, Question<?>> questions() {
    SortedMap<Integer, Question<?>> questions = new TreeMap<>();
    for (int number = 1; number <= state.items("fixtures").size(); number++) {
      if (fixture(number).at("question").value() != null) {
        questions.put(number, openQuestion(number).orElseThrow().question());
      }
    }
    return questions;
  }

  @Override
  public int scan(String text) throws InterruptedException {
    send(true, "scan", Map.of("serial", text));
    return look();
  }

  @Override
  public int look() throws InterruptedException {
    begunOn = 0;
    refresh();
    return begunOn;
  }

  @Override
  public void awaitEnd(int fixture) throws InterruptedException {
    station.await(() -> !station.status().fixtures().get(fixture - 1).busy());
    refresh();
  }

  @Override
  public void answer(int fixture, String text, List<String> wrong) throws InterruptedException {
    String id = fixture(fixture).text("question", "id");
    assertThat(sendAnswer(id, text, wrong)).isEqualTo(200);
    closedQuestions.add(id);
  }

  @Override
  public boolean answerLate(String text) throws InterruptedException {
    if (closedQuestions.isEmpty()) {
      return false;
    }
    int age = random.nextInt(Math.min(4, closedQuestions.size()));
    String id = closedQuestions.get(closedQuestions.size() - 1 - age);
    assertThat(sendAnswer(id, text, List.of())).as("the status of a late answer").isEqualTo(409);
    return true;
  }

  private int sendAnswer(String id, String text, List<String> wrong) throws InterruptedException {
    Response response =
        send(true, "answer", Map.of("id", id, "answer", text, "wrong", String.join("\n", wrong)));
    refresh();
    return response.status();
  }

  @Override
  public List<Shown> takeVerdicts() {
    List<Shown> taken = List.copyOf(verdicts);
    verdicts.clear();
    return taken;
  }

  private void refresh() throws InterruptedException {
    station.await(
        () ->
            station.status().fixtures().stream()
                .allMatch(
                    fixture -> !fixture.busy() || openQuestion(fixture.number()).isPresent()));
    state = parse(send(false, "state", Map.of()));
    for (int number = 1; number <= state.items("fixtures").size(); number++) {
      JsonTree fixture = fixture(number);
      String attempt = fixture.text("serial") + " " + fixture.items("earlier").size();
      if (!attempt.equals(attempts.put(number, attempt)) && !fixture.text("serial").isEmpty()) {
        started.add(number);
        begunOn = number;
      }
      if (fixture.at("result").value() != null) {
        Shown shown =
            new Shown(
                number, fixture.text("serial"), Verdict.valueOf(fixture.text("result", "verdict")));
        if (started.remove(number)) {
          verdicts.add(shown);
          lastShown.put(number, shown);
        }
        assertThat(shown).as("a verdict that stays on the page").isEqualTo(lastShown.get(number));
      }
    }
  }

  private JsonTree fixture(int number) {
    return state.at("fixtures", number - 1);
  }

  private Optional<PagePrompter.Open<?>> openQuestion(int number) {
    return ((PagePrompter) page.prompter(number)).openQuestion();
  }

  private Response send(boolean post, String route, Map<String, String> fields)
      throws InterruptedException {
    return page.respond(new Page.Request(post, route, fields, "token")).orElseThrow();
  }

  private static JsonTree parse(Response response) {
    return JsonTree.parse(DRAWING.matcher(response.body()).replaceAll(""));
  }

  @Override
  public void close() {
    station.close();
  }
}
