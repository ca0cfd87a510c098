package dev.segbridge.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.text.Names;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedLinesTest {
  /** The bytes are those that iconv gives. */
  @ParameterizedTest
  @CsvSource({
    "GBK, E4BAA7E59381, 产品",
    "GBK, B2FAC6B7, 产品",
    "GBK, EFBBBFE4BAA7E59381, 产品",
    "GBK, FFFEA74EC154, 产品",
    "GBK, C4A33031, 模01",
    "GBK, EFBBBF410D0AC3A4, A ä",
    "GBK, B2FA0D0AE59381, 产 品",
    "windows-1252, E4BAA7E59381, 产品",
    "windows-1252, 476572E474, Gerät",
    "windows-1252, 476572C3A474, Gerät",
    "UTF-8, B2FAC6B7, 产品"
  })
  void pipedTextIsReadInItsOwnEncoding(String system, String hex, String expected)
      throws IOException {
    TypedLines in =
        new TypedLines(
            new ByteArrayInputStream(HexFormat.of().parseHex(hex)), Charset.forName(system));
    for (String line : Names.split(expected, " ")) {
      assertThat(in.next()).hasValue(line);
    }
    assertThat(in.next()).isEmpty();
  }
}
