package org.displayhub.driver.models.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.Texts;

/** One reading of a set of files: names their models, follows {@code extends}, and keeps each mistake to its model. */
final class Loader<M> {
    private static final Pattern FILE_NAME =
            Pattern.compile("([a-z0-9][-a-z0-9._]{0,63})\\.ya?ml", Pattern.CASE_INSENSITIVE);
    private static final int MAX_ANCESTORS = 16;

    sealed interface Result<M> {}

    record Loaded<M>(M model, Entry channels) implements Result<M> {}

    record Broken<M>(List<String> mistakes) implements Result<M> {}

    private final Function<ModelFile, M> reader;
    private final Set<String> ids;
    private final Map<String, Result<M>> results;
    private final Map<String, Entry> parsed = new HashMap<>();
    private final List<String> skipped = new ArrayList<>();

    Loader(Function<ModelFile, M> reader, Map<String, Result<M>> known) {
        this.reader = reader;
        this.ids = new LinkedHashSet<>(known.keySet());
        this.results = new HashMap<>(known);
    }

    void add(String id, Entry root) {
        ids.add(id);
        parsed.put(id, root);
    }

    void add(Path file) {
        String name = String.valueOf(file.getFileName());
        Place top = new Place(name, 1);
        Matcher matcher = FILE_NAME.matcher(name);
        if (!matcher.matches()) {
            skip(top, "name the file like 'my-model.yaml', with letters, digits and hyphens");
            return;
        }
        String id = matcher.group(1).toLowerCase(Locale.ROOT);
        if (!ids.add(id)) {
            skip(top, "there is already a model '" + id + "'; rename the file, and use 'extends: " + id + "'");
            return;
        }
        try {
            parsed.put(id, read(file, top));
        } catch (Mistake mistake) {
            results.put(id, new Broken<>(mistake.messages()));
        }
    }

    private void skip(Place place, String advice) {
        skipped.addAll(place.mistake("not read: " + advice).messages());
    }

    private static Entry read(Path file, Place top) {
        // Opening a named pipe would never return.
        if (!Files.isRegularFile(file)) {
            throw top.mistake("cannot be read: it is missing, or not a regular file");
        }
        try (InputStream input = Files.newInputStream(file)) {
            return YamlFile.read(top.file(), input);
        } catch (IOException e) {
            throw top.mistake(
                    "cannot be read: " + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    /** Returns every model, in the order in which they were added. */
    Map<String, Result<M>> load() {
        Map<String, Result<M>> all = new LinkedHashMap<>();
        ids.forEach(id -> all.put(id, resolve(id)));
        return all;
    }

    List<String> problems() {
        Stream<String> mistakes = load().values().stream()
                .flatMap(result -> result instanceof Broken<M> broken ? broken.mistakes().stream() : Stream.empty());
        return Stream.concat(skipped.stream(), mistakes).toList();
    }

    private Result<M> resolve(String id) {
        Result<M> result = results.get(id);
        if (result == null) {
            try {
                result = build(id, Objects.requireNonNull(parsed.get(id)));
            } catch (Mistake mistake) {
                result = new Broken<>(mistake.messages());
            }
            results.put(id, result);
        }
        return result;
    }

    private Loaded<M> build(String id, Entry own) {
        own.allow(List.of("label", "extends", "channels"));
        Map<String, Entry> inherited = own.find("extends")
                .map(parent -> Map.of("channels", inherit(id, parent)))
                .orElse(Map.of());
        Entry root = Overlay.apply(inherited, own);
        return new Loaded<>(reader.apply(new ModelFile(id, root)), root.get("channels"));
    }

    private Entry inherit(String id, Entry parent) {
        if (!ids.contains(idIn(parent))) {
            throw parent.isNot("one of: " + Texts.printable(String.join(", ", ids), 500));
        }
        requireAnEnd(id, parent);
        Result<M> result = resolve(idIn(parent));
        if (result instanceof Broken<M> broken) {
            throw parent.mistake(
                    "'" + idIn(parent) + "' has a mistake: " + broken.mistakes().get(0));
        }
        return ((Loaded<M>) result).channels();
    }

    /** Walks up the ancestors before any is loaded, which bounds the recursion. */
    private void requireAnEnd(String id, Entry parent) {
        List<String> chain = new ArrayList<>(List.of(id));
        for (Optional<Entry> next = Optional.of(parent); next.isPresent(); ) {
            String ancestor = idIn(next.get());
            if (chain.contains(ancestor)) {
                throw parent.mistake("this goes in a circle: " + String.join(" > ", chain) + " > " + ancestor);
            } else if (chain.size() > MAX_ANCESTORS) {
                throw parent.mistake("a model may have at most " + MAX_ANCESTORS + " ancestors");
            }
            chain.add(ancestor);
            next = Optional.ofNullable(parsed.get(ancestor)).flatMap(root -> root.find("extends"));
        }
    }

    private static String idIn(Entry parent) {
        return parent.text().toLowerCase(Locale.ROOT);
    }
}
