package org.displayhub.simulator.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.displayhub.simulator.Simulator;

/** {@code java -jar}. Exits with 1 if an address cannot be had, and with 2 for a bad command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
        System.exit(run(List.of(arguments), in, System.out, System.err));
    }

    static int run(List<String> arguments, BufferedReader in, PrintStream out, PrintStream err)
            throws IOException, InterruptedException {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            out.print(Options.help());
            return 0;
        }
        try (Simulator simulator = new Simulator()) {
            Options options = Options.parse(arguments);
            Console<?> console = new Console<>(simulator, options.family(), out);
            console.start(options);
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (!line.isBlank() && !console.execute(line.strip())) {
                    return 0;
                }
            }
            // A service has no standard input; it runs until a signal ends it.
            Thread.sleep(Long.MAX_VALUE);
            return 0;
        } catch (IllegalArgumentException e) {
            err.println(Words.printable("error: " + e.getMessage()) + " (see --help)");
            return 2;
        } catch (UncheckedIOException e) {
            err.println("error: " + e.getMessage());
            return 1;
        }
    }
}
