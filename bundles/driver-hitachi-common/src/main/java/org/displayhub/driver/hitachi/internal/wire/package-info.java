/** Frames, replies and authentication. Start at {@link org.displayhub.driver.hitachi.internal.wire.Line}. */
@NullMarked
package org.displayhub.driver.hitachi.internal.wire;

import org.jspecify.annotations.NullMarked;
