partproof_record: 1
mpn: HT75xx-2
revision: '1.70'
source: {name: ht75xx.pdf, sha256: d37df5f5d1049a24c7d3ef301d93c2de6725cb4632236cf4b5f048230c7cb462}
variants:
- {mpn: HT7521-2 (TO92), package: TO92}
- {mpn: HT7521-2 (SOT89), package: SOT89}
- {mpn: HT7521-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7523-2 (TO92), package: TO92}
- {mpn: HT7523-2 (SOT89), package: SOT89}
- {mpn: HT7523-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7525-2 (TO92), package: TO92}
- {mpn: HT7525-2 (SOT89), package: SOT89}
- {mpn: HT7525-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7527-2 (TO92), package: TO92}
- {mpn: HT7527-2 (SOT89), package: SOT89}
- {mpn: HT7527-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7530-2 (TO92), package: TO92}
- {mpn: HT7530-2 (SOT89), package: SOT89}
- {mpn: HT7530-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7533-2 (TO92), package: TO92}
- {mpn: HT7533-2 (SOT89), package: SOT89}
- {mpn: HT7533-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7536-2 (TO92), package: TO92}
- {mpn: HT7536-2 (SOT89), package: SOT89}
- {mpn: HT7536-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7540-2 (TO92), package: TO92}
- {mpn: HT7540-2 (SOT89), package: SOT89}
- {mpn: HT7540-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7544-2 (TO92), package: TO92}
- {mpn: HT7544-2 (SOT89), package: SOT89}
- {mpn: HT7544-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7550-2 (TO92), package: TO92}
- {mpn: HT7550-2 (SOT89), package: SOT89}
- {mpn: HT7550-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7560-2 (TO92), package: TO92}
- {mpn: HT7560-2 (SOT89), package: SOT89}
- {mpn: HT7560-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7570-2 (TO92), package: TO92}
- {mpn: HT7570-2 (SOT89), package: SOT89}
- {mpn: HT7570-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7580-2 (TO92), package: TO92}
- {mpn: HT7580-2 (SOT89), package: SOT89}
- {mpn: HT7580-2 (SOT23-5), package: SOT23-5}
- {mpn: HT7590-2 (TO92), package: TO92}
- {mpn: HT7590-2 (SOT89), package: SOT89}
- {mpn: HT7590-2 (SOT23-5), package: SOT23-5}
- {mpn: HT75A0-2 (TO92), package: TO92}
- {mpn: HT75A0-2 (SOT89), package: SOT89}
- {mpn: HT75A0-2 (SOT23-5), package: SOT23-5}
- {mpn: HT75C0-2 (TO92), package: TO92}
- {mpn: HT75C0-2 (SOT89), package: SOT89}
- {mpn: HT75C0-2 (SOT23-5), package: SOT23-5}
parameters:
- key: mpn
  value: HT75xx-2
  evidence:
    page: 2
    box: [459.4, 31.5, 512.8, 44.4]
    text: HT75xx-2
  status: extracted
- key: revision
  value: '1.70'
  evidence:
    page: 1
    box: [100.6, 710.1, 134.3, 718.7]
    text: Rev. 1.70
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [339.1, 57.9, 512.8, 74]
    text: TinyPowerTM LDO
  status: extracted
- key: package.name
  value: TO92
  applies_to: [TO92]
  evidence:
    page: 1
    box: [306, 351.2, 409.1, 551.9]
    text: TO92 SOT89 SOT23-5
  status: extracted
  alternatives:
  - value: SOT89
    applies_to: [SOT89]
    evidence:
      page: 1
      box: [306, 351.2, 409.1, 551.9]
      text: TO92 SOT89 SOT23-5
  - value: SOT23-5
    applies_to: [SOT23-5]
    evidence:
      page: 1
      box: [306, 351.2, 409.1, 551.9]
      text: TO92 SOT89 SOT23-5
- key: package.pins
  value: '3'
  applies_to: [TO92, SOT89]
  evidence:
    page: 1
    box: [306, 351.2, 409.1, 551.9]
    text: TO92 SOT89 SOT23-5
  status: extracted
  alternatives:
  - value: '5'
    applies_to: [SOT23-5]
    evidence:
      page: 1
      box: [306, 351.2, 409.1, 551.9]
      text: TO92 SOT89 SOT23-5
- key: pin.1
  value: GND
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 94.7, 513.7, 107.2]
    text: 1 | GND | Ground pin
  status: extracted
- key: pin.2
  value: VDD
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 107.2, 513.7, 119.8]
    text: 2 | VIN | Input pin
  status: extracted
- key: pin.3
  value: OTHER
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 119.8, 513.7, 132.6]
    text: 3 | VOUT | Output pin
  status: extracted
- key: pin_name.1
  value: GND
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 94.7, 513.7, 107.2]
    text: 1 | GND | Ground pin
  status: extracted
- key: pin_name.2
  value: VIN
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 107.2, 513.7, 119.8]
    text: 2 | VIN | Input pin
  status: extracted
- key: pin_name.3
  value: VOUT
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 119.8, 513.7, 132.6]
    text: 3 | VOUT | Output pin
  status: extracted
- key: pin_type.1
  value: ground
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 94.7, 513.7, 107.2]
    text: 1 | GND | Ground pin
  status: extracted
- key: pin_type.2
  value: power
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 107.2, 513.7, 119.8]
    text: 2 | VIN | Input pin
  status: extracted
- key: pin_type.3
  value: power_out
  applies_to: [TO92, SOT89]
  evidence:
    page: 3
    box: [99.2, 119.8, 513.7, 132.6]
    text: 3 | VOUT | Output pin
  status: extracted
