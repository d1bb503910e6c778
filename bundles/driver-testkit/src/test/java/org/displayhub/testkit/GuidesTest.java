package org.displayhub.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/** Compiles each Java example of the guides as a file of its own, and runs the example test on the example driver. */
class GuidesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern CLASS = Pattern.compile("class (\\w+)");

    @TempDir
    static Path folder;

    private static URLClassLoader examples;

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        for (String page : List.of("writing-a-driver.md", "java-api.md")) {
            List<MatchResult> found = EXAMPLE.matcher(Files.readString(Path.of("../../docs", page)))
                    .results()
                    .toList();
            assertThat(found).as(page).isNotEmpty();
            for (MatchResult example : found) {
                String name = CLASS.matcher(example.group(1))
                        .results()
                        .findFirst()
                        .orElseThrow(
                                () -> new AssertionError(page + " has an example that is no class: " + example.group()))
                        .group(1);
                arguments.add(Files.writeString(folder.resolve(name + ".java"), example.group(1))
                        .toString());
            }
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(exit).as("%s", errors).isZero();
        examples = new URLClassLoader(new URL[] {folder.toUri().toURL()}, GuidesTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        if (examples != null) {
            examples.close();
        }
    }

    @Test
    void theMinimalDriverIsShort() throws IOException {
        assertThat(Files.readAllLines(folder.resolve("AcmeDriver.java"))).hasSizeLessThan(100);
    }

    @TestFactory
    Stream<DynamicTest> theMinimalDriverConforms() throws ClassNotFoundException {
        Class<?> suite = examples.loadClass("AcmeDriverTest");
        return Stream.of(suite.getMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .map(method -> dynamicTest(
                        method.getName(),
                        () -> ReflectionSupport.invokeMethod(method, ReflectionSupport.newInstance(suite))));
    }
}
