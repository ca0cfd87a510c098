package dev.segbridge.station.report;

import static dev.segbridge.io.Markup.escape;

import dev.segbridge.inspect.StepEvidence;
import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.RecordReader;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The camera's photos in the HTML report, each with what was measured. */
final class PhotoSection {
  private static final int MAX_PHOTOS = 12;
  private static final int MAX_PHOTO_BYTES = 256 << 10;
  private static final int MAX_ROWS = 8;

  private final Language language;
  private final DateTimeFormatter time;

  PhotoSection(Language language, DateTimeFormatter time) {
    this.language = language;
    this.time = time;
  }

  /** The photos of the first few of these attempts that have one. It is empty if none has. */
  String figures(RecordReader records, Collection<Attempt> attempts) {
    String figures =
        attempts.stream()
            .map(attempt -> attempt.withAttachments(step -> records.attachments(attempt, step)))
            .flatMap(
                attempt ->
                    attempt
                        .evidence()
                        .filter(PhotoSection::fits)
                        .map(found -> figure(attempt, found))
                        .stream())
            .limit(MAX_PHOTOS)
            .collect(Collectors.joining());
    return figures.isEmpty() ? "" : "<div class=\"photos\">" + figures + "</div>";
  }

  private static boolean fits(StepEvidence evidence) {
    return evidence.photo().filter(jpeg -> jpeg.length() <= MAX_PHOTO_BYTES).isPresent();
  }

  private String figure(Attempt attempt, StepEvidence evidence) {
    return "<figure><img alt=\"\" src=\"data:image/jpeg;base64,"
        + evidence.encodedPhoto().orElseThrow()
        + "\"><figcaption><b>"
        + escape(attempt.serial())
        + "</b> "
        + language.verdict(attempt.verdict())
        + (attempt.origin().simulated() ? language.pick(" (simulated)", "（模拟）") : "")
        + "<small>"
        + time.format(attempt.started())
        + "</small>"
        + table(evidence.measurements())
        + "<small class=\"hash\">"
        + language.pick("Reference ", "基准 ")
        + escape(String.valueOf(evidence.measurements().getOrDefault("reference", "")))
        + "</small></figcaption></figure>\n";
  }

  private String table(Map<String, Object> measurements) {
    if (!(measurements.get("segments") instanceof List<?> segments) || segments.isEmpty()) {
      return "";
    }
    StringBuilder table =
        new StringBuilder("<table><tr>")
            .append(
                language.pick(
                    "<th>Segment<th>Fault<th class=\"n\">Level<th class=\"n\">Missing",
                    "<th>笔段<th>故障<th class=\"n\">亮度<th class=\"n\">缺损"));
    for (Object entry : segments.subList(0, Math.min(segments.size(), MAX_ROWS))) {
      if (entry instanceof Map<?, ?> segment) {
        table
            .append("<tr><td>")
            .append(escape(String.valueOf(segment.get("name"))))
            .append("<td>")
            .append(escape(fault(String.valueOf(segment.get("fault")))))
            .append(percentCell(segment.get("level")))
            .append(percentCell(segment.get("missing")));
      }
    }
    int more = segments.size() - MAX_ROWS;
    return table
        + "</table>"
        + (more > 0
            ? "<small>" + language.pick("And " + more + " more.", "另有 " + more + " 个。") + "</small>"
            : "");
  }

  private String fault(String kind) {
    return language.pick(
        kind,
        switch (kind) {
          case "dead" -> "不亮";
          case "stuck" -> "常亮";
          case "shorted" -> "短路";
          case "dim" -> "偏暗";
          case "partial" -> "缺损";
          default -> kind;
        });
  }

  private static String percentCell(@Nullable Object share) {
    return "<td class=\"n\">"
        + (share instanceof Number number ? Math.round(100 * number.doubleValue()) + " %" : "");
  }
}
