label: Christie LW751i
extends: christie-lwu601i
