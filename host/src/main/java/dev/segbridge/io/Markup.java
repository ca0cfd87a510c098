package dev.segbridge.io;

import dev.segbridge.text.Names;

/** Escapes users' text for HTML, SVG and XML. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return Names.printable(text.replace('\n', ' '))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
