package dev.segbridge.protocol;

import java.util.List;
import java.util.stream.Collectors;

/** A UART. Its board may use one of several rates, and runs a bootloader after each reset. */
public interface SerialTransport extends Transport {

  /** The baud rates that the firmware may have, the likeliest first. */
  List<Integer> rates();

  void useRate(int baud);

  /** Gives a text such as "1000000 or 115200 baud". */
  static String describe(List<Integer> rates) {
    return rates.stream().map(String::valueOf).collect(Collectors.joining(" or ", "", " baud"));
  }
}
