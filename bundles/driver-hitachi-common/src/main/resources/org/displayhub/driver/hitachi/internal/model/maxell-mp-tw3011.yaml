label: Maxell MP-TW3011
extends: maxell-mp-tw4011
