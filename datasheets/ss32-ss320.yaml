partproof_record: 1
mpn: SS32-SS320
revision: L15
source: {name: ss32-ss320.pdf, sha256: 3c8ad555f100ae14217751ba253a42a5531bdaeba2cff678b8efb8a9f4544596}
variants:
- {mpn: SS36HR7G, package: SMC}
- {mpn: SS36, package: SMC}
- {mpn: SS32, package: SMC}
- {mpn: SS33, package: SMC}
- {mpn: SS34, package: SMC}
- {mpn: SS35, package: SMC}
- {mpn: SS39, package: SMC}
- {mpn: SS310, package: SMC}
- {mpn: SS315, package: SMC}
- {mpn: SS320, package: SMC}
parameters:
- key: mpn
  value: SS32-SS320
  evidence:
    page: 1
    box: [592.9, 44.4, 694.2, 61.5]
    text: SS32 - SS320
  status: extracted
- key: revision
  value: L15
  evidence:
    page: 1
    box: [639, 934.4, 694.8, 945]
    text: 'Version: L15'
  status: extracted
- key: category
  value: diode
  evidence:
    page: 1
    box: [149.9, 100.6, 579.3, 117.6]
    text: Barrier Rectifiers
  status: extracted
- key: package.name
  value: SMC
  evidence:
    page: 2
    box: [432.5, 145.7, 508.6, 161.3]
    text: SMC
  status: extracted
- key: package.pins
  value: '2'
  evidence:
    page: 2
    box: [432.5, 145.7, 508.6, 161.3]
    text: SMC
  status: extracted
- key: rating.operating_temp
  min: -55
  max: 150
  unit: °C
  conditions: TJ; SS36
  applies_to: [SS36HR7G, SS36]
  evidence:
    page: 1
    box: [32.3, 744.4, 696.7, 760]
    text: Operating junction temperature range | TJ | °C
  status: extracted
  alternatives:
  - min: -55
    max: 125
    unit: °C
    conditions: TJ; SS32
    applies_to: [SS32]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | - 55 to +125 | °C
  - min: -55
    max: 125
    unit: °C
    conditions: TJ; SS33
    applies_to: [SS33]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | °C
  - min: -55
    max: 125
    unit: °C
    conditions: TJ; SS34
    applies_to: [SS34]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | °C
  - min: -55
    max: 150
    unit: °C
    conditions: TJ; SS35
    applies_to: [SS35]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | - 55 to +150 | °C
  - min: -55
    max: 150
    unit: °C
    conditions: TJ; SS39
    applies_to: [SS39]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | °C
  - min: -55
    max: 150
    unit: °C
    conditions: TJ; SS310
    applies_to: [SS310]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | °C
  - min: -55
    max: 150
    unit: °C
    conditions: TJ; SS315
    applies_to: [SS315]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | °C
  - min: -55
    max: 150
    unit: °C
    conditions: TJ; SS320
    applies_to: [SS320]
    evidence:
      page: 1
      box: [32.3, 744.4, 696.7, 760]
      text: Operating junction temperature range | TJ | °C
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 1
    box: [32.3, 760, 696.7, 775.6]
    text: Storage temperature range | TSTG | - 55 to +150 | °C
  status: extracted
- key: diode.type
  value: Schottky
  evidence:
    page: 1
    box: [149.9, 100.6, 579.3, 117.6]
    text: Surface Mount Schottky Barrier
  status: extracted
