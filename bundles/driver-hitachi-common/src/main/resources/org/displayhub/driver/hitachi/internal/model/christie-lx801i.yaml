label: Christie LX801i
extends: christie-lwu601i
channels:
  aspect: {options: {native: remove}}
