package dev.segbridge.panel;

import dev.segbridge.chip.ChipType;
import dev.segbridge.chip.spec.Cell;
import dev.segbridge.chip.spec.DriveLine;
import dev.segbridge.chip.spec.Matrix;
import dev.segbridge.chip.spec.Settings;
import dev.segbridge.chip.spec.Supply;
import dev.segbridge.error.InputException;
import dev.segbridge.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A glass or LED display as it is wired to a chip. Make one with a {@link PanelBuilder}. */
public final class Panel {
  private final String name;
  private final String description;
  private final ChipType chip;
  private final Settings settings;
  private final List<Digit> digits;
  private final Map<String, List<Cell>> icons;
  private final TextLayout textLayout;
  private final Map<String, Outline> outlines;
  private final boolean reference;
  private final Map<String, Cell> elements = new LinkedHashMap<>();

  Panel(
      String name,
      String description,
      ChipType chip,
      Settings settings,
      List<Digit> digits,
      Map<String, List<Cell>> icons,
      TextLayout textLayout,
      Map<String, Outline> outlines,
      boolean reference) {
    this.name = name;
    this.description = description;
    this.chip = chip;
    this.settings = settings;
    this.digits = List.copyOf(digits);
    this.icons = Collections.unmodifiableMap(new LinkedHashMap<>(icons));
    this.textLayout = textLayout;
    this.outlines = outlines;
    this.reference = reference;
    segmentsAndIcons()
        .forEach(
            (whole, cells) -> {
              for (int part = 0; part < cells.size(); part++) {
                elements.put(partName(whole, part, cells.size()), cells.get(part));
              }
            });
  }

  /**
   * The chip's reference panel: digits from the first address, left to right, wired as in the
   * datasheet.
   */
  public static Panel reference(ChipType chip, Settings settings) {
    chip.check(settings);
    Matrix matrix = chip.matrix(settings);
    List<String> order = chip.referenceOrder(settings);
    boolean led = chip.facts().led();
    int commons = matrix.coms().size();
    int linesADigit = (order.size() + commons - 1) / commons;
    List<Digit> digits = new ArrayList<>();
    for (int index = 0; index < (led ? commons : matrix.segs().size() / linesADigit); index++) {
      Map<String, Cell> segments = new LinkedHashMap<>();
      for (int k = 0; k < Math.min(order.size(), matrix.segs().size()); k++) {
        int seg = led ? k : index * linesADigit + k / commons;
        segments.put(
            order.get(k),
            new Cell(matrix.segs().get(seg), matrix.coms().get(led ? index : k % commons)));
      }
      digits.add(Digit.of(1, segments));
    }
    return new Panel(
        chip.name(),
        "Reference panel of the " + chip.title(),
        chip,
        settings,
        digits,
        Map.of(),
        TextLayout.NONE,
        Map.of(),
        true);
  }

  /** A panel that is only for drawing. Its digits are not checked. */
  public static Panel sketch(ChipType chip, List<Digit> digits) {
    return new Panel(
        "sketch", "", chip, Settings.DEFAULTS, digits, Map.of(), TextLayout.NONE, Map.of(), false);
  }

  public boolean isReference() {
    return reference;
  }

  /** The full name of a segment, such as 2dp for the point of the second digit. */
  public static String segmentName(int digitIndex, String segment) {
    return (digitIndex + 1) + segment;
  }

  /**
   * The name of the element that one cell of a segment or an icon lights. With two cells, the icon
   * power has the elements power.1 and power.2.
   */
  public static String partName(String whole, int partIndex, int parts) {
    return parts == 1 ? whole : whole + "." + (partIndex + 1);
  }

  /**
   * The same panel with other settings. A reference panel is rewired to suit them. Any other panel
   * must already fit them.
   */
  public Panel with(Settings changes) {
    Settings changed = settings.and(changes);
    if (reference) {
      return reference(chip, changed);
    }
    chip.check(changed);
    for (Map.Entry<String, Cell> element : elements.entrySet()) {
      try {
        chip.requireCell(changed, element.getValue());
      } catch (InputException lost) {
        throw new InputException(
            "That setting would leave "
                + element.getKey()
                + " of "
                + name
                + " dark. "
                + lost.getMessage(),
            lost);
      }
    }
    return new Panel(name, description, chip, changed, digits, icons, textLayout, outlines, false);
  }

  /** The same panel with these fields, bars and glyphs. */
  public Panel with(TextLayout layout) {
    return new Panel(name, description, chip, settings, digits, icons, layout, outlines, reference);
  }

  Panel withOutlines(Map<String, Outline> checked) {
    return new Panel(
        name,
        description,
        chip,
        settings,
        digits,
        icons,
        textLayout,
        checked,
        reference && checked.isEmpty());
  }

  /**
   * What may harm this panel or its chip, or give a wrong picture, with these settings and this
   * supply.
   */
  public List<String> warnings(Supply supply) {
    List<String> warnings = new ArrayList<>();
    chip.supplyRange().warning(supply, chip.title()).ifPresent(warnings::add);
    if (hasDoubtfulMultiplex()) {
      int commons = chip.matrix(settings).coms().size();
      warnings.add(
          name
              + " does not give its multiplex mode, so "
              + (commons == 1 ? "static drive" : "1:" + commons)
              + " is guessed from the cells that it names. A glass with more commons then shows wrong segments, and may be overdriven."
              + " Give the glass's mux under `settings` in the panel file, or with --set.");
    }
    warnings.addAll(chip.warnings(settings, supply));
    return warnings;
  }

