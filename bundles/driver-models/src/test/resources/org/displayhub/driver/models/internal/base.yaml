channels:
  freeze: {kind: switch}
  mode:
    kind: choice
    options:
      on: 010
      16:9: 1E10
      no: {value: null, aliases: [nay], destructive: true}
      010: 0x1F
  level: {kind: number, min: 0, unit: dB}
