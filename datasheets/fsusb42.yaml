partproof_record: 1
mpn: FSUSB42
revision: '1.25'
source: {name: fsusb42.pdf, sha256: cb5e2b5148647bd6b0e04bf4855d7d91e20b6b7f58f028cb1c6885e529d34d87}
variants:
- {mpn: FSUSB42UMX, package: UMLP-10}
- {mpn: FSUSB42MUX, package: MSOP-10}
parameters:
- key: mpn
  value: FSUSB42
  evidence:
    page: 2
    box: [54, 748.6, 125.2, 756.1]
    text: FSUSB42 • Rev. 1.25
  status: extracted
- key: revision
  value: '1.25'
  evidence:
    page: 2
    box: [54, 748.6, 125.2, 756.1]
    text: FSUSB42 • Rev. 1.25
  status: extracted
- key: category
  value: interface
  evidence:
    page: 2
    box: [72, 154.3, 347.1, 173.5]
    text: (480Mbps) UART Switch
  status: extracted
- key: package.name
  value: UMLP-10
  applies_to: [FSUSB42UMX]
  evidence:
    page: 2
    box: [316.3, 549.9, 542.7, 575.1]
    text: 10-Lead, Quad, Ultrathin Molded Leadless Package (UMLP), 1.…
  status: extracted
  alternatives:
  - value: MSOP-10
    applies_to: [FSUSB42MUX]
    evidence:
      page: 2
      box: [316.3, 575.1, 542.7, 600.1]
      text: 10-Lead, Molded Small-Outline Package (MSOP) JEDEC MO-187, …
- key: package.pins
  value: '10'
  applies_to: [FSUSB42UMX]
  evidence:
    page: 2
    box: [316.3, 549.9, 542.7, 575.1]
    text: 10-Lead, Quad, Ultrathin Molded Leadless Package (UMLP), 1.…
  status: extracted
  alternatives:
  - value: '10'
    applies_to: [FSUSB42MUX]
    evidence:
      page: 2
      box: [316.3, 575.1, 542.7, 600.1]
      text: 10-Lead, Molded Small-Outline Package (MSOP) JEDEC MO-187, …
- key: pin.1
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 362.6, 542.7, 377.3]
    text: 1 | 3 | D+ | Common USB Data Bus
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 481.4, 542.7, 496.2]
      text: 9 | 1 | VCC | Supply Voltage
- key: pin.2
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 377.3, 542.7, 392.2]
    text: 2 | 4 | D- | Common USB Data Bus
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 496.2, 542.7, 510.8]
      text: 10 | 2 | Sel | Switch Select
- key: pin.3
  value: GND
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 392.2, 542.7, 407.1]
    text: 3 | 5 | GND | Ground
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 362.6, 542.7, 377.3]
      text: 1 | 3 | D+ | Common USB Data Bus
- key: pin.4
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 407.1, 542.7, 422]
    text: 4 | 6 | HSD1- | Multiplexed Source Input 1
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 377.3, 542.7, 392.2]
      text: 2 | 4 | D- | Common USB Data Bus
- key: pin.5
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 422, 542.7, 436.7]
    text: 5 | 7 | HSD1+ | Multiplexed Source Input 1
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 392.2, 542.7, 407.1]
      text: 3 | 5 | GND | Ground
- key: pin.6
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 436.7, 542.7, 451.6]
    text: 6 | 8 | HSD2- | Multiplexed Source Input 2
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 407.1, 542.7, 422]
      text: 4 | 6 | HSD1- | Multiplexed Source Input 1
- key: pin.7
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 451.6, 542.7, 466.5]
    text: 7 | 9 | HSD2+ | Multiplexed Source Input 2
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 422, 542.7, 436.7]
      text: 5 | 7 | HSD1+ | Multiplexed Source Input 1
- key: pin.8
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 466.5, 542.7, 481.4]
    text: 8 | 10 | /OE | Switch Enable
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 436.7, 542.7, 451.6]
      text: 6 | 8 | HSD2- | Multiplexed Source Input 2
- key: pin.9
  value: VDD
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 481.4, 542.7, 496.2]
    text: 9 | 1 | VCC | Supply Voltage
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 451.6, 542.7, 466.5]
      text: 7 | 9 | HSD2+ | Multiplexed Source Input 2
- key: pin.10
  value: OTHER
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 496.2, 542.7, 510.8]
    text: 10 | 2 | Sel | Switch Select
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 466.5, 542.7, 481.4]
      text: 8 | 10 | /OE | Switch Enable
