partproof_record: 1
mpn: CP2104
revision: '1.1'
source: {name: cp2104.pdf, sha256: 3373ea163f3dbcecc4709a0a9a1d348913141814b3a565db35f58815f7680ff3}
variants:
- {mpn: CP2104, package: QFN-24}
- {mpn: CP2104-GM, package: QFN-24}
parameters:
- key: mpn
  value: CP2104
  evidence:
    page: 1
    box: [448.5, 31.3, 555.4, 59.1]
    text: CP2104
  status: extracted
- key: vendor
  value: Silicon Laboratories Inc.
  evidence:
    page: 22
    box: [54, 92.3, 149.9, 101.9]
    text: Silicon Laboratories Inc.
  status: extracted
- key: revision
  value: '1.1'
  evidence:
    page: 3
    box: [289, 746.4, 323, 756]
    text: Rev. 1.1
  status: extracted
- key: category
  value: interface
  evidence:
    page: 1
    box: [53.8, 95.2, 388.4, 114.4]
    text: USB-TO-UART BRIDGE
  status: extracted
- key: package.name
  value: QFN-24
  evidence:
    page: 10
    box: [54, 69.4, 282.4, 84.4]
    text: 4. QFN-24 Package
  status: extracted
- key: package.pins
  value: '24'
  evidence:
    page: 10
    box: [54, 69.4, 282.4, 84.4]
    text: 4. QFN-24 Package
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 519, 558, 538]
    text: RI | 1* | D In | Ring Indicator control input (active low)
  status: extracted
- key: pin.2
  value: GND
  evidence:
    page: 8
    box: [53.8, 201, 558, 220]
    text: GND | 2 | Ground. Must be tied to ground.
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 348, 558, 367]
    text: D+ | 3 | D I/O | USB D+
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 367, 558, 386]
    text: D– | 4 | D I/O | USB D–
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 182, 558, 201]
    text: VIO | 5 | Power In | I/O Supply Voltage Input.
  status: extracted
- key: pin.6
  value: VDD
  evidence:
    page: 8
    box: [53.8, 137, 558, 182]
    text: VDD | 6 | Power In Power Out | Power Supply Voltage Input. Voltage Regulator Output. See S…
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 261, 558, 290]
    text: REGIN | 7 | Power In | 5 V Regulator Input. This pin is the input to the on-chip v…
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 290, 558, 319]
    text: VBUS | 8 | D In | VBUS Sense Input. This pin should be connected to the VBUS …
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 220, 558, 261]
    text: RST | 9 | D I/O | Device Reset. Open-drain output of internal POR or VDD moni…
  status: extracted
- key: pin.10
  value: NC
  evidence:
    page: 8
    box: [53.8, 652, 558, 671]
    text: NC | 10* | This pin should be left unconnected or tied to VIO.
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 576, 558, 595]
    text: GPIO.3 | 11* | D I/O | User-configurable input or output.
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 595, 558, 614]
    text: GPIO.2 | 12* | D I/O | User-configurable input or output.
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 614, 558, 633]
    text: GPIO.1 | 13* | D I/O | User-configurable input or output.
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 633, 558, 652]
    text: GPIO.0 | 14* | D I/O | User-configurable input or output.
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 557, 558, 576]
    text: SUSPEND | 15* | D Out | This pin is logic low when the CP2104 is in the USB Suspend…
  status: extracted
- key: pin.16
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 319, 558, 348]
    text: VPP | 16* | Special | Connect a 4.7 µF capacitor between this pin and ground to s…
  status: extracted
- key: pin.17
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 538, 558, 557]
    text: SUSPEND | 17* | D Out | This pin is logic high when the CP2104 is in the USB Suspen…
  status: extracted
- key: pin.18
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 424, 558, 443]
    text: CTS | 18* | D In | Clear to Send control input (active low)
  status: extracted
- key: pin.19
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 443, 558, 462]
    text: RTS | 19* | D Out | Ready to Send control output (active low)
  status: extracted
- key: pin.20
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 405, 558, 424]
    text: RXD | 20 | D In | Asynchronous data input (UART Receive)
  status: extracted
- key: pin.21
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 386, 558, 405]
    text: TXD | 21 | D Out | Asynchronous data output (UART Transmit)
  status: extracted
- key: pin.22
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 462, 558, 481]
    text: DSR | 22* | D In | Data Set Ready control input (active low)
  status: extracted
- key: pin.23
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 481, 558, 500]
    text: DTR | 23* | D Out | Data Terminal Ready control output (active low)
  status: extracted
- key: pin.24
  value: OTHER
  evidence:
    page: 8
    box: [53.8, 500, 558, 519]
    text: DCD | 24* | D In | Data Carrier Detect control input (active low)
  status: extracted
