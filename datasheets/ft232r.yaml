partproof_record: 1
mpn: FT232R
revision: '2.16'
source: {name: ft232r.pdf, sha256: ab81490c3ddaf5edc26e1e271490a2891683d3ef5fc199c62236aa5b0ec6b087}
variants:
- {mpn: FT232RQ, package: QFN-32}
- {mpn: FT232RL, package: SSOP-28}
parameters:
- key: mpn
  value: FT232R
  evidence:
    page: 1
    box: [355.3, 33.7, 552.7, 45.5]
    text: FT232R USB UART IC
  status: extracted
- key: revision
  value: '2.16'
  evidence:
    page: 1
    box: [481.8, 47.1, 552.6, 57.8]
    text: Version 2.16
  status: extracted
- key: date
  value: '2020-05-21'
  evidence:
    page: 40
    box: [51.2, 621.7, 544.1, 655.9]
    text: Version 2.16 | 2020-05-21
  status: extracted
- key: category
  value: interface
  evidence:
    page: 1
    box: [355.3, 33.7, 552.7, 45.5]
    text: FT232R USB UART IC Datasheet
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 1
    box: [336.2, 637.7, 526.1, 647.3]
    text: packages (both RoHS compliant).
  status: extracted
- key: package.name
  value: QFN-32
  applies_to: [FT232RQ]
  evidence:
    page: 3
    box: [297.6, 118.6, 544.1, 130.5]
    text: 32 Pin QFN
  status: extracted
  alternatives:
  - value: SSOP-28
    applies_to: [FT232RL]
    evidence:
      page: 3
      box: [297.6, 130.5, 544.1, 142]
      text: 28 Pin SSOP
- key: package.pins
  value: '32'
  applies_to: [FT232RQ]
  evidence:
    page: 3
    box: [297.6, 118.6, 544.1, 130.5]
    text: 32 Pin QFN
  status: extracted
  alternatives:
  - value: '28'
    applies_to: [FT232RL]
    evidence:
      page: 3
      box: [297.6, 130.5, 544.1, 142]
      text: 28 Pin SSOP
- key: pin.1
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 631.4, 544.1, 719.9]
    text: 1 | VCCIO | PWR | +1.8V to +5.25V supply for the UART Interface and CBUS grou…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 311.7, 544.1, 323.6]
      text: 1 | TXD | Output | Transmit Asynchronous Data Output.
- key: pin.2
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 413.1, 546.9, 425.1]
    text: 2 | RXD | Input | Receiving Asynchronous Data Input.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 323.6, 544.1, 335.6]
      text: 2 | DTR# | Output | Data Terminal Ready Control Output / Handshake Signal.
- key: pin.3
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 425.1, 546.9, 458.9]
    text: 3 | RI# | Input | Ring Indicator Control Input. When remote wake up is enable…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 335.6, 544.1, 347.4]
      text: 3 | RTS# | Output | Request to Send Control Output / Handshake Signal.
- key: pin.4
  value: GND
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 590.1, 544.1, 678.7]
      text: 4 | VCCIO | PWR | +1.8V to +5.25V supply to the UART Interface and CBUS group…
- key: pin.5
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 347.4, 544.1, 359.4]
      text: 5 | RXD | Input | Receiving Asynchronous Data Input.
- key: pin.6
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 458.9, 546.9, 470.8]
    text: 6 | DSR# | Input | Data Set Ready Control Input / Handshake Signal.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 359.4, 544.1, 393.3]
      text: 6 | RI# | Input | Ring Indicator Control Input. When remote wake up is enable…
- key: pin.7
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 470.8, 546.9, 482.8]
    text: 7 | DCD# | Input | Data Carrier Detect Control Input.
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin.8
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 482.8, 546.9, 494.7]
    text: 8 | CTS# | Input | Clear To Send Control Input / Handshake Signal.
  status: extracted
  alternatives:
  - value: NC
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 173.4, 544.1, 185.3]
      text: 8, 24 | NC | NC | No internal connection
- key: pin.9
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 494.7, 546.9, 528.6]
    text: 9 | CBUS4 | I/O | Configurable CBUS output only Pin. Function of this pin is …
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 393.3, 544.1, 405.2]
      text: 9 | DSR# | Input | Data Set Ready Control Input / Handshake Signal.
- key: pin.10
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 528.6, 546.9, 562.4]
    text: 10 | CBUS2 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 405.2, 544.1, 417.2]
      text: 10 | DCD# | Input | Data Carrier Detect Control Input.
- key: pin.11
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 562.4, 546.9, 596.1]
    text: 11 | CBUS3 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 417.2, 544.1, 429]
      text: 11 | CTS# | Input | Clear To Send Control Input / Handshake Signal.
- key: pin.12
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 429, 544.1, 462.9]
      text: 12 | CBUS4 | I/O | Configurable CBUS output only Pin. Function of this pin is …
