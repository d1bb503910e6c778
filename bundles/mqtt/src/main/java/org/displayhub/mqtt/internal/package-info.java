/** MQTT, with discovery for Home Assistant and openHAB. */
@NullMarked
package org.displayhub.mqtt.internal;

import org.jspecify.annotations.NullMarked;
