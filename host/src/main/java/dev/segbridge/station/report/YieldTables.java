package dev.segbridge.station.report;

import static dev.segbridge.io.Markup.escape;

import dev.segbridge.script.Verdict;
import dev.segbridge.station.VerdictCounts;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The HTML report's tables of first-pass yield: by fixture, by product, by day and by hour. */
final class YieldTables {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("uuuu-MM-dd", Locale.ROOT);
  private static final DateTimeFormatter HOUR =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private final Summary summary;
  private final Language language;

  /** The percentage of failures that fills a bar. All tables share it, so their bars compare. */
  private final int fullBar;

  YieldTables(Summary summary, Language language) {
    this.summary = summary;
    this.language = language;
    double worst =
        Stream.of(summary.fixtures, summary.products, summary.days, summary.hours)
            .flatMap(table -> table.values().stream())
            .filter(counts -> counts.units() >= FixtureComparison.MIN_UNITS)
            .mapToDouble(YieldTables::percentFailed)
            .max()
            .orElse(100);
    fullBar = IntStream.of(10, 20, 50).filter(limit -> limit >= worst).findFirst().orElse(100);
  }

  private static double percentFailed(VerdictCounts counts) {
    return 100.0 * (counts.units() - counts.passedFirst()) / Math.max(1, counts.units());
  }

  /** A warning for each fixture that fails clearly more units than the others. */
  String alerts() {
    StringBuilder alerts = new StringBuilder();
    for (String fixture : summary.fixtures.keySet()) {
      FixtureComparison.Result result = summary.comparison.of(fixture);
      if (result.suspect()) {
        alerts.append(
            String.format(
                Locale.ROOT,
                language.pick(
                    "<p class=\"alert\"><b>Check fixture %s.</b> It failed %d of %d units. At the other fixtures' rate for the same products, about %.0f would have failed.</p>",
                    "<p class=\"alert\"><b>请检查治具 %1$s。</b>%3$d 件中有 %2$d 件不合格。按相同产品在其他治具上的不合格率，预计约为 %4$.0f 件。</p>"),
                escape(fixture),
                result.failed(),
                result.units(),
                result.expected()));
      }
    }
    return alerts.toString();
  }

  String tables() {
    if (summary.verdicts.attempts() == 0) {
      return "";
    }
    return byFixture() + byProduct() + (summary.lacksHours() ? byDay() : "") + byHour();
  }

  private String byFixture() {
    StringBuilder rows = new StringBuilder();
    summary.fixtures.forEach(
        (fixture, counts) ->
            rows.append(row(name(fixture), counts, summary.comparison.of(fixture).suspect())));
    return table(
        language.pick("Yield by fixture", "各治具一次通过率"),
        language.pick("Station / fixture", "工位 / 治具"),
        rows,
        language.pick(
            "A fixture is marked if it fails clearly more units than the other fixtures do with the same products, and more than chance explains. That takes at least "
                + FixtureComparison.MIN_UNITS
                + " units.",
            "与其他治具测试相同产品相比，不合格明显偏多且超出随机波动的治具会被标出。不足 " + FixtureComparison.MIN_UNITS + " 件时不作判断。"));
  }

  private String byProduct() {
    StringBuilder rows = new StringBuilder();
    summary.products.forEach((product, counts) -> rows.append(row(name(product), counts, false)));
    return table(
        language.pick("Yield by product", "各产品一次通过率"), language.pick("Product", "产品"), rows, "");
  }

  private String byDay() {
    StringBuilder rows = new StringBuilder();
    summary.days.forEach((day, counts) -> rows.append(row(DAY.format(day), counts, false)));
    return table(
        language.pick("Yield by day", "每日一次通过率"),
        language.pick("Day", "日期"),
        rows,
        language.pick(
            "The latest " + summary.days.size() + " days that have records.",
            "有记录的最近 " + summary.days.size() + " 天。"));
  }

  private String byHour() {
    StringBuilder rows = new StringBuilder();
    summary.hours.forEach(
        (hour, counts) -> {
          // When summer time ends, one hour comes twice.
          boolean twice =
              hour.getZone().getRules().getValidOffsets(hour.toLocalDateTime()).size() > 1;
          rows.append(
              row(HOUR.format(hour) + (twice ? " " + hour.getOffset() : ""), counts, false));
        });
    int shown = summary.hours.size();
    return table(
        language.pick("Yield by hour", "每小时一次通过率"),
        language.pick("Hour from", "起始时间"),
        rows,
        summary.lacksHours()
            ? language.pick(
                "The latest " + shown + " hours that have records. For earlier hours, use --until.",
                "有记录的最近 " + shown + " 个小时。更早的时段请用 --until 查看。")
            : "");
  }

  private String name(String key) {
    if (key.equals(Summary.OTHER)) {
      return language.pick("(all others)", "（其余合计）");
    }
    return key.isEmpty() ? language.pick("(not named)", "（未指定）") : key;
  }

  private String table(String title, String subject, CharSequence rows, String note) {
    return "<section><h2>"
        + title
        + "</h2>\n<table class=\"yield\"><tr><th>"
        + subject
        + language.pick(
            "<th class=\"n\">Units<th class=\"n\">Failed first test<th class=\"n\">First-pass yield<th class=\"bar\">Failed, 0 to "
                + fullBar
                + " %<th class=\"n\">Attempts not judged\n",
            "<th class=\"n\">件数<th class=\"n\">首测不合格<th class=\"n\">一次通过率<th class=\"bar\">不合格率（0 至 "
                + fullBar
                + " %）<th class=\"n\">未判定或中止\n")
        + rows
        + "</table>"
        + (note.isEmpty() ? "" : "<p class=\"note\">" + note + "</p>")
        + "</section>\n";
  }

  private String row(String name, VerdictCounts counts, boolean suspect) {
    long failed = counts.units() - counts.passedFirst();
    boolean few = counts.units() < FixtureComparison.MIN_UNITS;
    String tag =
        suspect ? language.pick("check", "请检查") : few ? language.pick("few units", "件数少") : "";
    return String.format(
        Locale.ROOT,
        "<tr%s><td>%s%s<td class=\"n\">%d<td class=\"n\">%d<td class=\"n\">%s<td class=\"bar\"><div><i style=\"width:%.1f%%\"></i></div><td class=\"n\">%d%n",
        suspect ? " class=\"suspect\"" : few ? " class=\"few\"" : "",
        escape(name),
        tag.isEmpty() ? "" : " <em>" + tag + "</em>",
        counts.units(),
        failed,
        counts.yieldText(),
        Math.min(100, 100 * percentFailed(counts) / fullBar),
        counts.count(Verdict.ERROR) + counts.count(Verdict.ABORTED));
  }
}
