package dev.segbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.bridge.ftdi.FtdiKind;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Run;
import dev.segbridge.rig.usb.FakeDevice;
import dev.segbridge.rig.usb.FakeFtdi;
import dev.segbridge.rig.usb.UsbRig;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DoctorTest {

  private static FakeFtdi ft232h(String faults) {
    return FakeFtdi.ft232h(
        DriverRig.board(new FtdiKind().wire(Chips.named("bl55077"), "", Supply.UNKNOWN), faults),
        512);
  }

  @Test
  void itPrintsTheWiringAndProbes() {
    assertThat(Run.cli("doctor --chip fm1906").ok().out())
        .containsPattern("DATA +D4 +pull up")
        .containsPattern("RD +D5 +no pull-up")
        .containsPattern("CS +D2 +pull up")
        .contains("(simulated)", "every RAM bit");
    assertThat(Run.cli("doctor --chip fzh181 --bridge sim:absent").exits(1).out())
        .contains("floating");
    assertThat(Run.cli("doctor --chip fzh114 --json").ok().json().text("probe"))
        .contains("cannot answer");
  }

  @Tag("rig")
  @Test
  void portsGivesABridgeValueForEachAdapter() {
    FakeDevice[] devices = {
      ft232h(""),
      new FakeDevice(0x1A865512, 0x0304, 32, 0x82, 0x02),
      new FakeDevice(0x04036010, 0x0700, 512, 0x81, 0x02),
      new FakeDevice(0x046DC077, 1, 64, 0x81, 0x02)
    };
    assertThat(UsbRig.cli("ports --json", devices).ok().json().each("ports", "bridge"))
        .filteredOn(bridge -> !bridge.startsWith("serial:"))
        .containsExactly("ft232h:FT900", "ch341:1-2", "ft232h:1-3", "ft232h:1-3/B", "sim");
  }

  /** Reported of a PCF8576: every byte acknowledged, and nothing on the glass. */
  @Tag("rig")
  @Test
  void aChipThatAnswersIsCalledFineAndTheRestIsListed() {
    assertThat(UsbRig.cli("doctor --bridge ft232h --chip bl55077 --vdd 5", ft232h("")).ok().out())
        .containsPattern("SCL +AD4 +pull up")
        .contains("open drain", "The bus is fine", "VLCD");
    assertThat(UsbRig.cli("doctor --bridge ft232h --chip bl55077", ft232h("absent")).exits(1).out())
        .contains("No chip answers at address 0x38");
  }

  @Tag("rig")
  @Test
  void eachWrongDeviceIsNamedWithItsRemedy() {
    FakeDevice[] devices = {
      new FakeDevice(0x1A865523, 0x0304, 32, 0x82, 0x02),
          new FakeDevice(0x1A8655DB, 0x0441, 512, 0x86, 0x06),
      new FakeDevice(0x1A867523, 0x0264, 32, 0x82, 0x02),
          new FakeDevice(0x04036010, 0x0500, 64, 0x81, 0x02)
    };
    assertThat(UsbRig.cli("doctor --bridge ch341", devices).exits(3).out())
        .contains(
            "move its jumper to pins 1-2", "CH347 is not supported", "brltty", "FT2232C or D");
  }

  @Tag("rig")
  @Test
  void aBusyOrAbsentAdapterIsAnError() {
    FakeFtdi busy = ft232h("");
    busy.claimedElsewhere = true;
    assertThat(UsbRig.cli("doctor --bridge ft232h", busy).exits(3).out()).contains("It is busy");
    assertThat(UsbRig.cli("clear --chip bl55077 --bridge ft232h").exits(3).err())
        .contains("no such adapter");
  }

  @Test
  void withoutTheNativeLibraryAllButUsbWorks() {
    Function<String, Run> elsewhere =
        line -> Run.process(Run.java(Main.class, Run.words(line), "-Dos.arch=unheard"));
    assertThat(elsewhere.apply("doctor --bridge ft232h").exits(3).out())
        .contains("USB native library could not be loaded");
    assertThat(elsewhere.apply("show 1").ok().out()).contains("\"1\"");
  }

  @Tag("rig")
  @Test
  void nativeLibrariesThatCannotBeUnpackedGiveNoStackTrace() {
    Run run =
        Run.process(
            Run.java(
                Main.class,
                List.of("ports"),
                "-Djava.io.tmpdir=/dev/null/none",
                "-Duser.home=/dev/null/none"));
    assertThat(run.ok().err())
        .contains("The serial library could not be loaded")
        .doesNotContain("\tat ", "Internal error");
  }
}
