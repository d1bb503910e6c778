package org.displayhub.discovery.internal;

import java.time.InstantSource;
import org.displayhub.api.discovery.Scan;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.support.Worker;

/** What every kind of scan works with. */
record Workshop(Probes probes, Settings settings, InstantSource clock, Worker loop, Pacer pacer, Intake intake) {

    /** Ends a job once its findings are in the inbox. Call it on the loop. */
    void finish(Job job, Scan.State how) {
        if (job.goesOn()) {
            job.errands().cancel();
            try {
                intake.flush();
            } finally {
                job.end(how);
            }
        }
    }

    void fail(Job job, String why) {
        job.note(why);
        finish(job, Scan.State.FAILED);
    }
}
