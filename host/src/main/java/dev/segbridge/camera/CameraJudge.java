package dev.segbridge.camera;

import dev.segbridge.camera.frame.Camera;
import dev.segbridge.camera.frame.CameraException;
import dev.segbridge.camera.shot.PanelPictures;
import dev.segbridge.inspect.Attachment;
import dev.segbridge.inspect.Diagnosis;
import dev.segbridge.inspect.Judge;
import dev.segbridge.inspect.Judgement;
import dev.segbridge.panel.Defect;
import dev.segbridge.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A camera as the judge. If it is not sure, it looks again before it says so. A camera that fails
 * throws a {@link CameraException}. The user's picture and settings are always put back.
 */
public final class CameraJudge implements Judge {
  public static final String NAME = "camera";

  private final Session session;
  private final Camera camera;
  private final Reference reference;
  private final Baseline baseline;
  private final Limits limits;
  private final Random random;

  public CameraJudge(Session session, Camera camera, Reference reference, Limits limits) {
    this(session, camera, reference, limits, new Random());
  }

  /** With a seeded {@code random}, the pictures come in orders that a test can repeat. */
  public CameraJudge(
      Session session, Camera camera, Reference reference, Limits limits, Random random) {
    this.session = session;
    this.camera = camera;
    this.reference = reference;
    this.baseline = reference.baseline();
    this.limits = limits;
    this.random = random;
  }

  @Override
  public String name() {
    return NAME;
  }

  /**
   * Judges the picture that is on the panel now. It is shown among the coded pictures, which align
   * the unit and prove that the frames are fresh.
   */
  @Override
  public Judgement look(View view) throws InterruptedException {
    Examination.Result result;
    try (PanelPictures pictures = new PanelPictures(session)) {
      result = examination(pictures).run(Optional.of(view.expected()));
    }
    return judgement(result, baseline.codes().pictures());
  }

  /** Checks every segment and icon. */
  public SegmentCheck checkSegments() throws InterruptedException {
    long start = camera.nanoTime();
    Examination.Result result;
    try (PanelPictures pictures = new PanelPictures(session)) {
      result = examination(pictures).run(Optional.empty());
    }
    List<FaultFinder.Fault> faults = result.faults();
    boolean stuck = faults.stream().allMatch(at -> at.finding().kind() == Finding.Kind.STUCK);
    return new SegmentCheck(
        judgement(result, stuck && !faults.isEmpty() ? Codes.ALL_OFF : Codes.ALL_ON),
        causes(faults),
        FaultFinder.byCell(baseline, faults),
        camera.nanoTime() - start,
        baseline.timing().least(baseline.codes().pictures()));
  }

  private Examination examination(PanelPictures pictures) {
    return new Examination(camera, pictures, session.panel(), baseline, limits, random);
  }

  private List<String> causes(List<FaultFinder.Fault> faults) {
    List<Finding> findings = FaultFinder.byCell(baseline, faults);
    boolean weak =
        findings.stream()
            .allMatch(at -> at.kind() == Finding.Kind.DIM || at.kind() == Finding.Kind.PARTIAL);
    List<Diagnosis.Observation> seen = Examination.observations(baseline, faults);
    if (!weak) {
      return Diagnosis.causes(session.panel(), seen);
    }
    if (findings.size() == 1) {
      Finding only = findings.get(0);
      return List.of(
          Defect.segment(session.panel(), only.cell())
              + (only.kind() == Finding.Kind.DIM ? " dim" : " partly missing"));
    }
    return Diagnosis.linesHolding(
        findings.stream().map(Finding::cell).collect(Collectors.toCollection(TreeSet::new)),
        session.panel());
  }

  /** {@code photo} is the index of the picture that shows the faults best. */
  private Judgement judgement(Examination.Result result, int photo) {
    List<Finding> findings = FaultFinder.byCell(baseline, result.faults());
    Attachment measurements = Evidence.measurements(reference.hash(), session.panel(), findings);
    if (result.sighting() instanceof Sighting.Unclear unclear) {
      return Judgement.unsure(unclear.doubt().message())
          .with(
              List.of(Evidence.photo(result.series().photo(photo), Stream.empty()), measurements));
    }
    if (findings.isEmpty()) {
      return Judgement.right().with(List.of(measurements));
    }
    Readings.Placement placement = ((Sighting.Clear) result.sighting()).placement();
    Patches patches = baseline.patches();
    Stream<Point> wrong =
        result.faults().stream()
            .map(FaultFinder.Fault::blob)
            .flatMap(
                blob ->
                    patches
                        .pixels(blob)
                        .mapToObj(at -> placement.of(blob, Patches.place(at, patches.width()))));
    return Judgement.wrongAt(findings.stream().map(Finding::cell).collect(Collectors.toSet()))
        .with(List.of(Evidence.photo(result.series().photo(photo), wrong), measurements));
  }
}
