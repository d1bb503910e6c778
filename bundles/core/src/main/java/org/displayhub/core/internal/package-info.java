/** The hub: the {@code Displays} service and the registry behind it. */
@NullMarked
package org.displayhub.core.internal;

import org.jspecify.annotations.NullMarked;