- key: pin_rating.2
  min: -0.3
  max: 33
  unit: V
  applies_to: [TO92, SOT89]
  evidence:
    page: 2
    box: [99.2, 471.5, 294.8, 480]
    text: Supply Voltage | −0.3V to 33V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 33
  unit: V
  evidence:
    page: 2
    box: [99.2, 471.5, 294.8, 480]
    text: Supply Voltage | −0.3V to 33V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [317.3, 469.8, 512.8, 478.3]
    text: Operating Temperature | −40°C to 85°C
  status: extracted
- key: rating.storage_temp
  min: -50
  max: 160
  unit: °C
  evidence:
    page: 2
    box: [99.2, 485.6, 294.7, 494.2]
    text: Storage Temperature | −50°C to 160°C
  status: extracted
- key: electrical.supply
  max: 30
  unit: V
  evidence:
    page: 3
    box: [99.2, 232.9, 512.7, 249.9]
    text: VIN | Input Voltage | — | — | 30 | V
  status: extracted
- key: electrical.stated_supply
  max: 30
  unit: V
  evidence:
    page: 1
    box: [100.6, 157.2, 220.9, 166.8]
    text: voltage (up to 30V)
  status: extracted
- key: electrical.quiescent_current
  typ: 0.0025
  max: 0.004
  unit: mA
  conditions: No load
  evidence:
    page: 3
    box: [99.2, 317.9, 512.7, 335]
    text: ISS | Quiescent Current | — | 2.5 | 4.0 | μA
  status: extracted
- key: output.voltage
  typ: 2.1
  unit: V
  applies_to: [HT7521-2 (TO92), HT7521-2 (SOT89), HT7521-2 (SOT23-5)]
  evidence:
    page: 1
    box: [202.9, 351.2, 306, 363.5]
    text: 2.1V
  status: extracted
  alternatives:
  - typ: 2.3
    unit: V
    applies_to: [HT7523-2 (TO92), HT7523-2 (SOT89), HT7523-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 363.5, 306, 376.1]
      text: 2.3V
  - typ: 2.5
    unit: V
    applies_to: [HT7525-2 (TO92), HT7525-2 (SOT89), HT7525-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 376.1, 306, 388.6]
      text: 2.5V
  - typ: 2.7
    unit: V
    applies_to: [HT7527-2 (TO92), HT7527-2 (SOT89), HT7527-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 388.6, 306, 401.2]
      text: 2.7V
  - typ: 3
    unit: V
    applies_to: [HT7530-2 (TO92), HT7530-2 (SOT89), HT7530-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 401.2, 306, 413.7]
      text: 3.0V
  - typ: 3.3
    unit: V
    applies_to: [HT7533-2 (TO92), HT7533-2 (SOT89), HT7533-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 413.7, 306, 426.2]
      text: 3.3V
  - typ: 3.6
    unit: V
    applies_to: [HT7536-2 (TO92), HT7536-2 (SOT89), HT7536-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 426.2, 306, 438.8]
      text: 3.6V
  - typ: 4
    unit: V
    applies_to: [HT7540-2 (TO92), HT7540-2 (SOT89), HT7540-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 438.8, 306, 451.3]
      text: 4.0V
  - typ: 4.4
    unit: V
    applies_to: [HT7544-2 (TO92), HT7544-2 (SOT89), HT7544-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 451.3, 306, 463.8]
      text: 4.4V
  - typ: 5
    unit: V
    applies_to: [HT7550-2 (TO92), HT7550-2 (SOT89), HT7550-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 463.8, 306, 476.4]
      text: 5.0V
  - typ: 6
    unit: V
    applies_to: [HT7560-2 (TO92), HT7560-2 (SOT89), HT7560-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 476.4, 306, 488.9]
      text: 6.0V
  - typ: 7
    unit: V
    applies_to: [HT7570-2 (TO92), HT7570-2 (SOT89), HT7570-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 488.9, 306, 501.4]
      text: 7.0V
  - typ: 8
    unit: V
    applies_to: [HT7580-2 (TO92), HT7580-2 (SOT89), HT7580-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 501.4, 306, 514]
      text: 8.0V
  - typ: 9
    unit: V
    applies_to: [HT7590-2 (TO92), HT7590-2 (SOT89), HT7590-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 514, 306, 526.5]
      text: 9.0V
  - typ: 10
    unit: V
    applies_to: [HT75A0-2 (TO92), HT75A0-2 (SOT89), HT75A0-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 526.5, 306, 539]
      text: 10.0V
  - typ: 12
    unit: V
    applies_to: [HT75C0-2 (TO92), HT75C0-2 (SOT89), HT75C0-2 (SOT23-5)]
    evidence:
      page: 1
      box: [202.9, 539, 306, 551.9]
      text: 12.0V
- key: output.current
  max: 100
  unit: mA
  evidence:
    page: 1
    box: [339.1, 57.9, 512.8, 74]
    text: 100mA TinyPowerTM LDO
  status: extracted
- key: output.dropout
  typ: 0.03
  max: 0.1
  unit: V
  conditions: IOUT=1mA, ∆VOUT=2%
  evidence:
    page: 3
    box: [99.2, 300.9, 512.7, 317.9]
    text: VDIF | Dropout Voltage (N°te) | — | 30 | 100 | mV
  status: extracted
  alternatives:
  - typ: 0.025
    max: 0.055
    unit: V
    conditions: IOUT=1mA, ∆VOUT=2%
    evidence:
      page: 5
      box: [99.2, 445.4, 513.5, 462.4]
      text: VDIF | Dropout Voltage (N°te) | — | 25 | 55 | mV
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: design.output_capacitor, verdict: warn, message: No value was found for “Capacitor at the output”.}
...