- key: pin_name.1
  value: D+
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 362.6, 542.7, 377.3]
    text: 1 | 3 | D+ | Common USB Data Bus
  status: extracted
  alternatives:
  - value: VCC
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 481.4, 542.7, 496.2]
      text: 9 | 1 | VCC | Supply Voltage
- key: pin_name.2
  value: D-
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 377.3, 542.7, 392.2]
    text: 2 | 4 | D- | Common USB Data Bus
  status: extracted
  alternatives:
  - value: Sel
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 496.2, 542.7, 510.8]
      text: 10 | 2 | Sel | Switch Select
- key: pin_name.3
  value: GND
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 392.2, 542.7, 407.1]
    text: 3 | 5 | GND | Ground
  status: extracted
  alternatives:
  - value: D+
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 362.6, 542.7, 377.3]
      text: 1 | 3 | D+ | Common USB Data Bus
- key: pin_name.4
  value: HSD1-
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 407.1, 542.7, 422]
    text: 4 | 6 | HSD1- | Multiplexed Source Input 1
  status: extracted
  alternatives:
  - value: D-
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 377.3, 542.7, 392.2]
      text: 2 | 4 | D- | Common USB Data Bus
- key: pin_name.5
  value: HSD1+
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 422, 542.7, 436.7]
    text: 5 | 7 | HSD1+ | Multiplexed Source Input 1
  status: extracted
  alternatives:
  - value: GND
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 392.2, 542.7, 407.1]
      text: 3 | 5 | GND | Ground
- key: pin_name.6
  value: HSD2-
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 436.7, 542.7, 451.6]
    text: 6 | 8 | HSD2- | Multiplexed Source Input 2
  status: extracted
  alternatives:
  - value: HSD1-
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 407.1, 542.7, 422]
      text: 4 | 6 | HSD1- | Multiplexed Source Input 1
- key: pin_name.7
  value: HSD2+
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 451.6, 542.7, 466.5]
    text: 7 | 9 | HSD2+ | Multiplexed Source Input 2
  status: extracted
  alternatives:
  - value: HSD1+
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 422, 542.7, 436.7]
      text: 5 | 7 | HSD1+ | Multiplexed Source Input 1
- key: pin_name.8
  value: /OE
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 466.5, 542.7, 481.4]
    text: 8 | 10 | /OE | Switch Enable
  status: extracted
  alternatives:
  - value: HSD2-
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 436.7, 542.7, 451.6]
      text: 6 | 8 | HSD2- | Multiplexed Source Input 2
- key: pin_name.9
  value: VCC
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 481.4, 542.7, 496.2]
    text: 9 | 1 | VCC | Supply Voltage
  status: extracted
  alternatives:
  - value: HSD2+
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 451.6, 542.7, 466.5]
      text: 7 | 9 | HSD2+ | Multiplexed Source Input 2
- key: pin_name.10
  value: Sel
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 496.2, 542.7, 510.8]
    text: 10 | 2 | Sel | Switch Select
  status: extracted
  alternatives:
  - value: /OE
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 466.5, 542.7, 481.4]
      text: 8 | 10 | /OE | Switch Enable
- key: pin_type.1
  value: bidirectional
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 362.6, 542.7, 377.3]
    text: 1 | 3 | D+ | Common USB Data Bus
  status: extracted
  alternatives:
  - value: power
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 481.4, 542.7, 496.2]
      text: 9 | 1 | VCC | Supply Voltage
- key: pin_type.2
  value: bidirectional
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 377.3, 542.7, 392.2]
    text: 2 | 4 | D- | Common USB Data Bus
  status: extracted
- key: pin_type.3
  value: ground
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 392.2, 542.7, 407.1]
    text: 3 | 5 | GND | Ground
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 362.6, 542.7, 377.3]
      text: 1 | 3 | D+ | Common USB Data Bus
- key: pin_type.4
  value: input
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 407.1, 542.7, 422]
    text: 4 | 6 | HSD1- | Multiplexed Source Input 1
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 377.3, 542.7, 392.2]
      text: 2 | 4 | D- | Common USB Data Bus
- key: pin_type.5
  value: input
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 422, 542.7, 436.7]
    text: 5 | 7 | HSD1+ | Multiplexed Source Input 1
  status: extracted
  alternatives:
  - value: ground
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 392.2, 542.7, 407.1]
      text: 3 | 5 | GND | Ground
