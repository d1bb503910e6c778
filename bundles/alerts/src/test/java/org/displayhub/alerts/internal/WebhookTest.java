package org.displayhub.alerts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.displayhub.api.HubEvent;
import org.displayhub.api.HubException;
import org.displayhub.api.alerts.Alert;
import org.displayhub.api.alerts.Alerts;
import org.displayhub.api.spi.Documents;
import org.displayhub.testkit.MemoryDocuments;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class WebhookTest {
    private final Documents documents = new MemoryDocuments();
    private final Sender sender = new Sender(Duration.ofSeconds(20));
    private Book book = new Book(documents);
    private Courier courier = new Courier(book, sender, Duration.ofMillis(5));
    private Receiver receiver;

    @BeforeEach
    void start() throws IOException {
        receiver = new Receiver();
        configure(receiver.url("/hook?key=s3cret"), "Authorization: Bearer s3cret");
    }

    @AfterEach
    void stop() {
        courier.close();
        receiver.close();
    }

    @Test
    void retriesInOrderFollowsNoRedirectAndDropsWhatIsRejected() {
        receiver.script.addAll(List.of(500, 307, 401, 200, 400));
        raise("a", "b", "c");
        courier.wake();
        eventually(() -> assertThat(documents.load("alerts").keySet()).noneMatch(id -> id.startsWith("letter/")));

        assertThat(receiver.heard())
                .containsExactly(
                        "a raised 500", "a raised 307", "a raised 401", "a raised 200", "b raised 400", "c raised 204");
        assertThat(book.dropped()).isOne();
        assertThat(receiver.posts)
                .allMatch(post -> post.path().equals("/hook?key=s3cret")
                        && post.authorization().equals("Bearer s3cret"));
        assertThat(receiver.posts.get(0).body().toString().replace('"', '\''))
                .isEqualTo("{'version':1,'id':'id-a','display':'a','kind':'fault','subject':'fan','severity':'error',"
                        + "'message':'fan error','raised':'1970-01-01T00:00:00Z','change':'raised','label':'Hörsaal',"
                        + "'time':'1970-01-01T00:01:00Z'}");
    }

    @Test
    void theQueueOutlastsARestartInOrder() {
        receiver.status = 503;
        List<String> ids = IntStream.range(0, 12).mapToObj(i -> "d" + i).toList();
        raise(ids.subList(0, 11).toArray(String[]::new));
        courier.wake();
        eventually(() -> assertThat(courier.problem()).isEqualTo("the receiver answered 503"));
        courier.close();

        receiver.posts.clear();
        receiver.status = 204;
        book = new Book(documents);
        courier = new Courier(book, sender, Duration.ofMillis(5));
        raise("d11");
        courier.wake();
        eventually(() -> assertThat(receiver.heard())
                .isEqualTo(ids.stream().map(id -> id + " raised 204").toList()));
    }

    @Test
    void aFullQueueLosesItsOldestAndRemovingTheUrlEmptiesIt() {
        raise(IntStream.range(0, Book.MAX_LETTERS + 2).mapToObj(i -> "d" + i).toArray(String[]::new));
        assertThat(book.waiting()).isEqualTo(Book.MAX_LETTERS);
        assertThat(book.dropped()).isEqualTo(2);
        assertThat(book.firstLetter().orElseThrow().json()).contains("\"id-d2\"");
        configure("", null);
        assertThat(documents.load("alerts").keySet()).noneMatch(id -> id.startsWith("letter/"));
        assertThat(documents.load("alerts").get("settings")).doesNotContain("s3cret");
    }

    @Test
    void aSilentOrAbsentReceiverIsExplainedWithoutTheUrl() throws IOException {
        Target target;
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            target = Target.parse("http://127.0.0.1:" + silent.getLocalPort() + "/s3cret", "");
            assertThat(new Sender(Duration.ofMillis(100))
                            .post(target, "{}")
                            .join()
                            .message())
                    .isEqualTo("the receiver did not answer in time");
        }
        assertThat(sender.post(target, "{}").join().message()).isEqualTo("the receiver cannot be reached");
    }

    @Test
    void anotherUrlDoesNotInheritTheHeader() {
        configure(null, null);
        assertThat(book.settings().header()).isNotEmpty();
        assertThat(book.settings().toString()).doesNotContain("s3cret");
        configure(receiver.url("/other"), null);
        assertThat(book.settings().header()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ftp://127.0.0.1/s3cret, , webhookUrl",
        "127.0.0.1/s3cret, , webhookUrl",
        "http:///s3cret, , webhookUrl",
        "http://127.0.0.1:99999/s3cret, , webhookUrl",
        "http://127.0.0.1/s3cret x, , webhookUrl",
        "http://me:s3cret@127.0.0.1/, , webhookUrl",
        ", s3cret, webhookHeader",
        ", 'A: s3cret\r\nB: c', webhookHeader",
        ", Host: s3cret, webhookHeader",
        ", A: s3creté, webhookHeader",
        "'', A: s3cret, webhookHeader"
    })
    void mistakesAreNamedAndNotQuoted(String url, String header, String field) {
        Settings before = book.settings();
        assertThatThrownBy(() -> configure(url, header))
                .isInstanceOf(HubException.class)
                .hasMessageStartingWith(field)
                .hasMessageNotContaining("s3cret");
        assertThat(book.settings()).isEqualTo(before);
    }

    private void configure(String url, String header) {
        book.configure(new Alerts.Update(null, null, null, null, url, header));
    }

    private void raise(String... displays) {
        book.enter(
                Stream.of(displays)
                        .map(id -> new Alert(
                                "id-" + id,
                                id,
                                Alert.Kind.FAULT,
                                "fan",
                                Alert.Severity.ERROR,
                                "fan error",
                                Instant.EPOCH))
                        .map(alert -> new HubEvent.AlertChanged(alert, true))
                        .toList(),
                id -> "Hörsaal",
                Instant.ofEpochSecond(60));
    }

    private static void eventually(ThrowingRunnable assertion) {
        AlertServiceTest.eventually(assertion);
    }
}
