package dev.segbridge.station.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.chip.spec.Cell;
import dev.segbridge.panel.Lettering;
import dev.segbridge.prompt.Question;
import dev.segbridge.script.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A hurried operator, who sees only the units and what the station shows. The errors that it never
 * makes are those under "What the station cannot know" in docs/fixture.md.
 */
final class ClumsyOperator {
  private final UserInterface station;
  private final List<PhysicalFixture> fixtures;
  private final List<Unit.Condition> conditions;
  private final boolean hasPattern;
  private final boolean hasLid;
  private final Oracle oracle;
  private final Random random;
  private final Map<Event, Integer> counts;

  /** The serial number that each fixture is shown to be testing. */
  private final SortedMap<Integer, String> running = new TreeMap<>();

  private final List<Unit> tested = new ArrayList<>();

  /** The fixture whose unit has been loaded but not yet scanned, or 0. */
  private int unscanned;

  /** The fixtures whose lid has stayed closed since their test began. */
  private final Set<Integer> unopened = new HashSet<>();

  /** Whether the station may hold a scan for the next lid that closes. A new scan replaces it. */
  private boolean scanWaits;

  private int made;

  ClumsyOperator(
      UserInterface station,
      List<PhysicalFixture> fixtures,
      SimulatedShift shift,
      Oracle oracle,
      Random random,
      Map<Event, Integer> counts) {
    this.station = station;
    this.fixtures = fixtures;
    this.oracle = oracle;
    this.random = random;
    this.counts = counts;
    conditions = shift.conditions();
    hasPattern = shift.hasPattern();
    hasLid = shift.hasLid();
  }

  /** Tries one action, chosen at random. It does nothing if that action is not possible now. */
  void act() throws InterruptedException {
    int number = 1 + random.nextInt(fixtures.size());
    int dice = random.nextInt(100);
    if (dice < 30) {
      if (unscanned == 0) {
        load(station.announced() > 0 && dice < 22 ? station.announced() : number);
      } else {
        scanLoadedUnit();
      }
    } else if (hasLid && dice < 33) {
      swapInTest(number);
    } else if (hasLid && dice < 35) {
      scanWithoutLoading();
    } else if (dice < 76) {
      answer();
    } else if (dice < 83) {
      rescan(number);
    } else if (dice < 86) {
      scanForBusyFixture(number);
    } else if (dice < 90) {
      misScan();
    } else if (dice < 93) {
      abandon();
    } else if (dice < 98) {
      answerLate();
    } else {
      unload(number);
    }
    readVerdicts();
  }

  void finish() throws InterruptedException {
    while (!station.questions().isEmpty()) {
      answer();
      readVerdicts();
    }
    assertThat(running).as("tests that never ended").isEmpty();
  }

  private void load(int number) throws InterruptedException {
    if (running.containsKey(number)) {
      return;
    }
    takeOut(number);
    boolean again = !tested.isEmpty() && random.nextInt(4) == 0;
    count(again ? Event.LOAD_TESTED_UNIT : Event.LOAD_NEW_UNIT);
    fixture(number)
        .load(
            again
                ? tested.remove(tested.size() - 1 - random.nextInt(Math.min(3, tested.size())))
                : newUnit());
    unscanned = number;
    if (hasLid && !scanWaits && random.nextBoolean()) {
      count(Event.CLOSE_LID_BEFORE_SCAN);
      fixture(number).setLid(true);
      assertThat(station.look()).as("the fixture that began with no scan").isZero();
    }
  }

  private Unit newUnit() {
    return new Unit("SN" + (100_000 + ++made), pick(conditions));
  }

  private void openLid(int number) throws InterruptedException {
    unopened.remove(number);
    fixture(number).setLid(false);
  }

  private void takeOut(int number) throws InterruptedException {
    openLid(number);
    if (!fixture(number).unit().equals(Unit.NONE)) {
      tested.add(fixture(number).unit());
      fixture(number).load(Unit.NONE);
    }
  }

  /** If the station does not start the fixture that was loaded, the unit is taken out again. */
  private void scanLoadedUnit() throws InterruptedException {
    int number = unscanned;
    unscanned = 0;
    String serial = fixture(number).unit().serial();
    boolean names = (!hasLid && station.announced() != number) || random.nextInt(8) == 0;
    count(names ? Event.SCAN_WITH_FIXTURE : Event.SCAN);
    int named = number;
    if (hasLid && fixtures.size() > 1 && random.nextInt(8) == 0) {
      count(Event.SCAN_FOR_WRONG_FIXTURE);
      names = true;
      named = number % fixtures.size() + 1;
    }
    int started = scan(names ? "@" + named + " " : "", serial);
    if (hasLid && !fixture(number).isLidClosed()) {
      count(Event.CLOSE_LID_AFTER_SCAN);
      fixture(number).setLid(true);
      started = noteStart(station.look(), serial);
    }
    if (started != number) {
      takeOut(number);
    }
  }

  private int scan(String prefix, String serial) throws InterruptedException {
    return noteStart(station.scan(prefix + serial), serial);
  }

  private int noteStart(int started, String serial) {
    scanWaits = started == 0;
    if (started > 0) {
      assertThat(running.put(started, serial)).as("the test that %s replaced", serial).isNull();
      unopened.add(started);
      if (fixture(started).unit().equals(Unit.NONE)) {
        count(Event.TEST_OF_EMPTY_FIXTURE);
      }
    }
    return started;
  }

