package dev.segbridge.benchmark;

/**
 * The main class of scripts/bench. It runs the named parts in order, and exits with 1 if a target
 * is missed.
 */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] parts) throws Exception {
    Figures figures = new Figures();
    for (String part : parts) {
      figures.note("%n== %s", part);
      switch (part) {
        case "wire" -> WireBenchmark.simulator(figures);
        case "firmware" -> WireBenchmark.firmware(figures);
        case "boot" -> BootBenchmark.run(figures);
        case "usb" -> UsbBenchmark.run(figures);
        case "decode" -> DecodeBenchmark.run(figures);
        case "map" -> MapBenchmark.run(figures);
        case "camera-map" -> CameraMapBenchmark.run(figures);
        case "diagnosis" -> DiagnosisBenchmark.run(figures);
        case "camera" -> JudgingBenchmark.run(figures);
        case "camera-load" -> CameraLoadBenchmark.run(figures);
        case "line" -> StationBenchmark.run(figures);
        case "export" -> StationBenchmark.export(figures);
        case "shift" -> ShiftBenchmark.run(figures);
        case "startup" -> StartupBenchmark.run(figures);
        default -> throw new IllegalArgumentException("no such part: " + part);
      }
    }
    System.exit(figures.missed() ? 1 : 0);
  }
}
