package org.displayhub.mqtt.internal;

import org.eclipse.paho.client.mqttv3.MqttException;

/** Where retained messages go. An empty payload clears its topic. */
interface Outlet {
    /** Sends a message, and waits first if too many are unacknowledged. */
    void retain(String topic, String payload) throws MqttException;

    /** Waits until the broker has everything. */
    void flush() throws MqttException;
}
