package dev.segbridge.station;

import dev.segbridge.bridge.serial.SerialKind;
import dev.segbridge.chip.catalog.Chips;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.protocol.VirtualBridge;
import dev.segbridge.rig.ChildProcess;
import dev.segbridge.rig.DriverRig;
import dev.segbridge.rig.Pty;
import dev.segbridge.rig.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder with a script and a database, for the line's tests. */
final class StationRig {
  final Path script;
  final Path db;

  StationRig(Path folder, String text) throws IOException {
    script = Files.writeString(folder.resolve("unit.seg"), text.replace('~', '\n'));
    db = folder.resolve("结果 1.db");
  }

  Object[] arguments() {
    return new Object[] {script, "--db", db, "--operator", "OP1"};
  }

  Run line(String input, String options) {
    return Run.typing(input, "line " + options, arguments());
  }

  ChildProcess start(String options) throws IOException {
    return ChildProcess.cli("line " + options, arguments());
  }

  /** Each attempt as "SERIAL VERDICT". */
  List<String> stored() {
    return attempts(Run.cli("report --format json --db", db));
  }

  static List<String> attempts(Run report) {
    return report.ok().json().items().stream()
        .map(record -> record.text("dut_id") + " " + record.text("outcome"))
        .toList();
  }

  static Pty bridge(String chip) throws IOException {
    return new Pty(
        new VirtualBridge(
                DriverRig.board(new SerialKind().wire(Chips.named(chip), "", Supply.UNKNOWN), ""),
                VirtualBridge.LIMITS)
            ::receive);
  }
}
