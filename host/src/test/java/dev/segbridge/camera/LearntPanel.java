package dev.segbridge.camera;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.sim.SimulatedCamera;
import dev.segbridge.panel.Panel;
import dev.segbridge.panel.file.Panels;
import dev.segbridge.session.Session;
import dev.segbridge.session.Setup;
import java.util.Random;

/** A panel with a reference from the simulated camera. Its pictures are small, to be quick. */
final class LearntPanel {
  static final LearntPanel LED = new LearntPanel("weact-clock");
  static final LearntPanel LCD = new LearntPanel("pdc-6x1");

  private static final String SMALL = "size=400x240,";

  final Panel panel;
  private Appearance appearance;

  private LearntPanel(String panel) {
    this.panel = Panels.load(panel);
  }

  Session unit(String faults) {
    return Session.of(Setup.of(faults.isEmpty() ? "sim" : "sim:" + faults, panel));
  }

  static Camera camera(Session session, String conditions) {
    return new SimulatedCamera(session, SMALL + conditions);
  }

  synchronized Appearance appearance() throws InterruptedException {
    if (appearance == null) {
      Session good = unit("");
      appearance =
          Learner.learn(
              good, camera(good, "seed=1"), panel.chip().matrix(panel.settings()).cells());
    }
    return appearance;
  }

  Reference reference() throws InterruptedException {
    return Reference.of(appearance(), panel);
  }

  CameraJudge judge(Session session, Camera camera, Limits limits) throws InterruptedException {
    return new CameraJudge(session, camera, reference(), limits, new Random(1));
  }

  SegmentCheck check(String faults, String conditions) throws InterruptedException {
    Session session = unit(faults);
    return judge(session, camera(session, conditions), Limits.DEFAULT).checkSegments();
  }
}
