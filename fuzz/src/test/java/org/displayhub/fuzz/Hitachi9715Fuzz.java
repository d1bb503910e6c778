package org.displayhub.fuzz;

import org.displayhub.driver.hitachi.internal.wire.Port;

/** The same scripts, where each reply ends in its request's connection ID. */
class Hitachi9715Fuzz extends HitachiFuzz {
    @Override
    Port port() {
        return Port.NUMBERED;
    }

    @Override
    String envelop(String request, String data) {
        return data + request.substring(Math.max(0, request.length() - 1));
    }
}
