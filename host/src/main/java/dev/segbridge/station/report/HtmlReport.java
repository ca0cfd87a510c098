package dev.segbridge.station.report;

import static dev.segbridge.io.Markup.escape;

import dev.segbridge.io.Resources;
import dev.segbridge.io.Version;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.draw.SvgPicture;
import dev.segbridge.panel.file.PanelReader;
import dev.segbridge.script.Verdict;
import dev.segbridge.station.VerdictCounts;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordFilter;
import dev.segbridge.station.record.RecordReader;
import dev.segbridge.station.record.Sample;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a report as one HTML page that needs no other file and runs no script. */
final class HtmlReport {
  private static final int MAX_BARS = 12;

  /**
   * The heat map's colours, from the fewest failures to the most. Each is darker than the one
   * before, so the map also works in greyscale.
   */
  private static final List<String> HEAT =
      List.of("#fdd49e", "#fc9f67", "#ef6548", "#c5211a", "#7f0000");

  private final Language language;
  private final ZoneId zone;
  private final DateTimeFormatter time;

  HtmlReport(Language language, ZoneId zone) {
    this.language = language;
    this.zone = zone;
    time = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(zone);
  }

  void write(RecordReader records, RecordFilter filter, Writer out) throws IOException {
    Summary summary = new Summary(zone);
    records.each(filter, summary);
    YieldTables yields = new YieldTables(summary, language);
    String title = language.pick("Panel test report", "显示屏测试报告");
    out.write(
        "<!doctype html>\n<html lang=\""
            + language.pick("en", "zh-CN")
            + "\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<title>"
            + title
            + "</title>\n<style>\n"
            + Resources.text(HtmlReport.class, "report.css")
            + "</style>\n<h1>"
            + title
            + "</h1>\n");
    out.write(
        scope(summary, filter)
            + warnings(summary)
            + yields.alerts()
            + tiles(summary.verdicts)
            + yields.tables());
    out.write(section(language.pick("Causes of failure (Pareto)", "不合格原因（柏拉图）"), pareto(summary)));
    for (Map.Entry<String, Map<String, Long>> panel : summary.heat.entrySet()) {
      out.write(
          records
              .source(panel.getKey())
              .map(
                  yaml ->
                      heatMap(
                          PanelReader.read(yaml, "the stored panel", "", null), panel.getValue()))
              .orElse(""));
    }
    out.write(
        samples(summary)
            + notPassed(summary)
            + photos(records, summary)
            + "<footer>"
            + language.pick(
                "A unit counts towards first-pass yield with its first PASS or FAIL; ERROR and ABORTED do not judge it. The causes and the heat map count every failed attempt, also retests. ",
                "一次通过率按每件产品第一次的合格或不合格判定计算，未判定和已中止的测试不计入。不合格原因和热力图统计每一次不合格的测试，包括复测。")
            + "segbridge "
            + escape(Version.current())
            + "</footer>\n</html>\n");
  }

  private String scope(Summary summary, RecordFilter filter) {
    List<String> parts = new ArrayList<>();
    parts.add(
        summary.records() == 0
            ? language.pick("No record matches", "没有符合条件的记录")
            : time.format(summary.first)
                + language.pick(" to ", " 至 ")
                + time.format(summary.last));
    filter
        .from()
        .ifPresent(from -> parts.add(language.pick("only from ", "筛选起点 ") + time.format(from)));
    filter
        .until()
        .ifPresent(end -> parts.add(language.pick("only before ", "筛选终点（不含） ") + time.format(end)));
    filter.station().ifPresent(name -> parts.add(language.pick("station ", "工位 ") + name));
    filter.product().ifPresent(name -> parts.add(language.pick("product ", "产品 ") + name));
    filter.lot().ifPresent(name -> parts.add(language.pick("lot ", "批次 ") + name));
    filter.serial().ifPresent(name -> parts.add(language.pick("serial number ", "序列号 ") + name));
    String offsets =
        (summary.records() == 0 ? Stream.of(Instant.now()) : Stream.of(summary.first, summary.last))
            .map(
                instant ->
                    DateTimeFormatter.ofPattern("'UTC'xxx", Locale.ROOT)
                        .format(instant.atZone(zone)))
            .distinct()
            .collect(Collectors.joining(", "));
    return "<p class=\"scope\">"
        + escape(String.join(language.pick(", ", "，"), parts))
        + "<br>"
        + language.pick("Time zone: ", "时区：")
        + escape(zone.getId())
        + " ("
        + offsets
        + ")</p>\n";
  }

