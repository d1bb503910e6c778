label: Christie LW651i
extends: christie-lwu601i
