package dev.segbridge.station;

import dev.segbridge.station.record.Attempt;
import java.util.List;

/**
 * The state of a station at one moment.
 *
 * @param next the number of the fixture that gets the next unit, or 0 if none is free
 * @param recent the last few attempts, the latest first
 * @param stopped why the station has stopped, or empty
 */
public record StationStatus(
    List<FixtureStatus> fixtures,
    int next,
    VerdictCounts shift,
    List<Attempt> recent,
    String stopped) {}
