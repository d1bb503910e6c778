package org.displayhub.driver.lg.internal.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Channels;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.Catalog;
import org.displayhub.driver.models.internal.ModelFile;

/** The models that the LG driver knows. */
public final class LgModels {
    /** Where users put their files, under {@code models} in the user data. */
    public static final String FOLDER = "lg";

    public static final Setting INVERTED_WAKE_ON_LAN = new Setting(
            "wakeOnLanInverted",
            "Whether the channel wake-on-lan works the wrong way round, as one manual says that it does",
            ValueType.SWITCH,
            Value.of(false));

    private static final List<String> PROPERTIES = List.of("serialNumber", "firmwareVersion", "modelId", "name");
    private static final Catalog<Model> BUILT_IN =
            Catalog.builtIn(LgModels.class, List.of("signage", "tv"), LgModels::read);

    private LgModels() {}

    /** Returns the built-in models, {@code signage} first, and those in users' files. */
    public static Catalog<Model> load(List<Path> files) {
        return BUILT_IN.with(files);
    }

    private static Model read(ModelFile file) {
        Map<String, Control> properties = new HashMap<>();
        List<List<Control>> controls = file.channels(channel -> {
            List<Control> made = new ControlReader(file, channel).read();
            channel.entry().find("property").ifPresent(name -> {
                Control other = properties.put(name.oneOf(PROPERTIES), made.get(0));
                if (other != null) {
                    throw name.mistake("'" + other.channel().id() + "' already gives this property");
                }
            });
            return made;
        });
        file.require(Channels.POWER.id());
        return new Model(
                file.id(), file.label(), controls.stream().flatMap(List::stream).toList(), properties);
    }
}
