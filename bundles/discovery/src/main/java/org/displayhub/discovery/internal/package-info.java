/** Finds devices, and keeps them in an inbox. */
@NullMarked
package org.displayhub.discovery.internal;

import org.jspecify.annotations.NullMarked;
