package dev.faultline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The direction of dependencies that docs/architecture.md draws. */
class ArchitectureTest {
  private static final JavaClasses SDK =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/v1/"))
          .importPackages("dev.faultline");

  /** From the bottom up. The root package is the empty name. */
  private static final List<Set<String>> ROWS =
      List.of(
          Set.of("internal.cause", "internal.text"),
          Set.of("redact", "internal.time", "internal.words"),
          Set.of("internal.wire", "internal.coding"),
          Set.of(""),
          Set.of("outside", "policy", "repair", "internal.traffic"),
          Set.of("internal.read", "internal.reply"),
          Set.of("internal.rules", "internal.remedy"),
          Set.of("internal.extract"),
          Set.of("classify", "grpc", "http"),
          Set.of("adapter", "clients", "remote"),
          Set.of("gateway"));

  @Test
  void noPackageDependsOnOneInAHigherRow() {
    List<String> upward = new ArrayList<>();
    for (JavaClass type : SDK) {
      for (Dependency edge : type.getDirectDependenciesFromSelf()) {
        if (SDK.contain(edge.getTargetClass().getName())
            && row(edge.getTargetClass()) > row(type)) {
          upward.add(edge.getDescription());
        }
      }
    }
    assertThat(upward).isEmpty();
  }

  @Test
  void packagesInOneRowDependOneWay() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(SDK);
  }

  @Test
  void whatDecidesNeverReadsAnError() {
    noClasses()
        .that()
        .resideInAnyPackage("..policy..", "..repair..", "..gateway..", "..adapter..", "..clients..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.read..", "..internal.rules..", "..internal.extract..")
        .check(SDK);
  }

  @Test
  void onlyTheRemoteClassifierTouchesNetty() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.faultline.remote")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.netty..", "io.grpc.netty..")
        .check(SDK);
  }

  private static int row(JavaClass type) {
    String name = type.getPackageName().replaceFirst("^dev\\.faultline\\.?", "");
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("give the package " + name + " its row"));
  }
}
