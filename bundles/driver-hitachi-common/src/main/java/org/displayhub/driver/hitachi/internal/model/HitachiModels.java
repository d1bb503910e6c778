package org.displayhub.driver.hitachi.internal.model;

import java.nio.file.Path;
import java.util.List;
import org.displayhub.driver.models.internal.Catalog;
import org.displayhub.driver.models.internal.ModelFile;

/** The models that both Hitachi drivers know. */
public final class HitachiModels {
    /** Where users put their files, under {@code models} in the user data. */
    public static final String FOLDER = "hitachi";

    private static final Catalog<Model> BUILT_IN = Catalog.builtIn(
            HitachiModels.class,
            List.of(
                    "generic",
                    "maxell-mp-tw4011",
                    "maxell-mp-tw3011",
                    "christie-lwu701i",
                    "christie-lw751i",
                    "christie-lx801i",
                    "christie-lwu601i",
                    "christie-lw651i"),
            HitachiModels::read);

    private HitachiModels() {}

    /** Returns the built-in models, {@code generic} first, and those in users' files. */
    public static Catalog<Model> load(List<Path> files) {
        return BUILT_IN.with(files);
    }

    private static Model read(ModelFile file) {
        List<List<Control>> controls = file.channels(channel -> new ControlReader(file, channel).read());
        return new Model(
                file.id(), file.label(), controls.stream().flatMap(List::stream).toList());
    }
}
