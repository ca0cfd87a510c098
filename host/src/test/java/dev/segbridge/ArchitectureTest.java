package dev.segbridge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.segbridge");

  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "protocol",
          "error",
          "text",
          "io",
          "capture",
          "chip",
          "panel",
          "bridge",
          "session",
          "decode",
          "diagnose",
          "prompt",
          "inspect",
          "mapping",
          "script",
          "station",
          "web",
          "cli");

  @Test
  void dependenciesPointOneWay() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      String[] above =
          LAYERS.subList(i + 1, LAYERS.size()).stream()
              .map(layer -> "dev.segbridge." + layer + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("dev.segbridge." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void modelsAndDriversShareNoEncoding() {
    String models = ".*(Model|UartBurst|\\.chip\\.model\\..*)(\\$.*)?";
    String drivers =
        ".*(Driver|Slave|Commands|77Settings|\\.(Fzh|Fm|Bl)\\d+|\\.chip\\.driver\\..*|\\.protocol\\..*)(\\$.*)?";
    noClasses()
        .that()
        .haveNameMatching(models)
        .and()
        .haveNameNotMatching(".*package-info")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(drivers)
        .check(CLASSES);
    noClasses()
        .that()
        .haveNameMatching(drivers)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(models)
        .check(CLASSES);
  }

  @Test
  void onlyTheCatalogueNamesAChip() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..chip..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.chip\\.(fzh|fm|bl)\\d+\\..*")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineUsesPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.jline..")
        .check(CLASSES);
  }
}
