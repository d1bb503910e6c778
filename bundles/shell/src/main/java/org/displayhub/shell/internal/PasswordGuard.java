package org.displayhub.shell.internal;

import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.CommandSessionListener;
import org.apache.karaf.shell.api.console.CommandLoggingFilter;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.utils.AttributedString;
import org.osgi.service.component.annotations.Component;

/**
 * Keeps the word after {@code --password} or a webhook's option off the screen, and out of the history and Karaf's command log. Karaf's own
 * masking misses it after an argument, before a pipe and inside an open quote.
 */
@Component
public final class PasswordGuard implements CommandLoggingFilter, CommandSessionListener {
    /** The option, then one word of the shell: quoted parts, which may still be open, escapes and plain characters. */
    private static final Pattern PASSWORD = Pattern.compile(
            "(--(?:password|webhook|webhook-header)(?:=|(?:\\s|\\\\\\n)++))((?:'[^']*+'?|\"(?:\\\\.|[^\"])*+\"?|\\\\.|\\S)++)",
            Pattern.DOTALL);

    /** In JLine's notation. A masked line, if recalled, would set the password to asterisks. */
    private static final String FORGOTTEN_LINES = "(?s)*--password*:(?s)*--webhook*";

    static String mask(CharSequence line) {
        return PASSWORD.matcher(line)
                .replaceAll(found -> "$1" + "*".repeat(found.group(2).length()));
    }

    @Override
    public CharSequence filter(CharSequence command) {
        return mask(command);
    }

    /** Guards a console from its start, since each runs an init script before it shows a prompt. */
    @Override
    public void beforeExecute(CommandSession session, CharSequence command) {
        if (session.get(".jline.reader") instanceof LineReaderImpl reader
                && !(reader.getHighlighter() instanceof Masking)) {
            reader.setHighlighter(new Masking(reader.getHighlighter()));
            Object ignored = reader.getVariable(LineReader.HISTORY_IGNORE);
            reader.setVariable(LineReader.HISTORY_IGNORE, FORGOTTEN_LINES + (ignored == null ? "" : ":" + ignored));
        }
    }

    @Override
    public void afterExecute(CommandSession session, CharSequence command, Exception exception) {}

    @Override
    public void afterExecute(CommandSession session, CharSequence command, Object result) {}

    private record Masking(Highlighter colours) implements Highlighter {
        @Override
        public AttributedString highlight(LineReader reader, String line) {
            return colours.highlight(reader, mask(line));
        }
    }
}
