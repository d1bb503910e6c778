package org.displayhub.shell.internal;

import java.util.OptionalInt;
import org.apache.felix.service.command.Process;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.Terminal;
import org.displayhub.api.Texts;
import org.jline.reader.LineReader;

/** Shows lines as plain text, and at once: the local console would hold them back until its next prompt. */
record Screen(Session session) {
    void say(String line) {
        System.out.println(Texts.printable(line));
        flush();
    }

    /** Says something that a pipe or a variable should not capture. */
    void remark(String line) {
        System.err.println(Texts.printable(line));
        flush();
    }

    /** After Ctrl-C the console shows its prompt without waiting for the command's last words. */
    void remarkAbovePrompt(String line) {
        if (session.get(".jline.reader") instanceof LineReader reader) {
            reader.printAbove(Texts.printable(line));
        } else {
            remark(line);
        }
    }

    /** Returns the terminal's columns, unless the output goes to a pipe or a file. */
    OptionalInt width() {
        Process process = Process.Utils.current();
        Terminal terminal = session.getTerminal();
        boolean seen = terminal != null && terminal.getWidth() > 0 && (process == null || process.isTty(1));
        return seen ? OptionalInt.of(terminal.getWidth()) : OptionalInt.empty();
    }

    void flush() {
        session.getConsole().flush();
    }
}
