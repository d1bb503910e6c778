package org.displayhub.driver.models.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;

/**
 * A driver's models: its own, and those in users' files. It is immutable.
 *
 * @param <M> the driver's form of a model
 */
public final class Catalog<M> {
    private final Function<ModelFile, M> reader;
    private final Map<String, Loader.Result<M>> models;
    private final List<String> problems;

    private Catalog(Function<ModelFile, M> reader, Loader<M> loader) {
        this.reader = reader;
        this.models = new LinkedHashMap<>(loader.load());
        this.problems = loader.problems();
    }

    /**
     * Reads a driver's own models, the default first, from the resources {@code <id>.yaml} beside a class.
     *
     * @param reader makes the driver's form of a model, or throws a {@link Mistake}
     */
    public static <M> Catalog<M> builtIn(Class<?> neighbour, List<String> ids, Function<ModelFile, M> reader) {
        Loader<M> loader = new Loader<>(reader, Map.of());
        for (String id : ids) {
            String name = id + ".yaml";
            try (InputStream input = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
                loader.add(id, YamlFile.read(name, input));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Catalog<M> catalog = new Catalog<>(reader, loader);
        if (!catalog.problems.isEmpty()) {
            throw new IllegalStateException("a built-in model is broken: " + catalog.problems);
        }
        return catalog;
    }

    /** Returns these models and those in the files. A bad file costs only its model and those that extend it. */
    public Catalog<M> with(List<Path> files) {
        Loader<M> loader = new Loader<>(reader, models);
        files.forEach(loader::add);
        return new Catalog<>(reader, loader);
    }

    /** Returns the ids, also of broken models: a display that names one is then told what is wrong with it. */
    public List<String> ids() {
        return List.copyOf(models.keySet());
    }

    /** Returns the mistakes in users' files, each as {@code file:line: text}. */
    public List<String> problems() {
        return problems;
    }

    /**
     * Returns a model.
     *
     * @throws HubException with the model's first mistake, if it is broken or unknown
     */
    public M get(String id) {
        Loader.Result<M> result = models.get(id);
        if (result instanceof Loader.Loaded<M> loaded) {
            return loaded.model();
        }
        throw HubException.invalid(
                "model",
                result instanceof Loader.Broken<M> broken
                        ? broken.mistakes().get(0)
                        : Texts.quote(id) + " is not one of: " + String.join(", ", ids()));
    }
}
