package dev.segbridge.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.segbridge.rig.Run;
import dev.segbridge.text.Names;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes in hex are those that iconv gives for CP1252, GBK, BIG5, CP932 and CP949. */
class EncodingTest {
  private static final String COMMON_WORDS =
      "温度 湿度 电池 电压 蓝牙 闹钟 上午 下午 星期 制冷 除霜 童锁 滤网 摆风 请确认 全部点亮 合格 不良 工位 张伟 深圳 低 高 开 关 米 斤 磅 盎司 煲汤 杀菌 豆浆 烘焙 毫安 千瓦";
  private static final String RARE_WORDS =
      "饕餮 魑魅 耄耋 氤氲 鑫淼 亳州 邛崃 蠡县 囹圄 龃龉 朱镕基 陶喆 王堃 李玥 张珮 旻昊 昇腾 犇腾 瞭望 囧 啰嗦 硚口 溫度 電壓 顯示 請確認 藍牙 鬧鐘 臺灣 氩 钨 焗 燊 垚";
  private static final String SIGNS = "℃ ， 。 ： （ ） ％ ？ ！ １２ Ａ ° ± Ω μ ① ★ ～ 、";
  private static final List<String> ASCII =
      List.of("", "", ",", " ", "\n", ": ", "A", "SEG1", "12", "ok", "_", "# ");

  @TempDir Path folder;

  private Path file(String name, String before, String hex, String after) throws IOException {
    String bytes = new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
    return Files.writeString(
        folder.resolve(name), before + bytes + after, StandardCharsets.ISO_8859_1);
  }

  private Path panel(String hex) throws IOException {
    return file("panel.yaml", "version: 1\nchip: ht1621\nicons:\n  ", hex, ": SEG0/COM0\n");
  }

