package dev.segbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.chip.fm1906.Fm1906;
import dev.segbridge.chip.fzh181.Fzh181;
import dev.segbridge.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisplayTest {

  @Test
  void textAndIconsBuildUp() {
    try (Display display = Display.open("sim", "tx3-box")) {
      display.icon("usb", true);
      display.show("12:34");
      display.showRight("7");
      assertThat(display.text()).isEqualTo("   7");
      assertThat(display.isLit("usb")).isTrue();
      assertThat(display.picture()).contains("[usb]");
      display.set("display", "off");
      assertThat(display.isLit("usb")).isFalse();
    }
  }

  @Test
  void aRefusedCallChangesNothing() {
    try (Display display =
        Display.builder("sim", "bl55077").set("mux", "1:2").vdd(3.3).clockHertz(50_000).open()) {
      display.show("42");
      assertThatThrownBy(() -> display.show("4W")).isInstanceOf(InputException.class);
      assertThatThrownBy(() -> display.set("chips", "2")).hasMessageContaining("strapped");
      assertThatThrownBy(() -> display.chip(Fzh181.class)).hasMessageContaining("Bl55077.class");
      display.refresh();
      assertThat(display.text()).isEqualTo("42");
    }
  }

  @Test
  void anEmptyPanelNameIsNotTheWorkingFolder() {
    assertThatThrownBy(() -> Display.open("sim", "")).hasMessageContaining("not a built-in panel");
  }

  @Test
  void refreshSendsTheControlCommandAgain() {
    try (Display display = Display.open("sim", "fm1906")) {
      display.show("1");
      display.chip(Fm1906.class).send(Fm1906.Command.LCD_OFF);
      assertThat(display.text()).isEmpty();
      display.refresh();
      assertThat(display.text()).isEqualTo("1");
    }
  }

  @Test
  void newTextErasesTheOldAlsoWhereAChangeOfModeLeftItOutsideEveryDigit() {
    try (Display display = Display.open("sim", "bl55077")) {
      display.show("8".repeat(20));
      display.set("mux", "1:3");
      assertThat(display.isLit("S39/COM0")).isTrue();
      display.show("1");
      assertThat(display.isLit("S39/COM0") || display.isLit("S2/COM2")).isFalse();
      assertThat(display.text()).isEqualTo("1");
    }
  }

  @Test
  void aTraceNeverReplacesAPanelFile(@TempDir Path folder) throws IOException {
    String yaml = "version: 1\nchip: fzh181\nicons: {x: SEG1/GRID1}\n";
    Path file = Files.writeString(folder.resolve("mine.txt"), yaml);
    assertThatThrownBy(() -> Display.builder("sim", file.toString()).trace(file).open())
        .isInstanceOf(InputException.class);
    assertThat(file).hasContent(yaml);
  }

  @Test
  void readModifyWriteTakesTheLowBitsAndKeepsTheBusToItself() {
    try (Display display = Display.open("sim", "fm1906")) {
      Fm1906 chip = display.chip(Fm1906.class);
      chip.write(2, 0x5, 0x3);
      chip.readModifyWrite(2, 2, nibble -> ~nibble);
      assertThatThrownBy(
              () ->
                  chip.readModifyWrite(
                      2,
                      2,
                      nibble -> {
                        display.show("8");
                        return 0;
                      }))
          .isInstanceOf(IllegalStateException.class);
      assertThatThrownBy(() -> chip.write(0, (byte) 0xFF)).hasMessageContaining("& 0xFF");
      display.refresh();
      assertThat(chip.read(0, 4)).containsExactly(0, 0, 0xA, 0xC);
    }
  }
}
