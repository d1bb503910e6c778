/** Gives displays their turns on the links that they share. All of it runs on core's loop. */
@NullMarked
package org.displayhub.core.internal.link;

import org.jspecify.annotations.NullMarked;
