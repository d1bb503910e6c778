package org.displayhub.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.apache.felix.gogo.jline.ParsedLineImpl;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.impl.action.command.ManagerImpl;
import org.apache.karaf.shell.impl.console.JLineTerminal;
import org.apache.karaf.shell.impl.console.SessionFactoryImpl;
import org.displayhub.api.Displays;
import org.displayhub.api.spi.Parts;
import org.displayhub.api.spi.UserData;
import org.jline.reader.LineReader;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Size;
import org.jline.terminal.impl.DumbTerminal;

/** Karaf's own console session, with its parser, completer and line editor, outside OSGi. */
final class Console implements AutoCloseable {
    /** One for all tests: a command that ends late puts its streams back into System.out, where a second cannot start. */
    private static final ThreadIOImpl THREAD_IO = new ThreadIOImpl();

    static {
        THREAD_IO.start();
    }

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final PipedOutputStream keyboard = new PipedOutputStream();
    private final SessionFactoryImpl factory = new SessionFactoryImpl(THREAD_IO);
    private final DumbTerminal terminal;
    private final Session session;

    Console(Displays displays, Path folder) throws IOException {
        System.setProperty("karaf.etc", folder.toString());
        System.setProperty("karaf.history", folder.resolve("history").toString());
        Files.writeString(folder.resolve("org.apache.karaf.shell.cfg"), "");
        factory.register(displays);
        factory.register((UserData) () -> folder);
        factory.register(new Parts() {
            @Override
            public <T> Optional<T> find(Class<T> type) {
                return Optional.ofNullable(factory.getService(type));
            }
        });
        factory.getCommandProcessor().addListener(new PasswordGuard());
        factory.getCommandProcessor().addListener(new LineRepairs());
        ManagerImpl manager = new ManagerImpl(factory, factory);
        manager.register(WordCompleter.class);
        commands().forEach(manager::register);
        // Buffered, as the local console is.
        PrintStream out = new PrintStream(new BufferedOutputStream(screen), false, UTF_8);
        terminal = new DumbTerminal("test", "xterm", new PipedInputStream(keyboard), out, UTF_8);
        terminal.setSize(new Size(200, 50));
        session = factory.create(InputStream.nullInputStream(), out, out, new JLineTerminal(terminal), "UTF-8", null);
    }

    /** Returns every command's class, found as Karaf finds them: by their annotation. */
    static List<Class<?>> commands() throws IOException {
        String pack = ShellCommand.class.getPackageName();
        List<Class<?>> found = new ArrayList<>();
        try (var files = Files.newDirectoryStream(Path.of("target/classes", pack.split("\\.")), "*Command.class")) {
            for (Path file : files) {
                found.add(
                        Class.forName(pack + "." + file.getFileName().toString().replace(".class", "")));
            }
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
        found.removeIf(type -> !type.isAnnotationPresent(Command.class));
        return found;
    }

    /** Runs a line, and returns what it printed. */
    String run(String line) throws Exception {
        screen.reset();
        session.execute(line);
        session.getConsole().flush(); // As the next prompt does.
        return screen();
    }

    /** Runs a line as the interactive console does: through the line editor. */
    void enter(String line) throws Exception {
        session.execute("init = done");
        type(line + "\r");
        editor().readLine();
        ((CommandSession) session.get(".commandSession"))
                .execute(((ParsedLineImpl) editor().getParsedLine()).program());
    }

    Future<String> start(String line) {
        screen.reset();
        FutureTask<String> task = new FutureTask<>(() -> run(line));
        new Thread(task).start();
        return task;
    }

    /** Returns the output so far, with a table's cells between plain bars. */
    String screen() {
        return screen.toString(UTF_8).replace("\r", "").replaceAll(" *[│|] *", "|");
    }

    void install(Object service) {
        factory.register(service);
    }

    void resize(int columns) {
        terminal.setSize(new Size(columns, 50));
    }

    /** Returns the length of the longest line so far. */
    int widest() {
        return screen.toString(UTF_8).lines().mapToInt(String::length).max().orElse(0);
    }

    void type(String keys) throws IOException {
        keyboard.write(keys.getBytes(UTF_8));
        keyboard.flush();
    }

    void pressCtrlC() {
        ((CommandSession) session.get(".commandSession")).foregroundJob().interrupt();
    }

    LineReaderImpl editor() {
        return (LineReaderImpl) session.get(".jline.reader");
    }

    /** Returns what Tab offers at the end of a line, before the editor narrows it to the word begun. */
    List<String> complete(String line) {
        LineReader editor = editor();
        List<org.jline.reader.Candidate> found = new ArrayList<>();
        editor().getCompleter()
                .complete(editor, editor.getParser().parse(line, line.length(), ParseContext.COMPLETE), found);
        return found.stream().map(org.jline.reader.Candidate::value).toList();
    }

    @Override
    public void close() {
        session.close();
        factory.stop();
    }
}