- key: pin_type.6
  value: input
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 436.7, 542.7, 451.6]
    text: 6 | 8 | HSD2- | Multiplexed Source Input 2
  status: extracted
  alternatives:
  - value: input
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 407.1, 542.7, 422]
      text: 4 | 6 | HSD1- | Multiplexed Source Input 1
- key: pin_type.7
  value: input
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 451.6, 542.7, 466.5]
    text: 7 | 9 | HSD2+ | Multiplexed Source Input 2
  status: extracted
  alternatives:
  - value: input
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 422, 542.7, 436.7]
      text: 5 | 7 | HSD1+ | Multiplexed Source Input 1
- key: pin_type.8
  value: enable_low
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 466.5, 542.7, 481.4]
    text: 8 | 10 | /OE | Switch Enable
  status: extracted
  alternatives:
  - value: input
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 436.7, 542.7, 451.6]
      text: 6 | 8 | HSD2- | Multiplexed Source Input 2
- key: pin_type.9
  value: power
  applies_to: [FSUSB42UMX]
  evidence:
    page: 3
    box: [69.1, 481.4, 542.7, 496.2]
    text: 9 | 1 | VCC | Supply Voltage
  status: extracted
  alternatives:
  - value: input
    applies_to: [FSUSB42MUX]
    evidence:
      page: 3
      box: [69.1, 451.6, 542.7, 466.5]
      text: 7 | 9 | HSD2+ | Multiplexed Source Input 2
- key: pin_type.10
  value: enable_low
  applies_to: [FSUSB42MUX]
  evidence:
    page: 3
    box: [69.1, 466.5, 542.7, 481.4]
    text: 8 | 10 | /OE | Switch Enable
  status: extracted
- key: pin_rating.1
  min: 15000
  unit: V
  applies_to: [FSUSB42UMX]
  evidence:
    page: 4
    box: [315.2, 324.8, 442.6, 341.7]
    text: ESD | IEC 61000-4-2 System on USB Connector Pins D+ & D- | Air Discharge | 15 | kV
  status: extracted
  alternatives:
  - min: -0.5
    max: 5.6
    unit: V
    applies_to: [FSUSB42MUX]
    evidence:
      page: 4
      box: [69.1, 139.5, 542.7, 156.3]
      text: VCC | Supply Voltage | -0.5 | 5.6 | V
- key: pin_rating.2
  min: 15000
  unit: V
  applies_to: [FSUSB42UMX]
  evidence:
    page: 4
    box: [315.2, 324.8, 442.6, 341.7]
    text: ESD | IEC 61000-4-2 System on USB Connector Pins D+ & D- | Air Discharge | 15 | kV
  status: extracted
- key: pin_rating.3
  min: 15000
  unit: V
  applies_to: [FSUSB42MUX]
  evidence:
    page: 4
    box: [315.2, 324.8, 442.6, 341.7]
    text: ESD | IEC 61000-4-2 System on USB Connector Pins D+ & D- | Air Discharge | 15 | kV
  status: extracted
- key: pin_rating.4
  min: 15000
  unit: V
  applies_to: [FSUSB42MUX]
  evidence:
    page: 4
    box: [315.2, 324.8, 442.6, 341.7]
    text: ESD | IEC 61000-4-2 System on USB Connector Pins D+ & D- | Air Discharge | 15 | kV
  status: extracted
- key: pin_rating.8
  min: -0.5
  max: VDD
  unit: V
  applies_to: [FSUSB42UMX]
  evidence:
    page: 4
    box: [69.1, 156.3, 542.7, 173.2]
    text: VCNTRL | DC Input Voltage (S, /OE)(4) | -0.5 | VCC | V
  status: extracted
- key: pin_rating.9
  min: -0.5
  max: 5.6
  unit: V
  applies_to: [FSUSB42UMX]
  evidence:
    page: 4
    box: [69.1, 139.5, 542.7, 156.3]
    text: VCC | Supply Voltage | -0.5 | 5.6 | V
  status: extracted
