package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Makes the jars and KARs that are swapped in. */
final class SwapFiles {
    private SwapFiles() {}

    /** Returns a driver's jar as the distribution has it in which this runs. */
    static byte[] shipped(String driver) throws IOException {
        return Files.readAllBytes(Path.of(System.getProperty("karaf.home"), place(driver)));
    }

    /** Returns where in a distribution a driver's jar is. */
    static String place(String driver) {
        return "system/org/displayhub/%1$s/%2$s/%1$s-%2$s.jar".formatted("displayhub-driver-" + driver, Build.VERSION);
    }

    /** Returns a shipped driver under another version number. */
    static byte[] jar(String driver, String version) throws IOException {
        return renumbered(shipped(driver), version);
    }

    static byte[] renumbered(byte[] jar, String version) throws IOException {
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(jar))) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
            in.getManifest().getMainAttributes().putValue("Bundle-Version", version);
            return zip(in.getManifest(), entries);
        }
    }

    /** Returns a KAR with one feature, which holds that jar. */
    static byte[] kar(byte[] jar, String version) throws IOException {
        String features = """
                <features name="swap-%1$s" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
                  <feature name="swap" version="%1$s">
                    <bundle start-level="80">mvn:org.example/swap/%1$s</bundle>
                  </feature>
                </features>
                """.formatted(version);
        String stem = "repository/org/example/swap/%1$s/swap-%1$s".formatted(version);
        return zip(manifest(""), Map.of(stem + ".jar", jar, stem + "-features.xml", features.getBytes(UTF_8)));
    }

    /** Returns a bundle of {@link SwapToy}, as the driver of that id and with that fault. */
    static byte[] toy(String id, String version, String fault) throws IOException {
        Manifest manifest = manifest("""
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: org.example.%s
                Bundle-Version: %s
                Import-Package: org.displayhub.api,org.displayhub.api.driver
                Service-Component: toy.xml
                """.formatted(id, version));
        String component = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="toy" init="1">
                  <property name="id" value="%s"/>
                  <property name="fault" value="%s"/>
                  <service><provide interface="org.displayhub.api.driver.DisplayDriver"/></service>
                  <implementation class="org.displayhub.itests.SwapToy"/>
                </scr:component>
                """.formatted(id, fault);
        String file = "org/displayhub/itests/SwapToy.class";
        try (InputStream code = SwapFiles.class.getClassLoader().getResourceAsStream(file)) {
            return zip(manifest, Map.of("toy.xml", component.getBytes(UTF_8), file, code.readAllBytes()));
        }
    }

    private static Manifest manifest(String headers) throws IOException {
        return new Manifest(new ByteArrayInputStream(("Manifest-Version: 1.0\n" + headers).getBytes(UTF_8)));
    }

    private static byte[] zip(Manifest manifest, Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
