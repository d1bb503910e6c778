package org.displayhub.fuzz;

import java.util.List;

class LgModelFuzz extends ModelFiles {
    private static final String POWER = "channels:\n  power: {kind: power, command: ka}\n";

    private final Protocol protocol = new LgFuzz();

    @Override
    protected List<String> seeds() {
        return List.of("""
                extends: signage
                channels:
                  input: {options: {hdmi3: {value: 92, label: HDMI 3}, rgb: remove}}
                  tile-mode: {rows-first: true}
                """, POWER + """
                  volume: {kind: level, command: kf, max: 100, poll: 30}
                  kelvin: {kind: level, command: xu, min: 3200, max: 13000, step: 100, offset: -8000, otherwise: volume}
                  hours: {kind: number, command: dl, bytes: any, partial: true, actions: [get]}
                  wake: {kind: switch, command: fw, on: 01 10, inverted-by: wakeOnLanInverted}
                """, POWER + """
                  date: {kind: date, command: fa, min: 2014, max: 2037}
                  time: {kind: time, command: fx, seconds: true}
                  sync: {kind: clock, date: date, time: time}
                  serial: {kind: text, command: fy, property: serialNumber}
                  reset: {kind: execute, command: fk, data: 00, destructive: true}
                """, POWER + """
                  order: {kind: ranking, command: mj, options: &in {hdmi1: 90, dvi: {value: 70, also: [80]}}}
                  key: {kind: choice, command: mc, actions: [execute], reply: x, echo: false, options: {ok: 44}}
                  failed: {kind: flags, command: sv, selector: 07, inverted: true, actions: [get], options: {top: 01}}
                  faults: {kind: faults, parts: {sensor: {channel: failed, is: top, severity: warning}}}
                """, POWER + """
                  enabled: {kind: switch, command: fb}
                  timers:
                    kind: list
                    command: fd
                    entries: 2
                    switch: enabled
                    fields: &fields {day: {kind: number, max: 12, default: 1}, time: {kind: time, optional: true}}
                    extra: {command: fu, fields: {input: {kind: choice, options: {dvi: 70}}}}
                  start: {kind: record, command: sd, selector: 01, read: FF FF FF, fields: *fields}
                """);
    }

    @Override
    Protocol protocol() {
        return protocol;
    }

    @Override
    List<String> replies() {
        return List.of("||=||=||=", "||=01||=", "||=010101||=01||=010101||=01");
    }
}
