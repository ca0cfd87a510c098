package dev.segbridge.script;

import dev.segbridge.chip.ChipType;
import dev.segbridge.session.Session;

/** What steps act on, and report to. */
public record Stage(Session session, Audience audience) {

  ChipType chip() {
    return session.panel().chip();
  }

  void pictureChanged() {
    audience.picture(session, "");
  }
}
