# TVs of about 2011. Codes are hex, as the manual prints them; min, max and offset are decimal.
label: LG TV
channels:
  # Power, input and tuner
  power: {kind: power, command: ka}
  input:
    kind: choice
    command: xb
    options:
      hdmi1: {value: 90, also: 70 80 A0, label: HDMI 1}
      hdmi2: {value: 91, also: 71 81 A1, label: HDMI 2}
      hdmi3: {value: 92, also: 72 82 A2, label: HDMI 3}
      hdmi4: {value: 93, also: 73 83 A3, label: HDMI 4}
      dtv: {value: 00, label: Digital TV}
      dtv-cable: {value: 01, label: Digital cable}
      satellite: 02
      analog: {value: 10, label: Analog TV, aliases: [Analogue]}
      analog-cable: {value: 11, aliases: [Analogue cable]}
      av1: {value: 20, label: AV 1, aliases: [Video]}
      av2: {value: 21, label: AV 2}
      component1: {value: 40, label: Component 1}
      component2: {value: 41, label: Component 2}
      rgb: {value: 60, label: RGB, aliases: [RGB-PC, Computer 1, Computer]}
  # These execute, because a newer set would take the place of one on which a skip depends
  tune:
    kind: record
    command: ma
    echo: false
    category: tuner
    actions: [execute]
    fields:
      channel: {kind: number, bytes: 2, max: 9999}
      source:
        kind: choice
        default: digital
        options:
          analog: {value: 00, aliases: [Analogue]}
          digital: 10
          radio: 20
          satellite: 40
          satellite-radio: 50
          analog-cable: {value: 80, aliases: [Analogue cable]}
          digital-cable: 90
          cable-radio: A0
  tune-atsc:
    kind: record
    command: ma
    echo: false
    label: Tune (America, Korea, Japan)
    category: tuner
    actions: [execute]
    fields:
      physical: {kind: number, max: 255, default: 0}
      major: {kind: number, bytes: 2, max: 9999, default: 0}
      minor: {kind: number, bytes: 2, max: 9999, default: 0}
      source:
        kind: choice
        default: digital
        options:
          analog: {value: 00, aliases: [Analogue]}
          analog-cable: {value: 01, aliases: [Analogue cable]}
          digital-physical: {value: 02, label: Digital by physical number}
          digital-cable-physical: {value: 06, label: Digital cable by physical number}
          digital: 22
          digital-cable: 26
          one-part-cable: 46
  program-list:
    kind: choice
    command: mb
    label: Add or skip the current program
    category: tuner
    actions: [execute]
    options: {skip: 00, add: 01}

  # Hiding the picture
  video-mute: {kind: switch, command: kd, on: 01 10}
  screen-mute:
    kind: choice
    command: kd
    category: picture
    transient: true
    options: {off: 00, screen: {value: 01, label: Picture and menus}, video: {value: 10, label: Picture only}}

  # Picture. Energy saving can lock the backlight
  energy-saving:
    kind: choice
    command: jq
    category: picture
    options: {off: 00, minimum: 01, medium: 02, maximum: 03, auto: {value: 04, aliases: [Automatic]}, screen-off: 05}
  aspect:
    kind: choice
    command: kc
    category: image
    options:
      4:3: 01
      16:9: 02
      zoom: 04
      original: {value: 06, aliases: [Set by program, Set by programme, Normal]}
      14:9: 07
      just-scan: 09
      full-wide: 0B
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
  auto-adjust: {kind: execute, command: ju, data: 01, category: image}
  backlight: {kind: level, command: mg, max: 100, category: picture}
  contrast: {kind: level, command: kg, max: 100}
  brightness: {kind: level, command: kh, max: 100}
  sharpness: {kind: level, command: kk, max: 100, category: picture}
  color: {kind: level, command: ki, max: 100, category: picture}
  tint: {kind: level, command: kj, max: 100, label: Tint (red to green), category: picture}
  color-temperature: {kind: level, command: xu, max: 100, label: Color temperature (warm to cool), category: picture}
  # A wash hides the picture, so a restore must not start one
  image-retention:
    kind: choice
    command: jp
    label: Image retention (ISM)
    category: picture
    transient: true
    options: {normal: {value: 08, aliases: [Off]}, orbiter: 02, white-wash: 04, color-wash: 20}

  # 3D, which cannot be read
  3d:
    kind: record
    command: xt
    label: 3D
    category: 3d
    actions: [set]
    fields:
      mode: {kind: choice, options: {on: 00, off: 01, 3d-to-2d: {value: 02, label: 3D to 2D}, 2d-to-3d: {value: 03, label: 2D to 3D}}}
      pattern:
        kind: choice
        default: top-and-bottom
        options:
          top-and-bottom: 00
          side-by-side: 01
          checkerboard: 02
          frame-sequential: 03
          column-interleave: 04
          row-interleave: 05
      direction: {kind: choice, default: right-to-left, options: &directions {right-to-left: 00, left-to-right: 01}}
      depth: {kind: number, max: 20, default: 0}
  3d-direction: {kind: choice, command: xv, selector: 00, label: 3D picture correction, category: 3d, actions: [set], options: *directions}
  3d-depth: {kind: number, command: xv, selector: 01, max: 20, label: 3D depth, category: 3d, actions: [set]}
  3d-viewpoint: {kind: number, command: xv, selector: 02, offset: -10, max: 10, label: 3D viewpoint, category: 3d, actions: [set]}
  3d-picture-size: {kind: choice, command: xv, selector: 03, label: 3D picture size, category: 3d, actions: [set], options: {just-scan: 00, 16:9: 01}}
  3d-picture-balance: {kind: switch, command: xv, selector: 04, label: 3D picture balance, category: 3d, actions: [set]}
  3d-optimization: {kind: number, command: xv, selector: 05, max: 2, label: 3D optimization, category: 3d, actions: [set]}
  # From 2014, in place of the last three
  3d-color-correction: {kind: switch, command: xv, selector: 06, label: 3D color correction, category: 3d, actions: [set]}
  3d-sound-zooming: {kind: switch, command: xv, selector: 07, label: 3D sound zooming, category: 3d, actions: [set]}
  3d-normal-view: {kind: switch, command: xv, selector: 08, label: 3D normal image view, category: 3d, actions: [set]}
  3d-genre:
    kind: choice
    command: xv
    selector: 09
    label: 3D genre
    category: 3d
    actions: [set]
    options: {standard: 00, sport: 01, cinema: 02, extreme: 03, manual: 04, auto: 05}

  # Sound
  volume: {kind: level, command: kf, max: 100, poll: 30}
  treble: {kind: level, command: kr, max: 100, category: audio}
  bass: {kind: level, command: ks, max: 100, category: audio}
  balance: {kind: level, command: kt, max: 100, label: Balance (left to right), category: audio}
  audio-mute: {kind: switch, command: ke, on: 00, off: 01}

  # Menus and remote control
  osd: {kind: switch, command: kl, label: On-screen display, category: screen}
  remote-lock: {kind: switch, command: km, category: remote}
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
