package org.displayhub.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DiscoveringDriver;
import org.displayhub.api.driver.ModelDriver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A model file either has mistakes, each with its line, or gives channels whose every action runs. */
abstract class ModelFiles extends Target {
    private static final int MAX_CHANNELS_TRIED = 12;

    private Path file;

    abstract Protocol protocol();

    /** Returns scripts of replies, with each of which every action is tried. */
    abstract List<String> replies();

    @BeforeAll
    void placeTheFile(@TempDir Path folder) {
        file = folder.resolve("mine.yaml");
    }

    @Override
    protected boolean check(byte[] input) {
        try {
            Files.write(file, input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        var driver = (DiscoveringDriver) ((ModelDriver) protocol().driver()).withModels(List.of(file));
        List<String> problems = driver.spec().problems();
        for (String problem : problems) {
            assertThat(problem).matches("[-a-z0-9]+\\.yaml:[1-9]\\d*: .+").hasSizeLessThan(2_000);
            assertPrintable(problem);
        }
        if (problems.isEmpty()) {
            exercise(driver, text(input));
        }
        return problems.isEmpty();
    }

    private void exercise(DiscoveringDriver driver, String yaml) {
        DisplayConfig config =
                DisplayConfig.of("a", driver.spec().id(), "serial://COM3").withModel("mine");
        Context context = new Context(config, driver.spec());
        driver.open(context);
        assertThat(context.channels()).map(Channel::id).doesNotHaveDuplicates();
        List<String> commands = new ArrayList<>();
        List<Channel> touched = context.channels().stream()
                .filter(channel -> yaml.contains(channel.id().replaceFirst("-(add|delete|clear|reset)$", "") + ":"))
                .limit(MAX_CHANNELS_TRIED)
                .toList();
        for (Channel channel : touched) {
            for (Action action : channel.actions()) {
                replies()
                        .forEach(script ->
                                commands.add(action.id() + " " + channel.id() + " " + sample(channel.type()) + script));
            }
        }
        protocol().play(driver, config, commands);
    }

    private static String sample(ValueType type) {
        if (type instanceof ValueType.Range range) {
            return String.valueOf(range.max() == null ? 1 : range.max());
        } else if (type instanceof ValueType.Choice choice) {
            return choice.options().get(0).id();
        } else if (type instanceof ValueType.Items list) {
            return sample(list.item());
        } else if (type instanceof ValueType.Fields record) {
            return String.join(
                    ",",
                    record.fields().stream()
                            .map(field -> field.id() + "=" + sample(field.type()))
                            .toList());
        } else if (type instanceof ValueType.Text text) {
            return text.format().startsWith("HH") ? "07:30" : "2024-03-09";
        }
        return "on";
    }
}
