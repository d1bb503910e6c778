package org.displayhub.driver.hitachi.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.displayhub.simulator.hitachi.Port;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the tests of a {@link Bench}, which takes the port in its constructor, on TCP 23 and on TCP 9715. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedClass
@EnumSource(Port.class)
@interface OnBothPorts {}
