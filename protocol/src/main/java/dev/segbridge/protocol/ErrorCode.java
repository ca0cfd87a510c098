package dev.segbridge.protocol;

/** The reasons for which a bridge refuses a request. A refused request moves no pin. */
public enum ErrorCode {
  BAD_FRAME(1),
  NOT_GREETED(2),
  BAD_SEQUENCE(3),
  BAD_MESSAGE(4),
  BAD_OPERATION(5),
  TRUNCATED(6),
  BAD_PIN(7),
  BAD_ARGUMENT(8),
  NO_CLOCKING(9),
  TOO_MANY_SAMPLES(10);

  private final int code;

  ErrorCode(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  static String describe(int code) {
    for (ErrorCode known : values()) {
      if (known.code == code) {
        return known.name();
      }
    }
    return "error " + code;
  }
}
