package org.displayhub.simulator.pjlink;

/** The model that a device starts as. All of it can be changed afterwards. */
public enum Profile {
    /** Maxell MP-TW4011: class 2, no microphone, no warm-up value. */
    MAXELL,
    /** Christie LWU701i: class 1, no warm-up value. */
    CHRISTIE,
    /** A class 1 projector that follows the specification. */
    CLASS1,
    /** A class 2 projector with every command, and input codes that class 1 cannot express. */
    CLASS2;

    void applyTo(Projector projector) {
        switch (this) {
            case MAXELL -> {
                identify(projector, 2, "maxell", "MP-TW4011");
                projector.setInputs(
                        "11=COMPUTER IN 1",
                        "12=COMPUTER IN 2",
                        "23=VIDEO",
                        "31=HDMI1",
                        "33=HDMI2",
                        "41=USB TYPE A",
                        "51=LAN",
                        "52=USB TYPE B");
                projector.hasMicrophone = false;
                projector.quirks.put(Quirk.WARM_UP_READS_ON, Quirk.WARM_UP_READS_ON.defaultTime());
            }
            case CHRISTIE -> {
                identify(projector, 1, "CHRISTIE", "LWU701i");
                projector.setInputs("11", "23", "31", "33", "36", "37", "51");
                projector.quirks.put(Quirk.WARM_UP_READS_ON, Quirk.WARM_UP_READS_ON.defaultTime());
            }
            case CLASS1 -> {
                identify(projector, 1, "DisplayHub", "Simulator 1");
                projector.setInputs("11", "21", "31", "32");
            }
            case CLASS2 -> {
                identify(projector, 2, "DisplayHub", "Simulator 2");
                projector.setInputs("11=VGA", "21=Video", "31=HDMI 1", "32=HDMI 2", "3A=DisplayPort", "61=Whiteboard");
                projector.texts.put("SVER", "1.0.0");
                projector.texts.put("RLMP", "LMP-100");
                projector.texts.put("RFIL", "FLT-100");
            }
        }
    }

    private static void identify(Projector projector, int pjlinkClass, String maker, String model) {
        projector.pjlinkClass = pjlinkClass;
        projector.texts.put("INF1", maker);
        projector.texts.put("INF2", model);
    }
}
