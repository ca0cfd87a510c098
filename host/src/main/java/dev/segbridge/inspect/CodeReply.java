package dev.segbridge.inspect;

import dev.segbridge.error.InputException;
import dev.segbridge.prompt.Reply;

/** Reads a reply to {@code ask code}. */
public final class CodeReply {
  private CodeReply() {}

  /**
   * Whether the text is a code, perhaps misread. Other text that arrives during the question comes
   * from the scanner.
   */
  public static boolean fits(String answer) {
    return answer.replace(" ", "").matches("\\d.{0,3}");
  }

  public static String read(Reply reply) {
    if (reply.text().isEmpty()) {
      throw new InputException("Type the number, or n.");
    }
    return reply.text();
  }
}
