package dev.segbridge.protocol;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a link has carried since it was opened.
 *
 * @param requests distinct requests, HELLO included
 * @param retries times that a request was sent again
 * @param timeouts times that no reply came
 * @param damagedFrames frames that either side found damaged
 */
public record LinkCounters(
    long requests,
    long retries,
    long timeouts,
    long damagedFrames,
    long bytesSent,
    long bytesReceived) {

  public static final LinkCounters ZERO = new LinkCounters(0, 0, 0, 0, 0, 0);

  /** The counters, by the names that JSON and the records use. */
  public Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    named.put("requests", requests);
    named.put("retries", retries);
    named.put("timeouts", timeouts);
    named.put("damaged_frames", damagedFrames);
    named.put("bytes_sent", bytesSent);
    named.put("bytes_received", bytesReceived);
    return named;
  }

  public LinkCounters plus(LinkCounters more) {
    return since(ZERO.since(more));
  }

  public LinkCounters since(LinkCounters earlier) {
    return new LinkCounters(
        requests - earlier.requests,
        retries - earlier.retries,
        timeouts - earlier.timeouts,
        damagedFrames - earlier.damagedFrames,
        bytesSent - earlier.bytesSent,
        bytesReceived - earlier.bytesReceived);
  }
}
