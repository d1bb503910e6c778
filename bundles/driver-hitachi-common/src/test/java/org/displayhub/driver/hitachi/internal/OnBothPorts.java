package org.displayhub.driver.hitachi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.simulator.hitachi.Action.GET;
import static org.displayhub.simulator.hitachi.Action.SET;
import static org.displayhub.simulator.hitachi.Action.INCREMENT;
import static org.displayhub.simulator.hitachi.Action.DECREMENT;
import static org.displayhub.simulator.hitachi.Action.EXECUTE;

import org.displayhub.simulator.Received;
import org.displayhub.simulator.Simulator;
import org.displayhub.simulator.Violation;
import org.displayhub.simulator.hitachi.Auth;
import org.displayhub.simulator.hitachi.Bridge;
import org.displayhub.simulator.hitachi.HitachiDevice;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.hitachi.Model;
import org.displayhub.simulator.hitachi.Port;
import org.displayhub.simulator.hitachi.Power;
import org.displayhub.simulator.hitachi.Quirk;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Runs the tests of a {@link Bench}, which takes the port in its constructor, on TCP 23 and on TCP 9715. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedClass
@EnumSource(Port.class)
@interface OnBothPorts {}
