/** Joins the hub to the OSGi framework. */
@NullMarked
package org.displayhub.core.internal.osgi;

import org.jspecify.annotations.NullMarked;
