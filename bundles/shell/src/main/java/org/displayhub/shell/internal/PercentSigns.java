package org.displayhub.shell.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.CommandSessionListener;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.LineReaderImpl;
import org.osgi.service.component.annotations.Component;

/**
 * Lets people type {@code %} on a console's {@code display:} lines. Every PJLink request starts with one, and outside
 * single quotes Gogo rejects it as a bad expression before any command runs.
 */
@Component
public final class PercentSigns implements CommandSessionListener {
    /** Where Gogo has a use for the sign: after a backslash, in {@code ${a%b}} and in {@code %(1 + 2)}. */
    private static final String MEANT = "\\\\.|\\$\\{[^}]*+}|%\\([^)]*+\\)";

    private static final Pattern BARE = Pattern.compile(MEANT + "|'[^']*+'|\"(?:\\\\.|[^\"])*+\"|%", Pattern.DOTALL);
    private static final Pattern IN_DOUBLE_QUOTES = Pattern.compile(MEANT + "|%", Pattern.DOTALL);

    static String escape(String line) {
        return line.contains(ShellCommand.SCOPE + ":") ? escape(line, BARE) : line;
    }

    private static String escape(String text, Pattern parts) {
        return parts.matcher(text).replaceAll(found -> {
            String part = found.group();
            return Matcher.quoteReplacement(
                    part.equals("%") ? "\\%" : part.startsWith("\"") ? escape(part, IN_DOUBLE_QUOTES) : part);
        });
    }

    @Override
    public void beforeExecute(CommandSession session, CharSequence command) {
        if (session.get(".jline.reader") instanceof LineReaderImpl reader
                && !(reader.getParser() instanceof Escaping)) {
            reader.setParser(new Escaping(reader.getParser()));
        }
    }

    @Override
    public void afterExecute(CommandSession session, CharSequence command, Exception exception) {}

    @Override
    public void afterExecute(CommandSession session, CharSequence command, Object result) {}

    /** The console runs the parsed line, while the screen and the history keep the typed one. */
    private record Escaping(Parser karaf) implements Parser {
        @Override
        public ParsedLine parse(String line, int cursor, ParseContext context) {
            return karaf.parse(context == ParseContext.ACCEPT_LINE ? escape(line) : line, cursor, context);
        }
    }
}