- key: pin.13
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 462.9, 544.1, 496.7]
      text: 13 | CBUS2 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin.14
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [46.2, 556.3, 548.6, 579.2]
    text: 14 | USBDP | I/O | USB Data Signal Plus, incorporating internal series resisto…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 496.7, 544.1, 541.5]
      text: 14 | CBUS3 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin.15
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [46.2, 579.2, 548.6, 591.2]
    text: 15 | USBDM | I/O | USB Data Signal Minus, incorporating internal series resist…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 517.3, 544.1, 540.2]
      text: 15 | USBDP | I/O | USB Data Signal Plus, incorporating internal series resisto…
- key: pin.16
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 742.8, 544.1, 754.3]
    text: 16 | 3V3OUT | Output | +3.3V output from integrated LDO regulator. This pin should…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 540.2, 544.1, 554.8]
      text: 16 | USBDM | I/O | USB Data Signal Minus, incorporating internal series resist…
- key: pin.17
  value: GND
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 701.5, 544.1, 746.4]
      text: 17 | 3V3OUT | Output | +3.3V output from integrated LDO regulator. This pin should…
- key: pin.18
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 250.9, 544.1, 273.9]
    text: 18 | RESET# | Input | Active low reset. Can be used by an external device to rese…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin.19
  value: VDD
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [51.2, 153, 544.1, 164.9]
    text: 19 | VCC | PWR | +3.3V to +5.25V supply to the device core. (See Note 1).
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 185.3, 544.1, 208.2]
      text: 19 | RESET# | Input | Active low reset pin. This can be used by an external devic…
- key: pin.20
  value: GND
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [51.2, 114.7, 544.1, 126.6]
      text: 20 | VCC | PWR | +3.3V to +5.25V supply to the device core. (see Note 1)
- key: pin.21
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 596.1, 546.9, 629.9]
    text: 21 | CBUS1 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin.22
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 629.9, 546.9, 663.8]
    text: 22 | CBUS0 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 541.5, 544.1, 575.2]
      text: 22 | CBUS1 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin.23
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 575.2, 544.1, 609.2]
      text: 23 | CBUS0 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin.24
  value: GND
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [51.2, 164.9, 544.1, 176.9]
    text: 24 | AGND | PWR | Device analogue ground supply for internal clock multiplier.
  status: extracted
  alternatives:
  - value: NC
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 173.4, 544.1, 185.3]
      text: 8, 24 | NC | NC | No internal connection
- key: pin.25
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [51.2, 126.6, 544.1, 138.6]
      text: 25 | AGND | PWR | Device analogue ground supply for internal clock multiplier
- key: pin.26
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 273.9, 544.1, 296.8]
    text: 26 | TEST | Input | Puts the device into IC test mode. Must be tied to GND for …
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 208.2, 544.1, 231.1]
      text: 26 | TEST | Input | Puts the device into IC test mode. Must be tied to GND for …
- key: pin.27
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 296.8, 544.1, 319.6]
    text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 231.1, 544.1, 253.9]
      text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
- key: pin.28
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 319.6, 544.1, 342]
    text: 28 | OSCO | Output | Output from 12MHZ Oscillator Cell. Optional – Can be left u…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 253.9, 544.1, 276.9]
      text: 28 | OSCO | Output | Output from 12MHZ Oscillator Cell. Optional – Can be left u…
- key: pin.29
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
- key: pin.30
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 377.3, 546.9, 389.2]
    text: 30 | TXD | Output | Transmit Asynchronous Data Output.
  status: extracted
- key: pin.31
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 389.2, 546.9, 401.2]
    text: 31 | DTR# | Output | Data Terminal Ready Control Output / Handshake Signal.
  status: extracted
- key: pin.32
  value: OTHER
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 401.2, 546.9, 413.1]
    text: 32 | RTS# | Output | Request to Send Control Output / Handshake Signal.
  status: extracted
- key: pin_name.1
  value: VCCIO
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 631.4, 544.1, 719.9]
    text: 1 | VCCIO | PWR | +1.8V to +5.25V supply for the UART Interface and CBUS grou…
  status: extracted
  alternatives:
  - value: TXD
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 311.7, 544.1, 323.6]
      text: 1 | TXD | Output | Transmit Asynchronous Data Output.
- key: pin_name.2
  value: RXD
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 413.1, 546.9, 425.1]
    text: 2 | RXD | Input | Receiving Asynchronous Data Input.
  status: extracted
  alternatives:
  - value: DTR#
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 323.6, 544.1, 335.6]
      text: 2 | DTR# | Output | Data Terminal Ready Control Output / Handshake Signal.
- key: pin_name.3
  value: RI#
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 425.1, 546.9, 458.9]
    text: 3 | RI# | Input | Ring Indicator Control Input. When remote wake up is enable…
  status: extracted
  alternatives:
  - value: RTS#
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 335.6, 544.1, 347.4]
      text: 3 | RTS# | Output | Request to Send Control Output / Handshake Signal.
- key: pin_name.4
  value: GND
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: VCCIO
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 590.1, 544.1, 678.7]
      text: 4 | VCCIO | PWR | +1.8V to +5.25V supply to the UART Interface and CBUS group…
