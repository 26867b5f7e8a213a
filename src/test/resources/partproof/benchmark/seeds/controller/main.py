import machine, neopixel
COUNT = 4 * (2 + 1)
def strip(pin=4):
    """One strip."""
    return neopixel.NeoPixel(machine.Pin(pin), COUNT, bpp=3, timing=(400, 850, 800, 450))
