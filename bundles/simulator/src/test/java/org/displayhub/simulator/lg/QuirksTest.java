package org.displayhub.simulator.lg;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuirksTest extends LgTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TV      | REFUSES_ON_WHEN_ON     | ka 01 01 > a 01 NG01x
            TV      | POWER_BY_KEYS_ONLY     | ka 01 00 >; mc 01 c5 > c 01 OKc5x; mc 01 c4 > c 01 OKc4x
            TV      | THREE_DIGIT_ID         | ka 01 ff >; ka 001 ff > a 001 OK01x
            TV      | UNPADDED_DATA          | kf 01 05 >; kf 01 5 > f 01 OK05x
            TV      | UPPER_CASE             | kf 01 1e > f 01 OK1Ex
            TV      | NG_ECHOES_DATA         | kf 01 65 > f 01 NG65x
            TV      | IGNORES_UNKNOWN        | dn 01 ff >
            TV      | EXTERNAL_SOUND         | kf 01 ff > f 01 NG00x; kg 01 ff > g 01 OK32x
            TV      | PLAYBACK               | kl 01 ff > l 01 NG00x; ka 01 ff > a 01 OK01x
            TV      | NO_ID_IN_3D_REPLY      | xt 01 00 01 00 00 > t OK00010000x
            TV      | SHORT_TUNE_REPLY       | ma 01 01 8a 10 > a 01 OK00x
            TV      | LATER_MODEL            | ma 01 27 0f 90 > a 01 OK270f90x; xv 01 09 05 > v 01 OK0905x
            SIGNAGE | MODES_LOCK_SETTINGS    | jq 01 04 > q 01 OK04x; mg 01 10 > g 01 NG00x; ss 01 ff > s 01 NG00x
            SIGNAGE | KELVIN                 | xu 01 ff > u 01 OK91x; xu 01 32 > u 01 NG00x; xu 01 d2 > u 01 OKd2x
            SIGNAGE | TP_ANSWERS_X           | tp 01 ff > x 01 OK00x
            SIGNAGE | ROWS_FIRST             | dd 01 32 > d 01 OK32x; dz 01 ff > z 01 OK010203x
            SIGNAGE | INDEXED_ENTRIES        | fd 01 03 07 1e > d 01 OK03071ex; fd 01 f1 ff ff > d 01 OKf103071ex
            SIGNAGE | EMPTY_ENTRY_READS_FF   | fe 01 f7 ff ff > e 01 OKffffffx; fe 01 f8 ff ff > e 01 NG00x
            SIGNAGE | REFUSES_EMPTY_SCHEDULE | ss 01 ff > s 01 NG00x
            SIGNAGE | LISTS_APPEND           | ss 01 01 00 10 > s 01 OK010010x; ss 01 02 00 10 > s 01 OK020010x; ss 01 ff > s 01 OK010010020010x
            SIGNAGE | ON_TIMER_NEEDS_INPUT   | fd 01 03 07 1e > d 01 OK03071ex; fd 01 f1 ff ff > d 01 NG00x; fu 01 c0 > u 01 OKc0x; fd 01 f1 ff ff > d 01 OK03071ex
            SIGNAGE | LATER_MODEL            | sn 01 0c 05 > n 01 OK0c05x; sn 01 0c ff > n 01 OK0c05x; xb 01 e3 > b 01 OKe3x
            """)
    void hasAQuirk(Model model, Quirk quirk, String script) throws IOException {
        start(model, 1);
        set.enable(quirk);
        play(script);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REFUSE       | f 01 NG00x                     | f 01 OK14x
            ACK_ONLY     | f 01 OK1ex                     | f 01 OK14x
            LOSE_REQUEST | ''                             | f 01 OK14x
            LOSE_REPLY   | ''                             | f 01 OK1ex
            LATE_REPLY   | ''                             | f 01 OK1exf 01 OK1ex
            STRAY_REPLY  | f 02 OK63xg 01 OK63xf 01 OK1ex | f 01 OK1ex
            DOUBLE_REPLY | f 01 OK1exf 01 OK1ex           | f 01 OK1ex
            CUT_REPLY    | f 01 OK1                       | f 01 OK1ex
            """)
    void suffersAMishapOnce(Mishap mishap, String write, String read) throws IOException {
        start(Model.TV, 1);
        set.mishap(mishap, 1, "kf");
        ask("ka 01 ff", "a 01 OK01x");
        ask("kf 01 1e", write);
        ask("kf 01 ff", read);
    }

    @Test
    void echoes() throws IOException {
        start(Model.TV, 1);
        set.enable(Quirk.ECHOES);
        ask("ka 01 01", "ka 01 01\r\na 01 OK01x\r\n");
    }

    @Test
    void answersChosenCommandsOtherwise() throws IOException {
        start(Model.SIGNAGE, 1);
        set.unavailable("sv 07").unanswered("dw").override("kf", "f 01 NG03x").inputSwitch(Duration.ofHours(1));
        play("""
                sv 01 07 ff > v 01 NG00x; sv 01 02 ff > v 01 OK0201x; dw 01 ff >; kf 01 1e > f 01 NG03x
                xb 01 c0 > b 01 OKc0x; xb 01 ff > b 01 OK90x""");
        set.available("sv 07", "dw", "kf")
                .answerAfter("kf", Duration.ofMillis(20))
                .answerAfter("kg", Duration.ofHours(1));
        play("kg 01 10 >; sv 01 07 ff > v 01 OK0707x; dw 01 ff > w 01 OK0100x; kf 01 ff > f 01 OK14x");
    }
}
