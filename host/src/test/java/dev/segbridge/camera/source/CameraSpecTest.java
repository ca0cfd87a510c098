package dev.segbridge.camera.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CameraSpecTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SIM | sim",
        "usb：1 | usb:1",
        "HTTP://cam：8080/video | http://cam:8080/video",
        "http://admin:hunter2@cam/video | http://cam/video",
        "https://admin:hu@nt#er?2@[::1]:8443/a.jpg | https://[::1]:8443/a.jpg",
        "http://admin:hunter&a=2@cam/video | http://cam/video",
        "http://cam/s.cgi?usr=a@b.c&pwd=hunter2&channel=2 | http://cam/s.cgi?channel=2",
        "http://cam/?action=stream_1&hunter2 | http://cam/?action=stream_1",
        "http://cam/user=admin&password=hunter2/a.jpg | http://cam/...",
        "http://ip_cam/a b.jpg | http://ip_cam/a%20b.jpg"
      })
  void theTextHoldsNoPassword(String value, String text) {
    assertThat(CameraSpec.parse(value).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "camera --camera http://admin:hunter2/x@127.0.0.1/video",
        "camera --camera http://admin:hunter2",
        "camera --camera http:/admin:hunter2@127.0.0.1",
        "camera --camera http://admin:hunter2@127.0.0.1:99999/",
        "camera --camera htp://admin:hunter2@127.0.0.1/",
        "camera --camera rtsp://admin:hunter2@127.0.0.1/",
        "camera --camera admin:hunter2@127.0.0.1/video",
        "camera --camera 127.0.0.1/video?pwd=hunter2",
        "camera --camera sim:http://admin:hunter2@127.0.0.1/",
        "camera --camera usb:http://admin:hunter2@127.0.0.1/",
        "camera --out --camera=http://admin:hunter2@127.0.0.1/",
        "camera --camrea=http://admin:hunter2@127.0.0.1/",
        "camera http://admin:hunter2@127.0.0.1/",
        "http://127.0.0.1/?pwd=hunter2",
        "doctor --camera http://admin:hunter2@127.0.0.1/"
      })
  void aMistakeIsRefusedWithoutThePassword(String line) {
    Run run = Run.cli(line + " --json").exits(2);
    assertThat(run.out() + run.err()).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--bridge", "--chip", "--panel"})
  void theDoctorsReportHoldsNoPassword(String wrongOption, @TempDir Path folder)
      throws IOException {
    Path report = folder.resolve("report.txt");
    Run.cli("doctor --report", report, wrongOption, "http://admin:hunter2@127.0.0.1/a?pwd=hunter2")
        .exits(2);
    assertThat(Files.readString(report)).doesNotContain("hunter2");
  }
}
