# What the whole family shares. What is marked optional drops out where a projector refuses it.
label: Any Hitachi-family projector
channels:
  # Power, input and status
  power: {kind: power, type: 6000}
  input:
    kind: choice
    type: 2000
    options:
      computer1: {value: 0000, label: Computer 1, aliases: [Computer, Computer in, Computer in 1], volume: 2060, optional: true}
      computer2: {value: 0004, label: Computer 2, aliases: [Computer in 2], volume: 2064, optional: true}
      video: {value: 0001, volume: 2061, optional: true}
      hdmi1: {value: 0003, label: HDMI 1, volume: 2063, optional: true}
      hdmi2: {value: 000D, label: HDMI 2, volume: 206D, optional: true}
      hdbaset: {value: 0011, label: HDBaseT, volume: 20D5, optional: true}
      sdi: {value: 0012, label: SDI, volume: 20E5, optional: true}
      displayport: {value: 0013, label: DisplayPort, volume: 20F5, optional: true}
      lan: {value: 000B, label: LAN, volume: 206B, optional: true}
      usb-a: {value: 0006, label: USB type A, volume: 2066, optional: true}
      usb-b: {value: 000C, label: USB type B, volume: 206C, optional: true}
  faults:
    kind: faults
    type: 6020
    codes:
      0001: {part: cover}
      0002: {part: fan}
      0003: {part: lamp}
      0004: {part: temperature}
      0005: {part: air-flow}
      0006: {part: lamp, severity: warning}
      0007: {part: cold}
      0008: {part: filter}
      0009: {part: filter}
      000C: {part: lens-door}
      000F: {part: shutter}
      0013: {part: lamp, severity: warning}
      0023: {part: lamp-2, severity: warning}
      0041: {part: humidity}
      0052: {part: color-wheel}
      0053: {part: iris}
      0060: {part: ac-blackout}
  lamp-hours: {kind: hours, low: 1090, high: 109E}
  filter-hours: {kind: hours, low: 10A0, high: 109F}

  # Hiding and holding the picture
  video-mute: {kind: switch, type: 3020}
  av-mute: {kind: switch, type: 20A0, label: AV mute, category: picture, transient: true, poll: 10, optional: true}
  shutter: {kind: switch, type: 2405, category: picture, transient: true, poll: 10, optional: true}
  freeze: {kind: switch, type: 3002}
  magnify: {kind: level, type: 3007, category: picture, transient: true}

  # Mounting, which turns the picture and so comes before geometry
  installation:
    kind: choice
    type: 3001
    category: setup
    options: {front-desktop: 0000, rear-desktop: 0001, rear-ceiling: 0002, front-ceiling: 0003}
  auto-search: {kind: switch, type: 2016, category: input}

  # Picture. A mode brings its own gamma and color temperature, and those their own levels
  picture-mode:
    kind: choice
    type: 30BA
    category: picture
    options:
      standard: {value: 0006, optional: true}
      natural: {value: 0000, aliases: [Normal]}
      cinema: 0001
      dynamic: 0004
  brightness: {kind: level, type: 2003}
  contrast: {kind: level, type: 2004}
  color: {kind: level, type: 2202, category: picture}
  tint: {kind: level, type: 2203, category: picture}
  sharpness: {kind: level, type: 2201, category: picture}

  # Color
  gamma:
    kind: choice
    type: 30A1
    category: color
    options:
      default-1: {value: 0020, aliases: [1, 1 default]}
      custom-1: {value: 0010, aliases: [1 custom]}
      default-2: {value: 0021, aliases: [2, 2 default]}
      custom-2: {value: 0011, aliases: [2 custom]}
      default-3: {value: 0022, aliases: [3, 3 default]}
      custom-3: {value: 0012, aliases: [3 custom]}
      default-4: {value: 0023, aliases: [4, 4 default]}
      custom-4: {value: 0013, aliases: [4 custom]}
      default-5: {value: 0024, aliases: [5, 5 default]}
      custom-5: {value: 0014, aliases: [5 custom]}
      default-6: {value: 0025, aliases: [6, 6 default]}
      custom-6: {value: 0015, aliases: [6 custom]}
      default-7: {value: 0026, aliases: [7, 7 default], optional: true}
      custom-7: {value: 0016, aliases: [7 custom], optional: true}
      default-8: {value: 0027, aliases: [8, 8 default], optional: true}
      custom-8: {value: 0017, aliases: [8 custom], optional: true}
  color-temperature:
    kind: choice
    type: 30B0
    category: color
    options:
      high: {value: 0003, aliases: [1 high]}
      custom-high: {value: 0013, aliases: [1 custom (high)]}
      mid-1: {value: 0002, aliases: [2 mid-1]}
      custom-mid-1: {value: 0012, aliases: [2 custom (mid-1)]}
      mid-2: {value: 0004, aliases: [3 mid-2], optional: true}
      custom-mid-2: {value: 0014, aliases: [3 custom (mid-2)], optional: true}
      low: {value: 0001, aliases: [4 low]}
      custom-low: {value: 0011, aliases: [4 custom (low)]}
      hi-bright-1: {value: 0008, aliases: [5 hi-bright-1], optional: true}
      custom-hi-bright-1: {value: 0018, aliases: [5 custom], optional: true}
      hi-bright-2: {value: 0009, aliases: [6 hi-bright-2], optional: true}
      custom-hi-bright-2: {value: 0019, aliases: [6 custom], optional: true}
      hi-bright-3: {value: 000A, aliases: [7 hi-bright-3], optional: true}
      custom-hi-bright-3: {value: 001A, aliases: [7 custom], optional: true}

  # Size and position of the image
  aspect:
    kind: choice
    type: 2008
    category: image
    options: {normal: 0010, 4:3: 0000, 16:9: 0001, 14:9: 0009}
  auto-adjust: {kind: execute, type: 200A, category: image}

  # Geometry
  keystone-vertical: {kind: level, type: 2007, category: geometry}

  # Audio
  volume: {kind: input-volume, poll: 30, optional: true}
  audio-mute: {kind: switch, type: 2002, optional: true}

  # Menus and built-in screens
  language:
    kind: choice
    type: 3005
    category: screen
    options:
      english: 0000
      french: {value: 0001, aliases: [Français]}
      german: {value: 0002, aliases: [Deutsch]}
      spanish: {value: 0003, aliases: [Español]}
      italian: {value: 0004, aliases: [Italiano]}
      norwegian: {value: 0005, aliases: [Norsk]}
      dutch: {value: 0006, aliases: [Nederlands]}
      portuguese: {value: 0007, aliases: [Português]}
      japanese: {value: 0008, aliases: [日本語]}
      chinese-simplified: {value: 0009, label: Chinese (simplified), aliases: [簡体中文]}
      korean: {value: 000A, aliases: [한국어]}
      swedish: {value: 000B, aliases: [Svenska]}
      russian: {value: 000C, aliases: [Русский]}
      finnish: {value: 000D, aliases: [Suomi]}
      polish: {value: 000E, aliases: [Polski]}
      turkish: {value: 000F, aliases: [Türkçe]}
      chinese-traditional: {value: 0010, label: Chinese (traditional), aliases: [繁体中文]}

  # Power settings
  direct-power-on: {kind: switch, type: 3120, category: power}
  auto-power-off: {kind: level, type: 3110, category: power, unit: min}
