package dev.segbridge.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.error.InputException;
import dev.segbridge.panel.file.PanelReader;
import dev.segbridge.panel.file.PanelWriter;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the published schema with Python's jsonschema. */
@Tag("rig")
class PanelSchemaTest {
  @TempDir Path folder;

  private List<String> validate(List<String> panels) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "/usr/bin/python3",
                Run.ROOT.resolve("scripts/rigs/check_schema.py").toString(),
                Run.ROOT.resolve("docs/panel.schema.json").toString()));
    for (String panel : panels) {
      command.add(Files.writeString(folder.resolve(command.size() + ".yaml"), panel).toString());
    }
    Process python = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(python.getInputStream().readAllBytes(), UTF_8);
    assertThat(python.waitFor()).as(output).isZero();
    assertThat(output).hasLineCount(panels.size());
    return output.lines().toList();
  }

  @Test
  void everySampleAndBuiltInPanelIsValid() throws Exception {
    List<String> panels = new ArrayList<>();
    for (String place : List.of("host/src", "scripts/examples")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(place))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
          panels.add(Files.readString(file));
        }
      }
    }
    for (String page : List.of("docs/panels.md", "docs/text.md")) {
      Pattern.compile("(?s)```yaml\n(.*?)```")
          .matcher(Files.readString(Run.ROOT.resolve(page)))
          .results()
          .forEach(block -> panels.add(block.group(1)));
    }
    panels.add(
        "version: 2\nchip: ht1621\ndigits: {b+c: SEG0/COM0}\nicons: {k: SEG1/COM0, W: SEG1/COM1}\n"
            + "fields: {power: {digits: [1], units: {kW: [k, W], W: W}}}");
    panels.removeIf(text -> !text.contains("\nchip: ") || text.contains("\nscript: "));
    assertThat(panels).hasSizeGreaterThan(8);
    for (String text : List.copyOf(panels)) {
      panels.add(PanelWriter.write(PanelReader.read(text, "sample", "sample", null)));
    }
    Panels.builtInNames().forEach(name -> panels.add(PanelWriter.write(Panels.load(name))));
    assertThat(validate(panels)).containsOnly("valid");
  }

  @Test
  void theSchemaAndTheReaderBothRefuseBadFiles() throws Exception {
    List<String> panels =
        """
        3~icons: {x: SEG0/COM0}
        2~icon: {x: SEG0/COM0}
        2~icons: {x: SEG0}
        2~icons: {x: []}
        2~icons: {x: [SEG0/COM0, SEG0/COM0]}
        2~digits: [{q: SEG0/COM0}]
        2~digits: [{b+dp: SEG0/COM0}]
        2~digits: [{a: [SEG0/COM0, SEG0/COM1]}]
        2~digits: [{a: SEG0/COM0, a1: SEG0/COM1}]
        2~digits: [{a: SEG0/COM0, row: 0}]
        2~digits: [{a: SEG0/COM0}]~points: {first: SEG0/COM1}
        2~digits: [{a: SEG0/COM0}]~outlines: {1a: "0,0 1,1"}
        2~digits: [{a: SEG0/COM0}]~fields: {t: {align: right}}
        2~digits: [{a: SEG0/COM0}]~fields: {t: {digits: 1, align: top}}
        2~digits: [{a: SEG0/COM0}]~bars: {t: {low: 1}}
        2~digits: [{a: SEG0/COM0}]~glyphs: {x: {a: 1}}
        1~digits: [{b+c: SEG0/COM0}]
        1~digits: {a1: SEG0/COM0}
        1~digits: [{g: SEG0/COM0, h: SEG0/COM1}]
        1~icons: {x: [SEG0/COM0, SEG0/COM1]}
        1~digits: [{a: SEG0/COM0}]~fields: {t: {digits: 1}}
        """
            .lines()
            .map(line -> "chip: ht1621\nversion: " + line.replace('~', '\n'))
            .toList();
    assertThat(validate(panels)).doesNotContain("valid");
    for (String panel : panels) {
      assertThatThrownBy(() -> PanelReader.read(panel, "bad", "bad", null))
          .as(panel)
          .isInstanceOf(InputException.class);
    }
  }
}