- key: pin_name.1
  value: RI
  evidence:
    page: 8
    box: [53.8, 519, 558, 538]
    text: RI | 1* | D In | Ring Indicator control input (active low)
  status: extracted
- key: pin_name.2
  value: GND
  evidence:
    page: 8
    box: [53.8, 201, 558, 220]
    text: GND | 2 | Ground. Must be tied to ground.
  status: extracted
- key: pin_name.3
  value: D+
  evidence:
    page: 8
    box: [53.8, 348, 558, 367]
    text: D+ | 3 | D I/O | USB D+
  status: extracted
- key: pin_name.4
  value: D-
  evidence:
    page: 8
    box: [53.8, 367, 558, 386]
    text: D– | 4 | D I/O | USB D–
  status: extracted
- key: pin_name.5
  value: VIO
  evidence:
    page: 8
    box: [53.8, 182, 558, 201]
    text: VIO | 5 | Power In | I/O Supply Voltage Input.
  status: extracted
- key: pin_name.6
  value: VDD
  evidence:
    page: 8
    box: [53.8, 137, 558, 182]
    text: VDD | 6 | Power In Power Out | Power Supply Voltage Input. Voltage Regulator Output. See S…
  status: extracted
- key: pin_name.7
  value: REGIN
  evidence:
    page: 8
    box: [53.8, 261, 558, 290]
    text: REGIN | 7 | Power In | 5 V Regulator Input. This pin is the input to the on-chip v…
  status: extracted
- key: pin_name.8
  value: VBUS
  evidence:
    page: 8
    box: [53.8, 290, 558, 319]
    text: VBUS | 8 | D In | VBUS Sense Input. This pin should be connected to the VBUS …
  status: extracted
- key: pin_name.9
  value: RST
  evidence:
    page: 8
    box: [53.8, 220, 558, 261]
    text: RST | 9 | D I/O | Device Reset. Open-drain output of internal POR or VDD moni…
  status: extracted
- key: pin_name.10
  value: NC
  evidence:
    page: 8
    box: [53.8, 652, 558, 671]
    text: NC | 10* | This pin should be left unconnected or tied to VIO.
  status: extracted
- key: pin_name.11
  value: GPIO.3
  evidence:
    page: 8
    box: [53.8, 576, 558, 595]
    text: GPIO.3 | 11* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_name.12
  value: GPIO.2
  evidence:
    page: 8
    box: [53.8, 595, 558, 614]
    text: GPIO.2 | 12* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_name.13
  value: GPIO.1
  evidence:
    page: 8
    box: [53.8, 614, 558, 633]
    text: GPIO.1 | 13* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_name.14
  value: GPIO.0
  evidence:
    page: 8
    box: [53.8, 633, 558, 652]
    text: GPIO.0 | 14* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_name.15
  value: /SUSPEND
  evidence:
    page: 8
    box: [53.8, 557, 558, 576]
    text: SUSPEND | 15* | D Out | This pin is logic low when the CP2104 is in the USB Suspend…
  status: extracted
- key: pin_name.16
  value: VPP
  evidence:
    page: 8
    box: [53.8, 319, 558, 348]
    text: VPP | 16* | Special | Connect a 4.7 µF capacitor between this pin and ground to s…
  status: extracted
- key: pin_name.17
  value: SUSPEND
  evidence:
    page: 8
    box: [53.8, 538, 558, 557]
    text: SUSPEND | 17* | D Out | This pin is logic high when the CP2104 is in the USB Suspen…
  status: extracted
- key: pin_name.18
  value: CTS
  evidence:
    page: 8
    box: [53.8, 424, 558, 443]
    text: CTS | 18* | D In | Clear to Send control input (active low)
  status: extracted
- key: pin_name.19
  value: RTS
  evidence:
    page: 8
    box: [53.8, 443, 558, 462]
    text: RTS | 19* | D Out | Ready to Send control output (active low)
  status: extracted
- key: pin_name.20
  value: RXD
  evidence:
    page: 8
    box: [53.8, 405, 558, 424]
    text: RXD | 20 | D In | Asynchronous data input (UART Receive)
  status: extracted
- key: pin_name.21
  value: TXD
  evidence:
    page: 8
    box: [53.8, 386, 558, 405]
    text: TXD | 21 | D Out | Asynchronous data output (UART Transmit)
  status: extracted
- key: pin_name.22
  value: DSR
  evidence:
    page: 8
    box: [53.8, 462, 558, 481]
    text: DSR | 22* | D In | Data Set Ready control input (active low)
  status: extracted
- key: pin_name.23
  value: DTR
  evidence:
    page: 8
    box: [53.8, 481, 558, 500]
    text: DTR | 23* | D Out | Data Terminal Ready control output (active low)
  status: extracted
