package org.displayhub.backup.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.backup.Backups.Backup;
import org.displayhub.api.backup.RestoreReport;
import org.displayhub.api.backup.RestoreReport.Result;
import org.displayhub.driver.hitachi.internal.bare.BareDriver;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.hitachi.Action;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The real driver on simulated projectors, judged by what the simulator holds. */
class HitachiTest extends Fixture {
    private static final int POWER = 0x6000;
    private static final int BRIGHTNESS = 0x2003;
    private static final int PICTURE_MODE = 0x30BA;

    /** The manual's rows that hold no lasting setting, or hold one behind a selector. */
    private static final String PASSING =
            "FREEZE|SHUTTER|(AV )?MUTE|(BLANK|TEMPLATE) On/Off|MY IMAGE|MAGNIFY.*|LENS MEMORY INDEX|COLOR UNIFORMITY.*";

    private final Simulator simulator = new Simulator();

    @BeforeEach
    void installDriver() {
        hub.install(new BareDriver(), "1.0.0");
    }

    @AfterEach
    void stopSimulator() {
        simulator.close();
    }

    @Test
    void aChristieGetsEverySettingOfAnother() {
        HitachiDevice hall = projector("hall", Model.LWU701I, "christie-lwu701i");
        HitachiDevice lab = projector("lab", Model.LWU701I, "christie-lwu701i");
        hall.keepPer(PICTURE_MODE, BRIGHTNESS);
        lab.keepPer(PICTURE_MODE, BRIGHTNESS);
        changeEverything(hall);
        hall.value(BRIGHTNESS, -7);

        Backup backup = await(service.backup("hall", "test"));
        RestoreReport report = restore("lab", backup.text(), CONFIRM);

        assertThat(backup.unread()).isEmpty();
        assertThat(troubles(report)).isEmpty();
        assertThat(report.count(Result.SET)).isGreaterThan(150);
        assertThat(changeable(Model.LWU701I))
                .filteredOn(row -> lab.value(row.type()) != hall.value(row.type()))
                .map(Row::name)
                .allMatch(name -> name.matches(PASSING));
        assertThat(lab.violations()).isEmpty();
    }

    @Test
    void aChristieGetsWhatItSharesWithAMaxell() {
        HitachiDevice hall = projector("hall", Model.MP_TW4011, "maxell-mp-tw4011");
        HitachiDevice lab = projector("lab", Model.LWU701I, "christie-lwu701i");
        changeEverything(hall);
        hall.value(BRIGHTNESS, -7);

        RestoreReport report =
                restore("lab", await(service.backup("hall", "test")).text(), CONFIRM);

        assertThat(lab.value(BRIGHTNESS)).isEqualTo(-7);
        assertThat(report.count(Result.SET)).isGreaterThan(80);
        assertThat(troubles(report))
                .allMatch(trouble -> trouble.contains(" unsupported "))
                .anyMatch(trouble -> trouble.endsWith("no such channel"))
                .anyMatch(trouble -> trouble.contains("is not one of"));
        assertThat(lab.violations()).isEmpty();
    }

    private HitachiDevice projector(String id, Model simulated, String model) {
        HitachiDevice device =
                HitachiDevice.start(simulator, simulated).power(Power.ON).gap(Duration.ZERO);
        hub.displays()
                .put(DisplayConfig.of(id, "hitachi", device.address())
                        .withModel(model)
                        .withOption("gapMs", 0));
        return device;
    }

    private static void changeEverything(HitachiDevice device) {
        Random random = new Random(1);
        for (Row row : changeable(device.model())) {
            int now = device.value(row.type());
            List<Integer> others = device.model().rows().stream()
                    .filter(other -> other.type() == row.type() && other.action() == Action.SET && other.value() != now)
                    .map(Row::value)
                    .toList();
            device.value(row.type(), others.isEmpty() ? now + 1 : others.get(random.nextInt(others.size())));
        }
    }

    /** Returns the get of each type that can also be set or stepped. */
    private static List<Row> changeable(Model model) {
        return model.rows().stream()
                .filter(row -> row.action() == Action.GET && row.type() != POWER)
                .filter(row -> model.rows().stream()
                        .anyMatch(other -> other.type() == row.type()
                                && (other.action() == Action.SET || other.action() == Action.INCREMENT)))
                .toList();
    }
}
