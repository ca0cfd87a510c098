package dev.segbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.panel.file.Panels;
import dev.segbridge.rig.Run;
import dev.segbridge.script.Completions;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellTest {

  @Test
  void pipedStepsBuildUpAndAMistakeDoesNotEndTheShell() {
    Run run =
        Run.typing(
                "panel tx3-box\nicon usb on\nshwo 1\nrepeat 2\nshow 12:34\nend\nexpect keys none\nhelp\nexit\nshow 9\n",
                "shell")
            .exits(2);
    assertThat(run.err()).contains("Did you mean show?");
    assertThat(run.out())
        .containsSubsequence("[usb]", "[usb]", "\"12:34\"", "\"12:34\"", "PASS", "repeat N")
        .doesNotContain("\"9\"");
  }

  @Test
  void stepsIconsAndCellsComplete() {
    try (Session session = Session.of(Setup.of("sim", Panels.load("tx3-box")))) {
      assertThat(Completions.after(List.of(), session)).contains("show", "expect");
      assertThat(Completions.after(List.of("ICON"), session))
          .contains("usb", "colon", "2a", "SEG1/GRID5");
      assertThat(Completions.after(List.of("icon", "usb"), session)).containsExactly("on", "off");
      assertThat(Completions.after(List.of("set"), session)).contains("brightness=3");
      assertThat(Completions.after(List.of("expect", "key"), session)).contains("K2/KS10");
    }
  }

  /** A real terminal: tmux types, and reads the screen. */
  @Tag("rig")
  @Test
  void onATerminalTabCompletesAndHistoryIsKept(@TempDir Path home) throws Exception {
    String tmux = "tmux -u -S " + home.resolve("tmux");
    List<String> start = Run.words(tmux + " new-session -d -x 100 -y 60 env HOME=" + home);
    start.addAll(Run.java(Main.class, Run.words("shell --panel tx3-box")));
    Run.process(start).ok();
    try {
      awaitScreen(tmux, "segbridge>");
      Run.process(Run.words(tmux + " send-keys ico Tab wl Tab on Enter")).ok();
      awaitScreen(tmux, "icon wlan on");
      awaitScreen(tmux, "\"\"  tx3-box on sim");
      // Until the prompt is back, the terminal itself would act on the editing keys.
      awaitScreen(tmux, "segbridge>\n");
      Run.process(Run.words(tmux + " send-keys Up BSpace ff Enter")).ok();
      awaitScreen(tmux, "icon wlan off");
      assertThat(home.resolve(".segbridge_history")).content().contains("icon wlan on");
    } finally {
      Run.process(Run.words(tmux + " kill-server"));
    }
  }

  private static void awaitScreen(String tmux, String text) throws InterruptedException {
    while (!Run.process(Run.words(tmux + " capture-pane -p")).ok().out().contains(text)) {
      Thread.sleep(50);
    }
  }
}
