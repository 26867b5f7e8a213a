partproof_record: 1
mpn: 1N4728A-1N4749A
revision: '1'
source: {name: 1n4728a-1n4749a.pdf, sha256: eeff2945e57ec60faf2d454de09401defe6cf619416e9c449bd4fa9d3d23236d}
variants:
- {mpn: 1N4728A, package: SOD66}
- {mpn: 1N4729A, package: SOD66}
- {mpn: 1N4730A, package: SOD66}
- {mpn: 1N4731A, package: SOD66}
- {mpn: 1N4732A, package: SOD66}
- {mpn: 1N4733A, package: SOD66}
- {mpn: 1N4734A, package: SOD66}
- {mpn: 1N4735A, package: SOD66}
- {mpn: 1N4736A, package: SOD66}
- {mpn: 1N4737A, package: SOD66}
- {mpn: 1N4738A, package: SOD66}
- {mpn: 1N4739A, package: SOD66}
- {mpn: 1N4740A, package: SOD66}
- {mpn: 1N4741A, package: SOD66}
- {mpn: 1N4742A, package: SOD66}
- {mpn: 1N4743A, package: SOD66}
- {mpn: 1N4744A, package: SOD66}
- {mpn: 1N4745A, package: SOD66}
- {mpn: 1N4746A, package: SOD66}
- {mpn: 1N4747A, package: SOD66}
- {mpn: 1N4748A, package: SOD66}
- {mpn: 1N4749A, package: SOD66}
parameters:
- key: mpn
  value: 1N4728A-1N4749A
  evidence:
    page: 2
    box: [381.5, 91.7, 519.2, 106.9]
    text: 1N4728A to 1N4749A
  status: extracted
- key: category
  value: diode
  evidence:
    page: 2
    box: [60.5, 91.7, 212.9, 106.9]
    text: Voltage regulator diodes
  status: extracted
- key: package.name
  value: SOD66
  evidence:
    page: 2
    box: [219.8, 154.4, 543.7, 164.5]
    text: sealed SOD66 (DO-41)
  status: extracted
- key: package.pins
  value: '2'
  evidence:
    page: 2
    box: [219.8, 154.4, 543.7, 164.5]
    text: sealed SOD66 (DO-41)
  status: extracted
- key: rating.power
  max: 1000
  unit: mW
  conditions: Tamb = 50 °C
  evidence:
    page: 2
    box: [49.6, 427.2, 545.5, 441.9]
    text: Ptot | total power dissipation | − | 1000 | mW
  status: extracted
- key: rating.operating_temp
  min: -65
  max: 200
  unit: °C
  conditions: TJ
  evidence:
    page: 2
    box: [49.6, 456.7, 545.5, 471.4]
    text: Tj | junction temperature | −65 | +200 | °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 200
  unit: °C
  evidence:
    page: 2
    box: [49.6, 441.9, 545.5, 456.7]
    text: Tstg | storage temperature | −65 | +200 | °C
  status: extracted
- key: electrical.stated_supply
  min: 3.3
  max: 24
  unit: V
  evidence:
    page: 2
    box: [219.8, 166.2, 545.5, 176.3]
    text: voltages from 3.3 to 24 V.
  status: extracted
- key: diode.type
  value: Zener
  evidence:
    page: 2
    box: [60.5, 91.7, 212.9, 106.9]
    text: Voltage regulator diodes
  status: extracted
- key: diode.forward_current
  max: 500
  unit: mA
  evidence:
    page: 2
    box: [49.6, 359.3, 545.5, 374.1]
    text: IF | continuous forward current | − | 500 | mA
  status: extracted
- key: diode.forward_voltage
  max: 1.2
  unit: V
  conditions: IF = 200 mA; see Fig.3
  evidence:
    page: 2
    box: [49.6, 555.2, 545.5, 569.9]
    text: VF | forward voltage | − | 1.2 | V
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
