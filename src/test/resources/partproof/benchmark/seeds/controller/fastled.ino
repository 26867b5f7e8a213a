#include <FastLED.h>
#define TWICE(x) ((x) + (x))
#if defined(ESP32) && ESP32 > 0
#define PIN 4
#else
#define PIN 5 // the usual
#endif
const int ROWS = 8;
constexpr uint16_t COUNT = TWICE(ROWS) * (3 + 1);
CRGB leds[COUNT];
void setup() {
  /* one strip */ FastLED.addLeds<WS2812B, PIN, GRB>(leds, COUNT);
  FastLED.setMaxPowerInVoltsAndMilliamps(5, 500);
  FastLED.setBrightness(64);
}
