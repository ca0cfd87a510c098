package dev.segbridge.script;

import dev.segbridge.io.Markup;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes results in the XML that CI servers read. It writes one suite at a time, so memory use does
 * not grow.
 */
public final class JunitXml {
  private final Writer out;

  public JunitXml(Writer out) throws IOException {
    this.out = out;
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
  }

  public void suite(String name, Map<String, String> properties, RunResult result)
      throws IOException {
    List<StepResult> steps = new ArrayList<>(result.steps());
    if (result.verdict() != Verdict.PASS && result.decidingStep().isEmpty()) {
      boolean unverified = result.verdict() == Verdict.UNVERIFIED;
      steps.add(
          new StepResult(
              "verdict",
              unverified ? Verdict.SKIPPED : result.verdict(),
              "",
              unverified ? "nothing was verified" : result.verdict().name(),
              List.of(),
              List.of(),
              0));
    }
    List<String> elements = steps.stream().map(step -> element(step.verdict())).toList();
    out.write(
        "  <testsuite name=\""
            + Markup.escape(name)
            + "\" tests=\""
            + steps.size()
            + "\" failures=\""
            + Collections.frequency(elements, "failure")
            + "\" errors=\""
            + Collections.frequency(elements, "error")
            + "\" skipped=\""
            + Collections.frequency(elements, "skipped")
            + "\" time=\""
            + BigDecimal.valueOf(steps.stream().mapToLong(StepResult::millis).sum(), 3)
            + "\">\n    <properties>\n");
    for (Map.Entry<String, String> property : new TreeMap<>(properties).entrySet()) {
      out.write(
          "      <property name=\""
              + property.getKey()
              + "\" value=\""
              + Markup.escape(property.getValue())
              + "\"/>\n");
    }
    out.write("    </properties>\n");
    Map<String, Integer> taken = new HashMap<>();
    for (StepResult step : steps) {
      String element = element(step.verdict());
      out.write(
          "    <testcase classname=\""
              + Markup.escape(name)
              + "\" name=\""
              + unique(Markup.escape(step.name()), taken)
              + "\" time=\""
              + BigDecimal.valueOf(step.millis(), 3)
              + "\"");
      out.write(
          element.isEmpty()
              ? "/>\n"
              : "><"
                  + element
                  + " message=\""
                  + Markup.escape(step.explanation())
                  + "\"/></testcase>\n");
    }
    out.write("  </testsuite>\n");
  }

  public void finish() throws IOException {
    out.write("</testsuites>\n");
  }

  /** CI servers merge test cases that share a name, so the second "Look" becomes "Look (2)". */
  private static String unique(String name, Map<String, Integer> taken) {
    String unique = name;
    while (taken.putIfAbsent(unique, 1) != null) {
      unique = name + " (" + taken.merge(name, 1, Integer::sum) + ")";
    }
    return unique;
  }

  private static String element(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "";
      case FAIL -> "failure";
      case ERROR, ABORTED -> "error";
      case SKIPPED, UNVERIFIED -> "skipped";
    };
  }
}
