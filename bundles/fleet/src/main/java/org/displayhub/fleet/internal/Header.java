package org.displayhub.fleet.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.displayhub.api.Texts;
import org.displayhub.api.fleet.ImportReport;

/** A row read as headings: which column holds which field. */
final class Header {
    static final String OPTION = "options.";
    static final List<String> REQUIRED = List.of("driver", "address");

    /** Each field's folded names. Where a sheet has several, the earliest wins. */
    private static final Map<String, String> NAMES = Map.of(
            "id", "id displayid deviceid identifier",
            "label", "label name displayname devicename friendlyname",
            "driver", "driver driverid protocol controlprotocol",
            "address", "address ipaddress ip ipaddr ipv4address ipv4 networkaddress host hostname hostip iphost url",
            "port", "port tcpport ipport controlport",
            "model", "model modelid modelname",
            "password", "password passwd pass pwd pw pjlinkpassword",
            "groups", "groups group groupnames groupname tags tag",
            "options", "options");

    private static final Pattern PREFIXED = Pattern.compile("(?i)options?[.:] ?(\\S+)");
    private static final Pattern REMARK = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");

    private final Catalog catalog;
    private final List<String> headings;
    private final Map<String, Claim> claims = new LinkedHashMap<>();
    private final Map<Integer, String> repeats = new HashMap<>();

    private record Claim(String field, int rank, int index) {}

    Header(List<String> cells, Catalog catalog) {
        this.catalog = catalog;
        headings = cells.stream().map(Cells::tidy).toList();
        IntStream.range(0, headings.size())
                .filter(index -> !headings.get(index).isEmpty())
                .mapToObj(index -> claim(index))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingInt(Claim::rank))
                .forEach(claim -> {
                    Claim earlier = claims.putIfAbsent(claim.field(), claim);
                    if (earlier != null && earlier.rank() == claim.rank()) {
                        repeats.put(claim.index(), claim.field());
                    }
                });
    }

    private Optional<Claim> claim(int index) {
        String heading = headings.get(index);
        Matcher prefixed = PREFIXED.matcher(heading);
        if (prefixed.matches()) {
            return Optional.of(new Claim(optionField(prefixed.group(1)), 0, index));
        }
        // "IP (old)" is an address too, but gives way to a heading without a remark.
        return claim(heading, 0, index).or(() -> claim(REMARK.matcher(heading).replaceAll(""), 100, index));
    }

    private Optional<Claim> claim(String heading, int rank, int index) {
        String name = " " + Cells.fold(heading) + " ";
        for (Map.Entry<String, String> field : NAMES.entrySet()) {
            int position = (" " + field.getValue() + " ").indexOf(name);
            if (position >= 0) {
                return Optional.of(new Claim(field.getKey(), rank + position, index));
            }
        }
        return catalog.option(heading).map(option -> new Claim(OPTION + option, rank, index));
    }

    private String optionField(String name) {
        return OPTION + catalog.option(name).orElse(name);
    }

    /** Returns the name of the option in a column, as it is written after the prefix if it has one. */
    String optionName(String field) {
        Matcher prefixed =
                PREFIXED.matcher(headings.get(requireNonNull(claims.get(field)).index()));
        return prefixed.matches() ? prefixed.group(1) : field.substring(OPTION.length());
    }

    int width() {
        return headings.size();
    }

    int fieldCount() {
        return claims.size();
    }

    boolean has(String field) {
        return claims.containsKey(field);
    }

    List<String> missing() {
        return REQUIRED.stream().filter(field -> !has(field)).toList();
    }

    /** Returns the columns that have the same heading as an earlier one. */
    List<ImportReport.Mistake> repeats(int row) {
        return repeats.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(repeat -> new ImportReport.Mistake(
                        row,
                        letter(repeat.getKey()),
                        repeat.getValue(),
                        "repeats column " + letter(repeat.getValue()) + "; rename or remove one"))
                .toList();
    }

    /** Tells the header again, as where files were joined. */
    boolean isRepeatedBy(List<String> cells) {
        return claims.values().stream()
                .allMatch(claim -> claim.index() < cells.size()
                        && Cells.tidy(cells.get(claim.index())).equalsIgnoreCase(headings.get(claim.index())));
    }

    /** Returns a row's cells by field. A short row has empty ones at its end. */
    Map<String, String> fields(List<String> cells) {
        Map<String, String> fields = new LinkedHashMap<>();
        claims.forEach(
                (field, claim) -> fields.put(field, claim.index() < cells.size() ? cells.get(claim.index()) : ""));
        return fields;
    }

    ImportReport.Column column(int index) {
        String field = claims.values().stream()
                .filter(claim -> claim.index() == index)
                .map(Claim::field)
                .findFirst()
                .orElse("");
        return new ImportReport.Column(letter(index), Texts.printable(headings.get(index), 64), field);
    }

    /** Returns the letter of a field's column, or an empty string. */
    String letter(String field) {
        Claim claim = field.startsWith(OPTION)
                ? claims.getOrDefault(optionField(field.substring(OPTION.length())), claims.get("options"))
                : claims.get(field);
        return claim == null ? "" : letter(claim.index());
    }

    static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
