# The LWU701i alone has SDI.
label: Christie LWU601i
extends: christie-lwu701i
channels:
  input: {options: {sdi: remove}}
  pbyp-left-input: {options: {sdi: remove}}
  pbyp-right-input: {options: {sdi: remove}}
  pip-primary-input: {options: {sdi: remove}}
  pip-secondary-input: {options: {sdi: remove}}
  signal-range-sdi: remove
  frame-lock-sdi: remove
  skip-sdi: remove
  volume-sdi: remove
  audio-source-sdi: remove
