/** A real serial port for tests. It is no part of the distribution. */
@NullMarked
package org.displayhub.testpty;

import org.jspecify.annotations.NullMarked;