- key: pin_name.24
  value: DCD
  evidence:
    page: 8
    box: [53.8, 500, 558, 519]
    text: DCD | 24* | D In | Data Carrier Detect control input (active low)
  status: extracted
- key: pin_type.1
  value: input
  evidence:
    page: 8
    box: [53.8, 519, 558, 538]
    text: RI | 1* | D In | Ring Indicator control input (active low)
  status: extracted
- key: pin_type.2
  value: ground
  evidence:
    page: 8
    box: [53.8, 201, 558, 220]
    text: GND | 2 | Ground. Must be tied to ground.
  status: extracted
- key: pin_type.3
  value: bidirectional
  evidence:
    page: 8
    box: [53.8, 348, 558, 367]
    text: D+ | 3 | D I/O | USB D+
  status: extracted
- key: pin_type.4
  value: bidirectional
  evidence:
    page: 8
    box: [53.8, 367, 558, 386]
    text: D– | 4 | D I/O | USB D–
  status: extracted
- key: pin_type.5
  value: power
  evidence:
    page: 8
    box: [53.8, 182, 558, 201]
    text: VIO | 5 | Power In | I/O Supply Voltage Input.
  status: extracted
- key: pin_type.6
  value: power
  evidence:
    page: 8
    box: [53.8, 137, 558, 182]
    text: VDD | 6 | Power In Power Out | Power Supply Voltage Input. Voltage Regulator Output. See S…
  status: extracted
- key: pin_type.7
  value: input
  evidence:
    page: 8
    box: [53.8, 261, 558, 290]
    text: REGIN | 7 | Power In | 5 V Regulator Input. This pin is the input to the on-chip v…
  status: extracted
- key: pin_type.8
  value: power
  evidence:
    page: 8
    box: [53.8, 290, 558, 319]
    text: VBUS | 8 | D In | VBUS Sense Input. This pin should be connected to the VBUS …
  status: extracted
- key: pin_type.9
  value: open_drain
  evidence:
    page: 8
    box: [53.8, 220, 558, 261]
    text: RST | 9 | D I/O | Device Reset. Open-drain output of internal POR or VDD moni…
  status: extracted
- key: pin_type.10
  value: unconnected
  evidence:
    page: 8
    box: [53.8, 652, 558, 671]
    text: NC | 10* | This pin should be left unconnected or tied to VIO.
  status: extracted
- key: pin_type.11
  value: bidirectional
  evidence:
    page: 8
    box: [53.8, 576, 558, 595]
    text: GPIO.3 | 11* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_type.12
  value: bidirectional
  evidence:
    page: 8
    box: [53.8, 595, 558, 614]
    text: GPIO.2 | 12* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_type.13
  value: bidirectional
  evidence:
    page: 8
    box: [53.8, 614, 558, 633]
    text: GPIO.1 | 13* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_type.14
  value: bidirectional
  evidence:
    page: 8
    box: [53.8, 633, 558, 652]
    text: GPIO.0 | 14* | D I/O | User-configurable input or output.
  status: extracted
- key: pin_type.18
  value: input
  evidence:
    page: 8
    box: [53.8, 424, 558, 443]
    text: CTS | 18* | D In | Clear to Send control input (active low)
  status: extracted
- key: pin_type.19
  value: output
  evidence:
    page: 8
    box: [53.8, 443, 558, 462]
    text: RTS | 19* | D Out | Ready to Send control output (active low)
  status: extracted
- key: pin_type.20
  value: input
  evidence:
    page: 8
    box: [53.8, 405, 558, 424]
    text: RXD | 20 | D In | Asynchronous data input (UART Receive)
  status: extracted
- key: pin_type.21
  value: output
  evidence:
    page: 8
    box: [53.8, 386, 558, 405]
    text: TXD | 21 | D Out | Asynchronous data output (UART Transmit)
  status: extracted
- key: pin_type.22
  value: input
  evidence:
    page: 8
    box: [53.8, 462, 558, 481]
    text: DSR | 22* | D In | Data Set Ready control input (active low)
  status: extracted
- key: pin_type.23
  value: output
  evidence:
    page: 8
    box: [53.8, 481, 558, 500]
    text: DTR | 23* | D Out | Data Terminal Ready control output (active low)
  status: extracted
- key: pin_type.24
  value: input
  evidence:
    page: 8
    box: [53.8, 500, 558, 519]
    text: DCD | 24* | D In | Data Carrier Detect control input (active low)
  status: extracted
