package dev.segbridge.mapping.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.segbridge.rig.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** merged.xlsx was written by openpyxl. It has a cover, the table, and a hidden sheet. */
class WorkbookTest {
  private static final Path BOOK = TableImportTest.TABLES.resolve("merged.xlsx");
  private static final String IMPORT = "panel import --chip ht1621";

  @TempDir Path folder;

  /** A copy of the workbook in which the parts whose names contain {@code part} are changed. */
  private Path changed(String part, UnaryOperator<String> change) throws IOException {
    Path copy = folder.resolve("input.xlsx");
    try (ZipFile in = new ZipFile(BOOK.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            (entry.getName().contains(part) ? change.apply(xml) : xml)
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return copy;
  }

  @Test
  void aMergedLabelHasEachCellThatItCovers() {
    Run run = Run.cli(IMPORT, BOOK).ok();
    assertThat(run.out()).contains("BAT: [SEG4/COM0, SEG4/COM1]", "kg: SEG4/COM2");
    assertThat(run.err()).contains("merged.xlsx[逻辑表]:5", "sheets not used: \"Cover\"");
  }

  @Test
  void ofTwoTablesTheUserChoosesOne() throws IOException {
    Path both = changed("xl/workbook.xml", xml -> xml.replace("\"hidden\"", "\"visible\""));
    Run.cli(IMPORT, both).refuses("\"逻辑表\", \"Old\"", "--sheet");
    assertThat(Run.cli(IMPORT + " --sheet old", both).ok().out())
        .contains("{b: SEG0/COM0, c: SEG1/COM0}");
    Run.cli(IMPORT + " --sheet New", both).refuses("has no sheet \"New\"", "\"Cover\"");
  }

  @Test
  void aWorkbookThatUnpacksToGigabytesIsRefusedInASmallHeap() throws IOException {
    // A flushed block of a deflate stream can be repeated, so the 3 GiB are never compressed.
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(new byte[1 << 20]);
    byte[] block = new byte[4096];
    int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
    deflater.end();
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (int mebibyte = 0; mebibyte < 3072; mebibyte++) {
      stream.write(block, 0, length);
    }
    stream.write(new byte[] {3, 0});
    CRC32 sum = new CRC32();
    sum.update(stream.toByteArray());
    ZipEntry entry = new ZipEntry("xl/sharedStrings.xml");
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(stream.size());
    entry.setCrc(sum.getValue());
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(entry);
      stream.writeTo(out);
    }
    // Both headers now say "deflated", and still declare the small size.
    ByteBuffer bytes = ByteBuffer.wrap(zip.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(8, (byte) 8).put(bytes.getInt(bytes.limit() - 6) + 10, (byte) 8);
    refusedInASmallHeap(Files.write(folder.resolve("large.xlsx"), bytes.array()), "4 MiB");
  }

  @Test
  void cellsFarApartAreRefusedInASmallHeap() throws IOException {
    String rows =
        IntStream.range(20, 2000)
            .mapToObj(row -> "<row r=\"" + row + "\"><c r=\"XFD" + row + "\"><v>1</v></c></row>")
            .collect(Collectors.joining());
    refusedInASmallHeap(
        changed("sheet2", xml -> xml.replace("</sheetData>", rows + "</sheetData>")),
        "100000 cells");
  }

  private static void refusedInASmallHeap(Path file, String limit) {
    Run.process(Run.java(dev.segbridge.cli.Main.class, Run.words(IMPORT, file), "-Xmx32m"))
        .refuses(limit);
  }

  @Test
  void damagedXmlIsReadOrRefusedByName() throws IOException {
    Random random = new Random(14);
    List<String> parts =
        List.of("sheet2", "sharedStrings", "xl/workbook.xml", "rels", "Content_Types");
    for (int round = 0; round < 200; round++) {
      Path file =
          changed(
              parts.get(round % parts.size()),
              xml -> {
                int at = random.nextInt(xml.length());
                return xml.substring(0, at)
                    + List.of("", "9", "999999", "Z", "-", "<").get(random.nextInt(6))
                    + xml.substring(at + 1);
              });
      Run run = Run.cli(IMPORT, file);
      assertThat(run.exit()).as(run.err()).isIn(0, 2);
      assertThat(run.err()).contains("input.xlsx").doesNotContain("Exception");
    }
  }
}
