package org.displayhub.driver.hitachi.internal.bare;

import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.driver.hitachi.internal.HitachiDriver;
import org.displayhub.driver.hitachi.internal.wire.Port;
import org.osgi.service.component.annotations.Component;

/** The driver {@code hitachi}. */
@Component(service = DisplayDriver.class)
public final class BareDriver extends HitachiDriver {
    public BareDriver() {
        super(Port.BARE);
    }
}