- key: pin_name.5
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: RXD
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 347.4, 544.1, 359.4]
      text: 5 | RXD | Input | Receiving Asynchronous Data Input.
- key: pin_name.6
  value: DSR#
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 458.9, 546.9, 470.8]
    text: 6 | DSR# | Input | Data Set Ready Control Input / Handshake Signal.
  status: extracted
  alternatives:
  - value: RI#
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 359.4, 544.1, 393.3]
      text: 6 | RI# | Input | Ring Indicator Control Input. When remote wake up is enable…
- key: pin_name.7
  value: DCD#
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 470.8, 546.9, 482.8]
    text: 7 | DCD# | Input | Data Carrier Detect Control Input.
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin_name.8
  value: CTS#
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 482.8, 546.9, 494.7]
    text: 8 | CTS# | Input | Clear To Send Control Input / Handshake Signal.
  status: extracted
  alternatives:
  - value: NC
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 173.4, 544.1, 185.3]
      text: 8, 24 | NC | NC | No internal connection
- key: pin_name.9
  value: CBUS4
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 494.7, 546.9, 528.6]
    text: 9 | CBUS4 | I/O | Configurable CBUS output only Pin. Function of this pin is …
  status: extracted
  alternatives:
  - value: DSR#
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 393.3, 544.1, 405.2]
      text: 9 | DSR# | Input | Data Set Ready Control Input / Handshake Signal.
- key: pin_name.10
  value: CBUS2
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 528.6, 546.9, 562.4]
    text: 10 | CBUS2 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: DCD#
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 405.2, 544.1, 417.2]
      text: 10 | DCD# | Input | Data Carrier Detect Control Input.
- key: pin_name.11
  value: CBUS3
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 562.4, 546.9, 596.1]
    text: 11 | CBUS3 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: CTS#
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 417.2, 544.1, 429]
      text: 11 | CTS# | Input | Clear To Send Control Input / Handshake Signal.
- key: pin_name.12
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: CBUS4
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 429, 544.1, 462.9]
      text: 12 | CBUS4 | I/O | Configurable CBUS output only Pin. Function of this pin is …
- key: pin_name.13
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: CBUS2
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 462.9, 544.1, 496.7]
      text: 13 | CBUS2 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_name.14
  value: USBDP
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [46.2, 556.3, 548.6, 579.2]
    text: 14 | USBDP | I/O | USB Data Signal Plus, incorporating internal series resisto…
  status: extracted
  alternatives:
  - value: CBUS3
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 496.7, 544.1, 541.5]
      text: 14 | CBUS3 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_name.15
  value: USBDM
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [46.2, 579.2, 548.6, 591.2]
    text: 15 | USBDM | I/O | USB Data Signal Minus, incorporating internal series resist…
  status: extracted
  alternatives:
  - value: USBDP
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 517.3, 544.1, 540.2]
      text: 15 | USBDP | I/O | USB Data Signal Plus, incorporating internal series resisto…
- key: pin_name.16
  value: 3V3OUT
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 742.8, 544.1, 754.3]
    text: 16 | 3V3OUT | Output | +3.3V output from integrated LDO regulator. This pin should…
  status: extracted
  alternatives:
  - value: USBDM
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 540.2, 544.1, 554.8]
      text: 16 | USBDM | I/O | USB Data Signal Minus, incorporating internal series resist…
- key: pin_name.17
  value: GND
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: 3V3OUT
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 701.5, 544.1, 746.4]
      text: 17 | 3V3OUT | Output | +3.3V output from integrated LDO regulator. This pin should…
- key: pin_name.18
  value: RESET#
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 250.9, 544.1, 273.9]
    text: 18 | RESET# | Input | Active low reset. Can be used by an external device to rese…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin_name.19
  value: VCC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [51.2, 153, 544.1, 164.9]
    text: 19 | VCC | PWR | +3.3V to +5.25V supply to the device core. (See Note 1).
  status: extracted
  alternatives:
  - value: RESET#
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 185.3, 544.1, 208.2]
      text: 19 | RESET# | Input | Active low reset pin. This can be used by an external devic…
- key: pin_name.20
  value: GND
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: VCC
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [51.2, 114.7, 544.1, 126.6]
      text: 20 | VCC | PWR | +3.3V to +5.25V supply to the device core. (see Note 1)
- key: pin_name.21
  value: CBUS1
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 596.1, 546.9, 629.9]
    text: 21 | CBUS1 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin_name.22
  value: CBUS0
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 629.9, 546.9, 663.8]
    text: 22 | CBUS0 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: CBUS1
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 541.5, 544.1, 575.2]
      text: 22 | CBUS1 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_name.23
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: CBUS0
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 575.2, 544.1, 609.2]
      text: 23 | CBUS0 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_name.24
  value: AGND
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [51.2, 164.9, 544.1, 176.9]
    text: 24 | AGND | PWR | Device analogue ground supply for internal clock multiplier.
  status: extracted
  alternatives:
  - value: NC
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 173.4, 544.1, 185.3]
      text: 8, 24 | NC | NC | No internal connection
