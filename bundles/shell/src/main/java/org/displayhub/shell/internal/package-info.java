/** The {@code display:} commands, a thin view on {@link org.displayhub.api.Displays}. */
@Header(name = "Karaf-Commands", value = "org.displayhub.shell.internal")
@NullMarked
package org.displayhub.shell.internal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Header;