  @ParameterizedTest
  @CsvSource({"D1E5F2FC, Сеть", "E2EEEBFCF2FB, вольты", "C2EAEB, Вкл"})
  void aTextThatMayBeCyrillicGetsANote(String hex, String word) throws IOException {
    assertThat(Run.cli("show --bridge sim --panel", panel(hex), "").err())
        .contains("Windows-1251 would give \"" + word, "--encoding Windows-1251");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B043|°C",
        "B0432CB541|°C,µA",
        "B046|°F",
        "B541|µA",
        "476572E474207072FC66656E|Gerät prüfen",
        "54656D70E9726174757265|Température",
        "323520B04320B132|25 °C ±2",
        "6DB32F682CB043|m³/h,°C",
        "4772F6DF65|Größe",
        "4261746572ED612C5365F1616C|Batería,Señal",
        "6B57682C80|kWh,€",
        "936F6B94209620B573|“ok” – µs",
        "CEC2B6C8|温度",
        "CEC2B6C82CCAAAB6C8|温度,湿度",
        "B5E7B3D82CA1E6|电池,℃",
        "D588B45FD54AEF40CABE|請確認顯示",
        "C0B6D1C02CC4D6D6D3|蓝牙,闹钟",
        "C8ABB2BFB5E3C1C1C1CBC2F0A3BF|全部点亮了吗？",
        "B7C5ABD7|溫度",
        "B971A6C0|電池",
        "B7C5ABD72CC0E3ABD7|溫度,濕度",
        "B971A6C02CA24A|電池,℃",
        "BDD0BD54BB7BC5E3A5DC|請確認顯示",
        "C2C5A4FA2CBE78C4C1|藍牙,鬧鐘",
        "A457A4C82CA455A4C8|上午,下午",
        "AEC9B6A12CC4B5A769|時間,警告",
        "A74EAEF02CADB7AEB0|冷氣,風扇",
        "A743B971B671|低電量",
        "89B79378|温度",
        "93649272|電池",
        "89B793782C8EBC9378|温度,湿度",
        "936492722C818E|電池,℃",
        "955C8EA682F08A6D9446|表示を確認",
        "83418389815B8380|アラーム",
        "8CDF914F2C8CDF8CE3|午前,午後",
        "97E2965B2C9267965B|冷房,暖房",
        "CADEAFC3D8B02C89B79378|ﾊﾞｯﾃﾘｰ,温度",
        "8C9F8DB8|検査"
      })
  void aFewWordsAreEnough(String hex, String text) throws IOException {
    assertThat(UserFiles.read(file("a.csv", "SEG1,", hex, ",1A\r\n")))
        .isEqualTo("SEG1," + text + ",1A\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BFC2B5B5",
        "BDC0B5B5",
        "B9E8C5CDB8AE",
        "BFC2B5B52CBDC0B5B5",
        "C0FCBFF8",
        "BECBB6F72CBDC3B0E8",
        "BFC0C0FC2CBFC0C8C4",
        "C8ADB8E9C0BB20C8AEC0CEC7CFBCBCBFE4",
        "B3C3B9E62CB3ADB9E6",
        "8C63B9E6"
      })
  void koreanNeverPassesInSilence(String hex) {
    assertThat(Encoding.detect(HexFormat.of().parseHex(hex), true).orElseThrow().doubt())
        .contains("cp949");
  }

  @Test
  void gbkIsStillReadAsGbk() {
    Random random = new Random(936);
    List<List<String>> kinds =
        Stream.of(COMMON_WORDS, RARE_WORDS, SIGNS).map(words -> Names.split(words, " ")).toList();
    Charset gbk = Charset.forName("GB18030");
    List<String> misread = new ArrayList<>();
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int words = 1 + random.nextInt(4); words > 0; words--) {
        List<String> kind = kinds.get(random.nextInt(kinds.size()));
        text.append(ASCII.get(random.nextInt(ASCII.size())))
            .append(kind.get(random.nextInt(kind.size())));
      }
      byte[] bytes = text.append(ASCII.get(random.nextInt(ASCII.size()))).toString().getBytes(gbk);
      // Release 1.0 also took bytes that are valid UTF-8 as UTF-8.
      if (!Encoding.isValid(StandardCharsets.UTF_8, bytes, true)
          && !Encoding.detect(bytes, true).orElseThrow().charset().equals(gbk)) {
        misread.add(text.toString().replace('\n', ' '));
      }
    }
    assertThat(misread).isEmpty();
  }

  @Test
  void anAssumptionIsNotedOnceAndCanBeOverruled() throws IOException {
    Path panel = panel("BFC2B5B5");
    assertThat(Run.cli("icon 柯档 --panel", panel).ok().err())
        .containsOnlyOnce("GBK was assumed")
        .contains("--encoding cp949");
    assertThat(Run.cli("--encoding CP949 icon 온도 --panel", panel).ok().err())
        .doesNotContain("note:");
    assertThat(Run.cli("icon °C --panel", panel("B043")).ok().err()).doesNotContain("note:");
    Run.cli("icon 癈 --encoding gbk --panel", panel("B043")).ok();
    Run.cli("icon °C --encoding big5 --panel", panel("C2B043")).ok();
    assertThat(Run.cli("icon x --encoding utf-8 --panel", panel("B043")).err())
        .contains("panel.yaml:4: this is not text in UTF-8");
    assertThat(Run.cli("show 1 --encoding klingon").err()).contains("not a known encoding");
  }

  @Test
  void pipedLinesAreNotedOnce() throws IOException {
    List<String> notes = new ArrayList<>();
    EncodingChoice.begin(notes::add);
    try {
      TypedLines lines =
          new TypedLines(
              new ByteArrayInputStream(HexFormat.of().parseHex("BFC2B5B50ABFC2B5B50ABFC2B5B5")),
              StandardCharsets.UTF_8);
      assertThat(lines.next()).hasValue("柯档");
      assertThat(lines.next()).hasValue("柯档");
      EncodingChoice.name("cp949");
      assertThat(lines.next()).hasValue("온도");
      assertThat(notes).hasSize(1);
    } finally {
      EncodingChoice.end();
    }
  }

  @Test
  void damagedUtf8IsRefusedAndNotReadAsWestern() throws IOException {
    Path file = file("a.seg", "show 1\n# ", "E6B8A9E5BAA6E6B9BFE5BAA6FF", "\n");
    assertThatThrownBy(() -> UserFiles.read(file))
        .hasMessageContaining("a.seg:2: this is not text");
  }
}
