package dev.segbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessArgumentsTest {
  /** The first six cases follow Microsoft's page "Parsing C command-line arguments". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          "a b c" d e          = [a b c, d, e]
          "ab\\"c" "\\\\" d    = [ab"c, \\, d]
          a\\\\\\b d"e f"g h   = [a\\\\\\b, de fg, h]
          a\\\\\\"b c d        = [a\\"b, c, d]
          a\\\\\\\\"b c" d e   = [a\\\\b c, d, e]
          a"b"" c d            = [ab" c d]
          show ""   *          = [show, , *]
          \\\\server\\share\\  = [\\\\server\\share\\]
          """)
  void aCommandLineIsSplitAsOtherWindowsProgramsSplitIt(String line, String words) {
    assertThat(ProcessArguments.split(line)).hasToString(words);
  }

  @Test
  void anArgumentThatTheLocaleCouldNotDecodeIsRefused() {
    Run.cli("line x.seg --bridge sim --db x.db --operator", "\uFFFD\uFFFD01")
        .refuses("locale", "LC_ALL");
  }
}
