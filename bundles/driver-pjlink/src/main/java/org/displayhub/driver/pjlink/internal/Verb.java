package org.displayhub.driver.pjlink.internal;

/** The commands of PJLink, each with the class that it is sent with. */
enum Verb {
    POWR(1),
    INPT(1),
    AVMT(1),
    ERST(1),
    LAMP(1),
    INST(1),
    NAME(1),
    INF1(1),
    INF2(1),
    INFO(1),
    CLSS(1),

    INPT_2(2),
    INST_2(2),
    SNUM(2),
    SVER(2),
    INNM(2),
    IRES(2),
    RRES(2),
    FILT(2),
    RLMP(2),
    RFIL(2),
    SVOL(2),
    MVOL(2),
    FREZ(2);

    private final int pjlinkClass;

    Verb(int pjlinkClass) {
        this.pjlinkClass = pjlinkClass;
    }

    int pjlinkClass() {
        return pjlinkClass;
    }

    String body() {
        return name().substring(0, 4);
    }

    /** Returns a command without its terminator, such as {@code %1POWR ?}. */
    String line(String parameter) {
        return "%" + pjlinkClass + body() + " " + parameter;
    }
}
