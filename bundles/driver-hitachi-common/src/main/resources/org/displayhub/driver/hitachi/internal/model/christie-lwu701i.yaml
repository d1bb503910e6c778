# Every command of the technical manual. A restore applies the channels in this order.
label: Christie LWU701i
channels:
  # Power, input and status
  power: {kind: power, type: 6000}
  input:
    kind: choice
    type: 2000
    options:
      computer1: {value: 0000, label: Computer 1, aliases: [Computer, Computer in, Computer in 1], volume: 2060}
      video: {value: 0001, volume: 2061}
      hdmi1: {value: 0003, label: HDMI 1, volume: 2063}
      hdmi2: {value: 000D, label: HDMI 2, volume: 206D}
      hdbaset: {value: 0011, label: HDBaseT, volume: 20D5}
      sdi: {value: 0012, label: SDI, volume: 20E5}
      displayport: {value: 0013, label: DisplayPort, volume: 20F5}
      lan: {value: 000B, label: LAN, volume: 206B}
  faults:
    kind: faults
    type: 6020
    codes:
      0001: {part: cover}
      0002: {part: fan}
      0003: {part: lamp}
      0004: {part: temperature}
      0005: {part: air-flow}
      0007: {part: cold}
      0008: {part: filter}
      000F: {part: shutter}
      0010: {part: lens-shift}
      0060: {part: ac-blackout}
  lamp-hours: {kind: hours, low: 1090, high: 109E, reset: 7030}
  filter-hours: {kind: hours, low: 10A0, high: 109F, reset: 7040}

  # Hiding and holding the picture
  video-mute: {kind: switch, type: 3020}
  av-mute: {kind: switch, type: 20A0, label: AV mute, category: picture, transient: true, poll: 10}
  shutter: {kind: switch, type: 2405, category: picture, transient: true, poll: 10}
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
  signal-format-hdmi1:
    kind: choice
    type: 2213
    label: Signal format HDMI 1
    category: input
    options: {auto: 0000, video: 0001, computer: 0002}
  signal-format-hdmi2:
    kind: choice
    type: 221D
    label: Signal format HDMI 2
    category: input
    options: {auto: 0000, video: 0001, computer: 0002}
  signal-format-hdbaset:
    kind: choice
    type: 20D3
    label: Signal format HDBaseT
    category: input
    options: {auto: 0000, video: 0001, computer: 0002}
  signal-format-displayport:
    kind: choice
    type: 20F3
    label: Signal format DisplayPort
    category: input
    options: {auto: 0000, video: 0001, computer: 0002}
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
  signal-range-hdbaset:
    kind: choice
    type: 20D2
    label: Signal range HDBaseT
    category: input
    options: {auto: 0000, normal: 0001, enhanced: 0002}
  signal-range-sdi:
    kind: choice
    type: 20E2
    label: Signal range SDI
    category: input
    options: {normal: 0001, enhanced: 0002}
  signal-range-displayport:
    kind: choice
    type: 20F2
    label: Signal range DisplayPort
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
  frame-lock-computer1: {kind: switch, type: 3050, label: Frame lock computer 1, category: input}
  frame-lock-hdmi1: {kind: switch, type: 3053, label: Frame lock HDMI 1, category: input}
  frame-lock-hdmi2: {kind: switch, type: 305D, label: Frame lock HDMI 2, category: input}
  frame-lock-hdbaset: {kind: switch, type: 20D1, label: Frame lock HDBaseT, category: input}
  frame-lock-sdi: {kind: switch, type: 20E1, label: Frame lock SDI, category: input}
  frame-lock-displayport: {kind: switch, type: 20F1, label: Frame lock DisplayPort, category: input}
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
  skip-video: {kind: switch, type: 2221, label: Skip video in searches, category: input}
  skip-hdmi1: {kind: switch, type: 2223, label: Skip HDMI 1 in searches, category: input}
  skip-hdmi2: {kind: switch, type: 222D, label: Skip HDMI 2 in searches, category: input}
  skip-hdbaset: {kind: switch, type: 20D6, label: Skip HDBaseT in searches, category: input}
  skip-sdi: {kind: switch, type: 20E6, label: Skip SDI in searches, category: input}
  skip-displayport: {kind: switch, type: 20F6, label: Skip DisplayPort in searches, category: input}
  skip-lan: {kind: switch, type: 222B, label: Skip LAN in searches, category: input}
  auto-search: {kind: switch, type: 2016, category: input}

  # Picture. A mode brings its own gamma and color temperature, and those their own levels
  picture-mode:
    kind: choice
    type: 30BA
    category: picture
    options:
      standard: 0006
      natural: {value: 0000, aliases: [Normal]}
      cinema: 0001
      dynamic: 0004
      blackboard: {value: 0020, aliases: [Board black]}
      greenboard: {value: 0021, aliases: [Board green]}
      whiteboard: 0022
      daytime: 0040
      dicom: {value: 0041, label: DICOM simulation, aliases: [DICOM sim]}
      user-1: 0010
      user-2: 0011
      user-3: 0012
  light-output:
    kind: choice
    type: 3300
    label: Light output (eco mode)
    category: picture
    options: {normal: 0000, eco: 0001}
  dimming: {kind: level, type: 3307, category: picture}
  brightness: {kind: level, type: 2003, reset: 7000}
  contrast: {kind: level, type: 2004, reset: 7001}
  color: {kind: level, type: 2202, reset: 700A, category: picture}
  tint: {kind: level, type: 2203, reset: 700B, category: picture}
  sharpness: {kind: level, type: 2201, reset: 7009, category: picture}
  clarity: {kind: level, type: 220C, reset: 702C, label: Clarity (eClarity), category: picture}
  hdcr: {kind: level, type: 220D, reset: 702D, label: HDCR, category: picture}
  hdcr-liteloc: {kind: switch, type: 220E, label: HDCR LiteLoc, category: picture}
  dynamic-iris:
    kind: choice
    type: 3304
    category: picture
    options: {off: 0000, theater: 0010, presentation: 0011}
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
      custom-high: {value: 0013, aliases: [1 custom (high)]}
      mid-1: {value: 0002, aliases: [2 mid-1]}
      custom-mid-1: {value: 0012, aliases: [2 custom (mid-1)]}
      mid-2: {value: 0004, aliases: [3 mid-2]}
      custom-mid-2: {value: 0014, aliases: [3 custom (mid-2)]}
      low: {value: 0001, aliases: [4 low]}
      custom-low: {value: 0011, aliases: [4 custom (low)]}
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
  white-balance-gain-red: {kind: level, type: 2754, reset: 70FC, category: color}
  white-balance-gain-green: {kind: level, type: 2755, reset: 70FD, category: color}
  white-balance-gain-blue: {kind: level, type: 2756, reset: 70FE, category: color}
  white-balance-offset-red: {kind: level, type: 2750, reset: 70F8, category: color}
  white-balance-offset-green: {kind: level, type: 2751, reset: 70F9, category: color}
  white-balance-offset-blue: {kind: level, type: 2752, reset: 70FA, category: color}
  black-level-red: {kind: level, type: 2740, reset: 70F4, category: color}
  black-level-green: {kind: level, type: 2741, reset: 70F5, category: color}
  black-level-blue: {kind: level, type: 2742, reset: 70F6, category: color}
  black-level-white: {kind: level, type: 2743, reset: 70F7, category: color}
  hue-red: {kind: level, type: 2700, reset: 70D0, category: color}
  hue-yellow: {kind: level, type: 2701, reset: 70D1, category: color}
  hue-green: {kind: level, type: 2702, reset: 70D2, category: color}
  hue-cyan: {kind: level, type: 2703, reset: 70D3, category: color}
  hue-blue: {kind: level, type: 2704, reset: 70D4, category: color}
  hue-magenta: {kind: level, type: 2705, reset: 70D5, category: color}
  saturation-red: {kind: level, type: 2710, reset: 70D8, category: color}
  saturation-yellow: {kind: level, type: 2711, reset: 70D9, category: color}
  saturation-green: {kind: level, type: 2712, reset: 70DA, category: color}
  saturation-cyan: {kind: level, type: 2713, reset: 70DB, category: color}
  saturation-blue: {kind: level, type: 2714, reset: 70DC, category: color}
  saturation-magenta: {kind: level, type: 2715, reset: 70DD, category: color}
  luminance-red: {kind: level, type: 2720, reset: 70E0, category: color}
  luminance-yellow: {kind: level, type: 2721, reset: 70E1, category: color}
  luminance-green: {kind: level, type: 2722, reset: 70E2, category: color}
  luminance-cyan: {kind: level, type: 2723, reset: 70E3, category: color}
  luminance-blue: {kind: level, type: 2724, reset: 70E4, category: color}
  luminance-magenta: {kind: level, type: 2725, reset: 70E5, category: color}
  # The level and the area select which of many values the three colors show, so none of them is a setting.
  uniformity-level:
    kind: choice
    type: 2730
    category: color
    transient: true
    options: {1: 0001, 2: 0002, 3: 0003, 4: 0004}
  uniformity-area:
    kind: choice
    type: 2731
    category: color
    transient: true
    options:
      top-left: 0000
      top: 0001
      top-right: 0002
      left: 0100
      all: 0101
      right: 0102
      bottom-left: 0200
      bottom: 0201
      bottom-right: 0202
  uniformity-red: {kind: level, type: 2732, reset: 70F0, category: color, transient: true}
  uniformity-green: {kind: level, type: 2733, reset: 70F1, category: color, transient: true}
  uniformity-blue: {kind: level, type: 2734, reset: 70F2, category: color, transient: true}
  uniformity-reset: {kind: execute, type: 70F3, label: Reset all uniformity, category: color, destructive: true}
  uniformity-pattern: {kind: switch, type: 2736, category: color, transient: true}

  # Size and position of the image
  aspect:
    kind: choice
    type: 2008
    category: image
    options: {normal: 0010, 4:3: 0000, 16:9: 0001, 16:10: 000A, 14:9: 0009, native: 0008}
  auto-adjust: {kind: execute, type: 200A, category: image}
  overscan: {kind: level, type: 2209, reset: 7027, category: image}
  size-horizontal: {kind: level, type: 2102, reset: 7004, category: image}
  phase-horizontal: {kind: level, type: 2103, category: image}
  position-horizontal: {kind: level, type: 2101, reset: 7003, category: image}
  position-vertical: {kind: level, type: 2100, reset: 7002, category: image}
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
      corners: {value: 0002, label: Corners (3D Keystone), aliases: [3D Keystone]}
      warping: 0004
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
  distortion-reset: {kind: execute, type: 2147, label: Reset the distortion of all sides, category: geometry, destructive: true}
  warping:
    kind: choice
    type: 3160
    category: geometry
    options: {off: 0000, mode-1: 0001, mode-2: 0002, mode-3: 0003}
  geometry-memory-load:
    kind: execute
    label: Load 3D Keystone memory
    category: geometry
    destructive: true
    options: {1: 214B, 2: 214C, 3: 214D}
  geometry-memory-save:
    kind: execute
    label: Save 3D Keystone memory
    category: geometry
    destructive: true
    options: {1: 2148, 2: 2149, 3: 214A}

  # Edge blending and cropping
  blending-mode:
    kind: choice
    type: 314C
    category: blending
    options: {off: 0000, manual: 0001, camera: 0002}
  blending-level: {kind: level, type: 3141, category: blending}
  blending-left: {kind: level, type: 3148, category: blending}
  blending-right: {kind: level, type: 3149, category: blending}
  blending-top: {kind: level, type: 314A, category: blending}
  blending-bottom: {kind: level, type: 314B, category: blending}
  blending-reset: {kind: execute, type: 3140, label: Reset the blending region, category: blending, destructive: true}
  cropping: {kind: switch, type: 3150, category: blending}
  cropping-x: {kind: level, type: 3158, label: Cropping X, category: blending}
  cropping-y: {kind: level, type: 3159, label: Cropping Y, category: blending}
  cropping-width: {kind: level, type: 315A, category: blending}
  cropping-height: {kind: level, type: 315B, category: blending}
  cropping-apply: {kind: execute, type: 3151, label: Apply the cropping, category: blending}
  cropping-reset: {kind: execute, type: 3152, label: Reset the cropping, category: blending, destructive: true}

  # Lens
  focus: {kind: move, type: 2400, category: lens}
  zoom: {kind: move, type: 2401, category: lens}
  lens-shift-vertical: {kind: move, type: 2402, category: lens}
  lens-shift-horizontal: {kind: move, type: 2403, category: lens}
  lens-center: {kind: execute, type: 2404, label: Center the lens, category: lens, destructive: true}
  lens-memory-load:
    kind: execute
    index: 2407
    type: 2408
    label: Load lens memory
    category: lens
    destructive: true
    options: {1: 0000, 2: 0001, 3: 0002}
  lens-memory-save:
    kind: execute
    index: 2407
    type: 2409
    label: Save lens memory
    category: lens
    destructive: true
    options: {1: 0000, 2: 0001, 3: 0002}
  lens-memory-clear:
    kind: execute
    index: 2407
    type: 240A
    label: Clear lens memory
    category: lens
    destructive: true
    options: {1: 0000, 2: 0001, 3: 0002}
  # The slot selects what the three numbers below show.
  lens-memory-slot:
    kind: choice
    type: 2407
    category: lens
    transient: true
    options: {1: 0000, 2: 0001, 3: 0002}
  lens-memory-shift-vertical: {kind: number, type: 240D, category: lens}
  lens-memory-shift-horizontal: {kind: number, type: 240E, category: lens}
  lens-memory-lens-type: {kind: number, type: 240F, category: lens, signed: false}

  # Two pictures: side by side (PbyP), or one in the other (PIP)
  split-mode:
    kind: choice
    type: 2310
    label: Split screen mode
    category: split-screen
    options:
      off: 0000
      pbyp: {value: 0001, label: PbyP}
      pip: {value: 0002, label: PIP}
  pbyp-main-area:
    kind: choice
    type: 2313
    label: PbyP main area
    category: split-screen
    options: {left: 0000, right: 0001}
  pbyp-main-size:
    kind: choice
    type: 2311
    label: PbyP main size
    category: split-screen
    options: {small: 007F, middle: 0080, large: 0081}
  pbyp-left-input:
    kind: choice
    type: 2315
    label: PbyP left input
    category: split-screen
    options: &split-inputs
      computer1: {value: 0000, label: Computer 1, aliases: [Computer, Computer in]}
      video: 0001
      hdmi1: {value: 0003, label: HDMI 1}
      hdmi2: {value: 000D, label: HDMI 2}
      hdbaset: {value: 0011, label: HDBaseT}
      sdi: {value: 0012, label: SDI}
      displayport: {value: 0013, label: DisplayPort}
  pbyp-right-input:
    kind: choice
    type: 2312
    label: PbyP right input
    category: split-screen
    options: *split-inputs
  pip-primary-input:
    kind: choice
    type: 2304
    label: PIP primary input
    category: split-screen
    options: *split-inputs
  pip-secondary-input:
    kind: choice
    type: 2302
    label: PIP secondary input
    category: split-screen
    options: *split-inputs
  pip-main-area:
    kind: choice
    type: 2305
    label: PIP main area
    category: split-screen
    options: {primary: 0000, secondary: 0001}
  pip-position:
    kind: choice
    type: 2301
    label: PIP position
    category: split-screen
    options: {top-left: 0000, top-right: 0001, bottom-left: 0002, bottom-right: 0003}
  split-frame-lock:
    kind: choice
    type: 2317
    label: Split screen frame lock
    category: split-screen
    options:
      primary: {value: 0000, label: Left or primary, aliases: [Left, Left / primary]}
      secondary: {value: 0001, label: Right or secondary, aliases: [Right, Right / secondary]}
  split-swap: {kind: execute, type: 2316, label: Swap the two pictures, category: split-screen}

  # Audio. Each input has its own volume: those are the settings, and the first two lead to them
  volume: {kind: input-volume, transient: true, poll: 30}
  volume-all: {kind: level, type: 2050, label: Volume of all inputs, category: audio, transient: true}
  volume-computer1: {kind: level, type: 2060, label: Volume computer 1, category: audio}
  volume-video: {kind: level, type: 2061, category: audio}
  volume-hdmi1: {kind: level, type: 2063, label: Volume HDMI 1, category: audio}
  volume-hdmi2: {kind: level, type: 206D, label: Volume HDMI 2, category: audio}
  volume-hdbaset: {kind: level, type: 20D5, label: Volume HDBaseT, category: audio}
  volume-sdi: {kind: level, type: 20E5, label: Volume SDI, category: audio}
  volume-displayport: {kind: level, type: 20F5, label: Volume DisplayPort, category: audio}
  volume-lan: {kind: level, type: 206B, label: Volume LAN, category: audio}
  volume-standby: {kind: level, type: 206F, label: Volume in standby, category: audio}
  audio-mute: {kind: switch, type: 2002}
  speaker: {kind: switch, type: 201C, category: audio}
  audio-source-computer1:
    kind: choice
    type: 2030
    label: Audio source for computer 1
    category: audio
    options: {off: 0000, audio-in-1: 0001, audio-in-2: 0002}
  audio-source-video:
    kind: choice
    type: 2031
    label: Audio source for video
    category: audio
    options: {off: 0000, audio-in-1: 0001, audio-in-2: 0002}
  audio-source-hdmi1:
    kind: choice
    type: 2033
    label: Audio source for HDMI 1
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      hdmi1: {value: 0020, label: HDMI 1, aliases: [Audio HDMI 1]}
  audio-source-hdmi2:
    kind: choice
    type: 203D
    label: Audio source for HDMI 2
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      hdmi2: {value: 0021, label: HDMI 2, aliases: [Audio HDMI 2]}
  audio-source-hdbaset:
    kind: choice
    type: 20D4
    label: Audio source for HDBaseT
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      hdbaset: {value: 0024, label: HDBaseT, aliases: [Audio HDBaseT]}
  audio-source-sdi:
    kind: choice
    type: 20E4
    label: Audio source for SDI
    category: audio
    options: {off: 0000, audio-in-1: 0001, audio-in-2: 0002}
  audio-source-displayport:
    kind: choice
    type: 20F4
    label: Audio source for DisplayPort
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      displayport: {value: 0026, label: DisplayPort, aliases: [Audio DisplayPort]}
  audio-source-lan:
    kind: choice
    type: 203B
    label: Audio source for LAN
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      lan: {value: 0011, label: LAN, aliases: [Audio LAN]}
  audio-source-standby:
    kind: choice
    type: 203F
    label: Audio source in standby
    category: audio
    options:
      off: 0000
      audio-in-1: 0001
      audio-in-2: 0002
      hdmi1: {value: 0020, label: HDMI 1}
      hdmi2: {value: 0021, label: HDMI 2}
      hdbaset: {value: 0024, label: HDBaseT}
      displayport: {value: 0026, label: DisplayPort}
  lan-sound: {kind: switch, type: 20A3, label: LAN sound, category: audio}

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
  menu-position-horizontal: {kind: level, type: 3015, reset: 7043, category: screen}
  menu-position-vertical: {kind: level, type: 3016, reset: 7044, category: screen}
  osd-messages:
    kind: choice
    type: 3017
    label: OSD messages
    category: screen
    options: {off: 0000, on: 0001, hide: 0002}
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
      circle-1: 0005
      circle-2: 0006
      map-1: 0010
      map-2: 0011
      stack: 0020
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

  # Power settings
  direct-power-on: {kind: switch, type: 3120, category: power}
  auto-power-off: {kind: level, type: 3110, category: power, unit: min}
  shutter-timer:
    kind: choice
    type: 2406
    category: power
    options:
      1h: {value: 0001, label: 1 hour}
      3h: {value: 0003, label: 3 hours}
      6h: {value: 0006, label: 6 hours}
  # In a saving standby the network port is down.
  standby-mode:
    kind: choice
    type: 6001
    category: power
    options:
      normal: 0000
      saving: {value: 0001, aliases: [Power save], destructive: true}

  # Remote control. Receivers are choices, not switches, so that only off needs confirmation
  my-button-1:
    kind: choice
    type: 3600
    label: My Button 1
    category: remote
    options: &button-functions
      my-image: 0016
      messenger: 0025
      shutter: 0032
      information: 0010
      my-memory: 0012
      dynamic-iris: 0015
      picture-mode: 0013
      filter-reset: 0014
      template: 001B
      audio-mute: {value: 0038, aliases: [Mute]}
      split-swap: {value: 001A, aliases: [PbyP/PIP swap]}
      pip-position: {value: 003C, label: PIP position}
      video-mute: {value: 0040, aliases: [Blank]}
      resolution: 001E
      light-output: {value: 0037, aliases: [Eco mode]}
      clarity: {value: 003A, aliases: [eClarity]}
      hdcr: {value: 003E, label: HDCR}
      status-monitor: 003B
  my-button-2:
    kind: choice
    type: 3601
    label: My Button 2
    category: remote
    options: *button-functions
  my-button-3:
    kind: choice
    type: 3602
    label: My Button 3
    category: remote
    options: *button-functions
  my-button-4:
    kind: choice
    type: 3603
    label: My Button 4
    category: remote
    options: *button-functions
  remote-receiver-front:
    kind: choice
    type: 2600
    category: remote
    options:
      on: {value: 0001, aliases: [true, yes, 1]}
      off: {value: 0000, aliases: [false, no, 0], destructive: true}
  remote-receiver-rear:
    kind: choice
    type: 2601
    category: remote
    options:
      on: {value: 0001, aliases: [true, yes, 1]}
      off: {value: 0000, aliases: [false, no, 0], destructive: true}
  remote-receiver-hdbaset:
    kind: choice
    type: 2603
    label: Remote receiver HDBaseT
    category: remote
    options:
      on: {value: 0001, aliases: [true, yes, 1]}
      off: {value: 0000, aliases: [false, no, 0], destructive: true}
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
  remote-id:
    kind: choice
    type: 2608
    label: Remote ID
    category: remote
    destructive: true
    options: {all: 0000, 1: 0001, 2: 0002, 3: 0003, 4: 0004}
