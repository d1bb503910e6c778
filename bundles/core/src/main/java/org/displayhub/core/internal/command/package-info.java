/** Takes each command from its submission to its one outcome. */
@NullMarked
package org.displayhub.core.internal.command;

import org.jspecify.annotations.NullMarked;