  private String warnings(Summary summary) {
    String simulated =
        language.pick(
            summary.simulated
                + " of these "
                + summary.records()
                + " attempts were simulated, and say nothing of real panels.",
            "这 " + summary.records() + " 次测试中有 " + summary.simulated + " 次是模拟的，不代表真实产品。");
    String misjudged =
        language.pick(
                "<b>A known sample got the wrong verdict "
                    + Names.count(summary.misjudgedCount, "time")
                    + ".</b> Check: ",
                "<b>标准样品被误判 " + summary.misjudgedCount + " 次。</b>请检查：")
            + escape(
                summary.misjudgedSamples.stream()
                    .map(Summary::fixtureOf)
                    .distinct()
                    .collect(Collectors.joining(", ")));
    return (summary.simulated == 0 ? "" : "<p class=\"simulated\">" + simulated + "</p>\n")
        + (summary.misjudgedCount == 0 ? "" : "<p class=\"alert\">" + misjudged + "</p>\n");
  }

  private String tiles(VerdictCounts verdicts) {
    return "<div class=\"tiles\">"
        + tile(
            verdicts.yieldText(),
            language.pick(
                "First-pass yield: "
                    + verdicts.passedFirst()
                    + " of "
                    + Names.count(verdicts.units(), "unit"),
                "一次通过率：" + verdicts.units() + " 件中通过 " + verdicts.passedFirst() + " 件"))
        + tile("" + verdicts.attempts(), language.pick("Attempts, with retests", "测试次数（含复测）"))
        + Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.ERROR, Verdict.ABORTED)
            .map(verdict -> tile("" + verdicts.count(verdict), language.verdict(verdict)))
            .collect(Collectors.joining())
        + "</div>\n";
  }

  private static String section(String title, String content) {
    return "<section><h2>" + escape(title) + "</h2>\n" + content + "</section>\n";
  }

  private static String tile(String figure, String label) {
    return "<div><b>" + figure + "</b>" + label + "</div>";
  }

  private String pareto(Summary summary) {
    long total = summary.verdicts.count(Verdict.FAIL);
    if (total == 0) {
      return language.pick("<p>No unit failed.</p>", "<p>没有不合格的产品。</p>");
    }
    Map<String, Long> bars = new LinkedHashMap<>();
    summary.causes.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .forEach(
            cause ->
                bars.merge(
                    bars.size() < MAX_BARS ? cause.getKey() : Summary.OTHER,
                    cause.getValue(),
                    Long::sum));
    StringBuilder table =
        new StringBuilder(
            "<table class=\"pareto\"><tr>"
                + language.pick(
                    "<th>Cause<th class=\"n\">Failures<th>Share (bar) and running total (mark)<th class=\"n\">Running total\n",
                    "<th>原因<th class=\"n\">次数<th>占比（条形）与累计（圆点）<th class=\"n\">累计\n"));
    long running = 0;
    for (Map.Entry<String, Long> bar : bars.entrySet()) {
      running += bar.getValue();
      table.append(
          String.format(
              Locale.ROOT,
              "<tr><td>%s<td class=\"n\">%d<td class=\"bar\"><div><i style=\"width:%.1f%%\"></i><u style=\"left:%.1f%%\"></u></div><td class=\"n\">%.0f %%%n",
              bar.getKey().equals(Summary.OTHER)
                  ? language.pick("Other causes", "其他原因")
                  : escape(language.cause(bar.getKey())),
              bar.getValue(),
              100.0 * bar.getValue() / total,
              100.0 * running / total,
              100.0 * running / total));
    }
    return table.append("</table>").toString();
  }

  private String heatMap(Panel panel, Map<String, Long> counts) {
    long most = counts.values().stream().mapToLong(count -> count).max().orElse(0);
    String svg =
        SvgPicture.draw(
            panel,
            "#f4f6f8",
            (name, cell) -> {
              long count = counts.getOrDefault(name, 0L);
              return new SvgPicture.Paint(
                  count == 0 ? "#cfd6de" : HEAT.get((int) ((count * HEAT.size() - 1) / most)),
                  count > 0,
                  failures(count) + ", " + panel.chip().pinout().name(cell));
            });
    String scale =
        HEAT.stream()
            .map(colour -> "<i style=\"background:" + colour + "\"></i>")
            .collect(Collectors.joining());
    return section(
        language.pick("Heat map of failures: ", "不合格笔段热力图：") + panel.name(),
        (most == 0 ? "" : svg)
            + "<p class=\"scale\">"
            + (most == 0
                ? language.pick("No segment was marked wrong.", "没有笔段被标记为错误。")
                : language.pick(
                    "Fewest "
                        + scale
                        + " most ("
                        + failures(most)
                        + "). Grey segments never failed.",
                    "最少 " + scale + " 最多（" + failures(most) + "）。灰色笔段从未出错。"))
            + "</p>");
  }

  private String failures(long count) {
    return language.pick(Names.count(count, "failure"), count + " 次不合格");
  }

  private String samples(Summary summary) {
    if (summary.sampleCount == 0) {
      return "";
    }
    NavigableSet<Attempt> shown = new TreeSet<>(summary.samples);
    shown.addAll(summary.misjudgedSamples);
    return section(
        language.pick("Latest known samples", "最近的标准样品点检"),
        attempts(shown, language.pick("Sample", "样品"), this::sampleResult)
            + "<p class=\"note\">"
            + language.pick(
                "Samples had "
                    + Names.count(summary.sampleCount, "attempt")
                    + ". They count in no yield, cause or heat map.",
                "样品共测试 " + summary.sampleCount + " 次，不计入通过率、不合格原因和热力图。")
            + "</p>");
  }

  private String sampleResult(Attempt unit) {
    String kind =
        unit.sample() == Sample.GOOD
            ? language.pick("Known good: ", "良品样品：")
            : language.pick("Known bad: ", "不良样品：");
    if (Summary.isMisjudged(unit)) {
      return kind + language.pick("WRONG VERDICT", "误判");
    }
    return kind
        + (unit.verdict() == unit.sample().expected()
            ? language.pick("as expected", "符合预期")
            : language.pick("not judged", "未判定"));
  }

  private String notPassed(Summary summary) {
    return summary.notPassed.isEmpty()
        ? ""
        : section(
            language.pick("Latest attempts that did not pass", "最近未通过的测试"),
            attempts(
                summary.notPassed,
                language.pick("Why", "原因"),
                unit ->
                    unit.verdict() == Verdict.FAIL && !unit.causes().isEmpty()
                        ? language.cause(unit.cause())
                        : language.message(unit.explanation())));
  }

  private String photos(RecordReader records, Summary summary) {
    String figures = new PhotoSection(language, time).figures(records, summary.notPassed);
    return figures.isEmpty()
        ? ""
        : section(language.pick("The camera's latest photos", "相机最近拍摄的照片"), figures);
  }

  private String attempts(
      Collection<Attempt> attempts, String lastHeading, Function<Attempt, String> lastCell) {
    StringBuilder table =
        new StringBuilder("<table class=\"attempts\"><tr>")
            .append(
                language.pick(
                    "<th>Time<th>Serial number, product, lot<th>Attempt<th>Verdict<th>Fixture, operator<th>",
                    "<th>时间<th>序列号、产品、批次<th>第几次<th>判定<th>治具、操作员<th>"))
            .append(lastHeading);
    for (Attempt unit : attempts) {
      table
          .append(
              unit.sample() != Sample.NONE && Summary.isMisjudged(unit)
                  ? "\n<tr class=\"suspect\">"
                  : "\n<tr>")
          .append(cell(time.format(unit.started())))
          .append(cell(unit.serial(), unit.label().product(), unit.label().lot()))
          .append(cell("" + unit.attempt()))
          .append(
              cell(
                  language.verdict(unit.verdict()),
                  unit.origin().simulated() ? language.pick("simulated", "模拟") : ""))
          .append(cell(Summary.fixtureOf(unit), unit.origin().operator()))
          .append(cell(lastCell.apply(unit)));
    }
    return table.append("\n</table>").toString();
  }

  /** A table cell, with any details in a second line. */
  private static String cell(String text, String... details) {
    String second =
        Stream.of(details).filter(detail -> !detail.isEmpty()).collect(Collectors.joining(", "));
    return "<td>"
        + escape(text)
        + (second.isEmpty() ? "" : "<small>" + escape(second) + "</small>");
  }
}
