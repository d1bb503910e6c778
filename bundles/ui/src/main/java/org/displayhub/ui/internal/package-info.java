/** The web console. */
@NullMarked
package org.displayhub.ui.internal;

import org.jspecify.annotations.NullMarked;
