package dev.segbridge.station;

import dev.segbridge.station.record.Attempt;
import dev.segbridge.station.record.Sample;
import java.util.List;

/**
 * The state of a station at one moment.
 *
 * @param operator empty until a badge has been scanned
 * @param next the number of the fixture that gets the next unit, or 0 if none is free
 * @param neededSamples for each fixture, the sample that it must test before any unit
 * @param recent the last few attempts, the latest first
 * @param waitingForStart the serial number that waits for START to close, or empty
 * @param stopped why the station has stopped, or empty
 */
public record StationStatus(
    String operator,
    List<FixtureStatus> fixtures,
    int next,
    List<Sample> neededSamples,
    VerdictCounts shift,
    List<Attempt> recent,
    List<Backlog> backlogs,
    String waitingForStart,
    String stopped) {}
