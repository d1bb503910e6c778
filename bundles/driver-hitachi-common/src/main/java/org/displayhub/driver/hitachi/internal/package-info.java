/** The Hitachi family's drivers. Start at {@link org.displayhub.driver.hitachi.internal.HitachiDriver}. */
@NullMarked
package org.displayhub.driver.hitachi.internal;

import org.jspecify.annotations.NullMarked;