- key: pin_name.25
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: AGND
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [51.2, 126.6, 544.1, 138.6]
      text: 25 | AGND | PWR | Device analogue ground supply for internal clock multiplier
- key: pin_name.26
  value: TEST
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 273.9, 544.1, 296.8]
    text: 26 | TEST | Input | Puts the device into IC test mode. Must be tied to GND for …
  status: extracted
  alternatives:
  - value: TEST
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 208.2, 544.1, 231.1]
      text: 26 | TEST | Input | Puts the device into IC test mode. Must be tied to GND for …
- key: pin_name.27
  value: OSCI
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 296.8, 544.1, 319.6]
    text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
  status: extracted
  alternatives:
  - value: OSCI
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 231.1, 544.1, 253.9]
      text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
- key: pin_name.28
  value: OSCO
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 319.6, 544.1, 342]
    text: 28 | OSCO | Output | Output from 12MHZ Oscillator Cell. Optional – Can be left u…
  status: extracted
  alternatives:
  - value: OSCO
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 253.9, 544.1, 276.9]
      text: 28 | OSCO | Output | Output from 12MHZ Oscillator Cell. Optional – Can be left u…
- key: pin_name.29
  value: NC
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
- key: pin_name.30
  value: TXD
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 377.3, 546.9, 389.2]
    text: 30 | TXD | Output | Transmit Asynchronous Data Output.
  status: extracted
- key: pin_name.31
  value: DTR#
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 389.2, 546.9, 401.2]
    text: 31 | DTR# | Output | Data Terminal Ready Control Output / Handshake Signal.
  status: extracted
- key: pin_name.32
  value: RTS#
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 401.2, 546.9, 413.1]
    text: 32 | RTS# | Output | Request to Send Control Output / Handshake Signal.
  status: extracted
- key: pin_type.1
  value: power
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 631.4, 544.1, 719.9]
    text: 1 | VCCIO | PWR | +1.8V to +5.25V supply for the UART Interface and CBUS grou…
  status: extracted
  alternatives:
  - value: output
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 311.7, 544.1, 323.6]
      text: 1 | TXD | Output | Transmit Asynchronous Data Output.
- key: pin_type.2
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 413.1, 546.9, 425.1]
    text: 2 | RXD | Input | Receiving Asynchronous Data Input.
  status: extracted
  alternatives:
  - value: output
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 323.6, 544.1, 335.6]
      text: 2 | DTR# | Output | Data Terminal Ready Control Output / Handshake Signal.
- key: pin_type.3
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 425.1, 546.9, 458.9]
    text: 3 | RI# | Input | Ring Indicator Control Input. When remote wake up is enable…
  status: extracted
  alternatives:
  - value: output
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 335.6, 544.1, 347.4]
      text: 3 | RTS# | Output | Request to Send Control Output / Handshake Signal.
- key: pin_type.4
  value: ground
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: power
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 590.1, 544.1, 678.7]
      text: 4 | VCCIO | PWR | +1.8V to +5.25V supply to the UART Interface and CBUS group…
- key: pin_type.5
  value: unconnected
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 347.4, 544.1, 359.4]
      text: 5 | RXD | Input | Receiving Asynchronous Data Input.
- key: pin_type.6
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 458.9, 546.9, 470.8]
    text: 6 | DSR# | Input | Data Set Ready Control Input / Handshake Signal.
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 359.4, 544.1, 393.3]
      text: 6 | RI# | Input | Ring Indicator Control Input. When remote wake up is enable…
- key: pin_type.7
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 470.8, 546.9, 482.8]
    text: 7 | DCD# | Input | Data Carrier Detect Control Input.
  status: extracted
  alternatives:
  - value: ground
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin_type.8
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 482.8, 546.9, 494.7]
    text: 8 | CTS# | Input | Clear To Send Control Input / Handshake Signal.
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 173.4, 544.1, 185.3]
      text: 8, 24 | NC | NC | No internal connection
- key: pin_type.9
  value: bidirectional
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 494.7, 546.9, 528.6]
    text: 9 | CBUS4 | I/O | Configurable CBUS output only Pin. Function of this pin is …
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 393.3, 544.1, 405.2]
      text: 9 | DSR# | Input | Data Set Ready Control Input / Handshake Signal.
- key: pin_type.10
  value: bidirectional
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 528.6, 546.9, 562.4]
    text: 10 | CBUS2 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 405.2, 544.1, 417.2]
      text: 10 | DCD# | Input | Data Carrier Detect Control Input.
- key: pin_type.11
  value: bidirectional
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 562.4, 546.9, 596.1]
    text: 11 | CBUS3 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 417.2, 544.1, 429]
      text: 11 | CTS# | Input | Clear To Send Control Input / Handshake Signal.
- key: pin_type.12
  value: unconnected
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 429, 544.1, 462.9]
      text: 12 | CBUS4 | I/O | Configurable CBUS output only Pin. Function of this pin is …
