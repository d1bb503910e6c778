/** Sockets for core, on Netty, and serial ports, on jSerialComm. */
@NullMarked
package org.displayhub.transport.internal;

import org.jspecify.annotations.NullMarked;
