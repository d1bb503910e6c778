package org.displayhub.store.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;
import org.sqlite.SQLiteErrorCode;

/** Every reason why the store cannot be used, each with its remedy. */
final class Refusals {
    private static final String RESTORE = "It was left untouched. Restore a backup, or move it and its side files"
            + " (-journal, -wal, -shm) away to start empty; then restart the hub.";

    private Refusals() {}

    static HubException damaged(Path file, String how) {
        return refusal(file, "is damaged: " + how + ". " + RESTORE);
    }

    static HubException foreign(Path file) {
        return refusal(
                file,
                "is a database of another program. It was left untouched. Move it away, or set DISPLAYHUB_USERDATA to"
                        + " another folder; then restart the hub.");
    }

    static HubException newer(Path file, int version, int known) {
        return refusal(
                file,
                "was written by a newer DisplayHub (schema " + version + "; this release knows up to " + known
                        + "). It was left untouched. Run the newer release, or restore a backup from before the upgrade.");
    }

    static HubException inUse(Path file) {
        return refusal(
                file,
                "is in use by another hub. Stop that one, or give each its own DISPLAYHUB_USERDATA; then restart this hub.");
    }

    static HubException closed(Path file) {
        return refusal(file, "is closed because the hub is stopping. Try again when it is back.");
    }

    static HubException of(Path file, IOException cause) {
        String kind = cause instanceof AccessDeniedException
                ? "permission denied: "
                : cause instanceof NoSuchFileException ? "not found: " : "";
        return inaccessible(file, kind + cause.getMessage());
    }

    static HubException of(Path file, SQLException cause) {
        if (isDamage(cause)) {
            return damaged(file, "SQLite says " + cause.getMessage());
        } else if (cause.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code) {
            return refusal(file, "is locked by another program. Close that program and try again.");
        }
        return inaccessible(file, String.valueOf(cause.getMessage()));
    }

    static boolean isDamage(SQLException cause) {
        return cause.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
                || cause.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
    }

    private static HubException inaccessible(Path file, String cause) {
        return refusal(
                file,
                "cannot be used: " + cause + ". Check that the folder exists, that the hub's user may write to it and"
                        + " that the disk has room.");
    }

    private static HubException refusal(Path file, String text) {
        return new HubException(HubException.Reason.UNAVAILABLE, Texts.printable("The store " + file + " " + text));
    }
}