- key: diode.reverse_voltage
  max: 60
  unit: V
  conditions: SS36; TA=25°C
  applies_to: [SS36HR7G, SS36]
  evidence:
    page: 1
    box: [32.3, 510.4, 696.7, 526]
    text: Maximum repetitive peak reverse voltage | VRRM | 60 | V
  status: extracted
  alternatives:
  - max: 20
    unit: V
    conditions: SS32; TA=25°C
    applies_to: [SS32]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 20 | V
  - max: 30
    unit: V
    conditions: SS33; TA=25°C
    applies_to: [SS33]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 30 | V
  - max: 40
    unit: V
    conditions: SS34; TA=25°C
    applies_to: [SS34]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 40 | V
  - max: 50
    unit: V
    conditions: SS35; TA=25°C
    applies_to: [SS35]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 50 | V
  - max: 90
    unit: V
    conditions: SS39; TA=25°C
    applies_to: [SS39]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 90 | V
  - max: 100
    unit: V
    conditions: SS310; TA=25°C
    applies_to: [SS310]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 100 | V
  - max: 150
    unit: V
    conditions: SS315; TA=25°C
    applies_to: [SS315]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 150 | V
  - max: 200
    unit: V
    conditions: SS320; TA=25°C
    applies_to: [SS320]
    evidence:
      page: 1
      box: [32.3, 510.4, 696.7, 526]
      text: Maximum repetitive peak reverse voltage | VRRM | 200 | V
- key: diode.forward_current
  max: 3000
  unit: mA
  conditions: TA=25°C
  evidence:
    page: 1
    box: [32.3, 557.2, 696.7, 572.8]
    text: Maximum average forward rectified current | IF(AV) | 3 | A
  status: extracted
- key: diode.forward_voltage
  max: 0.75
  unit: V
  conditions: SS36; TA=25°C
  applies_to: [SS36HR7G, SS36]
  evidence:
    page: 1
    box: [32.3, 604, 696.7, 650.8]
    text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | V
  status: extracted
  alternatives:
  - max: 0.5
    unit: V
    conditions: SS32; TA=25°C
    applies_to: [SS32]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | 0.5 | V
  - max: 0.5
    unit: V
    conditions: SS33; TA=25°C
    applies_to: [SS33]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | V
  - max: 0.5
    unit: V
    conditions: SS34; TA=25°C
    applies_to: [SS34]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | V
  - max: 0.75
    unit: V
    conditions: SS35; TA=25°C
    applies_to: [SS35]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | 0.75 | V
  - max: 0.85
    unit: V
    conditions: SS39; TA=25°C
    applies_to: [SS39]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | 0.85 | V
  - max: 0.85
    unit: V
    conditions: SS310; TA=25°C
    applies_to: [SS310]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | V
  - max: 0.95
    unit: V
    conditions: SS315; TA=25°C
    applies_to: [SS315]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | 0.95 | V
  - max: 0.95
    unit: V
    conditions: SS320; TA=25°C
    applies_to: [SS320]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 25… | VF | V
  - max: 0.65
    unit: V
    conditions: SS36; TA=25°C
    applies_to: [SS36HR7G, SS36]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | V
  - max: 0.4
    unit: V
    conditions: SS32; TA=25°C
    applies_to: [SS32]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | 0.4 | V
  - max: 0.4
    unit: V
    conditions: SS33; TA=25°C
    applies_to: [SS33]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | V
  - max: 0.4
    unit: V
    conditions: SS34; TA=25°C
    applies_to: [SS34]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | V
  - max: 0.65
    unit: V
    conditions: SS35; TA=25°C
    applies_to: [SS35]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | 0.65 | V
  - max: 0.7
    unit: V
    conditions: SS39; TA=25°C
    applies_to: [SS39]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | 0.70 | V
  - max: 0.7
    unit: V
    conditions: SS310; TA=25°C
    applies_to: [SS310]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | V
  - max: 0.8
    unit: V
    conditions: SS315; TA=25°C
    applies_to: [SS315]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | 0.80 | V
  - max: 0.8
    unit: V
    conditions: SS320; TA=25°C
    applies_to: [SS320]
    evidence:
      page: 1
      box: [32.3, 604, 696.7, 650.8]
      text: Maximum instantaneous forward voltage (Note 1) IF= 3 A @ 10… | VF | V
- key: msl.level
  value: '1'
  evidence:
    page: 1
    box: [34.2, 343.4, 246.1, 354]
    text: 'rating 94V-0 Moisture sensitivity level: level 1, per J-STD-020'
  status: extracted
findings:
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
