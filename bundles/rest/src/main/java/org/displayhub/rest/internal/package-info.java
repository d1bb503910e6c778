/** The HTTP API. A new route is a line in one of the {@code *Routes} classes and an entry in {@code openapi.json}. */
@NullMarked
package org.displayhub.rest.internal;

import org.jspecify.annotations.NullMarked;