- key: pin_type.13
  value: unconnected
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 462.9, 544.1, 496.7]
      text: 13 | CBUS2 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_type.14
  value: bidirectional
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [46.2, 556.3, 548.6, 579.2]
    text: 14 | USBDP | I/O | USB Data Signal Plus, incorporating internal series resisto…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 496.7, 544.1, 541.5]
      text: 14 | CBUS3 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_type.15
  value: bidirectional
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [46.2, 579.2, 548.6, 591.2]
    text: 15 | USBDM | I/O | USB Data Signal Minus, incorporating internal series resist…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 517.3, 544.1, 540.2]
      text: 15 | USBDP | I/O | USB Data Signal Plus, incorporating internal series resisto…
- key: pin_type.16
  value: power_out
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 742.8, 544.1, 754.3]
    text: 16 | 3V3OUT | Output | +3.3V output from integrated LDO regulator. This pin should…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 540.2, 544.1, 554.8]
      text: 16 | USBDM | I/O | USB Data Signal Minus, incorporating internal series resist…
- key: pin_type.17
  value: ground
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: power_out
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 701.5, 544.1, 746.4]
      text: 17 | 3V3OUT | Output | +3.3V output from integrated LDO regulator. This pin should…
- key: pin_type.18
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 250.9, 544.1, 273.9]
    text: 18 | RESET# | Input | Active low reset. Can be used by an external device to rese…
  status: extracted
  alternatives:
  - value: ground
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin_type.19
  value: power
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [51.2, 153, 544.1, 164.9]
    text: 19 | VCC | PWR | +3.3V to +5.25V supply to the device core. (See Note 1).
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 185.3, 544.1, 208.2]
      text: 19 | RESET# | Input | Active low reset pin. This can be used by an external devic…
- key: pin_type.20
  value: ground
  applies_to: [FT232RQ]
  evidence:
    page: 9
    box: [50.8, 719.9, 544.1, 742.8]
    text: 4, 17, 20 | GND | PWR | Device ground supply pins.
  status: extracted
  alternatives:
  - value: power
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [51.2, 114.7, 544.1, 126.6]
      text: 20 | VCC | PWR | +3.3V to +5.25V supply to the device core. (see Note 1)
- key: pin_type.21
  value: bidirectional
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 596.1, 546.9, 629.9]
    text: 21 | CBUS1 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: ground
    applies_to: [FT232RL]
    evidence:
      page: 7
      box: [50.8, 678.7, 544.1, 701.5]
      text: 7, 18, 21 | GND | PWR | Device ground supply pins
- key: pin_type.22
  value: bidirectional
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 629.9, 546.9, 663.8]
    text: 22 | CBUS0 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 541.5, 544.1, 575.2]
      text: 22 | CBUS1 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_type.23
  value: unconnected
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 575.2, 544.1, 609.2]
      text: 23 | CBUS0 | I/O | Configurable CBUS I/O Pin. Function of this pin is configur…
- key: pin_type.24
  value: ground
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [51.2, 164.9, 544.1, 176.9]
    text: 24 | AGND | PWR | Device analogue ground supply for internal clock multiplier.
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 173.4, 544.1, 185.3]
      text: 8, 24 | NC | NC | No internal connection
- key: pin_type.25
  value: unconnected
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
  alternatives:
  - value: ground
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [51.2, 126.6, 544.1, 138.6]
      text: 25 | AGND | PWR | Device analogue ground supply for internal clock multiplier
- key: pin_type.26
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 273.9, 544.1, 296.8]
    text: 26 | TEST | Input | Puts the device into IC test mode. Must be tied to GND for …
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 208.2, 544.1, 231.1]
      text: 26 | TEST | Input | Puts the device into IC test mode. Must be tied to GND for …
- key: pin_type.27
  value: input
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 296.8, 544.1, 319.6]
    text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
  status: extracted
  alternatives:
  - value: input
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 231.1, 544.1, 253.9]
      text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
- key: pin_type.28
  value: output
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 319.6, 544.1, 342]
    text: 28 | OSCO | Output | Output from 12MHZ Oscillator Cell. Optional – Can be left u…
  status: extracted
  alternatives:
  - value: output
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 253.9, 544.1, 276.9]
      text: 28 | OSCO | Output | Output from 12MHZ Oscillator Cell. Optional – Can be left u…
- key: pin_type.29
  value: unconnected
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 217.1, 544.1, 250.9]
    text: 5, 12, 13, 23, 25, 29 | NC | NC | No internal connection. Do not connect.
  status: extracted
- key: pin_type.30
  value: output
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 377.3, 546.9, 389.2]
    text: 30 | TXD | Output | Transmit Asynchronous Data Output.
  status: extracted
- key: pin_type.31
  value: output
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 389.2, 546.9, 401.2]
    text: 31 | DTR# | Output | Data Terminal Ready Control Output / Handshake Signal.
  status: extracted
- key: pin_type.32
  value: output
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [47.8, 401.2, 546.9, 413.1]
    text: 32 | RTS# | Output | Request to Send Control Output / Handshake Signal.
  status: extracted
