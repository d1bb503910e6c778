package org.displayhub.access.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.access.Caller;
import org.displayhub.api.access.Role;
import org.displayhub.api.access.Tokens;
import org.displayhub.api.spi.Documents;
import org.displayhub.testkit.MemoryDocuments;
import org.junit.jupiter.api.Test;

class TokenServiceTest {
    /** The SHA-256 of "abc", from FIPS 180. */
    private static final String VERSION_1 = """
            {"version": 1, "role": "operator", "created": "2026-12-21T09:30:00Z",
             "sha256": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}""";

    private final Disk disk = new Disk();
    private final List<HubEvent> events = new ArrayList<>();
    private final Tokens tokens = restart();

    @Test
    void aTokenOutlivesARestartUntilItIsRevoked() {
        String secret = tokens.create("panel", Role.OPERATOR).secret();
        assertThat(restart().holder(secret)).contains(new Caller("panel", Role.OPERATOR));
        assertThat(restart().list()).isEqualTo(tokens.list());
        tokens.revoke("panel");
        assertThat(tokens.holder(secret)).isEmpty();
        assertThat(restart().holder(secret)).isEmpty();
        assertThat(tokens.create("panel", Role.OPERATOR).secret()).isNotEqualTo(secret);
        assertThat(events).map(event -> event.data().get("change")).containsExactly("added", "removed", "added");
    }

    @Test
    void theSecretIsKeptNowhere() {
        Tokens.Issued issued = tokens.create("panel", Role.ADMIN);
        assertThat(issued.secret()).matches("dh_[0-9a-f]{64}");
        assertThat(disk.load(TokenService.KIND) + " " + events + issued)
                .contains("panel")
                .doesNotContain(issued.secret().substring(3, 19));
    }

    @Test
    void readsVersion1AndPassesOverTheRest() {
        disk.save(TokenService.KIND, "broken", "{");
        disk.save(TokenService.KIND, "newer", VERSION_1.replace("1,", "2,").replace("ba78", "0000"));
        disk.save(TokenService.KIND, "odd", VERSION_1.replace("operator", "root"));
        disk.save(TokenService.KIND, "good", VERSION_1);
        assertThat(tokens.list()).map(Tokens.Entry::name).containsExactly("good");
        assertThat(tokens.holder("abc")).contains(new Caller("good", Role.OPERATOR));
        assertThat(tokens.holder("ab")).isEmpty();
    }

    @Test
    void refusesBadAndTakenNames() {
        tokens.create("panel", Role.OPERATOR);
        for (String name : List.of("", "a b", "a/b", "a\n", "é", "x".repeat(65), "admin", "Admin")) {
            assertThatThrownBy(() -> tokens.create(name, Role.ADMIN)).hasMessageStartingWith("name: ");
        }
        assertThatThrownBy(() -> tokens.create("PANEL", Role.ADMIN)).hasMessageContaining("already");
        assertThatThrownBy(() -> tokens.revoke("other")).hasMessage("there is no token 'other'");
        assertThatThrownBy(() -> tokens.revoke("admin")).hasMessageContaining("replaced");
        assertThat(tokens.list()).hasSize(1);
    }

    @Test
    void theirNumberIsLimited() {
        for (int i = 0; i < TokenService.MAX_TOKENS; i++) {
            disk.save(TokenService.KIND, "t" + i, VERSION_1.replace("ba78", "%04d".formatted(i)));
        }
        assertThatThrownBy(() -> tokens.create("more", Role.ADMIN)).hasMessageContaining("at most 1000");
    }

    @Test
    void aFailingStoreChangesNothingAndSaysSo() {
        String secret = tokens.create("panel", Role.OPERATOR).secret();
        disk.failing = true;
        assertThatThrownBy(() -> tokens.create("other", Role.ADMIN)).hasMessage("the disk failed");
        assertThatThrownBy(() -> tokens.revoke("panel")).hasMessage("the disk failed");
        assertThat(tokens.list()).map(Tokens.Entry::name).containsExactly("panel");

        Tokens refused = restart();
        assertThat(refused.holder(secret)).isEmpty();
        assertThatThrownBy(refused::list).hasMessage("the disk failed");
        disk.failing = false;
        assertThat(refused.holder(secret)).isPresent();
    }

    private Tokens restart() {
        return new TokenService(disk, events::add);
    }

    private static final class Disk implements Documents {
        private final Documents kept = new MemoryDocuments();
        boolean failing;

        @Override
        public Map<String, String> load(String kind) {
            return working().load(kind);
        }

        @Override
        public void update(String kind, Map<String, String> saved, Collection<String> deleted) {
            working().update(kind, saved, deleted);
        }

        private Documents working() {
            if (failing) {
                throw new HubException(HubException.Reason.UNAVAILABLE, "the disk failed");
            }
            return kept;
        }
    }
}
