/** Named tokens with roles. */
@NullMarked
package org.displayhub.access.internal;

import org.jspecify.annotations.NullMarked;
