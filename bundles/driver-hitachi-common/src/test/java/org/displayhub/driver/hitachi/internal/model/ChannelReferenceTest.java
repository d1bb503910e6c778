package org.displayhub.driver.hitachi.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.Catalog;
import org.junit.jupiter.api.Test;

/** Generates the channel reference from the model files. */
class ChannelReferenceTest {
    private static final Path PAGE = Path.of("../../docs/hitachi-channels.md");
    private static final String REGENERATE = "mvn -Dquick -pl bundles/driver-hitachi-common -am test"
            + " -Dtest=ChannelReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";
    private static final String INTRODUCTION = """
            # Hitachi channels

            The channels of each built-in model of the [Hitachi drivers](hitachi.md). They follow the makers' manuals, and
            have not met real hardware. You can [add a model](models.md).

            | Mark | Meaning |
            |---|---|
            | **Bold** | Destructive: all but a get needs confirmation |
            | *Italic* | Optional: it drops out where the projector refuses it |
            | step | `increment` and `decrement` |
            | Backup | Whether a backup keeps the value |
            | Type | The manual's type code, in hex |

            This page is generated from the model files, by:

            ```sh
            %s
            ```
            """.formatted(REGENERATE);

    private final Catalog<Model> models = HitachiModels.load(List.of());

    @Test
    void thePageIsUpToDate() throws IOException {
        String page = page();
        if (System.getProperty("regenerate") != null) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readAllLines(PAGE))
                .withFailMessage("docs/hitachi-channels.md is out of date. Run: %s", REGENERATE)
                .isEqualTo(page.lines().toList());
    }

    /** The first model of a brand is listed in full, and its siblings by what they lack. */
    private String page() {
        Map<String, Model> firsts = new LinkedHashMap<>();
        StringBuilder page = new StringBuilder(INTRODUCTION + "\n## Models\n\n");
        page.append(row("Model", "Name", "Channels", "Details")).append("|---|---|---|---|\n");
        for (String id : models.ids()) {
            Model model = models.get(id);
            Model first = firsts.computeIfAbsent(id.split("-", 2)[0], brand -> model);
            String link = "[`%s`](#%1$s)".formatted(first.id());
            page.append(row(
                    "`" + id + "`",
                    model.label(),
                    String.valueOf(model.channels().size()),
                    first.id().equals(id) ? link : "As " + link + lacks(model, first)));
        }
        firsts.values().forEach(model -> page.append(section(model)));
        return page.toString();
    }

    private static String lacks(Model model, Model first) {
        List<String> lacking = new ArrayList<>();
        for (Channel full : first.channels()) {
            model.control(full.id())
                    .ifPresentOrElse(
                            control -> options(full).stream()
                                    .filter(option ->
                                            !options(control.channel()).contains(option))
                                    .forEach(option -> lacking.add("`" + full.id() + " " + option.id() + "`")),
                            () -> lacking.add("`" + full.id() + "`"));
        }
        assertThat(model.channels())
                .allMatch(channel -> first.control(channel.id()).isPresent());
        return lacking.isEmpty() ? "" : ", without " + String.join(", ", lacking);
    }

    private static String section(Model model) {
        StringBuilder text = new StringBuilder("\n## " + model.id() + "\n");
        model.controls().stream()
                .collect(Collectors.groupingBy(
                        control -> control.channel().category(), LinkedHashMap::new, Collectors.toList()))
                .forEach((category, controls) -> {
                    text.append("\n### " + model.id() + ": " + category + "\n\n")
                            .append(row("Channel", "Label", "Actions", "Value", "Backup", "Type"))
                            .append("|---|---|---|---|---|---|\n");
                    controls.forEach(control -> text.append(row(control)));
                });
        return text.toString();
    }

    private static String row(Control control) {
        Channel channel = control.channel();
        return row(
                marked(channel.id(), channel.destructive(), control.optional()),
                channel.label(),
                join(channel.actions().stream().map(Action::id)).replace("increment, decrement", "step"),
                value(control),
                channel.setting() ? "yes" : "",
                join(TypeCodes.of(control.mapping()).stream().map("%04X"::formatted)));
    }

    private static String value(Control control) {
        ValueType type = control.channel().type();
        if (control.mapping() instanceof Mapping.Faults faults) {
            return join(faults.codes().entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .map(code -> "%02X `%s`%s"
                            .formatted(
                                    code.getKey(),
                                    code.getValue().part(),
                                    code.getValue().severity().equals("error") ? "" : " (warning)")));
        } else if (control.mapping() instanceof Mapping.InputLevel) {
            return "number, for the current input";
        } else if (type instanceof ValueType.Choice choice) {
            Set<String> optional =
                    control.mapping() instanceof Mapping.Selection selection ? selection.optional() : Set.of();
            return join(choice.options().stream()
                    .map(option -> marked(option.id(), option.destructive(), optional.contains(option.id()))));
        } else if (type instanceof ValueType.Range range && !range.unit().isEmpty()) {
            return "number (" + range.unit() + ")";
        }
        return type instanceof ValueType.None ? "" : type.kind();
    }

    private static List<ValueType.Option> options(Channel channel) {
        return channel.type() instanceof ValueType.Choice choice ? choice.options() : List.of();
    }

    private static String marked(String id, boolean destructive, boolean optional) {
        String mark = (destructive ? "**" : "") + (optional ? "*" : "");
        return mark + "`" + id + "`" + mark;
    }

    private static String join(Stream<String> words) {
        return words.collect(Collectors.joining(", "));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
