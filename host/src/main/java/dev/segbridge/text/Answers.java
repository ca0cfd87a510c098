package dev.segbridge.text;

import dev.segbridge.error.InputException;
import java.util.Optional;

/** What people type for yes and no. */
public final class Answers {
  private Answers() {}

  public static Optional<Boolean> yesOrNo(String typed) {
    return switch (Names.key(typed)) {
      case "y", "yes", "ok", "pass", "是", "对", "有" -> Optional.of(true);
      case "n", "no", "none", "nothing", "ng", "fail", "否", "无", "没有" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  public static boolean requireYesOrNo(String typed) {
    return yesOrNo(typed).orElseThrow(() -> new InputException("Type y or n."));
  }
}
