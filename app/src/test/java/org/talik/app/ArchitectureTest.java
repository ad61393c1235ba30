package org.talik.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.talik");

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("model")
        .definedBy("org.talik.model..")
        .layer("processing")
        .definedBy("org.talik.processing..")
        .layer("devices")
        .definedBy("org.talik.devices..")
        .layer("render")
        .definedBy("org.talik.render..")
        .layer("app")
        .definedBy("org.talik.app..")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("processing")
        .mayOnlyAccessLayers("model")
        .whereLayer("render")
        .mayOnlyAccessLayers("model")
        .whereLayer("devices")
        .mayOnlyAccessLayers("model", "processing")
        .check(PRODUCT);
  }

  @Test
  void onlyRenderAndAppUseJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.talik.render..", "org.talik.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "org.fxyz3d..", "org.controlsfx..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.talik.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void packagesAreNamedForTheirSubject() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..utils..", "..manager..", "..helper..")
        .check(PRODUCT);
  }
}
