package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.segbridge.Display;
import dev.segbridge.chip.fzh181.Fzh181;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * An example of a board's test in your own project. To run it on the board, add
 * -Dbridge=serial:COM3.
 */
class FrontPanelTest {

  @Test
  void showsTheTimeAndHasNoStuckKey() {
    try (Display display = Display.open(System.getProperty("bridge", "sim"), "tx3-box")) {
      display.show("12:34");
      display.icon("usb", true);
      display.chip(Fzh181.class).brightness(3);

      // The keys are read from the chip. The text is what the chip's model decoded from the wires.
      assertEquals(List.of(), display.chip(Fzh181.class).keys());
      assertEquals("12:34", display.text());
      assertTrue(display.isLit("usb"));
    }
  }
}
