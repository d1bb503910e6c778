# Signage of about 2014. Codes are hex, as the manual prints them; min, max and offset are decimal.
label: LG signage
channels:
  # Power and input
  power: {kind: power, command: ka}
  input:
    kind: choice
    command: xb
    # A connector has a code for video (DTV) and one for a PC. The plain id is the one that timers and fail-over use.
    options:
      hdmi1: {value: 90, label: HDMI 1}
      hdmi1-pc: {value: A0, label: HDMI 1 (PC)}
      hdmi2: {value: 91, label: HDMI 2, aliases: [OPS]}
      hdmi2-pc: {value: A1, label: HDMI 2 (PC), aliases: [OPS (PC)]}
      displayport: {value: C0, label: DisplayPort}
      displayport-pc: {value: D0, label: DisplayPort (PC)}
      dvi: {value: 70, label: DVI-D, aliases: [DVI (PC), DVI-D (PC)]}
      dvi-dtv: {value: 80, label: DVI-D (DTV)}
      av1: {value: 20, label: AV, aliases: [Video]}
      component1: {value: 40, label: Component}
      rgb: {value: 60, label: RGB, aliases: [Computer 1, Computer]}
  fail-over-mode:
    kind: choice
    command: mi
    label: Fail-over mode
    category: input
    options: {off: 00, auto: 01, manual: {value: 02, aliases: [Custom]}}
  fail-over-order:
    kind: ranking
    command: mj
    label: Fail-over order
    category: input
    options: &connectors
      hdmi1: {value: 90, label: HDMI 1}
      hdmi2: {value: 91, label: HDMI 2}
      displayport: {value: C0, label: DisplayPort}
      dvi: {value: 70, label: DVI-D}
  video-mute: {kind: switch, command: kd}

  # Video wall. The display refuses an ID beyond the wall's size
  tile-mode: {kind: tiles, command: dd, check: dz, category: wall}
  tile-id: {kind: number, command: di, min: 1, max: 225, label: Tile ID, category: wall}
  tile-natural: {kind: switch, command: dj, label: Natural mode, category: wall}

  # Picture. Energy saving can lock the backlight, and a mode brings its own levels
  energy-saving:
    kind: choice
    command: jq
    category: picture
    options: {off: 00, minimum: 01, medium: 02, maximum: 03, auto: {value: 04, aliases: [Automatic]}, screen-off: 05}
  picture-mode:
    kind: choice
    command: dx
    category: picture
    options:
      vivid: {value: 00, aliases: [Dynamic]}
      standard: 01
      cinema: 02
      sports: 03
      game: 04
      expert-1: 05
      expert-2: 06
      aps: {value: 08, label: Auto power save}
      photos: 09
      calibration: 11
      hospital: 12
  aspect:
    kind: choice
    command: kc
    category: image
    options:
      4:3: 01
      16:9: {value: 02, aliases: [Full screen]}
      zoom: 04
      original: {value: 06, aliases: [Set by program, Set by programme, Normal]}
      just-scan: 09
      cinema-zoom-1: 10
      cinema-zoom-2: 11
      cinema-zoom-3: 12
      cinema-zoom-4: 13
      cinema-zoom-5: 14
      cinema-zoom-6: 15
      cinema-zoom-7: 16
      cinema-zoom-8: 17
      cinema-zoom-9: 18
      cinema-zoom-10: 19
      cinema-zoom-11: 1A
      cinema-zoom-12: 1B
      cinema-zoom-13: 1C
      cinema-zoom-14: 1D
      cinema-zoom-15: 1E
      cinema-zoom-16: 1F
      58:9: 21
      vertical-zoom: 30
      all-direction-zoom: 31
  backlight: {kind: level, command: mg, max: 100, category: picture}
  contrast: {kind: level, command: kg, max: 100}
  brightness: {kind: level, command: kh, max: 100}
  sharpness: {kind: level, command: kk, max: 50, category: picture}
  color: {kind: level, command: ki, max: 100, category: picture}
  tint: {kind: level, command: kj, max: 100, label: Tint (red to green), category: picture}
  # Uncertain: a display has one of these two scales, and its reply tells which
  color-temperature:
    kind: level
    command: xu
    max: 100
    otherwise: color-temperature-kelvin
    label: Color temperature (warm to cool)
    category: picture
  color-temperature-kelvin:
    kind: level
    command: xu
    min: 3200
    max: 13000
    step: 100
    offset: -8000
    unit: K
    otherwise: color-temperature
    label: Color temperature in kelvin
    category: picture
  white-balance-gain-red: {kind: level, command: jm, max: 254, category: color}
  white-balance-gain-green: {kind: level, command: jn, max: 254, category: color}
  white-balance-gain-blue: {kind: level, command: jo, max: 254, category: color}
  white-balance-offset-red: {kind: level, command: sx, max: 127, category: color}
  white-balance-offset-green: {kind: level, command: sy, max: 127, category: color}
  white-balance-offset-blue: {kind: level, command: sz, max: 127, category: color}
  picture-reset: {kind: execute, command: fk, data: 00, category: picture, destructive: true}

  # Sound
  speaker: {kind: switch, command: dv, category: audio}
  sound-mode:
    kind: choice
    command: dy
    category: audio
    options: {standard: 01, music: 02, cinema: 03, sports: 04, game: 05, news: 07}
  volume: {kind: level, command: kf, max: 100, poll: 30}
  balance: {kind: level, command: kt, max: 100, label: Balance (left to right), category: audio}
  audio-mute: {kind: switch, command: ke, on: 00, off: 01}

  # Clock
  date: {kind: date, command: fa, min: 2014, max: 2037, category: clock, transient: true}
  time: {kind: time, command: fx, seconds: true, category: clock, transient: true}
  clock-sync: {kind: clock, date: date, time: time, label: Set the clock from the hub, category: clock}
  daylight-saving-start:
    kind: record
    command: sd
    selector: 01
    read: FF FF FF FF
    category: clock
    fields: &changeover
      month:
        kind: choice
        options:
          january: {value: 01, aliases: [jan, 1]}
          february: {value: 02, aliases: [feb, 2]}
          march: {value: 03, aliases: [mar, 3]}
          april: {value: 04, aliases: [apr, 4]}
          may: {value: 05, aliases: [5]}
          june: {value: 06, aliases: [jun, 6]}
          july: {value: 07, aliases: [jul, 7]}
          august: {value: 08, aliases: [aug, 8]}
          september: {value: 09, aliases: [sep, 9]}
          october: {value: 0A, aliases: [oct, 10]}
          november: {value: 0B, aliases: [nov, 11]}
          december: {value: 0C, aliases: [dec, 12]}
      week: {kind: number, min: 1, max: 6, label: Week of the month}
      weekday:
        kind: choice
        options:
          sunday: {value: 00, aliases: [sun]}
          monday: {value: 01, aliases: [mon]}
          tuesday: {value: 02, aliases: [tue]}
          wednesday: {value: 03, aliases: [wed]}
          thursday: {value: 04, aliases: [thu]}
          friday: {value: 05, aliases: [fri]}
          saturday: {value: 06, aliases: [sat]}
      hour: {kind: number, max: 23}
  daylight-saving-end: {kind: record, command: sd, selector: 02, read: FF FF FF FF, category: clock, fields: *changeover}
  daylight-saving-off: {kind: execute, command: sd, data: 00 FF FF FF FF, category: clock}

  # Schedules, which need the clock. The brightness schedule locks the backlight, and so comes after it
  on-timers-enabled: {kind: switch, command: fb, category: schedule}
  on-timers:
    kind: list
    command: fd
    entries: 7
    switch: on-timers-enabled
    category: schedule
    fields: &timer
      repeat:
        kind: choice
        options:
          once: 01
          daily: 02
          mon-fri: {value: 03, label: Monday to Friday, aliases: [Weekdays]}
          mon-sat: {value: 04, label: Monday to Saturday}
          sat-sun: {value: 05, label: Saturday and Sunday, aliases: [Weekends]}
          sunday: {value: 06, aliases: [sun]}
          monday: {value: 07, aliases: [mon]}
          tuesday: {value: 08, aliases: [tue]}
          wednesday: {value: 09, aliases: [wed]}
          thursday: {value: 0A, aliases: [thu]}
          friday: {value: 0B, aliases: [fri]}
          saturday: {value: 0C, aliases: [sat]}
      time: {kind: time}
    extra:
      command: fu
      fields:
        input: {kind: choice, options: *connectors}
  off-timers-enabled: {kind: switch, command: fc, category: schedule}
  off-timers: {kind: list, command: fe, entries: 7, switch: off-timers-enabled, category: schedule, fields: *timer}
  brightness-schedule-enabled: {kind: switch, command: sm, category: schedule}
  brightness-schedule:
    kind: list
    command: ss
    entries: 6
    switch: brightness-schedule-enabled
    needs-switch: true
    category: schedule
    fields:
      time: {kind: time}
      backlight: {kind: number, max: 100}

  # Switching on and off
  no-signal-power-off: {kind: switch, command: fg, label: Off after 15 minutes without signal, category: power}
  no-signal-sleep:
    kind: choice
    command: fj
    label: Sleep without signal (DPM)
    category: power
    options: {off: 00, 5-s: 01, 10-s: 02, 15-s: 03, 1-min: 04, 3-min: 05, 5-min: 06, 10-min: 07}
  idle-power-off:
    kind: choice
    command: mn
    label: Off without remote control use
    category: power
    options: {off: 00, 4-h: 01, 6-h: 02, 8-h: 03}
  power-on-delay: {kind: number, command: fh, max: 250, unit: s, label: Power-on delay, category: power}
  power-indicator: {kind: switch, command: fo, category: power}
  # Uncertain: one manual has it the other way round, so a restore must not carry it to another display
  wake-on-lan: {kind: switch, command: fw, inverted-by: wakeOnLanInverted, label: Wake-on-LAN, category: power, transient: true}
  # Later signage only
  power-mode:
    kind: choice
    command: sn
    selector: 0C
    category: power
    options:
      power-off: 00
      keep-edid: {value: 01, label: Keep EDID}
      screen-off: 02
      screen-off-always: 03
      screen-off-with-backlight: 04
      network-ready: 05

  # Setup
  language:
    kind: choice
    command: fi
    category: screen
    options:
      czech: 00
      danish: 01
      german: 02
      english: 03
      spanish: 04
      greek: 05
      french: 06
      italian: 07
      dutch: 08
      norwegian: 09
      portuguese: 0A
      portuguese-brazil: {value: 0B, label: Portuguese (Brazil)}
      russian: 0C
      finnish: 0D
      swedish: 0E
      korean: 0F
      chinese-simplified: {value: 10, label: Chinese (Mandarin)}
      japanese: 11
      chinese-traditional: {value: 12, label: Chinese (Cantonese)}
      arabic: 13
  fan-control: {kind: choice, command: do, category: setup, options: {auto: 00, on: 01, manual: 02, off: 03}}
  backlight-maintenance: {kind: switch, command: mt, category: setup}
  factory-reset: {kind: execute, command: fk, data: 02, category: setup, destructive: true}

  # Status
  faults:
    kind: faults
    standby: false
    parts:
      fan: {channel: fans, is: failed}
      temperature-sensor-top: {channel: failed-temperature-sensors, is: top, severity: warning}
      temperature-sensor-bottom: {channel: failed-temperature-sensors, is: bottom, severity: warning}
      temperature-sensor-main: {channel: failed-temperature-sensors, is: main, severity: warning}
      luminance-sensor-1: {channel: failed-luminance-sensors, is: sensor-1, severity: warning}
      luminance-sensor-2: {channel: failed-luminance-sensors, is: sensor-2, severity: warning}
  signal: {kind: switch, command: sv, selector: 02, label: Signal present, category: status, actions: [get], poll: 30}
  operating-hours: {kind: number, command: dl, bytes: any, unit: h, category: status, actions: [get], poll: 600}
  temperature: {kind: number, command: dn, partial: true, unit: °C, category: status, actions: [get], poll: 60}
  temperatures:
    kind: record
    command: dn
    category: status
    actions: [get]
    fields: &sensors
      top: {kind: number, unit: °C}
      bottom: {kind: number, unit: °C, optional: true}
      main: {kind: number, unit: °C, optional: true, label: Main board}
  temperatures-at-power-off: {kind: record, command: sv, selector: 08, category: status, actions: [get], fields: *sensors}
  failed-temperature-sensors:
    kind: flags
    command: sv
    selector: 07
    inverted: true
    category: status
    actions: [get]
    options: {top: 01, bottom: 02, main: {value: 04, label: Main board}}
  fans:
    kind: record
    command: dw
    category: status
    actions: [get]
    fields:
      state: {kind: choice, options: {failed: 00, good: 01, none: {value: 02, label: None fitted}}}
      failed: {kind: number, optional: true, label: Failed fans}
  fan-speed: {kind: number, command: sv, selector: 09, bytes: 2, unit: rpm, category: status, actions: [get]}
  luminance:
    kind: record
    command: mu
    category: status
    actions: [get]
    fields:
      backlight: {kind: number, max: 100}
      meter: {kind: number, bytes: 2, label: Factory meter value}
      sensor-1: {kind: number, bytes: 2}
      sensor-2: {kind: number, bytes: 2}
  luminance-sensor:
    kind: choice
    command: sv
    selector: 06
    label: Luminance sensor in use
    category: status
    actions: [get]
    options: {sensor-1: 00, sensor-2: 01}
  failed-luminance-sensors:
    kind: flags
    command: sv
    selector: 05
    category: status
    actions: [get]
    options: {sensor-1: 02, sensor-2: 01}
  serial-number: {kind: text, command: fy, property: serialNumber, category: status}
  firmware-version: {kind: version, command: fz, property: firmwareVersion, category: status}

  # Remote control. Uncertain: the manuals print the reply to tp with an x
  remote-lock:
    kind: choice
    command: tp
    reply: x
    category: remote
    options:
      off: {value: 00, aliases: [Unlocked, false]}
      except-power: {value: 01, label: All keys but power}
      on: {value: 02, aliases: [Locked, All keys, true]}
  key:
    kind: choice
    command: mc
    label: Remote control key
    category: remote
    actions: [execute]
    options:
      power: 08
      power-on: C4
      power-off: C5
      sleep: 0E
      energy-saving: 95
      0: 10
      1: 11
      2: 12
      3: 13
      4: 14
      5: 15
      6: 16
      7: 17
      8: 18
      9: 19
      dash: 4C
      volume-up: 02
      volume-down: 03
      mute: 09
      sound-mode: 52
      audio-description: 91
      mpx: {value: 0A, label: MPX}
      channel-up: 00
      channel-down: 01
      previous-channel: 1A
      favorites: {value: 1E, aliases: [Favourites]}
      list: 53
      guide: AB
      info: AA
      tv-radio: {value: 0F, label: TV/radio}
      live-menu: 9E
      up: 40
      down: 41
      right: 06
      left: 07
      ok: {value: 44, label: OK, aliases: [Enter]}
      back: 28
      exit: 5B
      menu: {value: 43, aliases: [Settings]}
      quick-menu: 45
      home: 7C
      my-apps: 42
      app: 9F
      user-guide: 7A
      simplink: 7E
      red: {value: 72, aliases: [Picture ID on]}
      green: {value: 71, aliases: [Picture ID off]}
      yellow: 63
      blue: 61
      teletext: 20
      teletext-options: 21
      subtitles: 39
      ratio: 79
      4:3: 76
      16:9: 77
      zoom: AF
      picture-mode: 4D
      picture-mode-old: {value: 6E, label: Picture mode (old monitors)}
      av-mode: {value: 30, label: AV mode}
      pip: {value: 60, label: PIP}
      auto-adjust: {value: 99, aliases: [Auto configure]}
      3d: {value: DC, label: 3D}
      soccer: BB
      play: B0
      stop: B1
      pause: BA
      forward: 8E
      rewind: 8F
      record: BD
      previous: B2
      next: B3
      input: 0B
      av: {value: 98, label: AV}
      tv-pc: {value: 9B, label: TV/PC}
      tv: {value: D6, label: TV}
      av1: {value: 5A, label: AV 1}
      av2: {value: D0, label: AV 2}
      av3: {value: D1, label: AV 3}
      component1: {value: BF, label: Component 1}
      component2: {value: D4, label: Component 2}
      component3: {value: D9, label: Component 3}
      rgb: {value: D5, label: RGB}
      hdmi-dvi: {value: C6, label: HDMI/DVI}
      hdmi1: {value: CE, label: HDMI 1}
      hdmi2: {value: CC, label: HDMI 2}
      hdmi3: {value: E9, label: HDMI 3}
      hdmi4: {value: DA, label: HDMI 4}
      brightness-up: E0
      brightness-down: E1
      letters: {value: 32, label: 1/a/A}
      clear: 2F
      white-balance: 5F
      signage-menu: 3F
      tile: 7B
      factory-reset: {value: FA, destructive: true}
      service-menu: {value: FB, destructive: true}
      adjust-menu: {value: FF, destructive: true}
