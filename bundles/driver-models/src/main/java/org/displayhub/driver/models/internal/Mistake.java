package org.displayhub.driver.models.internal;

import java.util.List;
import org.displayhub.api.Texts;

/** What is wrong with a model file: one or more messages, each beginning with its {@link Place}. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mistake(String message) {
        super(Texts.printable(message));
    }

    Mistake(List<String> messages) {
        super(String.join("\n", messages));
    }

    List<String> messages() {
        return String.valueOf(getMessage()).lines().toList();
    }
}
