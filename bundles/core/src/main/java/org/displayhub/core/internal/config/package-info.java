/** How displays are described, and the checks on that. */
@NullMarked
package org.displayhub.core.internal.config;

import org.jspecify.annotations.NullMarked;