- key: pin_open.18
  value: allowed
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 250.9, 544.1, 273.9]
    text: 18 | RESET# | Input | Active low reset. Can be used by an external device to rese…
  status: extracted
- key: pin_open.19
  value: allowed
  applies_to: [FT232RL]
  evidence:
    page: 8
    box: [50.8, 185.3, 544.1, 208.2]
    text: 19 | RESET# | Input | Active low reset pin. This can be used by an external devic…
  status: extracted
- key: pin_open.27
  value: allowed
  applies_to: [FT232RQ]
  evidence:
    page: 10
    box: [50.8, 296.8, 544.1, 319.6]
    text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
  status: extracted
  alternatives:
  - value: allowed
    applies_to: [FT232RL]
    evidence:
      page: 8
      box: [50.8, 231.1, 544.1, 253.9]
      text: 27 | OSCI | Input | Input 12MHz Oscillator Cell. Optional – Can be left unconne…
- key: pin_rating.14
  min: -0.5
  max: 3.8
  unit: V
  applies_to: [FT232RQ]
  evidence:
    page: 15
    box: [50.8, 300.2, 544.1, 312.2]
    text: DC Input Voltage – USBDP and USBDM | -0.5 to +3.8 | V
  status: extracted
- key: pin_rating.15
  min: -0.5
  max: 3.8
  unit: V
  evidence:
    page: 15
    box: [50.8, 300.2, 544.1, 312.2]
    text: DC Input Voltage – USBDP and USBDM | -0.5 to +3.8 | V
  status: extracted
- key: pin_rating.16
  min: -0.5
  max: 3.8
  unit: V
  applies_to: [FT232RL]
  evidence:
    page: 15
    box: [50.8, 300.2, 544.1, 312.2]
    text: DC Input Voltage – USBDP and USBDM | -0.5 to +3.8 | V
  status: extracted
- key: pin_rating.19
  min: -0.5
  max: 6
  unit: V
  applies_to: [FT232RQ]
  evidence:
    page: 15
    box: [50.8, 288.3, 544.1, 300.2]
    text: VCC Supply Voltage | -0.5 to +6.00 | V
  status: extracted
- key: pin_rating.20
  min: -0.5
  max: 6
  unit: V
  applies_to: [FT232RL]
  evidence:
    page: 15
    box: [50.8, 288.3, 544.1, 300.2]
    text: VCC Supply Voltage | -0.5 to +6.00 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 6
  unit: V
  evidence:
    page: 15
    box: [50.8, 288.3, 544.1, 300.2]
    text: VCC Supply Voltage | -0.5 to +6.00 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 15
    box: [50.8, 312.2, 544.1, 335.1]
    text: DC Input Voltage – High Impedance Bidirectional | -0.5 to + (VCC +0.5) | V
  status: extracted
- key: rating.power
  max: 500
  unit: mW
  evidence:
    page: 15
    box: [50.8, 381.8, 544.1, 393.8]
    text: Power Dissipation (VCC = 5.25V) | 500 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 1
    box: [318.2, 598.8, 553.6, 608.4]
    text: -40°C to 85°C extended
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 15
    box: [50.8, 195.7, 544.1, 207.7]
    text: Storage Temperature | -65 to 150 | °C
  status: extracted
- key: electrical.supply
  min: 4
  max: 5.25
  unit: V
  conditions: Using Internal Oscillator
  evidence:
    page: 15
    box: [50.8, 507.4, 443.5, 530.2]
    text: VCC1 | VCC Operating Supply Voltage | 4.0 | --- | 5.25 | V
  status: extracted
  alternatives:
  - min: 3.3
    max: 5.25
    unit: V
    conditions: Using External Crystal
    evidence:
      page: 15
      box: [50.8, 530.2, 443.5, 553.1]
      text: VCC1 | VCC Operating Supply Voltage | 3.3 | --- | 5.25 | V
- key: electrical.stated_supply
  min: 4
  max: 5.25
  unit: V
  evidence:
    page: 20
    box: [74.7, 711.6, 518.3, 721.2]
    text: range must be +4.0V to 5.25V.
  status: extracted
  alternatives:
  - min: 3.3
    max: 5.25
    unit: V
    evidence:
      page: 20
      box: [74.7, 722.5, 480.6, 732.2]
      text: range must be +3.3V to 5.25V Any design
