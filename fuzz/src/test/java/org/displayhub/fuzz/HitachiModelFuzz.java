package org.displayhub.fuzz;

import static org.displayhub.fuzz.HitachiFuzz.ACK;
import static org.displayhub.fuzz.HitachiFuzz.values;

import java.util.List;

class HitachiModelFuzz extends ModelFiles {
    private final Protocol protocol = new HitachiFuzz();

    @Override
    protected List<String> seeds() {
        return List.of("""
                label: My projector
                extends: generic
                channels:
                  input:
                    options:
                      s-video: {value: 0002, label: S-Video, volume: 2062}
                      sdi: remove
                  brightness: {reset: 7000, min: -32, max: 32, before: input}
                """, """
                channels:
                  power: {kind: power, type: 6000}
                  eco: {kind: switch, type: 3300, on: 0002, category: picture, poll: 30, optional: true}
                  focus: {kind: move, type: 0x2400, standby: true}
                  heat: {kind: number, type: 6030, unit: "C", signed: false, offset: -5}
                """, """
                channels:
                  input: {kind: choice, type: 2000, options: &all {a: {value: 0000, volume: 2060, aliases: [b]}}}
                  volume: {kind: input-volume, max: 48, actions: [get, set]}
                  lamp-hours: {kind: hours, low: 1090, high: 109E, reset: 7030}
                  faults: {kind: faults, type: 6020, codes: {0013: {part: lamp, severity: warning}}}
                """, """
                channels:
                  auto: {kind: execute, type: 200A, destructive: true}
                  memory: {kind: choice, type: 2014, actions: [execute], options: &slots {1: 0000, 2: 0001}}
                  lens: {kind: execute, type: 2408, index: 2407, options: *slots}
                  clear: {kind: execute, options: *slots}
                """);
    }

    @Override
    Protocol protocol() {
        return protocol;
    }

    @Override
    List<String> replies() {
        return List.of(values(0, 0, 0) + ACK + values(1), ACK + ACK);
    }
}
