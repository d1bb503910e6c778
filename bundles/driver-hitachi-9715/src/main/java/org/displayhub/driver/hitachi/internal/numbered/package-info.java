/** The bundle of the driver {@code hitachi-9715}. */
@NullMarked
package org.displayhub.driver.hitachi.internal.numbered;

import org.jspecify.annotations.NullMarked;
