/** Backup and restore of a display's settings, on nothing but {@link org.displayhub.api.Displays}. */
@NullMarked
package org.displayhub.backup.internal;

import org.jspecify.annotations.NullMarked;
