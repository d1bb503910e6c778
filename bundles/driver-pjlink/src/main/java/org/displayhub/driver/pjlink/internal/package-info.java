/** PJLink class 1 and 2. Start at {@link org.displayhub.driver.pjlink.internal.Projector}. */
@NullMarked
package org.displayhub.driver.pjlink.internal;

import org.jspecify.annotations.NullMarked;
