package dev.segbridge.mapping.table;

import dev.segbridge.error.InputException;
import dev.segbridge.io.CsvReader;
import dev.segbridge.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * Cuts the sheets of an .xlsx file into grids. A merged cell gives its text to all that it covers.
 */
final class Workbook {
  private static final int MAX_XML_MIB = 4;
  private static final int MAX_TOTAL_MIB = 64;

  private Workbook() {}

  /**
   * The grid of each visible sheet, or only of the one that is {@code wanted}, by the sheet's name.
   */
  static Map<String, Grid> read(Path file, Optional<String> wanted) {
    Map<String, Grid> grids = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      requireSmall(file, zip);
      Map<String, String> parts = new HashMap<>();
      forEach(
          zip,
          "xl/_rels/workbook.xml.rels",
          "Relationship",
          xml ->
              parts.put(xml.getAttributeValue(null, "Id"), xml.getAttributeValue(null, "Target")));
      try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
        List<String> names = book.getSheets().map(Sheet::getName).toList();
        Optional<String> chosen =
            wanted.map(
                name ->
                    Names.find(name, names)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    file
                                        + " has no sheet "
                                        + Names.quote(name)
                                        + ". It has "
                                        + TableWords.some(names)
                                        + ".")));
        long cells = 0;
        for (Sheet sheet : book.getSheets().toList()) {
          if (chosen
              .map(sheet.getName()::equals)
              .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE)) {
            // The reader does not report merged cells, so they are taken from the sheet's XML.
            String part = parts.getOrDefault(sheet.getId(), "");
            List<CellRangeAddress> merged = new ArrayList<>();
            forEach(
                zip,
                part.startsWith("/") ? part.substring(1) : "xl/" + part,
                "mergeCell",
                xml -> merged.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"))));
            Grid grid = grid(file + "[" + Names.printable(sheet.getName()) + "]", sheet, merged);
            cells += grid.rows().stream().mapToLong(List::size).sum();
            Grid.requireSize(file.toString(), cells);
            grids.put(sheet.getName(), grid);
          }
        }
      }
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // The reader reports damage with many kinds of unchecked exception.
      throw new InputException(
          file
              + ": this is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.",
          damaged);
    }
    return grids;
  }

  /**
   * Unpacks and counts what may be read, because the size that a zip file declares may be false.
   */
  private static void requireSmall(Path file, ZipFile zip) throws IOException {
    long declared = 0;
    long unpacked = 0;
    for (Iterator<? extends ZipEntry> entries = zip.entries().asIterator(); entries.hasNext(); ) {
      ZipEntry entry = entries.next();
      declared += entry.getSize();
      if (!entry.getName().matches("xl/(media|embeddings)/.*")) {
        try (InputStream in = zip.getInputStream(entry)) {
          unpacked += in.skip((MAX_XML_MIB << 20) + 1L);
        }
      }
      if (unpacked > MAX_XML_MIB << 20 || declared > MAX_TOTAL_MIB << 20) {
        throw new InputException(
            file
                + ": unpacked, the workbook is over the limit of "
                + MAX_XML_MIB
                + " MiB, or "
                + MAX_TOTAL_MIB
                + " MiB with its pictures. Copy the table to a workbook of its own.");
      }
    }
  }

  private static void forEach(
      ZipFile zip, String part, String element, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new IOException(part + " is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(element)) {
          action.accept(xml);
        }
      }
    }
  }

  private static Grid grid(String source, Sheet sheet, List<CellRangeAddress> merged)
      throws IOException {
    NavigableMap<Integer, List<String>> texts = new TreeMap<>();
    int width = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
          cells.add(cell == null ? "" : cell.getText());
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          texts.put(row.getRowNum() - 1, new ArrayList<>(cells));
          width = Math.max(width, cells.size());
          Grid.requireSize(source, (long) width * texts.size());
        }
      }
    }
    for (List<String> cells : texts.values()) {
      cells.addAll(Collections.nCopies(width - cells.size(), ""));
    }
    long covered = 0;
    for (CellRangeAddress range : merged) {
      List<String> first = texts.get(range.getFirstRow());
      if (first != null && range.getFirstColumn() < width) {
        String text = first.get(range.getFirstColumn());
        for (List<String> cells :
            texts.subMap(range.getFirstRow(), true, range.getLastRow(), true).values()) {
          List<String> span =
              cells.subList(range.getFirstColumn(), Math.min(width, range.getLastColumn() + 1));
          Collections.fill(span, text);
          covered += span.size();
          Grid.requireSize(source, covered);
        }
      }
    }
    return Grid.of(
        source,
        texts.entrySet().stream()
            .map(row -> new CsvReader.Row(row.getKey() + 1L, row.getValue()))
            .toList());
  }
}
