/** Sockets for core, on Netty. */
@NullMarked
package org.displayhub.transport.internal;

import org.jspecify.annotations.NullMarked;