- key: electrical.voh
  min: 3.2
  typ: 4.1
  max: 4.9
  unit: V
  conditions: I source = 2mA
  evidence:
    page: 15
    box: [50.8, 652.2, 446.6, 664.1]
    text: Voh | Output Voltage High | 3.2 | 4.1 | 4.9 | V
  status: extracted
  alternatives:
  - min: 2.2
    typ: 2.7
    max: 3.2
    unit: V
    conditions: I source = 1mA
    evidence:
      page: 16
      box: [51.2, 97.3, 446.6, 109.2]
      text: Voh | Output Voltage High | 2.2 | 2.7 | 3.2 | V
  - min: 2.1
    typ: 2.6
    max: 2.8
    unit: V
    conditions: I source = 1mA
    evidence:
      page: 16
      box: [50.8, 207.3, 446.6, 219.1]
      text: Voh | Output Voltage High | 2.1 | 2.6 | 2.8 | V
  - min: 1.32
    typ: 1.62
    max: 1.8
    unit: V
    conditions: I source = 0.2mA
    evidence:
      page: 16
      box: [53.3, 317.2, 450.7, 329.1]
      text: Voh | Output Voltage High | 1.32 | 1.62 | 1.8 | V
  - min: 2.2
    typ: 2.8
    max: 3.2
    unit: V
    conditions: I source = 3mA
    evidence:
      page: 16
      box: [50.8, 526, 446.6, 538]
      text: Voh | Output Voltage High | 2.2 | 2.8 | 3.2 | V
  - min: 1.35
    typ: 1.67
    max: 1.8
    unit: V
    conditions: I source = 0.4mA
    evidence:
      page: 17
      box: [51.2, 97.3, 446.6, 109.2]
      text: Voh | Output Voltage High | 1.35 | 1.67 | 1.8 | V
  - min: 2.1
    typ: 2.8
    max: 3.2
    unit: V
    conditions: I source = 3mA
    evidence:
      page: 18
      box: [51.2, 125.2, 448.3, 137.2]
      text: Voh | Output Voltage High | 2.1 | 2.8 | 3.2 | V
- key: electrical.vol
  min: 0.3
  typ: 0.4
  max: 0.6
  unit: V
  conditions: I sink = 2mA
  evidence:
    page: 15
    box: [50.8, 664.1, 446.6, 676.1]
    text: Vol | Output Voltage Low | 0.3 | 0.4 | 0.6 | V
  status: extracted
  alternatives:
  - min: 0.3
    typ: 0.4
    max: 0.5
    unit: V
    conditions: I sink = 2mA
    evidence:
      page: 16
      box: [51.2, 109.2, 446.6, 121.2]
      text: Vol | Output Voltage Low | 0.3 | 0.4 | 0.5 | V
  - min: 0.06
    typ: 0.1
    max: 0.18
    unit: V
    conditions: I sink = 0.5mA
    evidence:
      page: 16
      box: [53.3, 329.1, 450.7, 341.1]
      text: Vol | Output Voltage Low | 0.06 | 0.1 | 0.18 | V
  - min: 0.12
    typ: 0.18
    max: 0.35
    unit: V
    conditions: I sink = 3mA
    evidence:
      page: 17
      box: [51.2, 109.2, 446.6, 121.2]
      text: Vol | Output Voltage Low | 0.12 | 0.18 | 0.35 | V
- key: electrical.hysteresis
  min: 0.02
  typ: 0.025
  max: 0.03
  unit: V
  evidence:
    page: 15
    box: [50.8, 698.9, 446.6, 721.3]
    text: VHys | Input Switching Hysteresis | 20 | 25 | 30 | mV
  status: extracted
- key: msl.level
  value: '3'
  evidence:
    page: 15
    box: [262.2, 207.7, 460.8, 241.5]
    text: J-STD-033A MSL Level 3 Compliant)*
  status: extracted
