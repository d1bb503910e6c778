package org.displayhub.simulator.lg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest extends LgTestBase {
    @Test
    void hasEveryRow() {
        assertThat(Model.TV.codes())
                .containsExactlyInAnyOrder(
                        "ka kc kd ke kf kg kh ki kj kk kl km kr ks kt xu jp jq ju ma mb mc mg xb xt xv".split(" ", -1));
        assertThat(Model.SIGNAGE.codes())
                .hasSize(59)
                .containsExactlyInAnyOrder(
                        ("ka xb kc jq dx kg kh kk ki kj xu kt dy ke kf fa fx fc fb fe fd fu fg mn fi fk dn mc dl fy fz jm jn jo"
                                        + " sx sy sz mg kd dd dz di dj fj fh mi mj tp sv dv sd fw fo do dw mu mt sm ss")
                                .split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TV      | kc                               | 01 02 04 06 07 09 0b 10 1f | 00 03 20
            TV      | kd                               | 00 01 10                   | 02 0a
            TV      | ke kl km                         | 00 01                      | 02
            TV      | kf kg kh ki kj kk kr ks kt xu mg | 00 64                      | 65
            TV      | jp                               | 02 04 08 20                | 00 01
            TV      | jq                               | 00 05                      | 06
            TV      | xb                               | 00 11 21 41 60 70 93 a0    | 30 94 b0
            SIGNAGE | xb                               | 70 80 90 a0 91 a1 c0 d0    | 00 92
            SIGNAGE | kc                               | 01 02 04 06 09 10 1f       | 07 0b
            SIGNAGE | jq                               | 00 05                      | 06
            SIGNAGE | dx                               | 00 06 08                   | 07 09
            SIGNAGE | kg kh ki kj xu kt kf mg          | 00 64                      | 65
            SIGNAGE | kk                               | 00 32                      | 33
            SIGNAGE | dy                               | 01 05 07                   | 00 06
            SIGNAGE | ke fc fb fg mn kd dj             | 00 01                      | 02 10
            SIGNAGE | dv fw fo mt sm                   | 00 01                      | 02
            SIGNAGE | fi                               | 00 12                      | 13
            SIGNAGE | jm jn jo                         | 00 fe                      | 01,00
            SIGNAGE | sx sy sz                         | 00 7f                      | 80
            SIGNAGE | fj                               | 00 07                      | 08
            SIGNAGE | fh                               | 00 fa                      | fb
            SIGNAGE | mi tp                            | 00 02                      | 03
            SIGNAGE | do                               | 00 03                      | 04
            """)
    void keepsASettingWithinItsRange(Model model, String codes, String good, String bad) throws IOException {
        start(model, 1);
        for (String code : codes.split(" ", -1)) {
            for (String value : good.split(" ", -1)) {
                String reply = code.charAt(1) + " 01 OK" + value + "x";
                ask(code + " 01 " + value, reply);
                for (String refused : bad.split(" ", -1)) {
                    ask(code + " 01 " + refused.replace(',', ' '), code.charAt(1) + " 01 NG00x");
                }
                ask(code + " 01 ff", reply);
            }
        }
        assertThat(chain.violations()).isEmpty();
    }

    @Test
    void tunesAndShows3d() throws IOException {
        start(Model.TV, 10);
        play("""
                kf 0a 1e > f 0a OK1ex; kf 01 ff > f 01 OK14x
                ma 01 00 00 1e 00 03 22 > a 01 OK00001e000322x; ma 01 01 8a 10 > a 01 OK018a10x
                ma 01 00 64 00 > a 01 NG00x; ma 01 03 e8 10 > a 01 NG00x; ma 01 00 01 40 > a 01 NG00x
                mc 01 00 > c 01 OK00x; mb 01 00 > b 01 OK00x; mb 01 02 > b 01 NG00x
                ju 01 01 > u 01 NG00x; xb 01 60 > b 01 OK60x; ju 01 01 > u 01 OK01x
                xt 01 00 01 00 00 > t 01 OK00010000x; xt 01 00 04 00 00 > t 01 NG00x; xv 01 02 0a > v 01 OK020ax
                xv 01 01 05 > v 01 NG01x; xt 01 03 00 00 14 > t 01 OK03000014x; xv 01 01 05 > v 01 OK0105x""");
        assertThat(set.data("ma")).isEqualTo("018b10");
        assertThat(set.value("xv 02")).isEqualTo(10);
    }

    @Test
    void reportsItsHardware() throws IOException {
        start(Model.SIGNAGE, 1);
        set.value("sv 05", 1).value("sv 07", 5).value("dw", 0, 2).serialNumber("405KCNGX1234");
        play("""
                sv 01 02 ff > v 01 OK0201x; sv 01 05 ff > v 01 OK0501x; sv 01 06 ff > v 01 OK0600x
                sv 01 07 ff > v 01 OK0705x; sv 01 08 ff > v 01 OK082d2830x; sv 01 09 ff > v 01 OK090bb8x
                sv 01 03 ff > v 01 NG00x; sv 01 ff > v 01 NG00x; dn 01 20 > n 01 NG00x
                dn 01 ff > n 01 OK20x; dl 01 ff > l 01 OK1c2ax; fz 01 ff > z 01 OK041350x
                fy 01 ff > y 01 OK405KCNGX1234x; dw 01 ff > w 01 OK0002x; mu 01 ff > u 01 OK5001f401e001dex""");
        set.value("dn", 45, 40, 48);
        play("dn 01 ff > n 01 OK2d2830x");
    }

    @Test
    void needsTheDateBeforeTheTimeAndBothBeforeATimer() throws IOException {
        start(Model.SIGNAGE, 1);
        set.unsetClock();
        play("""
                fx 01 17 3b 00 > x 01 NG00x; fa 01 ff > a 01 NG00x; fa 01 0e 02 1e > a 01 NG00x
                fa 01 0e 03 09 > a 01 OK0e0309x; fa 01 ff > a 01 OK0e0309x; fe 01 04 02 03 > e 01 NG00x
                fx 01 18 00 00 > x 01 NG00x; fx 01 17 3b 00 > x 01 OK173b00x; fx 01 ff > x 01 OK173b00x
                fe 01 04 02 03 > e 01 OK040203x""");
        assertThat(set.clock()).isEqualTo(LocalDateTime.of(2024, 3, 9, 23, 59));
        assertThat(set.enable(Quirk.CLOCK_RUNS).clock()).isAfter(LocalDateTime.of(2024, 3, 9, 23, 59));
    }

    @Test
    void keepsLists() throws IOException {
        start(Model.SIGNAGE, 1);
        play("""
                fu 01 c0 > u 01 NG00x; fd 01 03 07 1e > d 01 OK03071ex; fu 01 c0 > u 01 OKc0x
                fd 01 f1 ff ff > d 01 OK03071ex; fu 01 f1 ff > u 01 OKf1c0x; fu 01 f2 ff > u 01 NG00x
                fd 01 02 08 00 > d 01 OK020800x; fu 01 90 > u 01 OK90x; fu 01 f2 ff > u 01 OKf2c0x
                fd 01 e1 ff ff > d 01 OKe1ffffx; fd 01 f2 ff ff > d 01 NG00x; fd 01 0d 00 00 > d 01 NG00x
                fe 01 04 02 03 > e 01 OK040203x; fe 01 e1 ff ff > e 01 OKe1ffffx; fe 01 e1 ff ff > e 01 NG00x
                ss 01 ff > s 01 OKx; ss 01 07 1e 46 > s 01 OK071e46x; ss 01 f1 ff ff > s 01 OK071e46x
                ss 01 ff > s 01 OK071e46x; ss 01 07 1e 65 > s 01 NG00x; ss 01 e0 ff ff > s 01 OKe0ffffx""");
        for (int hour = 1; hour <= 8; hour++) {
            ask("fe 01 02 0" + hour + " 00", hour <= 7 ? "e 01 OK020" + hour + "00x" : "e 01 NG00x");
            ask("ss 01 0" + hour + " 00 10", hour <= 6 ? "s 01 OK0" + hour + "0010x" : "s 01 NG00x");
        }
        assertThat(set.onTimers()).containsExactly("03071ec0");
        assertThat(set.offTimers()).hasSize(7).startsWith("020700");
        assertThat(set.brightnessSchedule()).hasSize(6);
    }

    @Test
    void keepsTilesFailOverAndDaylightSaving() throws IOException {
        start(Model.SIGNAGE, 1);
        play("""
                dz 01 ff > z 01 OK000000x; di 01 02 > i 01 NG00x; dd 01 20 > d 01 NG00x
                dd 01 32 > d 01 OK32x; di 01 06 > i 01 OK06x; dz 01 ff > z 01 OK010302x; di 01 07 > i 01 NG00x
                dd 01 11 > d 01 OK11x; dz 01 ff > z 01 OK000101x
                mj 01 90 91 c0 70 > j 01 NG00x; mi 01 02 > i 01 OK02x; mj 01 90 91 c0 70 > j 01 OK9091c070x
                mj 01 70 90 91 c0 > j 01 OK709091c0x; mj 01 70 90 91 a0 > j 01 NG00x; mj 01 ff > j 01 OK709091c0x
                sd 01 02 ff ff ff ff > d 01 OK020a050003x; sd 01 00 ff ff ff ff > d 01 OK00ffffffffx
                sd 01 01 ff ff ff ff > d 01 NG00x; sd 01 01 03 05 00 02 > d 01 OK0103050002x
                sd 01 01 ff ff ff ff > d 01 OK0103050002x; sd 01 01 0d 05 00 02 > d 01 NG00x""");
    }

    @Test
    void obeysKeysAndResets() throws IOException {
        start(Model.SIGNAGE, 1);
        set.value("kg", 1).value("dn", 70);
        play("""
                mc 01 02 > c 01 OK02x; mc 01 02 > c 01 OK02x; mc 01 09 > c 01 OK09x; mc 01 cc > c 01 OKccx
                ke 01 ff > e 01 OK00x; xb 01 ff > b 01 OK91x; fe 01 04 02 03 > e 01 OK040203x
                fk 01 01 > k 01 NG00x; fk 01 00 > k 01 OK00x; kg 01 ff > g 01 OK32x; kf 01 ff > f 01 OK16x
                fk 01 02 > k 01 OK02x; kf 01 ff > f 01 OK14x; fe 01 f1 ff ff > e 01 NG00x; dn 01 ff > n 01 OK46x""");
        assertThat(set.presses(0x02)).isEqualTo(2);
        assertThat(set.carriedOut("fk")).isEqualTo(2);
    }
}