  /** Whether a closed fixture would take any label for the unit that it holds. */
  private boolean lidWaitsForScan() {
    return unscanned != 0 && fixture(unscanned).isLidClosed();
  }

  private void rescan(int number) throws InterruptedException {
    Unit unit = fixture(number).unit();
    if (number != unscanned
        && !unit.equals(Unit.NONE)
        && (unopened.contains(number) || !lidWaitsForScan())) {
      count(running.containsKey(number) ? Event.RESCAN_IN_TEST : Event.RESCAN_AFTER_VERDICT);
      scan("", unit.serial());
    }
  }

  /** Scans the next unit while it is still in the operator's hand. */
  private void scanForBusyFixture(int number) throws InterruptedException {
    if (running.containsKey(number)) {
      count(Event.SCAN_FOR_BUSY_FIXTURE);
      scan(running.size() == fixtures.size() ? "" : "@" + number + " ", newUnit().serial());
    }
  }

  /** Scans a new label, and leaves the old units in their fixtures. */
  private void scanWithoutLoading() throws InterruptedException {
    if (!lidWaitsForScan()) {
      count(Event.SCAN_WITHOUT_LOADING);
      scan("", newUnit().serial());
    }
  }

  private void swapInTest(int number) throws InterruptedException {
    if (running.containsKey(number)) {
      count(Event.SWAP_IN_TEST);
      takeOut(number);
      fixture(number).load(newUnit());
      oracle.swapped(number);
      fixture(number).setLid(true);
      station.awaitEnd(number);
    }
  }

  /** Only a serial pattern tells these from a serial number. */
  private void misScan() throws InterruptedException {
    if (hasPattern) {
      count(Event.MIS_SCAN);
      // The terminal may take the text as a reply to its open question.
      station.questions().keySet().forEach(oracle::disturbed);
      String serial = newUnit().serial();
      scan(
          "",
          pick(
              List.of(
                  serial.substring(0, 5),
                  serial.substring(2),
                  serial + serial,
                  "y" + serial,
                  "LOT-2207",
                  "4006381333931",
                  "@9 " + serial,
                  "@1")));
    }
  }

  private void answer() throws InterruptedException {
    SortedMap<Integer, Question<?>> questions = station.questions();
    if (questions.isEmpty()) {
      return;
    }
    int number = pick(List.copyOf(questions.keySet()));
    Question<?> question = questions.get(number);
    Set<Cell> glass = fixture(number).glass();
    if (question.kind() == Question.Kind.CODE && !glass.isEmpty()) {
      count(Event.TYPE_CODE);
      station.answer(number, Lettering.read(PhysicalFixture.PANEL, glass), List.of());
      return;
    }
    Set<Cell> expected =
        question.picture(Question.Role.EXPECTED).map(Question.Picture::lit).orElse(Set.of());
    if (question.kind() == Question.Kind.LOOK && glass.equals(expected)) {
      count(Event.ANSWER_RIGHT);
      station.answer(number, "yes", List.of());
      return;
    }
    Set<Cell> missing = new HashSet<>(expected);
    missing.removeAll(glass);
    boolean marks = missing.size() == 1 && random.nextInt(4) > 0;
    count(marks ? Event.MARK_SEGMENTS : Event.ANSWER_WRONG);
    oracle.rejected(number);
    String text = marks && random.nextInt(3) == 0 ? "abandon" : "no";
    station.answer(number, text, marks ? PhysicalFixture.PANEL.namesOf(missing) : List.of());
  }

  private void abandon() throws InterruptedException {
    if (!station.questions().isEmpty()) {
      int number = pick(List.copyOf(station.questions().keySet()));
      count(Event.ABANDON);
      oracle.disturbed(number);
      station.answer(number, "abandon", List.of());
    }
  }

  /** Repeats an answer that has been given. */
  private void answerLate() throws InterruptedException {
    if (counts.containsKey(Event.ANSWER_RIGHT)
        && station.answerLate(pick(List.of("yes", "y", "no", "abandon", "6a")))) {
      count(Event.ANSWER_LATE);
    }
  }

  /** A unit that is taken out in mid-test is not put into another fixture. */
  private void unload(int number) throws InterruptedException {
    if (number == unscanned || fixture(number).unit().equals(Unit.NONE)) {
      return;
    }
    if (running.containsKey(number)) {
      count(Event.UNLOAD_IN_TEST);
      oracle.disturbed(number);
      openLid(number);
      fixture(number).load(Unit.NONE);
    } else {
      count(Event.UNLOAD);
      String serial = fixture(number).unit().serial();
      takeOut(number);
      if (random.nextBoolean() && !lidWaitsForScan()) {
        count(Event.RESCAN_AFTER_UNLOAD);
        scan("", serial);
      }
    }
  }

  private void readVerdicts() {
    for (UserInterface.Shown shown : station.takeVerdicts()) {
      assertThat(running.remove(shown.fixture())).isEqualTo(shown.serial());
      count(Event.valueOf(shown.verdict().name()));
      if (oracle.check(shown) && shown.verdict() == Verdict.FAIL) {
        count(Event.FAIL_THOUGH_DISTURBED);
      }
    }
  }

  private PhysicalFixture fixture(int number) {
    return fixtures.get(number - 1);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void count(Event event) {
    counts.merge(event, 1, Integer::sum);
  }
}
