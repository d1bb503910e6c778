/** Requests and replies as text on a line that several sets may share. */
@NullMarked
package org.displayhub.driver.lg.internal.wire;

import org.jspecify.annotations.NullMarked;
