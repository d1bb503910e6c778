/** What the bytes mean on each model. Start at {@link org.displayhub.driver.lg.internal.model.LgModels}. */
@NullMarked
package org.displayhub.driver.lg.internal.model;

import org.jspecify.annotations.NullMarked;
