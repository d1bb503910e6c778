package org.displayhub.fleet.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.displayhub.api.Address;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one row into an {@link Entry}. Whether that is a valid display is for the hub to say. */
final class EntryReader {
    private static final Pattern FORMULA_ERROR = Pattern.compile("#(N/A|NV|[A-Z]+[!?]|DIV/0!)|#{3,}|Err:5\\d\\d");
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");
    private static final Pattern PASTED_EDGE = Pattern.compile("^[\\u00A0\\u200B\\u202F]|[\\u00A0\\u200B\\u202F]$");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Pattern ZERO_FRACTION = Pattern.compile("^(\\d+)[.,]0{1,2}$");

    private final Sheet.Row row;
    private final Header header;
    private final Catalog catalog;
    private final Findings findings;

    EntryReader(Sheet.Row row, Header header, Catalog catalog, Findings findings) {
        this.row = row;
        this.header = header;
        this.catalog = catalog;
        this.findings = findings;
    }

    Entry read() {
        String driver = catalog.driver(text("driver"));
        DisplayConfig given = new DisplayConfig(
                id(),
                text("label"),
                driver,
                address(),
                catalog.model(driver, text("model")),
                password(),
                groups(),
                options(driver));
        return new Entry(row.number(), given);
    }

    private String cell(String field) {
        String cell = row.cells().getOrDefault(field, "");
        // A password may well look like an error, but hardly like these two.
        if (field.equals("password")
                ? cell.equals("#N/A") || cell.equals("#NAME?")
                : FORMULA_ERROR.matcher(cell).matches()) {
            reject(field, "holds a formula's error in place of a value");
            return "";
        } else if ((field.equals("id") || field.equals("password") || field.equals("address"))
                && ROUNDED.matcher(cell).matches()) {
            reject(field, "was rounded as a number; format the column as text and type it again");
            return "";
        }
        return cell;
    }

    private String text(String field) {
        return Cells.read(cell(field));
    }

    private String id() {
        return ZERO_FRACTION.matcher(text("id")).replaceFirst("$1");
    }

    private String address() {
        String address = text("address");
        String port = text("port");
        if (port.isEmpty()) {
            return address;
        }
        try {
            int number = Integer.parseInt(
                    OptionValues.read(port, ValueType.Range.of(1, 65_535)).toString());
            return withPort(address, number);
        } catch (IllegalArgumentException e) {
            reject("port", e.getMessage() + "; rename the column if it is not the TCP port");
            return address;
        }
    }

    private String withPort(String address, int port) {
        Address parsed;
        try {
            parsed = Address.parse(address, port, Address.Line.of(9600));
        } catch (IllegalArgumentException reportedByTheHub) {
            return address;
        }
        Address server = parsed instanceof Address.Rfc2217 remote ? remote.server() : parsed;
        if (!(server instanceof Address.Tcp tcp) || tcp.port() != port) {
            reject("port", "does not agree with the address; leave it empty");
        }
        return parsed instanceof Address.Tcp ? parsed.endpoint() : address;
    }

    /** An empty cell keeps the stored password, as an export has none. */
    private @Nullable String password() {
        String password = PASTED_EDGE.matcher(cell("password")).replaceAll("");
        if (password.isBlank()) {
            return null;
        } else if (!password.equals(password.strip())) {
            findings.note(row.number(), "has a password that begins or ends with a space, which is kept");
        }
        return password;
    }

    private List<String> groups() {
        return Cells.splitGroups(Cells.read(LINE_BREAK.matcher(cell("groups")).replaceAll(",")));
    }

    private Map<String, Value> options(String driver) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String pair :
                Cells.read(LINE_BREAK.matcher(cell("options")).replaceAll(";")).split(";", -1)) {
            String[] sides = pair.split("=", 2);
            // An unknown name is not passed on, where a message would show it.
            String name = catalog.option(sides[0]).orElse("");
            if (sides.length == 2 && !name.isEmpty()) {
                texts.put(catalog.option(driver, name), sides[1].strip());
            } else if (!pair.isBlank()) {
                reject("options", "must be options of an installed driver, written as setId=2; pollMs=5000");
            }
        }
        for (String field : row.cells().keySet()) {
            String text = field.startsWith(Header.OPTION) ? text(field) : "";
            if (!text.isEmpty() && texts.put(catalog.option(driver, header.optionName(field)), text) != null) {
                reject(field, "is also given in the column options");
            }
        }
        Map<String, Value> options = new HashMap<>();
        texts.forEach((name, text) -> options.put(name, option(driver, name, text)));
        return options;
    }

    private Value option(String driver, String name, String text) {
        ValueType type = catalog.setting(driver, name).map(Setting::type).orElse(ValueType.TEXT);
        try {
            return OptionValues.read(text, type);
        } catch (OptionValues.Ambiguous e) {
            reject(Header.OPTION + name, String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException reportedByTheHub) {
            // It is no mistake in the row of a display that has this value already.
        }
        return Value.of(text);
    }

    private void reject(String field, String problem) {
        findings.mistake(row.number(), field, problem);
    }
}
