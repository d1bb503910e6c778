package org.displayhub.driver.hitachi.internal.numbered;

import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.driver.hitachi.internal.HitachiDriver;
import org.displayhub.driver.hitachi.internal.wire.Port;
import org.osgi.service.component.annotations.Component;

/** The driver {@code hitachi-9715}. */
@Component(service = DisplayDriver.class)
public final class NumberedDriver extends HitachiDriver {
    public NumberedDriver() {
        super(Port.NUMBERED);
    }
}
