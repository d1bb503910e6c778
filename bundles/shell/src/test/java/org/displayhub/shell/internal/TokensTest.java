package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.displayhub.access.internal.TokenService;
import org.displayhub.api.access.Caller;
import org.displayhub.api.access.Role;
import org.displayhub.api.access.Tokens;
import org.junit.jupiter.api.Test;

class TokensTest extends ShellFixture {
    @Test
    void makesListsAndRevokes() throws Exception {
        assertFails("display:tokens").contains("feature:install displayhub-access");
        Tokens tokens = new TokenService(hub.documents(), hub.events());
        console.install(tokens);
        assertFails("display:token-add panel root").contains("read-only, operator or admin");
        assertThat(console.complete("display:token-add panel ")).contains("read-only", "operator", "admin");

        String secret = run("display:token-add panel operator")
                .lines()
                .filter(line -> line.startsWith("dh_"))
                .findFirst()
                .orElseThrow();
        assertThat(tokens.holder(secret)).contains(new Caller("panel", Role.OPERATOR));
        assertThat(run("display:tokens")).contains("panel|operator|").doesNotContain(secret);
        assertThat(console.complete("display:token-revoke ")).contains("panel");

        assertThat(run("display:token-revoke panel")).contains("Revoked panel.");
        assertThat(run("display:tokens")).contains("No named tokens");
    }
}
