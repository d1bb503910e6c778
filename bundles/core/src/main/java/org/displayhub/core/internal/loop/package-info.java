/** Threads and time, behind interfaces that a fake clock can drive. */
@NullMarked
package org.displayhub.core.internal.loop;

import org.jspecify.annotations.NullMarked;
