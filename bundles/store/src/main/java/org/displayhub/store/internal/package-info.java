/** The user data folder and the SQLite database in it. A new kind of data needs a migration and a class on {@code Database}. */
@NullMarked
package org.displayhub.store.internal;

import org.jspecify.annotations.NullMarked;
