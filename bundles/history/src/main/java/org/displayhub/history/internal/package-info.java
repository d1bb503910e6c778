/** A history of commands and statuses. */
@NullMarked
package org.displayhub.history.internal;

import org.jspecify.annotations.NullMarked;
