/** Reads model files, whatever the protocol. Start at {@link org.displayhub.driver.models.internal.Catalog}. */
@NullMarked
package org.displayhub.driver.models.internal;

import org.jspecify.annotations.NullMarked;
