package org.displayhub.itests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Timer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.Displays;
import org.displayhub.api.driver.Effect;
import org.displayhub.api.driver.Step;
import org.displayhub.api.spi.DisplayStore;
import org.displayhub.api.spi.Events;
import org.displayhub.api.spi.HistoryStore;
import org.displayhub.api.spi.Transport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the bundles' classes to docs/architecture.md and docs/java-api.md. */
class ArchitectureIT {
    private static final String DRIVERS = "org.displayhub.driver..";
    private static final DescribedPredicate<JavaClass> API = resideInAPackage("org.displayhub.api..");
    private static final DescribedPredicate<JavaClass> PROMISED =
            API.and(not(resideInAnyPackage("org.displayhub.api.spi", "org.displayhub.api.support")));
    private static final DescribedPredicate<JavaClass> JDK_AND_ANNOTATIONS =
            resideInAnyPackage("", "java..", "org.jspecify..", "org.osgi.annotation..");

    private static JavaClasses bundles;

    @BeforeAll
    static void read() throws IOException {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        try (Stream<Path> modules = Files.list(Build.CHECKOUT.resolve("bundles"))) {
            // These two are test tools, and no part of a hub.
            bundles = new ClassFileImporter()
                    .importPaths(
                            modules.filter(module -> !module.endsWith("driver-testkit") && !module.endsWith("test-pty"))
                                    .map(module -> module.resolve("target/classes/org/displayhub"))
                                    .toList());
        }
    }

    @AfterAll
    static void release() {
        bundles = null;
    }

    /** So core knows no brand, a view knows no core, and the simulator shares no codec with the drivers. */
    @Test
    void bundlesKnowOnlyTheApi() {
        slices().matching("org.displayhub.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(not(resideInAPackage("org.displayhub.simulator..")), API)
                .check(bundles);
    }

    @Test
    void driversShareOnlyTheModelReader() {
        slices().matching("org.displayhub.driver.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("org.displayhub.driver.models.."))
                .check(bundles);
    }

    @Test
    void driversKnowNoSocketThreadTimerOrStore() {
        noClasses()
                .that()
                .resideInAPackage(DRIVERS)
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.net..", "java.nio.channels..", "java.util.concurrent")
                        .or(belongToAnyOf(Thread.class, Timer.class)))
                .check(bundles);
    }

    @Test
    void driversNeedOnlyWhatIsPromised() {
        noClasses()
                .that()
                .resideInAPackage(DRIVERS)
                .should()
                .dependOnClassesThat(API.and(not(PROMISED))
                        .or(belongToAnyOf(
                                Displays.class, Effect.class, Step.Result.class, Step.Failed.class, Step.Await.class)))
                .check(bundles);
    }

    @Test
    void viewsNeitherTalkToDevicesNorKeepTheHubsState() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of("rest", "shell", "mqtt", "metrics", "ui")
                        .map(view -> "org.displayhub." + view + "..")
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat(resideInAPackage("org.displayhub.api.driver")
                        .or(belongToAnyOf(
                                Transport.Connection.class,
                                Transport.UdpPort.class,
                                DisplayStore.class,
                                HistoryStore.class,
                                Events.class)))
                .check(bundles);
    }

    @Test
    void socketsAndSqlHaveOneHomeEach() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.displayhub.transport..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("io.netty..", "com.fazecast.."))
                .check(bundles);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.displayhub.store..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.sql..", "org.sqlite.."))
                .check(bundles);
    }

    @Test
    void thePromiseNamesNoLibraryAndNothingUnpromised() {
        classes()
                .that(PROMISED)
                .should()
                .onlyDependOnClassesThat(PROMISED.or(JDK_AND_ANNOTATIONS))
                .check(bundles);
    }

    /** bnd goes by the role when it tells a minor change from a major one. */
    @Test
    void eachInterfaceOfTheApiHasARole() {
        classes()
                .that(API)
                .and()
                .areInterfaces()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .beAnnotatedWith("org.osgi.annotation.versioning.ProviderType")
                .orShould()
                .beAnnotatedWith("org.osgi.annotation.versioning.ConsumerType")
                .check(bundles);
    }

    @Test
    void theManualListsThePromisedPackages() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| `(org\\.displayhub[a-z.]+)` \\|")
                .matcher(Files.readString(Build.CHECKOUT.resolve("docs/java-api.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(bundles.that(PROMISED).stream()
                        .map(JavaClass::getPackageName)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(listed);
    }
}
