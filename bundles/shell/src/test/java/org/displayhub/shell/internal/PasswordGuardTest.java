package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.displayhub.api.Displays;
import org.jline.reader.impl.LineReaderImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordGuardTest extends ShellFixture {
    @Test
    void masksExactlyThePassword() {
        Map.of(
                        "add --password abc hall", "add --password *** hall",
                        "add hall --password=abc --label x", "add hall --password=*** --label x",
                        "add --password  'a b' x --password \"c\\\" d\" y",
                                "add --password  ***** x --password ******* y",
                        "add --password a\\ b'c d' x", "add --password ********* x",
                        "add --password \\\n  abc x", "add --password \\\n  *** x",
                        "add --password 'still typ", "add --password **********",
                        "add --ask-password hall", "add --ask-password hall")
                .forEach((line, masked) ->
                        assertThat(new PasswordGuard().filter(line)).hasToString(masked));
        assertThat(PasswordGuard.mask("--password \"" + "x".repeat(100_000))).doesNotContain("x");
    }

    @Test
    void theEditorNeitherShowsNorRemembersIt() throws Exception {
        run("display:list");
        LineReaderImpl editor = console.editor();
        String line = "display:add hall fake 127.0.0.1 --password s3cret | grep Status";
        console.type(line + "\rdisplay:edit hall --ask-password\r");

        assertThat(editor.readLine()).isEqualTo(line);
        editor.readLine();

        assertThat(console.screen()).contains("*").doesNotContain("s3cret");
        assertThat(editor.getHistory().size()).isEqualTo(1);
        assertThat(editor.getHistory().get(0)).isEqualTo("display:edit hall --ask-password");
    }

    @Test
    void theThreadThatCallsTheHubDoesNotBearItInItsName(@TempDir Path folder) throws Exception {
        List<String> names = new CopyOnWriteArrayList<>();
        Displays watched = (Displays) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Displays.class}, (proxy, method, arguments) -> {
                    names.add(Thread.currentThread().getName());
                    return method.invoke(displays, arguments);
                });
        console.close();
        console = new Console(watched, folder);

        run("display:add hall fake ADDRESS --no-wait --password s3cret");

        assertThat(names)
                .anyMatch(name -> name.endsWith("--password ******"))
                .noneMatch(name -> name.contains("s3cret"));
    }
}
