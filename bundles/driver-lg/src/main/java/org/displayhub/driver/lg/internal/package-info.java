/** The driver {@code lg}. Start at {@link org.displayhub.driver.lg.internal.LgDriver}. */
@NullMarked
package org.displayhub.driver.lg.internal;

import org.jspecify.annotations.NullMarked;
