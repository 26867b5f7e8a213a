substitutions:
  count: "12"
esphome:
  name: lamp
esp32: {board: esp32dev}
wifi: {password: !secret wifi}
light:
  - &strip
    platform: esp32_rmt_led_strip
    num_leds: ${count}
    rgb_order: GRB
    bit0_high: 300ns
    bit0_low: 0.9us
    bit1_high: 800ns
    bit1_low: 450ns
    reset_low: 300us
  - {<<: *strip, num_leds: 5}
  - {platform: neopixelbus, num_leds: 3, variant: SK6812, type: GRBW}
  - {platform: fastled_clockless, num_leds: 4, chipset: WS2811}
