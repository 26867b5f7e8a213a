#include <Adafruit_NeoPixel.h>

// For an Arduino Uno, on J1.
Adafruit_NeoPixel pixels(3, 6, NEO_GRB + NEO_KHZ800);

void setup() {
  pixels.begin();
  pixels.fill(pixels.Color(40, 12, 0));
  pixels.show();
}

void loop() {}
