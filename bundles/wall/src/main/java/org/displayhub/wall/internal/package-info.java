/** Video walls, on nothing but {@link org.displayhub.api.Displays}. */
@NullMarked
package org.displayhub.wall.internal;

import org.jspecify.annotations.NullMarked;
