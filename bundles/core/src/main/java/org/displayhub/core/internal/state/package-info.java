/** What core knows of one display. It holds nothing of a driver's, and so outlives a swap. */
@NullMarked
package org.displayhub.core.internal.state;

import org.jspecify.annotations.NullMarked;
