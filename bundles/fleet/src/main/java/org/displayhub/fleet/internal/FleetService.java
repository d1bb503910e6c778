package org.displayhub.fleet.internal;

import org.displayhub.api.Display;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@link Fleet} on top of {@link Displays}. */
@Component
public final class FleetService implements Fleet {
    private final Displays displays;

    @Activate
    public FleetService(@Reference Displays displays) {
        this.displays = displays;
    }

    /** One at a time, so that each sees the ids that the last one made. */
    @Override
    public synchronized ImportReport importCsv(byte[] file, Options options) {
        return new Import(displays, FileText.decode(file, options.charset()), options).run();
    }

    @Override
    public byte[] exportCsv(Separator separator) {
        // A list that lacks the stored displays must not pass for the fleet.
        displays.problem().ifPresent(problem -> {
            throw new HubException(HubException.Reason.UNAVAILABLE, problem);
        });
        return Export.write(displays.list().stream().map(Display::config).toList(), separator.character());
    }
}
