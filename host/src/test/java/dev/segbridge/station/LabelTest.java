package dev.segbridge.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.error.InputException;
import dev.segbridge.rig.JsonTree;
import dev.segbridge.rig.Run;
import dev.segbridge.station.label.LabelReader;
import dev.segbridge.station.record.UnitLabel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 09506000134352 is the GTIN of GS1's own examples. Here ~ stands for GS, ^ for RS, $ for EOT. */
class LabelTest {
  @TempDir Path folder;

  private static String scan(String text) {
    return text.replace('~', '\u001D').replace('^', '\u001E').replace('$', '\u0004');
  }

  private static UnitLabel read(String text, String product, String pattern) {
    return new LabelReader(
            product,
            "DEFAULT",
            Optional.of(pattern).filter(regex -> !regex.isEmpty()).map(Pattern::compile))
        .read(scan(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          010950600013435210LOT1~21SN8               | '' | '' | 09506000134352 | LOT1 | SN8
          010950600013435210LOT1<GS>21SN8            | '' | '' | 09506000134352 | LOT1 | SN8
          ]d201095060001343521727123121SN8~10L21     | '' | '' | 09506000134352 | L21 | SN8
          ]C1010950600013435231030001952012240X~21A  | '' | '' | 09506000134352 | DEFAULT | A
          (01)09506000134352(11)260301(10)L(21)S(1)  | '' | '' | 09506000134352 | L | S(1)
          010950600013435221SN100210                 | '' | '' | 09506000134352 | DEFAULT | SN100210
          010950600013435221SN8           | 9506000134352 | '' | 09506000134352 | DEFAULT | SN8
          010950600013435210LOT1~21SN8    | '' | SN[0-9]       | 09506000134352 | LOT1 | SN8
          010950600013435210LOT1~21SN8    | '' | .+            | 09506000134352 | LOT1 | SN8
          010950600013435221X10ABC        | '' | X[0-9A-Z]{5}  | 09506000134352 | DEFAULT | X10ABC
          010950600013435221SN8           | '' | 01.{19}       | '' | DEFAULT | 010950600013435221SN8
          [)>^06~PCUST~1PLCD-4~1TL7~Q1~SSN8^$        | '' | '' | LCD-4 | L7 | SN8
          ]d1[)>^06~PCUST~1PLCD-4~SSN8             | CUST | '' | CUST | DEFAULT | SN8
          [)>^06~25SUN123456789A1^$                  | '' | '' | '' | DEFAULT | UN123456789A1
          [)>^05~0109506000134352~21SN8^06~1TL7^$    | '' | '' | 09506000134352 | L7 | SN8
          A-7-0001 | '' | (?<product>.)-(?<lot>.)-(?<serial>.+) | A | 7 | 0001
          7~0001   | B  | (?<lot>.).(?<serial>.+)               | B | 7 | 0001
          A0001    | '' | (?<product>.).+                       | A | DEFAULT | A0001
          0109506000134352        | B  | '' | B  | DEFAULT | 0109506000134352
          01095060001343532100001 | '' | '' | '' | DEFAULT | 01095060001343532100001
          2100001                 | '' | '' | '' | DEFAULT | 2100001
          (12)A                   | '' | '' | '' | DEFAULT | (12)A
          ]C0SN1                  | '' | '' | '' | DEFAULT | ]C0SN1
          """)
  void reads(
      String text, String option, String pattern, String product, String lot, String serial) {
    assertThat(read(text, option, pattern)).isEqualTo(new UnitLabel(product, lot, serial));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          010950600013435210LOT121SN8     | '' | '' | Set the scanner
          ]d2010950600013435221SN810LOT1  | '' | '' | Set the scanner
          [)>061PLCD-4SSN8                | '' | '' | Set the scanner
          010950600013435310LOT1~21SN8    | '' | '' | check digit
          ]d20109506                      | '' | '' | not a whole GS1 field
          (01)09506000134352(10)LOT1      | '' | '' | no serial number
          (21)A(21)B                      | '' | '' | two values
          [)>^06~SA^$[)>^06~SB^$          | '' | '' | one label at a time
          010950600013435210LOT1~21SN8    | B  | '' | this station tests "B"
          010950600013435210LOT1~21SN8    | '' | X. | "SN8" does not match
          A0001                | B | (?<product>.).+ | this station tests "B"
          SN~1                            | '' | '' | printable
          """)
  void refuses(String text, String product, String pattern, String message) {
    assertThatThrownBy(() -> read(text, product, pattern))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedLabelIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(12);
    List<String> labels =
        List.of(
            "]d201095060001343521727123110L~21S", "[)>^05~21A^06~1PB^$", "(01)09506000134352(21)A");
    for (int round = 0; round < 5_000; round++) {
      StringBuilder text = new StringBuilder(labels.get(round % labels.size()));
      int from = random.nextInt(text.length());
      text.replace(from, from + random.nextInt(12), "" + "012(~^$ ".charAt(random.nextInt(8)));
      try {
        assertThat(read(text.toString(), "", "").serial()).matches("\\P{Cc}+");
      } catch (InputException refused) {
        assertThat(refused.getMessage()).matches("\\P{Cc}+");
      }
    }
  }

  @Test
  void separatorsReachTheStationThroughStandardInput() throws IOException {
    String input =
        scan("~010950600013435210LOT1~21SN8\r\n@1 [)>^06~1P屏~1TL7~SSN9^$\r[)>^06~SSN10^\n");
    Run run = new StationRig(folder, "panel fm1906~expect ram").line(input, "--bridge sim --json");
    assertThat(
            run.ok()
                .out()
                .lines()
                .map(JsonTree::parse)
                .map(
                    unit ->
                        unit.text("product") + "/" + unit.text("lot") + "/" + unit.text("serial")))
        .containsExactly("09506000134352/LOT1/SN8", "屏/L7/SN9", "//SN10");
  }
}
