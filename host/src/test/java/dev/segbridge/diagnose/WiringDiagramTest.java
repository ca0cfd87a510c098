package dev.segbridge.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.Run;
import dev.segbridge.session.BridgeSpec;
import dev.segbridge.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class WiringDiagramTest {
  @TempDir Path folder;

  /** The drawing's texts, a row for each height, from left to right. */
  private List<String> rows(String bridge, String chip, String pins, String volts)
      throws Exception {
    Path file = folder.resolve("wiring.svg");
    Files.deleteIfExists(file);
    String options =
        (pins.isEmpty() ? "" : " --pins " + pins) + (volts.isEmpty() ? "" : " --vdd " + volts);
    String absent = bridge.equals("ft232h") || bridge.equals("ch341") ? ":absent" : "";
    Run.cli("doctor --bridge " + bridge + absent + " --chip " + chip + options + " --svg", file)
        .exits(absent.isEmpty() ? 0 : 3);
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("text");
    Map<Integer, Map<Integer, String>> rows = new TreeMap<>();
    for (int i = 0; i < texts.getLength(); i++) {
      Element text = (Element) texts.item(i);
      // A pin number stands above its wire, 11 units higher than the pin's name.
      int y =
          Integer.parseInt(text.getAttribute("y"))
              + (text.getTextContent().startsWith("pin") ? 11 : 0);
      rows.computeIfAbsent(y, row -> new TreeMap<>())
          .put(Integer.parseInt(text.getAttribute("x")), text.getTextContent());
    }
    return rows.values().stream().map(row -> String.join(" | ", row.values())).toList();
  }

  /** The package pins are from each datasheet's table of pins. */
  @Test
  void eachWireJoinsItsLabelToItsPackagePin() throws Exception {
    assertThat(rows("ch341", "fm1906", "", ""))
        .contains(
            "5V | pin 9 | VDD",
            "CS | pin 3 | CS",
            "CLK | pin 5 | WR",
            "MOSI | pin 6 | DATA",
            "D1: no header pin | pin 4 | RD",
            "GND | pin 7 | GND");
    assertThat(rows("serial", "bl55077", "SCL=D7", "5"))
        .contains(
            "5V | pin 14 | VDD", "D7 | pin 11 | SCL", "D3 | pin 10 | SDA", "GND | pin 20 | GND");
    assertThat(rows("serial", "fzh1691", "", ""))
        .contains("5V | pin 1 | VDD", "D2 | pin 3 | SCL", "D3 | pin 2 | SDA", "GND | pin 4 | GND");
    assertThat(rows("uart", "fzh114", "", ""))
        .contains("5V | pin 1 | VDD", "TX | pin 16 | SDA", "GND | pin 10 | GND");
    assertThat(rows("serial", "ht1621", "", "")).contains("D2 | CS");
  }

  @Test
  void theSupplyDecidesThePullUpsAndTheLevelShifter() throws Exception {
    assertThat(rows("ft232h", "fzh1691", "", ""))
        .anyMatch(row -> row.contains("3.3 V is outside the FZH1691's range"));
    assertThat(rows("ft232h", "fzh181", "", "5")).contains("+5 V", "4.7 kΩ | 4.7 kΩ | 4.7 kΩ");
    assertThat(rows("ft232h", "fm1906", "", "3.3")).contains("+3.3 V", "4.7 kΩ");
    assertThat(rows("ft232h", "bl55077", "", "2.5"))
        .contains("+2.5 V | from a separate supply")
        .noneMatch(row -> row.contains("shifter"));
    assertThat(rows("serial", "fm1906", "", "3.3"))
        .contains("shifter")
        .anyMatch(row -> row.contains("5 V signals can damage a chip on 3.3 V"));
  }

  @Test
  void everyPairThatCanWorkIsDrawnWithItsWholeAdvice() throws Exception {
    Map<String, String> pairs =
        Map.of(
            "serial",
            "fzh181 fzh114 fzh1691 bl55077 fm1906",
            "ft232h",
            "fzh181 fzh114 fzh1691 bl55077 fm1906",
            "ch341",
            "fzh181 fzh1691 bl55077 fm1906",
            "uart",
            "fzh114");
    for (String bridge : pairs.keySet()) {
      for (String chip : Names.split(pairs.get(bridge), " ")) {
        String advice =
            BridgeSpec.parse(bridge).kind().voltages(Supply.HIGH_5V).replace("kOhm", "kΩ");
        assertThat(String.join(" ", rows(bridge, chip, "", "5")))
            .contains(advice)
            .contains(Chips.named(chip).wires());
      }
    }
  }
}