  /**
   * Whether an LCD's multiplex was guessed to be below 1:4. The glass may have commons that no cell
   * names.
   */
  public boolean hasDoubtfulMultiplex() {
    return chip.facts().settings().stream()
            .anyMatch(setting -> setting.names().contains("mux") && settings.isGuessed(setting))
        && chip.matrix(settings).coms().size() < 4;
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public ChipType chip() {
    return chip;
  }

  public Settings settings() {
    return settings;
  }

  public List<Digit> digits() {
    return digits;
  }

  public Map<String, List<Cell>> icons() {
    return icons;
  }

  /**
   * The shapes on the real glass, for the elements that have one. An {@link OutlineBuilder} adds
   * them.
   */
  public Map<String, Outline> outlines() {
    return outlines;
  }

  /** The wired cells of which no element has an outline. */
  public Set<Cell> cellsWithoutOutline() {
    Set<Cell> cells = cells();
    outlines.keySet().forEach(element -> cells.remove(elements.get(element)));
    return cells;
  }

  public TextLayout textLayout() {
    return textLayout;
  }

  /** The cells of the digits' segments, then of the icons, by name. */
  public Map<String, List<Cell>> segmentsAndIcons() {
    Map<String, List<Cell>> named = new LinkedHashMap<>();
    for (int index = 0; index < digits.size(); index++) {
      for (String segment : Digit.NAMES) {
        if (digits.get(index).has(segment)) {
          named.put(segmentName(index, segment), digits.get(index).cells(segment));
        }
      }
    }
    named.putAll(icons);
    return named;
  }

  /**
   * Everything that can light, with its cell: the digits' segments, then the icons. Tied segments
   * have the same cell. A mark with several cells is one element for each; see {@link #partName}.
   */
  public Map<String, Cell> elements() {
    return Collections.unmodifiableMap(elements);
  }

  public Set<Cell> cells() {
    return new TreeSet<>(elements.values());
  }

  /** The commons, or the segment lines, that the panel uses, in order. */
  public List<DriveLine> lines(boolean common) {
    Set<Integer> numbers = new TreeSet<>();
    elements.values().forEach(cell -> numbers.add(common ? cell.com() : cell.seg()));
    return numbers.stream().map(number -> new DriveLine(common, number)).toList();
  }

  /** The names of the elements whose cells are in {@code lit}. */
  public List<String> namesOf(Set<Cell> lit) {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, Cell> element : elements.entrySet()) {
      if (lit.contains(element.getValue())) {
        names.add(element.getKey());
      }
    }
    return names;
  }

  /** The icons, and the colons as "colon" or as "colon1", "colon2" and so on. */
  public Map<String, List<Cell>> iconsAndColons() {
    List<List<Cell>> colons =
        digits.stream()
            .map(digit -> digit.cells(Digit.COLON))
            .filter(cells -> !cells.isEmpty())
            .toList();
    Map<String, List<Cell>> named = new LinkedHashMap<>(icons);
    for (int i = 0; i < colons.size(); i++) {
      named.putIfAbsent(Digit.COLON + (colons.size() == 1 ? "" : i + 1), colons.get(i));
    }
    return named;
  }

  /**
   * Finds cells by the name of an icon, of a segment such as 2dp, of an element such as power.1, or
   * of a cell. Tied segments may be named together, as 1b+1c or 1bc. The result is empty for any
   * other name.
   */
  public List<Cell> find(String typed) {
    Map<String, List<Cell>> named = iconsAndColons();
    named.putAll(segmentsAndIcons());
    elements.forEach((element, cell) -> named.putIfAbsent(element, List.of(cell)));
    return Names.find(typed, named.keySet())
        .map(named::get)
        .or(() -> chip.pinout().tryCell(typed).map(List::of))
        .orElseGet(() -> findTied(typed));
  }

  private List<Cell> findTied(String typed) {
    List<List<Cell>> found =
        PanelBuilder.parseSegments(typed).stream()
            .map(
                segment ->
                    segment.digit() < digits.size()
                        ? digits.get(segment.digit()).cells(segment.name())
                        : List.<Cell>of())
            .distinct()
            .toList();
    return found.size() == 1 ? found.get(0) : List.of();
  }

  /** Like {@link #find}, but refuses an unknown name, and a cell that the chip does not drive. */
  public List<Cell> cells(String typed) {
    List<Cell> cells = find(typed);
    if (cells.isEmpty()) {
      throw unknown(typed);
    }
    cells.forEach(cell -> chip.requireCell(settings, cell));
    return cells;
  }

  private InputException unknown(String typed) {
    return new InputException(
        Names.unknown(typed, iconsAndColons().keySet(), "an icon of " + name).getMessage()
            + " A segment such as 1a, or a cell such as "
            + chip.pinout().name(new Cell(2, 1))
            + ", also serves.");
  }
}
