# A display's settings. Change or delete lines as you like; a restore leaves alone what is not here.
displayhub-settings: 1

from:
  display: hall
  saved: "2026-12-21T09:30:00Z"
  driver: fake
  model: large
  vendor: Acme

settings:

  # input
  input: "32"  # HDMI 2

  # picture
  gamma: 3
  mode: custom
  brightness: -5

  # setup
  caption: "Café #5: \"no\""
  eco: true
  timer: {at: "07:30", days: [mon, fri]}
  baud: 9600  # restored only with confirm