- key: pin_rating.5
  min: -0.3
  max: 4.2
  unit: V
  evidence:
    page: 5
    box: [51.6, 255, 559.5, 274]
    text: Voltage on VDD or VIO with respect to GND | –0.3 | — | 4.2 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 5.8*VDD+3.6
  unit: V
  conditions: VDD not powered
  evidence:
    page: 5
    box: [379.4, 228.2, 469.4, 238.8]
    text: Voltage on VBUS with respect to GND | –0.3 | — | 5.8 VDD + 3.6 | V
  status: extracted
- key: pin_rating.8
  min: -0.3
  max: 5.8*VDD+3.6
  unit: V
  conditions: VDD > 3.0 V
  evidence:
    page: 5
    box: [379.4, 215.2, 469.4, 225.9]
    text: Voltage on VBUS with respect to GND | –0.3 | — | 5.8 VDD + 3.6 | V
  status: extracted
- key: pin_rating.9
  min: -0.3
  unit: V
  conditions: VIO > 2.2 V
  evidence:
    page: 5
    box: [51.6, 171.2, 469.4, 181.8]
    text: Voltage on RST, GPIO or UART Pin with respect to | –0.3 | — | 5.8 VIO + 3.6 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 4.2
  unit: V
  evidence:
    page: 5
    box: [51.6, 255, 559.5, 274]
    text: Voltage on VDD or VIO with respect to GND | –0.3 | — | 4.2 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [53, 601.7, 558, 620.6]
    text: Specified Operating Temperature Range | –40 | — | +85 | °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [51.6, 148, 559.5, 167]
    text: Storage Temperature | –65 | — | 150 | °C
  status: extracted
- key: electrical.supply
  min: 3
  max: 3.6
  unit: V
  conditions: VDD = 3.0 to 3.6 V
  evidence:
    page: 5
    box: [53, 432.7, 558, 451.7]
    text: Digital Supply Voltage (VDD) | 3.0 | — | 3.6 | V
  status: extracted
- key: electrical.stated_supply
  min: 3
  max: 5.25
  unit: V
  evidence:
    page: 6
    box: [413.1, 517.7, 557.2, 535.7]
    text: Voltage Range 3.0 — 5.25 V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [53, 601.7, 558, 620.6]
    text: Specified Operating Temperature Range | –40 | — | +85 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=VIO; VDD = 3.0 to 3.6 V
  evidence:
    page: 6
    box: [53.5, 214.6, 557.6, 232.6]
    text: Input High Voltage (VIH) | 0.7 x VIO | — | — | V
  status: extracted
  alternatives:
  - min: 0.75*VDD
    unit: V
    conditions: VDD=VIO
    evidence:
      page: 6
      box: [53, 360.7, 558.6, 378.7]
      text: RST Input High Voltage | 0.75 x VIO | — | — | V
- key: electrical.vil
  max: 0.6
  unit: V
  conditions: VDD = 3.0 to 3.6 V
  evidence:
    page: 6
    box: [53.5, 232.6, 557.6, 250.6]
    text: Input Low Voltage (VIL) | — | — | 0.6 | V
  status: extracted
- key: electrical.voh
  min: VDD-0.1
  unit: V
  conditions: VDD=VIO; IOH = –10 µA; VDD = 3.0 to 3.6 V
  evidence:
    page: 6
    box: [348.2, 129.8, 512.1, 140.5]
    text: Output High Voltage (VOH) | VIO – 0.1 | — | — | V
  status: extracted
  alternatives:
  - min: VDD-0.2
    unit: V
    conditions: VDD=VIO; IOH = –3 mA; VDD = 3.0 to 3.6 V
    evidence:
      page: 6
      box: [348.2, 142.9, 512.1, 153.5]
      text: Output High Voltage (VOH) | VIO – 0.2 | — | — | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: IOL = 10 µA; VDD = 3.0 to 3.6 V
  evidence:
    page: 6
    box: [348.2, 173.8, 512.1, 184.5]
    text: Output Low Voltage (VOL) | — | — | 0.1 | V
  status: extracted
  alternatives:
  - max: 0.4
    unit: V
    conditions: IOL = 8.5 mA; VDD = 3.0 to 3.6 V
    evidence:
      page: 6
      box: [348.2, 186.8, 512.1, 197.5]
      text: Output Low Voltage (VOL) | — | — | 0.4 | V
findings:
- rule: sheet.conflict
  subject: rating.supply
  verdict: warn
  message: A supply of 3 to 5.25 V (page 6) goes beyond the absolute maximum ratings, -0.3 to 4.2 V (page 5).
  places:
  - page: 6
    box: [413.1, 517.7, 557.2, 535.7]
    text: Voltage Range 3.0 — 5.25 V
  - page: 5
    box: [51.6, 255, 559.5, 274]
    text: Voltage on VDD or VIO with respect to GND | –0.3 | — | 4.2 | V
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
