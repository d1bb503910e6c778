# Every command of the technical manual. A restore applies the channels in this order.
label: Maxell MP-TW4011
channels:
  # Power, input and status
  power: {kind: power, type: 6000}
  input:
    kind: choice
    type: 2000
    options:
      computer1: {value: 0000, label: Computer 1, aliases: [Computer, Computer in, Computer in 1], volume: 2060}
      computer2: {value: 0004, label: Computer 2, aliases: [Computer in 2], volume: 2064}
      video: {value: 0001, volume: 2061}
      hdmi1: {value: 0003, label: HDMI 1, volume: 2063}
      hdmi2: {value: 000D, label: HDMI 2, aliases: [HDMI 2/MHL], volume: 206D}
      lan: {value: 000B, label: LAN, volume: 206B}
      usb-a: {value: 0006, label: USB type A, volume: 2066}
      usb-b: {value: 000C, label: USB type B, volume: 206C}
  faults:
    kind: faults
    type: 6020
    codes:
      0002: {part: fan}
      0003: {part: lamp}
      0004: {part: temperature}
      0005: {part: air-flow}
      0007: {part: cold}
      0008: {part: filter}
      000A: {part: cold}
      0013: {part: lamp, severity: warning}
      0023: {part: lamp-2, severity: warning}
      005A: {part: temperature}
      0063: {part: temperature}
      0065: {part: other}
  lamp-hours: {kind: hours, low: 1090, high: 109E, label: Light source hours}
  filter-hours: {kind: hours, low: 10A0, high: 109F, reset: 7040}

  # Hiding and holding the picture
  video-mute: {kind: switch, type: 3020}
  av-mute: {kind: switch, type: 20A0, label: AV mute, category: picture, transient: true, poll: 10}
  freeze: {kind: switch, type: 3002}
  magnify: {kind: level, type: 3007, category: picture, transient: true}
  magnify-horizontal: {kind: level, type: 3010, label: "Magnify position, horizontal", category: picture, transient: true}
  magnify-vertical: {kind: level, type: 3011, label: "Magnify position, vertical", category: picture, transient: true}

  # Mounting, which turns the picture and so comes before geometry
  installation:
    kind: choice
    type: 3001
    category: setup
    options: {front-desktop: 0000, rear-desktop: 0001, rear-ceiling: 0002, front-ceiling: 0003}

  # Signals
  video-format:
    kind: choice
    type: 2211
    category: input
    options:
      auto: 000A
      ntsc: {value: 0004, label: NTSC}
      pal: {value: 0005, label: PAL}
      secam: {value: 0009, label: SECAM}
      ntsc-4.43: {value: 0002, label: NTSC 4.43}
      m-pal: {value: 0008, label: M-PAL}
      n-pal: {value: 0007, label: N-PAL}
  signal-range-hdmi1:
    kind: choice
    type: 2022
    label: Signal range HDMI 1
    category: input
    options: {auto: 0000, normal: 0001, enhanced: 0002}
  signal-range-hdmi2:
    kind: choice
    type: 2023
    label: Signal range HDMI 2
    category: input
    options: {auto: 0000, normal: 0001, enhanced: 0002}
  signal-mode-computer1:
    kind: choice
    type: 2010
    label: Signal mode computer 1
    category: input
    options:
      auto: 0003
      sync-on-green-off: {value: 0002, aliases: [Sync on g off]}
  signal-mode-computer2:
    kind: choice
    type: 2011
    label: Signal mode computer 2
    category: input
    options:
      auto: 0003
      sync-on-green-off: {value: 0002, aliases: [Sync on g off]}
      monitor-out: 0008
  frame-lock-computer1: {kind: switch, type: 3050, label: Frame lock computer 1, category: input}
  frame-lock-computer2: {kind: switch, type: 3054, label: Frame lock computer 2, category: input}
  frame-lock-hdmi1: {kind: switch, type: 3053, label: Frame lock HDMI 1, category: input}
  frame-lock-hdmi2: {kind: switch, type: 305D, label: Frame lock HDMI 2, category: input}
  color-space:
    kind: choice
    type: 2204
    category: input
    options:
      auto: 0000
      rgb: {value: 0001, label: RGB}
      smpte240: {value: 0002, label: SMPTE 240}
      rec709: {value: 0003, label: Rec. 709}
      rec601: {value: 0004, label: Rec. 601}
  progressive:
    kind: choice
    type: 2207
    category: input
    options:
      off: 0000
      tv: {value: 0001, label: TV}
      film: 0002
  noise-reduction:
    kind: choice
    type: 2206
    label: Video noise reduction
    category: input
    options: {low: 0001, mid: 0002, high: 0003}
  skip-computer1: {kind: switch, type: 2220, label: Skip computer 1 in searches, category: input}
  skip-computer2: {kind: switch, type: 2224, label: Skip computer 2 in searches, category: input}
  skip-video: {kind: switch, type: 2221, label: Skip video in searches, category: input}
  skip-hdmi1: {kind: switch, type: 2223, label: Skip HDMI 1 in searches, category: input}
  skip-hdmi2: {kind: switch, type: 222D, label: Skip HDMI 2 in searches, category: input}
  skip-lan: {kind: switch, type: 222B, label: Skip LAN in searches, category: input}
  skip-usb-a: {kind: switch, type: 2226, label: Skip USB type A in searches, category: input}
  skip-usb-b: {kind: switch, type: 222C, label: Skip USB type B in searches, category: input}
  auto-search: {kind: switch, type: 2016, category: input}

  # Picture. A mode brings its own gamma and color temperature, and those their own levels
  picture-mode:
    kind: choice
    type: 30BA
    category: picture
    options:
      standard: 0006
      natural: 0000
      cinema: 0001
      dynamic: 0004
      whiteboard: 0022
      dicom: {value: 0041, label: DICOM simulation, aliases: [DICOM sim]}
      user-1: 0010
      user-2: 0011
      user-3: 0012
  light-output:
    kind: choice
    type: 3300
    category: picture
    options: {whisper: 0001, normal: 0030, long-life-1: 0005, long-life-2: 0006}
  light-output-power: {kind: level, type: 3305, label: Light output power in normal mode, category: picture}
  brightness: {kind: level, type: 2003, reset: 7000}
  contrast: {kind: level, type: 2004, reset: 7001}
  color: {kind: level, type: 2202, reset: 700A, category: picture}
  tint: {kind: level, type: 2203, reset: 700B, category: picture}
  sharpness: {kind: level, type: 2201, reset: 7009, category: picture}
  clarity: {kind: level, type: 220C, reset: 702C, label: Clarity (Accentualizer), category: picture}
  hdcr: {kind: level, type: 220D, reset: 702D, label: HDCR, category: picture}
  dynamic-black: {kind: switch, type: 2280, category: picture}
  flicker-reduction: {kind: switch, type: 1016, category: picture}
  memory-load:
    kind: choice
    type: 2014
    label: Load My Memory
    category: picture
    actions: [execute]
    destructive: true
    options: {1: 0000, 2: 0001, 3: 0002, 4: 0003}
  memory-save:
    kind: choice
    type: 2015
    label: Save My Memory
    category: picture
    actions: [execute]
    destructive: true
    options: {1: 0000, 2: 0001, 3: 0002, 4: 0003}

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
      default-7: {value: 0026, aliases: [7, 7 default]}
      custom-7: {value: 0016, aliases: [7 custom]}
      default-8: {value: 0027, aliases: [8, 8 default]}
      custom-8: {value: 0017, aliases: [8 custom]}
  gamma-point-1: {kind: level, type: 3090, reset: 7050, category: color}
  gamma-point-2: {kind: level, type: 3091, reset: 7051, category: color}
  gamma-point-3: {kind: level, type: 3092, reset: 7052, category: color}
  gamma-point-4: {kind: level, type: 3093, reset: 7053, category: color}
  gamma-point-5: {kind: level, type: 3094, reset: 7054, category: color}
  gamma-point-6: {kind: level, type: 3095, reset: 7055, category: color}
  gamma-point-7: {kind: level, type: 3096, reset: 7056, category: color}
  gamma-point-8: {kind: level, type: 3097, reset: 7057, category: color}
  color-temperature:
    kind: choice
    type: 30B0
    category: color
    options:
      high: {value: 0003, aliases: [1 high]}
      custom-high: {value: 0013, aliases: [1 custom]}
      mid-1: {value: 0002, aliases: [2 mid-1]}
      custom-mid-1: {value: 0012, aliases: [2 custom]}
      mid-2: {value: 0004, aliases: [3 mid-2]}
      custom-mid-2: {value: 0014, aliases: [3 custom]}
      low: {value: 0001, aliases: [4 low]}
      custom-low: {value: 0011, aliases: [4 custom]}
      hi-bright-1: {value: 0008, aliases: [5 hi-bright-1]}
      custom-hi-bright-1: {value: 0018, aliases: [5 custom]}
      hi-bright-2: {value: 0009, aliases: [6 hi-bright-2]}
      custom-hi-bright-2: {value: 0019, aliases: [6 custom]}
      hi-bright-3: {value: 000A, aliases: [7 hi-bright-3]}
      custom-hi-bright-3: {value: 001A, aliases: [7 custom]}
  color-temperature-gain-red: {kind: level, type: 30B1, reset: 7046, category: color}
  color-temperature-gain-green: {kind: level, type: 30B2, reset: 7047, category: color}
  color-temperature-gain-blue: {kind: level, type: 30B3, reset: 7048, category: color}
  color-temperature-offset-red: {kind: level, type: 30B5, reset: 704A, category: color}
  color-temperature-offset-green: {kind: level, type: 30B6, reset: 704B, category: color}
  color-temperature-offset-blue: {kind: level, type: 30B7, reset: 704C, category: color}

  # Size and position of the image
  aspect:
    kind: choice
    type: 2008
    category: image
    options: {normal: 0010, 4:3: 0000, 16:9: 0001, 16:10: 000A, 14:9: 0009, native: 0008, zoom: 0030}
  auto-adjust: {kind: execute, type: 200A, category: image}
  overscan: {kind: level, type: 2209, reset: 7027, category: image}
  size-horizontal: {kind: level, type: 2102, reset: 7004, category: image}
  phase-horizontal: {kind: level, type: 2103, category: image}
  position-horizontal: {kind: level, type: 2101, reset: 7003, category: image}
  position-vertical: {kind: level, type: 2100, reset: 7002, category: image}
  digital-zoom: {kind: level, type: 300A, reset: 7070, category: image}
  digital-shift-horizontal: {kind: level, type: 300C, reset: 7075, category: image}
  digital-shift-vertical: {kind: level, type: 300B, reset: 7074, category: image}
  picture-position-horizontal:
    kind: choice
    type: 201E
    category: image
    options: {right: 0001, middle: 0000, left: 0002}
  picture-position-vertical:
    kind: choice
    type: 2009
    category: image
    options: {top: 0002, middle: 0000, bottom: 0001}

  # Geometry
  geometry-mode:
    kind: choice
    type: 3130
    category: geometry
    options:
      keystone: 0001
      corners: {value: 0002, label: Corners (Perfect Fit), aliases: [Perfect Fit]}
  keystone-vertical: {kind: level, type: 2007, reset: 700C, category: geometry}
  keystone-horizontal: {kind: level, type: 200B, reset: 7020, category: geometry}
  corner-top-left-horizontal: {kind: level, type: 2121, category: geometry}
  corner-top-left-vertical: {kind: level, type: 2122, category: geometry}
  corner-top-right-horizontal: {kind: level, type: 2123, category: geometry}
  corner-top-right-vertical: {kind: level, type: 2124, category: geometry}
  corner-bottom-left-horizontal: {kind: level, type: 2125, category: geometry}
  corner-bottom-left-vertical: {kind: level, type: 2126, category: geometry}
  corner-bottom-right-horizontal: {kind: level, type: 2127, category: geometry}
  corner-bottom-right-vertical: {kind: level, type: 2128, category: geometry}
  corners-reset: {kind: execute, type: 2129, label: Reset all corners, category: geometry, destructive: true}
  distortion-left: {kind: level, type: 2141, category: geometry}
  distortion-right: {kind: level, type: 2142, category: geometry}
  distortion-top: {kind: level, type: 2144, category: geometry}
  distortion-bottom: {kind: level, type: 2145, category: geometry}
  distortion-position-horizontal: {kind: level, type: 2146, category: geometry}
  distortion-position-vertical: {kind: level, type: 2143, category: geometry}
  distortion-reset: {kind: execute, type: 2147, label: Reset the distortion of all sides, category: geometry, destructive: true}
  geometry-memory-load:
    kind: execute
    label: Load setup memory
    category: geometry
    destructive: true
    options: {1: 21BC, 2: 21BD, 3: 21BE}
  geometry-memory-save:
    kind: execute
    label: Save setup memory
    category: geometry
    destructive: true
    options: {1: 21B8, 2: 21B9, 3: 21BA}

  # Lens
  focus: {kind: move, type: 2400, category: lens}

  # Audio. Each input has its own volume: those are the settings, and the first two lead to them
  volume: {kind: input-volume, transient: true, poll: 30}
  volume-all: {kind: level, type: 2050, label: Volume of all inputs, category: audio, transient: true}
  volume-computer1: {kind: level, type: 2060, label: Volume computer 1, category: audio}
  volume-computer2: {kind: level, type: 2064, label: Volume computer 2, category: audio}
  volume-video: {kind: level, type: 2061, category: audio}
  volume-hdmi1: {kind: level, type: 2063, label: Volume HDMI 1, category: audio}
  volume-hdmi2: {kind: level, type: 206D, label: Volume HDMI 2, category: audio}
  volume-lan: {kind: level, type: 206B, label: Volume LAN, category: audio}
  volume-usb-a: {kind: level, type: 2066, label: Volume USB type A, category: audio}
  volume-usb-b: {kind: level, type: 206C, label: Volume USB type B, category: audio}
  volume-standby: {kind: level, type: 206F, label: Volume in standby, category: audio}
  audio-mute: {kind: switch, type: 2002}
  speaker: {kind: switch, type: 201C, category: audio}
  audio-source-computer1:
    kind: choice
    type: 2030
    label: Audio source for computer 1
    category: audio
    options: {off: 0000, audio-in-1: 0001, audio-in-2: 0002, audio-in-3: 0003}
  audio-source-computer2:
    kind: choice
    type: 2034
    label: Audio source for computer 2
    category: audio
    options: {off: 0000, audio-in-1: 0001, audio-in-2: 0002, audio-in-3: 0003}
  audio-source-video:
    kind: choice
    type: 2031
    label: Audio source for video
    category: audio
    options: {off: 0000, audio-in-1: 0001, audio-in-2: 0002, audio-in-3: 0003}
  audio-source-hdmi1:
    kind: choice
    type: 2033
    label: Audio source for HDMI 1
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      audio-in-3: 0003
      hdmi1: {value: 0020, label: HDMI 1}
  audio-source-hdmi2:
    kind: choice
    type: 203D
    label: Audio source for HDMI 2
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      audio-in-3: 0003
      hdmi2: {value: 0021, label: HDMI 2, aliases: [HDMI 2/MHL]}
  audio-source-lan:
    kind: choice
    type: 203B
    label: Audio source for LAN
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      audio-in-3: 0003
      lan: {value: 0011, label: LAN, aliases: [Audio LAN]}
  audio-source-usb-a:
    kind: choice
    type: 2036
    label: Audio source for USB type A
    category: audio
    options: {off: 0000, audio-in-1: 0001, audio-in-2: 0002, audio-in-3: 0003}
  audio-source-usb-b:
    kind: choice
    type: 203C
    label: Audio source for USB type B
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      audio-in-3: 0003
      usb-b: {value: 0012, label: USB type B, aliases: [Audio USB type B]}
  audio-source-standby:
    kind: choice
    type: 203F
    label: Audio source in standby
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      audio-in-3: 0003
      hdmi2: {value: 0021, label: HDMI 2, aliases: [HDMI 2/MHL]}
  lan-sound: {kind: switch, type: 20A3, label: LAN sound, category: audio}
  usb-b-sound: {kind: switch, type: 20A5, label: USB type B sound, category: audio}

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
      chinese-simplified: {value: 0009, label: Chinese (simplified), aliases: [简体中文]}
      korean: {value: 000A, aliases: [한글]}
      swedish: {value: 000B, aliases: [Svenska]}
      russian: {value: 000C, aliases: [Русский]}
      finnish: {value: 000D, aliases: [Suomi]}
      polish: {value: 000E, aliases: [Polski]}
      turkish: {value: 000F, aliases: [Türkçe]}
      chinese-traditional: {value: 0010, label: Chinese (traditional), aliases: [繁體中文]}
      danish: {value: 0011, aliases: [Dansk]}
      czech: {value: 0012, aliases: [Česky]}
      hungarian: {value: 0013, aliases: [Magyar]}
      romanian: {value: 0014, aliases: [Română]}
      slovenian: {value: 0015, aliases: [Slovenski]}
      croatian: {value: 0016, aliases: [Hrvatski]}
      greek: {value: 0017, aliases: [Ελληνικα]}
      lithuanian: {value: 0018, aliases: [Lietuvių]}
      estonian: {value: 0019, aliases: [Eesti]}
      latvian: {value: 001A, aliases: [Latviešu]}
      thai: {value: 001B, aliases: [ไทย]}
      arabic: {value: 001C, aliases: [اللغة العربية]}
      persian: {value: 001D, aliases: [فارسی]}
      portuguese-brazil: {value: 001E, label: Portuguese (Brazil), aliases: [Português Bra]}
      indonesian: {value: 001F, aliases: [Bahasa Ind]}
      vietnamese: {value: 0020, aliases: [Tieng Viet]}
      hebrew: {value: 0021, aliases: [עברית]}
  menu-position-horizontal: {kind: level, type: 3015, reset: 7043, category: screen}
  menu-position-vertical: {kind: level, type: 3016, reset: 7044, category: screen}
  osd-messages:
    kind: choice
    type: 3017
    label: OSD messages
    category: screen
    options: {silent: 0000, normal: 0001, inhibit: 0002}
  blank-screen:
    kind: choice
    type: 3000
    label: Screen shown by video mute
    category: screen
    options:
      my-screen: {value: 0020, label: My Screen}
      original: 0040
      blue: 0003
      white: 0005
      black: 0006
  auto-blank-screen:
    kind: choice
    type: 300D
    category: screen
    options: {blue: 0003, white: 0005, black: 0006}
  startup-screen:
    kind: choice
    type: 3004
    category: screen
    options:
      my-screen: {value: 0020, label: My Screen}
      original: 0000
      off: 0001
  my-screen-lock: {kind: switch, type: 30C0, label: My Screen lock, category: screen}
  template-pattern:
    kind: choice
    type: 3022
    category: screen
    options:
      test-pattern: 0000
      dot-line-1: 0001
      dot-line-2: 0002
      dot-line-3: 0003
      dot-line-4: 0004
      wall-mount: 0030
  template: {kind: switch, type: 3023, label: Show the template, category: screen, transient: true}
  my-image:
    kind: choice
    type: 3500
    label: Show My Image
    category: screen
    transient: true
    options:
      off: 0000
      1: {value: 0001, label: Image 1}
      2: {value: 0002, label: Image 2}
      3: {value: 0003, label: Image 3}
      4: {value: 0004, label: Image 4}
  my-image-delete:
    kind: execute
    label: Delete My Image
    category: screen
    destructive: true
    options: {1: 3501, 2: 3502, 3: 3503, 4: 3504}
  captions:
    kind: choice
    type: 3700
    label: Closed captions
    category: screen
    options: {off: 0000, on: 0001, auto: 0002}
  captions-mode:
    kind: choice
    type: 3701
    category: screen
    options: {captions: 0000, text: 0001}
  captions-channel:
    kind: choice
    type: 3702
    category: screen
    options: {1: 0001, 2: 0002, 3: 0003, 4: 0004}

  # Interactive whiteboard
  whiteboard-mode-computer1:
    kind: choice
    type: 2190
    label: Whiteboard mode computer 1
    category: whiteboard
    options: &whiteboard-modes
      off: 0000
      pc-less: {value: 0001, label: PC-less interactive}
      pc: {value: 0002, label: PC interactive}
  whiteboard-mode-computer2:
    kind: choice
    type: 2194
    label: Whiteboard mode computer 2
    category: whiteboard
    options: *whiteboard-modes
  whiteboard-mode-video:
    kind: choice
    type: 2191
    category: whiteboard
    options: *whiteboard-modes
  whiteboard-mode-hdmi1:
    kind: choice
    type: 2193
    label: Whiteboard mode HDMI 1
    category: whiteboard
    options: *whiteboard-modes
  whiteboard-mode-hdmi2:
    kind: choice
    type: 219D
    label: Whiteboard mode HDMI 2
    category: whiteboard
    options: *whiteboard-modes
  whiteboard-mode-lan:
    kind: choice
    type: 219B
    label: Whiteboard mode LAN
    category: whiteboard
    options: *whiteboard-modes
  whiteboard-mode-usb-a:
    kind: choice
    type: 2196
    label: Whiteboard mode USB type A
    category: whiteboard
    options:
      off: 0000
      pc-less: {value: 0001, label: PC-less interactive}
  whiteboard-mode-usb-b:
    kind: choice
    type: 219C
    label: Whiteboard mode USB type B
    category: whiteboard
    options: *whiteboard-modes
  whiteboard-screen-type:
    kind: choice
    type: 21B2
    category: whiteboard
    options: {16:10: 0000, 4:3: 0001, 16:9: 0002}
  whiteboard-area:
    kind: choice
    type: 21B3
    category: whiteboard
    options: {manual: 0000, auto: 0001}
  screen-gain:
    kind: choice
    type: 4160
    category: whiteboard
    options: {low: 0000, high: 0001}
  multi-display:
    kind: choice
    type: 21A0
    category: whiteboard
    options: {off: 0000, main: 0001, sub: 0002}
  finger-touch: {kind: switch, type: 21B0, category: whiteboard}
  mouse-type:
    kind: choice
    type: 21B1
    category: whiteboard
    options: {single: 0000, multi: 0001}
  interactive-tool: {kind: switch, type: 21B4, category: whiteboard}
  memory-access:
    kind: choice
    type: 21C0
    category: whiteboard
    options: {projector: 0000, computer: 0001}
  whiteboard-calibrate-manual: {kind: execute, type: 2150, label: Calibrate the whiteboard by hand, category: whiteboard, destructive: true}
  whiteboard-calibrate-auto: {kind: execute, type: 2151, label: Calibrate the whiteboard automatically, category: whiteboard, destructive: true}

  # Network
  amx-discovery: {kind: switch, type: 1B30, label: AMX discovery, category: network}
  crestron: {kind: switch, type: 1B50, category: network}

  # Power settings
  direct-power-on: {kind: switch, type: 3120, category: power}
  auto-power-off: {kind: level, type: 3110, category: power, unit: min}
  auto-power-on-computer1: {kind: switch, type: 31B0, label: Auto power on computer 1, category: power, actions: [get]}
  auto-power-on-video: {kind: switch, type: 31B1, category: power, actions: [get]}
  auto-power-on-hdmi2: {kind: switch, type: 31BD, label: Auto power on HDMI 2, category: power, actions: [get]}
  mhl-standby-power: {kind: switch, type: 2330, label: MHL standby power, category: power}
  # In a saving standby the network port is down.
  standby-mode:
    kind: choice
    type: 6001
    category: power
    options:
      normal: 0000
      quick-start: 0010
      wake-on-lan: {value: 0002, label: Network (Wake-on-LAN), aliases: [WOL, Network WOL], destructive: true}
      saving: {value: 0001, aliases: [Power save], destructive: true}

  # Remote control. Receivers are choices, not switches, so that only off needs confirmation
  my-button-1:
    kind: choice
    type: 3600
    label: My Button 1
    category: remote
    options: &button-functions
      computer1: {value: 0000, label: Computer 1, aliases: [Computer in 1]}
      computer2: {value: 0004, label: Computer 2, aliases: [Computer in 2]}
      lan: {value: 000B, label: LAN}
      usb-a: {value: 0006, label: USB type A}
      usb-b: {value: 000C, label: USB type B}
      hdmi1: {value: 0003, label: HDMI 1}
      hdmi2: {value: 000D, label: HDMI 2, aliases: [HDMI 2/MHL]}
      video: 0001
      slideshow: 0022
      my-image: 0016
      messenger: 0025
      information: 0010
      my-memory: 0012
      av-mute: {value: 0019, label: AV mute}
      picture-mode: 0013
      filter-reset: 0014
      resolution: 001E
      template: 001B
      light-output: 0037
      clarity: {value: 003A, aliases: [Accentualizer]}
      hdcr: {value: 003E, label: HDCR}
      my-button: 00FF
      finger-touch: 0051
      geometry-memory: {value: 0052, aliases: [Setup memory]}
  my-button-2:
    kind: choice
    type: 3601
    label: My Button 2
    category: remote
    options: *button-functions
  remote-frequency-normal:
    kind: choice
    type: 2630
    category: remote
    options:
      on: {value: 0001, aliases: [true, yes, 1]}
      off: {value: 0000, aliases: [false, no, 0], destructive: true}
  remote-frequency-high:
    kind: choice
    type: 2631
    category: remote
    options:
      on: {value: 0001, aliases: [true, yes, 1]}
      off: {value: 0000, aliases: [false, no, 0], destructive: true}