- key: msl.floor_life
  max: 168
  unit: h
  evidence:
    page: 15
    box: [262.2, 207.7, 460.8, 241.5]
    text: Humidity) 168 (IPC/JEDEC
  status: extracted
- key: bake_bulk.temp
  typ: 125
  unit: °C
  evidence:
    page: 15
    box: [56.6, 417.6, 501.4, 427.2]
    text: of +125°C and baked for
  status: extracted
- key: bake_bulk.time
  min: 17
  unit: h
  evidence:
    page: 15
    box: [56.6, 417.6, 501.4, 427.2]
    text: for up to 17 hours.
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 33
    box: [50.8, 620.7, 544.1, 638.1]
    text: Peak Temperature (Tp) | 260°C | 240°C
  status: extracted
- key: reflow.time_at_peak
  min: 20
  max: 40
  unit: s
  conditions: Time within 5°C of actual Peak Temperature (tp)
  evidence:
    page: 33
    box: [50.8, 638.1, 544.1, 672]
    text: Time within 5°C of actual Peak Temperature (tp) | 20 to 40 seconds | 20 to 40 seconds
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  conditions: 'Time Maintained Above Critical Temperature TL: - Temperature (TL) - T…'
  evidence:
    page: 33
    box: [230.9, 580.5, 544.1, 590.2]
    text: 'Time Maintained Above Critical Temperature TL: - Temperatur… | 217°C | 183°C'
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above Critical Temperature TL: - Temperature (TL) - T…'
  evidence:
    page: 33
    box: [230.9, 597, 544.1, 606.6]
    text: 'Time Maintained Above Critical Temperature TL: - Temperatur… | 60 to 150 seconds | 60 to 150 seconds'
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 33
    box: [50.8, 476.1, 544.1, 554.1]
    text: Preheat - Temperature Min (Ts Min.) | 150°C | 100°C
  more_evidence:
  - page: 33
    box: [50.8, 476.1, 544.1, 554.1]
    text: Preheat - Temperature Max (Ts Max.) | 200°C | 150°C
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Preheat - Time (ts Min to ts Max)
  evidence:
    page: 33
    box: [50.8, 476.1, 544.1, 554.1]
    text: Preheat - Time (ts Min to ts Max) | 60 to 120 seconds | 60 to 120 seconds
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp Up Rate (Ts to Tp)
  evidence:
    page: 33
    box: [50.8, 451.5, 544.1, 476.1]
    text: Average Ramp Up Rate (Ts to Tp) | 3°C / second Max. | 3°C / Second Max.
  status: extracted
- key: reflow.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp Down Rate
  evidence:
    page: 33
    box: [50.8, 672, 544.1, 689.4]
    text: Ramp Down Rate | 6°C / second Max. | 6°C / second Max.
  status: extracted
- key: reflow.time_to_peak
  max: 480
  unit: s
  conditions: Time for T= 25°C to Peak Temperature, Tp
  evidence:
    page: 33
    box: [50.8, 689.4, 544.1, 722.7]
    text: Time for T= 25°C to Peak Temperature, Tp | 8 minutes Max. | 6 minutes Max.
  status: extracted
- key: reflow_snpb.peak
  max: 240
  unit: °C
  conditions: Peak Temperature (Tp)
  evidence:
    page: 33
    box: [50.8, 620.7, 544.1, 638.1]
    text: Peak Temperature (Tp) | 260°C | 240°C
  status: extracted
- key: reflow_snpb.time_at_peak
  min: 20
  max: 40
  unit: s
  conditions: Time within 5°C of actual Peak Temperature (tp)
  evidence:
    page: 33
    box: [50.8, 638.1, 544.1, 672]
    text: Time within 5°C of actual Peak Temperature (tp) | 20 to 40 seconds | 20 to 40 seconds
  status: extracted
- key: reflow_snpb.liquidus
  typ: 183
  unit: °C
  conditions: 'Time Maintained Above Critical Temperature TL: - Temperature (TL) - T…'
  evidence:
    page: 33
    box: [230.9, 580.5, 544.1, 590.2]
    text: 'Time Maintained Above Critical Temperature TL: - Temperatur… | 217°C | 183°C'
  status: extracted
- key: reflow_snpb.time_above_liquidus
  min: 60
  max: 150
  unit: s
  conditions: 'Time Maintained Above Critical Temperature TL: - Temperature (TL) - T…'
  evidence:
    page: 33
    box: [230.9, 597, 544.1, 606.6]
    text: 'Time Maintained Above Critical Temperature TL: - Temperatur… | 60 to 150 seconds | 60 to 150 seconds'
  status: extracted
- key: reflow_snpb.soak_temp
  min: 100
  max: 150
  unit: °C
  evidence:
    page: 33
    box: [50.8, 476.1, 544.1, 554.1]
    text: Preheat - Temperature Min (Ts Min.) | 150°C | 100°C
  more_evidence:
  - page: 33
    box: [50.8, 476.1, 544.1, 554.1]
    text: Preheat - Temperature Max (Ts Max.) | 200°C | 150°C
  status: extracted
- key: reflow_snpb.soak_time
  min: 60
  max: 120
  unit: s
  conditions: Preheat - Time (ts Min to ts Max)
  evidence:
    page: 33
    box: [50.8, 476.1, 544.1, 554.1]
    text: Preheat - Time (ts Min to ts Max) | 60 to 120 seconds | 60 to 120 seconds
  status: extracted
- key: reflow_snpb.ramp_up
  max: 3
  unit: °C/s
  conditions: Average Ramp Up Rate (Ts to Tp)
  evidence:
    page: 33
    box: [50.8, 451.5, 544.1, 476.1]
    text: Average Ramp Up Rate (Ts to Tp) | 3°C / second Max. | 3°C / Second Max.
  status: extracted
- key: reflow_snpb.ramp_down
  max: 6
  unit: °C/s
  conditions: Ramp Down Rate
  evidence:
    page: 33
    box: [50.8, 672, 544.1, 689.4]
    text: Ramp Down Rate | 6°C / second Max. | 6°C / second Max.
  status: extracted
- key: reflow_snpb.time_to_peak
  max: 360
  unit: s
  conditions: Time for T= 25°C to Peak Temperature, Tp
  evidence:
    page: 33
    box: [50.8, 689.4, 544.1, 722.7]
    text: Time for T= 25°C to Peak Temperature, Tp | 8 minutes Max. | 6 minutes Max.
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 13
    box: [56.6, 348.3, 538.6, 357.9]
    text: an external decoupling capacitor to be
  status: extracted
findings:
- rule: sheet.unread
  subject: handling
  verdict: warn
  message: 'No check uses this, since it was not understood: “Ambient (30°C / 60% Relative” (page 15).'
  places:
  - page: 15
    box: [50.8, 207.7, 262.2, 241.5]
    text: Ambient (30°C / 60% Relative
...
