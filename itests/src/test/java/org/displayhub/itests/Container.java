package org.displayhub.itests;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.composite;
import static org.ops4j.pax.exam.CoreOptions.environment;
import static org.ops4j.pax.exam.CoreOptions.propagateSystemProperties;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;
import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.configureConsole;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.doNotModifyLogConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import net.bytebuddy.ByteBuddy;
import org.assertj.core.api.Assertions;
import org.awaitility.Awaitility;
import org.hamcrest.Matchers;
import org.ops4j.pax.exam.Option;

/** Tells Pax Exam how to run the archive. The container, and so its log, stays under {@code target/exam}. */
public final class Container {
    private Container() {}

    public static Option distribution() throws IOException {
        // Pax Exam would pass this JVM's input on to Karaf, and with it Failsafe's order to exit.
        System.setIn(InputStream.nullInputStream());

        String karaf = System.getProperty("itests.karaf");
        Path target = Build.CHECKOUT.resolve("itests/target");
        Path exam = Files.createDirectories(target.resolve("exam"));
        return composite(
                karafDistributionConfiguration()
                        .frameworkUrl(Build.ARCHIVE.toUri().toString())
                        .karafVersion(karaf)
                        .unpackDirectory(exam.toFile())
                        .useDeployFolder(false),
                configureConsole().ignoreLocalConsole().ignoreRemoteShell(),
                doNotModifyLogConfiguration(),
                keepRuntimeFolder(),
                systemTimeout(Patience.LIMIT.toMillis()),
                propagateSystemProperties("itests.checkout", "itests.version"),
                systemProperty("itests.classpath").value(System.getProperty("java.class.path")),
                environment(
                        "DISPLAYHUB_HTTP_HOST=127.0.0.1",
                        "DISPLAYHUB_HTTP_PORT=" + Ports.free(),
                        "DISPLAYHUB_USERDATA=" + Files.createTempDirectory(exam, "userdata")),
                editConfigurationFilePut(
                        "etc/org.ops4j.pax.url.mvn.cfg",
                        "org.ops4j.pax.url.mvn.localRepository",
                        target.resolve("exam-repository").toString()),
                // Pax Exam does not go through bin/karaf, which would pass these.
                vmOptions(
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + exam,
                        "-Dfile.encoding=UTF-8",
                        "--patch-module=java.base=lib/endorsed/org.apache.karaf.specs.locator-" + karaf + ".jar",
                        "--patch-module=java.xml=lib/endorsed/org.apache.karaf.specs.java.xml-" + karaf + ".jar",
                        "--add-exports=java.base/org.apache.karaf.specs.locator=java.xml,ALL-UNNAMED",
                        "--add-reads=java.xml=java.logging",
                        "--add-opens=java.base/java.net=ALL-UNNAMED"),
                bundleOf(Assertions.class),
                bundleOf(ByteBuddy.class),
                bundleOf(Awaitility.class),
                bundleOf(Matchers.class));
    }

    private static Option bundleOf(Class<?> type) {
        return bundle(type.getProtectionDomain().getCodeSource().getLocation().toString());
    }
}
