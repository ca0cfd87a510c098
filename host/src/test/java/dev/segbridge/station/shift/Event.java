package dev.segbridge.station.shift;

import java.util.Set;

/** What is counted in a simulated shift: the operator's actions, and what came of them. */
public enum Event {
  LOAD_NEW_UNIT(true),
  LOAD_TESTED_UNIT(true),
  SCAN(true),
  SCAN_WITH_FIXTURE(true),
  RESCAN_IN_TEST(true),
  RESCAN_AFTER_VERDICT(true),
  RESCAN_AFTER_UNLOAD(true),
  SCAN_FOR_BUSY_FIXTURE(true),
  MIS_SCAN(true),
  ANSWER_RIGHT(true),
  ANSWER_WRONG(true),
  MARK_SEGMENTS(true),
  TYPE_CODE(true),
  ABANDON(true),
  ANSWER_LATE(true),
  UNLOAD(true),
  UNLOAD_IN_TEST(true),
  CLOSE_LID_BEFORE_SCAN(true),
  CLOSE_LID_AFTER_SCAN(true),
  SCAN_FOR_WRONG_FIXTURE(true),
  SCAN_WITHOUT_LOADING(true),
  SWAP_IN_TEST(true),
  PASS(false),
  FAIL(false),
  ERROR(false),
  FAIL_THOUGH_DISTURBED(false),
  TEST_OF_EMPTY_FIXTURE(false);

  static final Set<Event> ONLY_WITH_LID =
      Set.of(
          CLOSE_LID_BEFORE_SCAN,
          CLOSE_LID_AFTER_SCAN,
          SCAN_FOR_WRONG_FIXTURE,
          SCAN_WITHOUT_LOADING,
          SWAP_IN_TEST);

  final boolean isAction;

  Event(boolean isAction) {
    this.isAction = isAction;
  }
}
