package dev.faultline.server;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The direction of dependencies that docs/architecture.md draws. */
class ServerArchitectureTest {
  private static final String ROOT = "dev.faultline.server";
  private static final JavaClasses SERVER =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void packagesDependOneWay() {
    var layers =
        layeredArchitecture().consideringOnlyDependenciesInLayers().layer("api").definedBy(ROOT);
    for (String name : List.of("grpc", "http", "service", "ops", "admission", "netty")) {
      layers = layers.layer(name).definedBy(ROOT + "." + name);
    }
    layers
        .whereLayer("admission")
        .mayNotAccessAnyLayer()
        .whereLayer("netty")
        .mayNotAccessAnyLayer()
        .whereLayer("ops")
        .mayOnlyAccessLayers("admission")
        .whereLayer("service")
        .mayOnlyAccessLayers("admission", "ops")
        .whereLayer("http")
        .mayOnlyAccessLayers("admission", "ops", "service")
        .whereLayer("grpc")
        .mayOnlyAccessLayers("admission", "ops", "service", "netty")
        .ensureAllClassesAreContainedInArchitecture()
        .check(SERVER);
  }

  @Test
  void onlyTheHttpDoorTouchesJetty() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".http")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.jetty..")
        .check(SERVER);
  }

  @Test
  void onlyTheSeamGoesBeyondGrpcsPublicApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".netty")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("io.grpc.netty..", "io.grpc.internal..")
                .and(not(simpleName("NettyServerBuilder"))))
        .check(SERVER);
  }

  /** Here, since only the server's class path has the SDK and the commands too. */
  @Test
  void noTwoFilesShareAName() {
    assertThat(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("/dev/faultline/v1/"))
                .withImportOption(location -> !location.contains("$"))
                .importPackages("dev.faultline"))
        .map(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info"))
        .contains("ErrorCode", "Main")
        .doesNotHaveDuplicates();
  }
}
