package org.displayhub.metrics.internal;

import java.util.Map;
import javax.servlet.Servlet;
import org.displayhub.api.Displays;
import org.displayhub.api.Texts;
import org.displayhub.api.access.Authenticator;
import org.displayhub.api.support.HubSettings;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the metrics on the HTTP whiteboard. It is no service itself, since the hub's settings hold its token. */
@Component(configurationPid = HubSettings.PID)
public final class MetricsPublisher {
    private static final Logger LOG = LoggerFactory.getLogger(MetricsPublisher.class);
    private static final Map<String, Object> WHITEBOARD = Map.of(
            "osgi.http.whiteboard.servlet.name", "displayhub-metrics",
            "osgi.http.whiteboard.servlet.pattern", "/metrics");

    private final Metrics metrics;
    private final MetricsServlet servlet;
    private final ServiceRegistration<Servlet> registration;

    @Activate
    public MetricsPublisher(
            BundleContext context,
            Map<String, Object> settings,
            @Reference Displays displays,
            @Reference Authenticator tokens) {
        metrics = new Metrics(displays);
        servlet = new MetricsServlet(metrics, tokens);
        modified(settings);
        registration = context.registerService(Servlet.class, servlet, FrameworkUtil.asDictionary(WHITEBOARD));
    }

    /** Without this, any change to the hub's settings would reset the counters. */
    @Modified
    void modified(Map<String, Object> settings) {
        servlet.setOpen(isOpen(System.getenv(), settings));
    }

    static boolean isOpen(Map<String, String> environment, Map<String, ?> settings) {
        String given =
                new HubSettings(environment, settings).get("metrics.open").orElse("");
        if (!given.matches("(?i)true|false|")) {
            LOG.warn("metrics.open must be true or false, not {}; /metrics needs a token", Texts.quote(given));
        }
        return Boolean.parseBoolean(given);
    }

    @Deactivate
    void close() {
        registration.unregister();
        metrics.close();
    }
}
