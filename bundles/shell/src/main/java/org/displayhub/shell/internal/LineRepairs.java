package org.displayhub.shell.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.CommandSessionListener;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.impl.LineReaderImpl;
import org.osgi.service.component.annotations.Component;

/**
 * Works round two faults of Gogo on a console's {@code display:} lines. It rejects {@code %}, with which every PJLink
 * request starts, outside single quotes. And it throws the line away when Tab inserts a word that holds a space.
 */
@Component
public final class LineRepairs implements CommandSessionListener {
    /** Where Gogo has a use for the sign: after a backslash, in {@code ${a%b}} and in {@code %(1 + 2)}. */
    private static final String MEANT = "\\\\.|\\$\\{[^}]*+}|%\\([^)]*+\\)";

    private static final Pattern BARE = Pattern.compile(MEANT + "|'[^']*+'|\"(?:\\\\.|[^\"])*+\"|%", Pattern.DOTALL);
    private static final Pattern IN_DOUBLE_QUOTES = Pattern.compile(MEANT + "|%", Pattern.DOTALL);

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
                && !(reader.getParser() instanceof Repairing)) {
            reader.setParser(new Repairing(reader.getParser()));
        }
    }

    @Override
    public void afterExecute(CommandSession session, CharSequence command, Exception exception) {}

    @Override
    public void afterExecute(CommandSession session, CharSequence command, Object result) {}

    private record Repairing(Parser karaf) implements Parser {
        @Override
        public ParsedLine parse(String line, int cursor, ParseContext context) {
            boolean ours = line.contains(ShellCommand.SCOPE + ":");
            // The console runs the parsed line, while the screen and the history keep the typed one.
            ParsedLine parsed = karaf.parse(
                    ours && context == ParseContext.ACCEPT_LINE ? escape(line, BARE) : line, cursor, context);
            return ours && context == ParseContext.COMPLETE
                    ? new Verbatim(
                            parsed.word(),
                            parsed.wordCursor(),
                            parsed.wordIndex(),
                            parsed.words(),
                            parsed.line(),
                            parsed.cursor())
                    : parsed;
        }
    }

    /** A line without Gogo's escaping, so that Tab inserts {@link Suggestions} as they are. */
    private record Verbatim(String word, int wordCursor, int wordIndex, List<String> words, String line, int cursor)
            implements ParsedLine {}
}
