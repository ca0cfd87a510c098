package dev.segbridge.benchmark;

import dev.segbridge.camera.SegmentCheck;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.panel.Panel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Counts the camera's verdicts, and holds them against the targets. */
final class JudgingTally {
  /** One unit and its verdict. {@code camera} is the value of --camera that repeats it. */
  record Result(
      Panel panel,
      UnitFault.Kind kind,
      UnitFault fault,
      Adversity adversity,
      String camera,
      SegmentCheck check,
      long nanos) {

    boolean isGood() {
      return kind == UnitFault.Kind.GOOD;
    }

    boolean isLed() {
      return panel.chip().facts().led();
    }

    boolean passed() {
      return check.judgement().outcome() == Judgement.Outcome.RIGHT;
    }

    boolean failed() {
      return check.judgement().outcome() == Judgement.Outcome.WRONG;
    }

    boolean isUnsure() {
      return !passed() && !failed();
    }

    /** Whether it failed, and only segments that the fault touches were named. */
    boolean isNamed() {
      return failed() && fault.isNamedBy(check.judgement().wrong());
    }

    boolean isWrongVerdict() {
      return passed() ? !isGood() || adversity.forbidsPass() : failed() && isGood();
    }

    boolean isIdeal() {
      if (passed()
          && adversity == Adversity.NONE
          && nanos / 1e9 > (isLed() ? LED_SECONDS : LCD_SECONDS)) {
        return false;
      }
      return isUnsure()
          ? adversity != Adversity.NONE
          : !isWrongVerdict() && (passed() || isNamed());
    }

    String describe() {
      String findings =
          check.findings().stream()
              .limit(4)
              .map(
                  found ->
                      String.format(
                          Locale.ROOT,
                          "%s %s, level %.2f, missing %.2f",
                          panel.chip().pinout().name(found.cell()),
                          found.kind(),
                          found.level(),
                          found.missing()))
              .collect(Collectors.joining("; "));
      return String.format(
          Locale.ROOT,
          "%s%s %s %s%s: %s after %.2f s. %s%s",
          isWrongVerdict() ? "WRONG VERDICT " : "",
          panel.name(),
          fault.bridge(),
          camera,
          adversity == Adversity.NONE ? "" : " (" + adversity.label() + ")",
          passed() ? "PASS" : failed() ? "FAIL" : "unsure",
          nanos / 1e9,
          findings,
          check.judgement().reason());
    }
  }

  private static final int LED_SECONDS = 3;
  private static final int LCD_SECONDS = 4;
  private static final String ROW = "%-30s %6s %6s %6s %6s %6s %6s";

  private final List<Result> results = new ArrayList<>();

  void add(Result result) {
    results.add(result);
  }

  private static List<Result> where(List<Result> results, Predicate<Result> test) {
    return results.stream().filter(test).toList();
  }

  private List<Result> standard(List<UnitFault.Kind> kinds) {
    return where(
        results, unit -> unit.adversity() == Adversity.NONE && kinds.contains(unit.kind()));
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "%d PASS, %d FAIL, %d unsure; %d wrong verdicts",
        where(results, Result::passed).size(),
        where(results, Result::failed).size(),
        where(results, Result::isUnsure).size(),
        where(results, Result::isWrongVerdict).size());
  }

  void printTable(Figures figures) {
    figures.note(ROW, "", "units", "PASS", "FAIL", "named", "unsure", "wrong");
    for (UnitFault.Kind kind : UnitFault.Kind.values()) {
      printRow(figures, "LED, " + kind.label, where(standard(List.of(kind)), Result::isLed));
      printRow(
          figures, "LCD, " + kind.label, where(standard(List.of(kind)), unit -> !unit.isLed()));
    }
    for (Adversity adversity : EnumSet.complementOf(EnumSet.of(Adversity.NONE))) {
      List<Result> units = where(results, unit -> unit.adversity() == adversity);
      printRow(figures, adversity.label() + ", good", where(units, Result::isGood));
      printRow(figures, adversity.label() + ", bad", where(units, unit -> !unit.isGood()));
    }
  }

  private static void printRow(Figures figures, String label, List<Result> units) {
    figures.note(
        ROW,
        label,
        units.size(),
        where(units, Result::passed).size(),
        where(units, Result::failed).size(),
        where(units, Result::isNamed).size(),
        where(units, Result::isUnsure).size(),
        where(units, Result::isWrongVerdict).size());
  }

  void printTargets(Figures figures) {
    printCauses(figures);
    List<Result> plain = standard(UnitFault.Kind.PLAIN);
    figures.atMost("plain faults that pass", where(plain, Result::passed).size(), 0, "units");
    figures.atLeast(
        "plain faults that FAIL, rightly named", percent(plain, Result::isNamed), 99, "%");
    for (UnitFault.Kind kind : UnitFault.Kind.SLIGHT) {
      double stopped = percent(standard(List.of(kind)), unit -> !unit.passed());
      figures.atLeast(kind.label + ", not passed", stopped, 95, "%");
    }
    List<Result> good = standard(List.of(UnitFault.Kind.GOOD));
    figures.atMost("good units that FAIL", percent(good, Result::failed), 0.2, "%");
    figures.atMost("good units that are unsure", percent(good, Result::isUnsure), 1, "%");
    List<Result> adverse = where(results, unit -> unit.adversity() != Adversity.NONE);
    figures.atMost(
        "wrong verdicts in adverse conditions",
        where(adverse, Result::isWrongVerdict).size(),
        0,
        "units");
    List<Result> passed = where(good, Result::passed);
    printTime(figures, "an LED panel", where(passed, Result::isLed), LED_SECONDS);
    printTime(
        figures,
        "160 LCD cells",
        where(passed, unit -> unit.panel().cells().size() == 160),
        LCD_SECONDS);
  }

  /** The causes that were given under each adverse condition, with their numbers left out. */
  private void printCauses(Figures figures) {
    figures.note("%nwhy the camera was unsure:");
    Map<String, Integer> causes = new TreeMap<>();
    for (Result unit : where(results, Result::isUnsure)) {
      String cause = unit.check().judgement().reason().replaceAll("[0-9][\\w.]*", "N");
      causes.merge(
          unit.adversity().label() + ": " + cause.substring(0, Math.min(60, cause.length())),
          1,
          Integer::sum);
    }
    causes.forEach((cause, count) -> figures.note("%6d  %s", count, cause));
  }

  private static void printTime(Figures figures, String what, List<Result> units, int target) {
    if (units.isEmpty()) {
      figures.atLeast("passed units to time for " + what, 0, 1, "units");
      return;
    }
    List<Double> seconds = units.stream().map(unit -> unit.nanos() / 1e9).sorted().toList();
    figures.atMost(
        "time for " + what + ", 99th percentile",
        seconds.get(seconds.size() * 99 / 100),
        target,
        "s");
    figures.note(
        "  median %.2f s, longest %.2f s; the median is %.2f x the least possible",
        Figures.median(seconds),
        seconds.get(seconds.size() - 1),
        Figures.median(
            units.stream()
                .map(unit -> (double) unit.nanos() / unit.check().leastNanos())
                .toList()));
  }

  private static double percent(List<Result> units, Predicate<Result> test) {
    return 100.0 * where(units, test).size() / Math.max(1, units.size());
  }
}
