/** Reads and writes the list of displays as CSV. */
@NullMarked
package org.displayhub.fleet.internal;

import org.jspecify.annotations.NullMarked;
