/** The bundle of the driver {@code hitachi}. */
@NullMarked
package org.displayhub.driver.hitachi.internal.bare;

import org.jspecify.annotations.NullMarked;
