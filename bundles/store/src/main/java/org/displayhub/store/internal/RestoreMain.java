package org.displayhub.store.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.displayhub.api.Texts;

/** {@code bin/restore-hub}, which runs outside Karaf because no hub may be using the folder. */
public final class RestoreMain {
    private static final String USAGE = """
            Usage: bin/restore-hub [--replace] <backup.zip> [folder]
            Restores a backup from display:backup-hub, by default into the hub's user data folder.
              --replace   move what the folder holds into its hub-backups/, where it would otherwise be refused""";

    private RestoreMain() {}

    public static void main(String[] arguments) {
        Path settings = Path.of(System.getProperty("karaf.etc", "etc"), "org.displayhub.cfg");
        System.exit(run(List.of(arguments), System.getenv(), settings, System.out, System.err));
    }

    static int run(
            List<String> arguments, Map<String, String> environment, Path settings, PrintStream out, PrintStream err) {
        List<String> words = new ArrayList<>(arguments);
        boolean replace = words.remove("--replace");
        if (words.contains("--help")) {
            out.println(USAGE);
            return 0;
        } else if (words.isEmpty()
                || words.size() > 2
                || words.stream().anyMatch(word -> word.isBlank() || word.startsWith("-"))) {
            err.println(USAGE);
            return 2;
        }
        try {
            boolean named = words.size() > 1;
            Path folder =
                    (named ? Path.of(words.get(1)).toAbsolutePath() : usualFolder(environment, settings)).normalize();
            Restore restore = Restore.run(Path.of(words.get(0)), folder, replace);
            out.println("Restored " + restore.files() + " file(s) into " + folder + ".");
            restore.aside().ifPresent(aside -> out.println("What was there is now in " + aside + "."));
            out.println("Start the hub" + (named ? " with DISPLAYHUB_USERDATA set to that folder." : "."));
            return 0;
        } catch (IOException | InvalidPathException e) {
            // The file system's own messages are a bare path.
            String why = e instanceof FileSystemException ? e.toString() : String.valueOf(e.getMessage());
            err.println("Not restored. " + Texts.printable(why));
            return 1;
        }
    }

    private static Path usualFolder(Map<String, String> environment, Path settings) throws IOException {
        Properties properties = new Properties();
        if (Files.exists(settings)) {
            try (Reader reader = Files.newBufferedReader(settings)) {
                properties.load(reader);
            }
        }
        Path folder = UserDataFolder.locate(environment, Map.of("userdata", properties.getProperty("userdata", "")))
                .folder();
        if (folder.toString().contains("${")) {
            throw new IOException("Only the hub can work out userdata in " + settings + ". Name the folder.");
        }
        return folder;
    }
}
