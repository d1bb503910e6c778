/** What each model can do, and by which type codes. Start at {@link org.displayhub.driver.hitachi.internal.model.Model}. */
@NullMarked
package org.displayhub.driver.hitachi.internal.model;

import org.jspecify.annotations.NullMarked;
