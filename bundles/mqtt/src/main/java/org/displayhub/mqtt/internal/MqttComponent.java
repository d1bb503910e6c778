package org.displayhub.mqtt.internal;

import java.util.Map;
import java.util.Optional;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.automation.Scenes;
import org.displayhub.api.spi.Documents;
import org.displayhub.api.support.HubSettings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the bridge while a broker is set. It offers no service, as the settings would become its properties. */
@Component(configurationPid = HubSettings.PID)
public final class MqttComponent {
    private static final Logger LOG = LoggerFactory.getLogger(MqttComponent.class);

    private final Displays displays;
    private final Documents documents;
    private volatile Optional<Scenes> scenes = Optional.empty();
    private volatile Optional<Bridge> bridge = Optional.empty();
    private Optional<Settings> settings = Optional.empty();

    @Activate
    public MqttComponent(@Reference Displays displays, @Reference Documents documents) {
        this.displays = displays;
        this.documents = documents;
    }

    @Activate
    @Modified
    synchronized void configure(Map<String, Object> file) {
        Optional<Settings> next = Optional.empty();
        try {
            next = Settings.read(System.getenv(), file);
        } catch (HubException e) {
            LOG.error("MQTT is off: {}", e.getMessage());
        }
        if (!next.equals(settings)) {
            close();
            settings = next;
            bridge = next.map(chosen -> new Bridge(chosen, displays, () -> scenes, documents, Bridge.GRACE));
        }
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void bindScenes(Scenes part) {
        scenes = Optional.of(part);
        bridge.ifPresent(Bridge::scenesChanged);
    }

    void unbindScenes(Scenes part) {
        if (scenes.equals(Optional.of(part))) {
            scenes = Optional.empty();
            bridge.ifPresent(Bridge::scenesChanged);
        }
    }

    @Deactivate
    synchronized void close() {
        bridge.ifPresent(Bridge::close);
        bridge = Optional.empty();
        settings = Optional.empty();
    }
}
