package org.displayhub.driver.lg.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.Catalog;
import org.junit.jupiter.api.Test;

/** Generates the channel reference from the model files. */
class ChannelReferenceTest {
    private static final Path PAGE = Path.of("../../docs/lg-channels.md");
    private static final String REGENERATE = "mvn -Dquick -pl bundles/driver-lg -am test"
            + " -Dtest=ChannelReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";
    private static final String INTRODUCTION = """
            # LG channels

            The channels of the two built-in models of the [LG driver](lg.md). They follow LG's manuals, and have not met
            real hardware. No display has them all. You can [add a model](models.md#lg-kinds).

            ## Examples

            ```text
            display:set lobby daylight-saving-start "month=march, week=5, weekday=sunday, hour=2"
            display:set lobby fail-over-order "hdmi1, hdmi2, displayport, dvi"
            display:execute lobby clock-sync
            display:execute lobby on-timers-add "repeat=mon-fri, time=07:30, input=displayport"
            display:get lobby on-timers
            display:execute lobby on-timers-delete 1
            display:execute lounge tune "channel=394, source=digital"
            display:execute lounge key volume-up
            ```

            ## Notes

            | Channel | Note |
            |---|---|
            | `input`, and any choice | A code that the model does not list reads as `code-e0`, for example. On signage a connector's PC and video (DTV) codes are two options |
            | `tint`, `balance`, `color-temperature` | 50 is neutral |
            | `clock-sync` | Sets `date` and `time` to the hub's local time. Timers, schedules and daylight saving need the clock |
            | Timers, `brightness-schedule` | Each entry has a `number`, which `-delete` takes. An edit may renumber the others, so read the list again. A backup leaves the lists out |
            | `on-timers-add` | Takes two requests. If the second fails, the message says that the timer may lack its input |
            | `brightness-schedule` | Some displays hide it while `brightness-schedule-enabled` is off, so an empty list is then `refused` |
            | `tile-mode` | 1 x 1 is off. Some manuals give the rows first in the reply; [`rows-first`](models.md#lg-kinds) is for those displays |
            | `faults` | Made from `fans` and the failed sensors. What the display does not tell is no fault; if it tells nothing, `faults` has no value |
            | `temperature` | The first sensor of `temperatures`; most displays have one |
            | `fail-over-order` | Name each input that the display has, with `fail-over-mode` at `manual` |

            ## Uncertain commands

            | Channel | Doubt | What the driver does |
            |---|---|---|
            | `color-temperature` (signage) | The range is 0 to 100, or 3,200 to 13,000 K on later displays | Has a channel for each. Reading the wrong one is `unsupported`, and names the other |
            | `remote-lock` (signage) | The manuals print the reply with `x`, where the rule gives `p` | Takes both |
            | `wake-on-lan` | One manual prints `00` for on; field reports say `01` | Sends `01`, or `00` with the option `wakeOnLanInverted`. A backup leaves it out |

            ## Reading the tables

            | Mark | Meaning |
            |---|---|
            | **Bold** | Destructive: all but a get needs confirmation |
            | *Italic* | A field that may be left out |
            | step | `increment` and `decrement` |
            | Backup | Whether a backup keeps the value |
            | Command | The manual's letters, and the selector in hex |

            This page is generated from the model files, by:

            ```sh
            %s
            ```
            """.formatted(REGENERATE);

    @Test
    void thePageIsUpToDate() throws IOException {
        Catalog<Model> models = LgModels.load(List.of());
        String page = models.ids().stream()
                .map(id -> section(models.get(id)))
                .collect(Collectors.joining("", INTRODUCTION, ""));
        if (System.getProperty("regenerate") != null) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readAllLines(PAGE))
                .withFailMessage("docs/lg-channels.md is out of date. Run: %s", REGENERATE)
                .isEqualTo(page.lines().toList());
    }

    private static String section(Model model) {
        StringBuilder text = new StringBuilder("\n## " + model.id() + "\n");
        model.channels().stream()
                .collect(Collectors.groupingBy(Channel::category, LinkedHashMap::new, Collectors.toList()))
                .forEach((category, channels) -> {
                    text.append("\n### " + model.id() + ": " + category + "\n\n")
                            .append(row("Channel", "Label", "Actions", "Value", "Backup", "Command"))
                            .append("|---|---|---|---|---|---|\n");
                    channels.forEach(channel -> text.append(row(
                            marked(channel.id(), channel.destructive() ? "**" : ""),
                            channel.label(),
                            join(channel.actions().stream().map(Action::id)).replace("increment, decrement", "step"),
                            value(channel.type()),
                            channel.setting() ? "yes" : "",
                            join(commands(model, model.control(channel.id()).orElseThrow())))));
                });
        return text.toString();
    }

    private static String value(ValueType type) {
        if (type instanceof ValueType.Choice choice) {
            return join(choice.options().stream().map(option -> marked(option.id(), option.destructive() ? "**" : "")));
        } else if (type instanceof ValueType.Range range) {
            return ((range.max() == null ? "number" : range.min() + " to " + range.max()) + " " + range.unit()).strip();
        } else if (type instanceof ValueType.Text text && !text.format().isEmpty()) {
            return text.format();
        } else if (type instanceof ValueType.Items list) {
            return "A list of " + value(list.item());
        } else if (type instanceof ValueType.Fields named) {
            return named.fields().stream()
                    .map(field -> marked(field.id(), field.required() ? "" : "*") + " (" + value(field.type()) + ")")
                    .collect(Collectors.joining("; "));
        }
        return type instanceof ValueType.None ? "" : type.kind();
    }

    private static Stream<String> commands(Model model, Control control) {
        if (control instanceof ValueControl value) {
            return names(value.code());
        } else if (control instanceof TextControl text) {
            return names(text.code());
        } else if (control instanceof InvertibleSwitch invertible) {
            return commands(model, invertible.inner());
        } else if (control instanceof TileMode tiles) {
            return names(tiles.set(), tiles.check());
        } else if (control instanceof ClockSync sync) {
            return Stream.of(sync.date(), sync.time()).flatMap(part -> commands(model, part));
        } else if (control instanceof FaultSummary faults) {
            return faults.sources().stream().flatMap(source -> commands(model, source));
        } else if (control instanceof Schedule list) {
            return Stream.concat(Stream.of(list.main()), list.extra().stream()).flatMap(column -> names(column.code()));
        }
        String id = control.channel().id();
        Control list = model.control(id.substring(0, id.lastIndexOf('-'))).orElseThrow();
        return commands(model, list).limit(id.endsWith("-add") ? 2 : 1);
    }

    private static Stream<String> names(Code... codes) {
        return Stream.of(codes).map(code -> "`" + code.changing(List.of()) + "`");
    }

    private static String marked(String id, String mark) {
        return mark + "`" + id + "`" + mark;
    }

    private static String join(Stream<String> words) {
        return words.collect(Collectors.joining(", "));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
