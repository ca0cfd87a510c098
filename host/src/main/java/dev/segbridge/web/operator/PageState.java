package dev.segbridge.web.operator;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.io.Json;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.SvgPicture;
import dev.segbridge.prompt.Question;
import dev.segbridge.script.StepResult;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.FixtureStatus;
import dev.segbridge.station.Station;
import dev.segbridge.station.StationSetup;
import dev.segbridge.station.StationStatus;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.web.PagePrompter;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * All that the page shows, as JSON. Only the page's own scripts read it, so its fields are not a
 * public format.
 */
final class PageState {
  private PageState() {}

  static Json of(Station station, List<PagePrompter> prompters, String token) {
    StationSetup setup = station.setup();
    long version = station.changes().version();
    StationStatus now = station.status();
    VerdictCounts shift = now.shift();
    return new Json()
        .put("version", version)
        .put("token", token)
        .put("station", setup.station())
        .put("operator", now.operator())
        .put("script", setup.scriptName())
        .put("stopped", now.stopped())
        .put(
            "shift",
            new Json()
                .put("tested", shift.attempts())
                .put("passed", shift.count(Verdict.PASS))
                .put("failed", shift.count(Verdict.FAIL))
                .put("errors", shift.count(Verdict.ERROR))
                .put("yield", shift.yieldText()))
        .put("next", now.next())
        .put(
            "fixtures",
            now.fixtures().stream()
                .map(
                    status ->
                        fixture(
                            status,
                            setup.fixtures().get(status.number() - 1).panel(),
                            prompters.get(status.number() - 1)))
                .toList())
        .put(
            "recent",
            now.recent().stream()
                .map(
                    unit ->
                        attempt(
                                unit.attempt(),
                                unit.verdict(),
                                unit.started(),
                                unit.origin().simulated())
                            .put("serial", unit.serial()))
                .toList());
  }

  private static Json fixture(FixtureStatus status, Panel panel, PagePrompter prompter) {
    return new Json()
        .put("number", status.number())
        .put("bridge", status.bridge().text())
        .put("simulated", status.bridge().simulated())
        .put("offline", status.offline())
        .put("busy", status.busy())
        .put("serial", status.serial())
        .put("key", status.busy() ? prompter.requestedKey() : "")
        .put(
            "earlier",
            status.earlier().stream()
                .map(
                    before ->
                        attempt(
                            before.attempt(),
                            before.verdict(),
                            before.started(),
                            before.simulated()))
                .toList())
        .put("question", prompter.openQuestion().map(PageState::question).orElse(null))
        .put("result", status.finished().map(unit -> result(unit, panel)).orElse(null));
  }

  private static Json attempt(int attempt, Verdict verdict, Instant started, boolean simulated) {
    return new Json()
        .put("attempt", attempt)
        .put("verdict", verdict.name())
        .put("time", started.toEpochMilli())
        .put("simulated", simulated);
  }

  private static Json question(PagePrompter.Open<?> open) {
    Question<?> question = open.question();
    Function<Question.Role, String> draw =
        role ->
            question
                .picture(role)
                .map(picture -> SvgPicture.draw(picture.panel(), picture.lit()))
                .orElse("");
    return new Json()
        .put("id", open.id())
        .put("code", question.kind() == Question.Kind.CODE)
        .put("words", question.text())
        .put("label", question.label())
        .put("expected", draw.apply(Question.Role.EXPECTED))
        .put("glass", draw.apply(Question.Role.SIMULATED));
  }

  private static Json result(Attempt unit, Panel panel) {
    Optional<StepResult> decidingStep = unit.result().decidingStep();
    Set<Cell> wrong =
        unit.segments().stream()
            .flatMap(name -> panel.find(name).stream())
            .collect(Collectors.toSet());
    return new Json()
        .put("verdict", unit.verdict().name())
        .put("step", decidingStep.map(StepResult::name).orElse(""))
        .put("message", decidingStep.map(StepResult::message).orElse(""))
        .put("causes", unit.causes())
        .put("picture", wrong.isEmpty() ? "" : SvgPicture.draw(panel, wrong));
  }
}
