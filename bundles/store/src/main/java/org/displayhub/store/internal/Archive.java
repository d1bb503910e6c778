package org.displayhub.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.displayhub.api.Texts;
import org.displayhub.api.spi.HubBackups;

/** The format of a hub's backup: a ZIP file of the user data, with a manifest that gives each file's SHA-256. */
final class Archive {
    static final int MAX_FILES = 50_000;
    static final String STORE = "displayhub.db";
    static final String LOCK = "displayhub.lock";
    static final String MANIFEST = "displayhub-backup.json";

    private static final String PREFIX = "userdata/";
    private static final int FORMAT = 1;
    private static final int MAX_MANIFEST_BYTES = 16 * 1024 * 1024;
    private static final ObjectMapper JSON = new ObjectMapper();

    private Archive() {}

    /** Tells the names in the user data folder that belong to the place: neither backed up nor replaced. */
    static boolean staysInPlace(String name) {
        return List.of(LOCK, HubBackups.FOLDER, "lost+found").contains(name);
    }

    /** Tells the store's journals and drafts, which mean nothing beside another copy of it. */
    static boolean isSideFile(String name) {
        return name.matches("displayhub\\.db(\\.new|(\\.new)?-(journal|wal|shm))");
    }

    /** Writes these files under their names in the user data. */
    static void pack(Map<String, Path> files, OutputStream target) throws IOException {
        ObjectNode manifest = JSON.createObjectNode().put("format", FORMAT);
        ObjectNode digests = manifest.putObject("sha256");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(target), UTF_8)) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(PREFIX + file.getKey()));
                try (InputStream in = Files.newInputStream(file.getValue())) {
                    digests.put(file.getKey(), copy(in, zip, Long.MAX_VALUE));
                }
            }
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        }
    }

    /** Fills an empty folder with owner-only files, and returns how many. Throws unless the archive is whole. */
    static int unpack(Path archive, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile(), UTF_8)) {
            JsonNode digests = digests(zip, archive);
            for (Map.Entry<String, JsonNode> file : digests.properties()) {
                String name = file.getKey();
                ZipEntry entry = zip.getEntry(PREFIX + name);
                if (entry == null) {
                    throw damaged(archive, Texts.quote(name) + " is missing");
                } else if (!extract(zip, entry, place(archive, folder, name))
                        .equals(file.getValue().asText())) {
                    throw damaged(archive, Texts.quote(name) + " is not as it was saved");
                }
            }
            return digests.size();
        } catch (ZipException | EOFException | JacksonException | InvalidPathException e) {
            throw new IOException(archive + " is damaged, or is not a backup from display:backup-hub.", e);
        }
    }

    private static JsonNode digests(ZipFile zip, Path archive) throws IOException {
        ZipEntry entry = zip.getEntry(MANIFEST);
        if (entry == null) {
            throw new IOException(archive + " is not a backup from display:backup-hub.");
        }
        JsonNode manifest;
        try (InputStream in = zip.getInputStream(entry)) {
            manifest = JSON.readTree(in.readNBytes(MAX_MANIFEST_BYTES));
        }
        JsonNode digests = manifest.path("sha256");
        long files = zip.stream().filter(one -> !one.isDirectory()).count() - 1;
        if (manifest.path("format").asInt() > FORMAT) {
            throw new IOException(archive + " was written by a newer DisplayHub. Restore it with that release.");
        } else if (!digests.has(STORE) || digests.size() != files || files > MAX_FILES) {
            throw damaged(archive, "its files are not those that its manifest lists");
        }
        return digests;
    }

    private static Path place(Path archive, Path folder, String name) throws IOException {
        Path file = folder.resolve(name).normalize();
        if (!file.startsWith(folder)
                || file.equals(folder)
                || staysInPlace(file.getName(folder.getNameCount()).toString())
                || isSideFile(folder.relativize(file).toString())) {
            throw damaged(archive, Texts.quote(name) + " has no place in a backup");
        }
        return file;
    }

    private static String extract(ZipFile zip, ZipEntry entry, Path file) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        OwnerOnly.createFolder(parent);
        if (entry.getSize() > parent.toFile().getUsableSpace()) {
            throw new IOException("The disk has no room for " + Texts.quote(entry.getName()) + ".");
        }
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(Files.createFile(file, OwnerOnly.file(file)))) {
            return copy(in, out, entry.getSize());
        }
    }

    /** Returns the digest of what it copied, which ends soon after the limit. */
    private static String copy(InputStream in, OutputStream out, long limit) throws IOException {
        MessageDigest digest = sha256();
        byte[] buffer = new byte[64 * 1024];
        long total = 0;
        for (int count = in.read(buffer); count >= 0 && total <= limit; count = in.read(buffer)) {
            digest.update(buffer, 0, count);
            out.write(buffer, 0, count);
            total += count;
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    private static IOException damaged(Path archive, String how) {
        return new IOException(archive + " is damaged: " + how + ".");
    }
}