- key: pin_rating.10
  min: -0.5
  max: VDD
  unit: V
  applies_to: [FSUSB42MUX]
  evidence:
    page: 4
    box: [69.1, 156.3, 542.7, 173.2]
    text: VCNTRL | DC Input Voltage (S, /OE)(4) | -0.5 | VCC | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 5.6
  unit: V
  evidence:
    page: 4
    box: [69.1, 139.5, 542.7, 156.3]
    text: VCC | Supply Voltage | -0.5 | 5.6 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD
  unit: V
  evidence:
    page: 4
    box: [69.1, 156.3, 542.7, 173.2]
    text: VCNTRL | DC Input Voltage (S, /OE)(4) | -0.5 | VCC | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [196.3, 549.9, 316.3, 575.1]
    text: -40 to +85°C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [69.1, 223.7, 542.7, 240.5]
    text: TSTG | Storage Temperature | -65 | +150 | °C
  status: extracted
- key: rating.esd
  max: 7000
  unit: V
  evidence:
    page: 4
    box: [315.2, 257.4, 442.6, 274.2]
    text: 'ESD | Human Body Model, JEDEC: JESD22-A114 | All Pins | 7 | kV'
  status: extracted
  alternatives:
  - max: 8000
    unit: V
    evidence:
      page: 4
      box: [315.2, 274.2, 442.6, 291.2]
      text: 'ESD | Human Body Model, JEDEC: JESD22-A114 | I/O to GND | 8 | kV'
  - max: 16000
    unit: V
    evidence:
      page: 4
      box: [315.2, 291.2, 442.6, 308]
      text: 'ESD | Human Body Model, JEDEC: JESD22-A114 | Power to GND | 16 | kV'
  - max: 9000
    unit: V
    evidence:
      page: 4
      box: [315.2, 308, 442.6, 324.8]
      text: 'ESD | Human Body Model, JEDEC: JESD22-A114 | D+/D- | 9 | kV'
- key: electrical.supply
  min: 2.4
  max: 4.4
  unit: V
  evidence:
    page: 4
    box: [69.1, 537.1, 542.7, 553.9]
    text: VCC | Supply Voltage | 2.4 | 4.4 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [69.1, 587.6, 542.7, 604.2]
    text: TA | Operating Temperature | -40 | +85 | °C
  status: extracted
- key: electrical.vih
  min: 1.3
  unit: V
  conditions: VCC=2.4 to 3.6 V
  evidence:
    page: 5
    box: [409.5, 143.3, 440.4, 160.1]
    text: VIH | Input Voltage High | 1.3 | V
  status: extracted
  alternatives:
  - min: 1.7
    unit: V
    conditions: VCC=4.3 V
    evidence:
      page: 5
      box: [409.5, 160.1, 440.4, 176.9]
      text: VIH | Input Voltage High | 1.7 | V
- key: electrical.vil
  max: 0.5
  unit: V
  conditions: VCC=2.4 to 3.6 V
  evidence:
    page: 5
    box: [471.1, 176.9, 506.7, 193.8]
    text: VIL | Input Voltage Low | 0.5 | V
  status: extracted
  alternatives:
  - max: 0.7
    unit: V
    conditions: VCC=4.3 V
    evidence:
      page: 5
      box: [471.1, 193.8, 506.7, 210.6]
      text: VIL | Input Voltage Low | 0.7 | V
- key: electrical.input_capacitance
  typ: 1.5
  unit: pF
  conditions: VCC=0 V
  evidence:
    page: 6
    box: [69.1, 633.2, 484.4, 648.1]
    text: CIN | Control Pin Input Capacitance | 1.5 | pF
  status: extracted
- key: electrical.quiescent_current
  max: 0.001
  unit: mA
  conditions: VCNTRL=0 or VCC, IOUT=0, VCC=4.3 V
  evidence:
    page: 5
    box: [69.1, 334.5, 542.7, 351.4]
    text: ICC | Quiescent Supply Current | 1 | µA
  status: extracted
- key: switching.delay
  typ: 0.25
  unit: ns
  conditions: CL=5 pF, RL=50 Ω, Figure 6, Figure 8, VCC=3.3 V
  evidence:
    page: 6
    box: [69.1, 197.8, 542.7, 223]
    text: tPD | Propagation Delay^8 | 0.25 | ns
  status: extracted
- key: msl.level
  value: '1'
  evidence:
    page: 4
    box: [128.4, 240.5, 492.7, 257.4]
    text: MSL Moisture Sensitivity Level (JEDEC J-STD-020A) 1 Level
  status: extracted
findings:
- {rule: sheet.missing, subject: text, verdict: warn, message: Page 11 is a scan or picture with no text to read. Type in the values that it gives.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
