package org.displayhub.rest.internal;

import java.util.List;
import java.util.Map;
import javax.servlet.Servlet;
import org.displayhub.api.Displays;
import org.displayhub.api.access.Authenticator;
import org.displayhub.api.spi.Parts;
import org.displayhub.api.spi.UserData;
import org.displayhub.api.support.HubSettings;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/**
 * Puts the API on the HTTP whiteboard. The servlet is not the component, because a component's settings become its
 * service properties, and the token would show wherever services are listed.
 */
@Component(configurationPid = HubSettings.PID)
public final class ApiPublisher {
    private static final Map<String, Object> WHITEBOARD = Map.of(
            "osgi.http.whiteboard.servlet.name",
            "displayhub-api",
            "osgi.http.whiteboard.servlet.pattern",
            Router.BASE + "/*",
            "osgi.http.whiteboard.servlet.asyncSupported",
            true);

    private final UserData userData;
    private final ApiServlet servlet;
    private final List<ServiceRegistration<?>> registrations;

    @Activate
    public ApiPublisher(
            BundleContext context,
            Map<String, Object> settings,
            @Reference Displays displays,
            @Reference Parts parts,
            @Reference UserData userData) {
        this.userData = userData;
        servlet = new ApiServlet(displays, parts, token(settings), Streams.Limits.DEFAULT);
        registrations = List.of(
                context.registerService(Servlet.class, servlet, FrameworkUtil.asDictionary(WHITEBOARD)),
                context.registerService(Authenticator.class, servlet.authenticator(), null));
    }

    /** Without this, any change to the hub's settings would take the API away for a moment. */
    @Modified
    void modified(Map<String, Object> settings) {
        servlet.use(token(settings));
    }

    private Token token(Map<String, Object> settings) {
        return Token.find(System.getenv(), settings, userData.folder());
    }

    @Deactivate
    void close() {
        servlet.close();
        registrations.forEach(ServiceRegistration::unregister);
    }
}
