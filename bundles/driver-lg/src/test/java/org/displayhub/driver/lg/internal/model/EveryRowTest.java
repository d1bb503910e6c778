package org.displayhub.driver.lg.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.api.Action.EXECUTE;
import static org.displayhub.api.Action.GET;
import static org.displayhub.api.Action.SET;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Channel;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each row of the manuals' tables and each worked example, from the public API to the bytes and back. */
class EveryRowTest {
    private static final Catalog<Model> MODELS = LgModels.load(List.of());

    /** A line of a cases file. */
    record Case(String model, String row, String command, String wire, String value) {
        Channel channel() {
            return MODELS.get(model)
                    .control(command.split(" ", -1)[1])
                    .orElseThrow()
                    .channel();
        }

        boolean isEach() {
            return command.startsWith("each ");
        }

        /** Spells out an "each" line as a change and a get of each value. */
        List<Case> steps() {
            if (!isEach()) {
                return List.of(this);
            }
            Channel channel = channel();
            String request = wire.substring(0, 2) + " 01" + wire.substring(2) + " ";
            List<Case> steps = new ArrayList<>();
            values().forEach((shown, code) -> {
                String reply =
                        " > " + wire.charAt(1) + " 01 OK" + wire.substring(2).strip() + code + "x";
                String change = request + code + reply;
                String read = request + "ff" + reply;
                String named = " " + channel.id() + " " + shown;
                if (channel.can(EXECUTE)) {
                    steps.add(new Case(model, row, "execute" + named, change, ""));
                } else if (channel.can(SET)) {
                    steps.add(new Case(
                            model, row, "set" + named, channel.can(GET) ? change + "; " + read : change, shown));
                }
                if (channel.can(GET)) {
                    steps.add(new Case(model, row, "get " + channel.id(), read, shown));
                }
            });
            return steps;
        }

        Map<String, String> values() {
            Map<String, String> values = new LinkedHashMap<>();
            for (String pair : value.split(" ", -1)) {
                values.put(pair.split("=", -1)[0].replace(",", ", "), pair.split("=", -1)[1]);
            }
            return values;
        }

        List<String> requests() {
            return Stream.of(wire.split("; ", -1))
                    .map(exchange -> exchange.split(" > ", -1)[0])
                    .toList();
        }

        @Override
        public String toString() {
            return model + " " + row + ": " + command;
        }
    }

    static Stream<Case> cases() {
        return MODELS.ids().stream()
                .flatMap(model -> lines(model + "-cases.txt")
                        .map(line -> Stream.of(line.split("\\|", -1))
                                .map(String::strip)
                                .toList())
                        .map(cells -> new Case(model, cells.get(0), cells.get(1), cells.get(2), cells.get(3))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theBytesAndValuesAreTheManuals(Case line) {
        int setId = Integer.parseInt(line.steps().get(0).wire().substring(3, 5), 16);
        try (Rig rig = new Rig(line.model(), setId, List.of())) {
            for (Case step : line.steps()) {
                for (String exchange : step.wire().split("; ", -1)) {
                    String[] sides = exchange.split(" > ", -1);
                    if (sides.length > 1) {
                        rig.set.override(sides[0].substring(0, 2) + sides[0].substring(5), sides[1]);
                    }
                }
                rig.chain.clearLog();

                assertThat(rig.done(step.command())).as("%s", step).isEqualTo(step.value());
                assertThat(rig.chain.commands()).as("%s", step).containsSubsequence(step.requests());
                assertThat(rig.changes()).as("%s", step).isEqualTo(Rig.changes(step.requests()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"signage, 59", "tv, 26"})
    void everyRowHasACaseForEachWayThatItGoes(String model, int count) {
        List<String[]> rows = lines(model + "-table.tsv")
                .skip(1)
                .map(line -> line.split("\t"))
                .toList();
        assertThat(rows).hasSize(count);
        for (String[] row : rows) {
            Set<String> ways = cases().filter(
                            line -> line.model().equals(model) && line.row().equals(row[0]))
                    .flatMap(line -> line.steps().stream())
                    .filter(step -> step.requests().stream().anyMatch(request -> request.startsWith(row[1] + " ")))
                    .map(step -> step.command().startsWith("get ") ? "read" : "write")
                    .collect(Collectors.toSet());
            assertThat(ways)
                    .as("%s row %s, %s", model, row[0], row[2])
                    .isEqualTo(row[3].equals("both") ? Set.of("read", "write") : Set.of(row[3]));
        }
    }

    @Test
    void theCasesCoverEveryChannelOptionAndBound() {
        for (String model : MODELS.ids()) {
            // ConversationsTest has the clock.
            assertThat(MODELS.get(model).channels())
                    .filteredOn(channel -> !channel.id().equals("clock-sync"))
                    .isSubsetOf(cases().filter(line -> line.model().equals(model))
                            .map(Case::channel)
                            .toList());
        }
        cases().filter(Case::isEach).forEach(line -> {
            Set<String> values = line.values().keySet();
            if (line.channel().type() instanceof ValueType.Choice choice) {
                assertThat(choice.options())
                        .extracting(ValueType.Option::id)
                        .containsExactlyInAnyOrderElementsOf(values);
            } else if (line.channel().type() instanceof ValueType.Range range) {
                List<Long> numbers = values.stream().map(Long::valueOf).toList();
                assertThat(List.of(range.min(), range.max()))
                        .as("%s", line)
                        .containsExactly(Collections.min(numbers), Collections.max(numbers));
            }
        });
    }

    private static Stream<String> lines(String resource) {
        try (InputStream input = EveryRowTest.class.getResourceAsStream(resource)) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
