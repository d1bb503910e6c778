/** Scenes and schedules. */
@NullMarked
package org.displayhub.automation.internal;

import org.jspecify.annotations.NullMarked;
