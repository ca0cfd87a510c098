package dev.segbridge.web;

import java.util.Map;
import java.util.Optional;

/** A page's files and routes. {@link LocalServer} has checked each request before it gets here. */
public interface Page {
  /**
   * A request that has passed the server's checks.
   *
   * @param name the path without its first slash
   * @param fields the query of a GET, or the form of a POST
   * @param token the secret that the page must send with each POST
   */
  record Request(boolean post, String name, Map<String, String> fields, String token) {
    public String field(String key, String absent) {
      return fields.getOrDefault(key, absent);
    }
  }

  /** Empty if the page has no such file or route. */
  Optional<Response> respond(Request request) throws InterruptedException;

  /** Whether the server should wait a moment when it closes, so that the page can learn why. */
  boolean hasLastMessage();
}
