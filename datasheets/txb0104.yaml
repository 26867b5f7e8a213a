partproof_record: 1
mpn: TXB0104
revision: F
source: {name: txb0104.pdf, sha256: ef7b04689640e023bc4a25eec0c8b57e222988b034fa4d0c96fd391f82929baa}
variants:
- {mpn: TXB0104YZTR, package: WCSP-12}
- {mpn: TXB0104GXUR, package: UFBGA-12}
- {mpn: TXB0104ZXUR, package: UFBGA-12}
- {mpn: TXB0104RGYR, package: QFN-14}
- {mpn: TXB0104RGYRG4, package: QFN-14}
- {mpn: TXB0104RUTR, package: UQFN-12}
- {mpn: TXB0104D, package: SOIC-14}
- {mpn: TXB0104DG4, package: SOIC-14}
- {mpn: TXB0104DR, package: SOIC-14}
- {mpn: TXB0104DRG4, package: SOIC-14}
- {mpn: TXB0104PWR, package: TSSOP-14}
- {mpn: TXB0104PWRG4, package: TSSOP-14}
parameters:
- key: mpn
  value: TXB0104
  evidence:
    page: 2
    box: [54, 10.5, 98.4, 25.5]
    text: TXB0104
  status: extracted
- key: revision
  value: F
  evidence:
    page: 13
    box: [54, 99.4, 293.1, 109]
    text: 2010) to Revision F
  status: extracted
- key: category
  value: logic
  evidence:
    page: 1
    box: [150.9, 94.4, 461.1, 111.5]
    text: VOLTAGE-LEVEL TRANSLATOR WITH AUTOMATIC
  status: extracted
- key: package.name
  value: WCSP-12
  applies_to: [TXB0104YZTR]
  evidence:
    page: 2
    box: [114.2, 411, 240.2, 442.2]
    text: NanoFree™ — WCSP (DSBGA) 0.23-mm Large Bump – YZT (Pb-free)…
  status: extracted
  alternatives:
  - value: UFBGA-12
    applies_to: [TXB0104GXUR]
    evidence:
      page: 2
      box: [114.2, 442.2, 240.2, 455.4]
      text: UFBGA – GXU
  - value: UFBGA-12
    applies_to: [TXB0104ZXUR]
    evidence:
      page: 2
      box: [114.2, 455.4, 240.2, 468.6]
      text: UFBGA – ZXU (Pb-Free)
  - value: QFN-14
    applies_to: [TXB0104RGYR, TXB0104RGYRG4]
    evidence:
      page: 2
      box: [114.2, 468.6, 240.2, 495]
      text: QFN – RGY
  - value: UQFN-12
    applies_to: [TXB0104RUTR]
    evidence:
      page: 2
      box: [114.2, 495, 240.2, 508.2]
      text: uQFN – RUT
  - value: SOIC-14
    applies_to: [SOIC-14]
    evidence:
      page: 2
      box: [114.2, 508.2, 240.2, 561]
      text: SOIC – D
  - value: TSSOP-14
    applies_to: [TXB0104PWR, TXB0104PWRG4]
    evidence:
      page: 2
      box: [114.2, 561, 240.2, 587.4]
      text: TSSOP – PW
- key: package.pins
  value: '12'
  applies_to: [TXB0104YZTR]
  evidence:
    page: 2
    box: [114.2, 411, 240.2, 442.2]
    text: NanoFree™ — WCSP (DSBGA) 0.23-mm Large Bump – YZT (Pb-free)…
  status: extracted
  alternatives:
  - value: '12'
    applies_to: [TXB0104GXUR]
    evidence:
      page: 2
      box: [114.2, 442.2, 240.2, 455.4]
      text: UFBGA – GXU
  - value: '12'
    applies_to: [TXB0104ZXUR]
    evidence:
      page: 2
      box: [114.2, 455.4, 240.2, 468.6]
      text: UFBGA – ZXU (Pb-Free)
  - value: '14'
    applies_to: [TXB0104RGYR, TXB0104RGYRG4]
    evidence:
      page: 2
      box: [114.2, 468.6, 240.2, 495]
      text: QFN – RGY
  - value: '12'
    applies_to: [TXB0104RUTR]
    evidence:
      page: 2
      box: [114.2, 495, 240.2, 508.2]
      text: uQFN – RUT
  - value: '14'
    applies_to: [SOIC-14]
    evidence:
      page: 2
      box: [114.2, 508.2, 240.2, 561]
      text: SOIC – D
  - value: '14'
    applies_to: [TXB0104PWR, TXB0104PWRG4]
    evidence:
      page: 2
      box: [114.2, 561, 240.2, 587.4]
      text: TSSOP – PW
- key: pin.1
  value: VDD
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 120.9, 557.8, 134.1]
    text: 1 | 1 | B2 | B2 | VCCA | A-port supply voltage 1.2 V ≤ VCCA ≤ 3.6 V and VCCA ≤ VCCB.
  status: extracted
- key: pin.2
  value: OTHER
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 134.1, 557.8, 147.2]
    text: 2 | 2 | A1 | A3 | A1 | Input/output 1. Referenced to VCCA.
  status: extracted
- key: pin.3
  value: OTHER
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 147.2, 557.8, 160.5]
    text: 3 | 3 | A2 | B3 | A2 | Input/output 2. Referenced to VCCA.
  status: extracted
- key: pin.4
  value: OTHER
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 160.5, 557.8, 173.6]
    text: 4 | 4 | A3 | C3 | A3 | Input/output 3. Referenced to VCCA.
  status: extracted
- key: pin.5
  value: OTHER
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 173.6, 557.8, 186.9]
    text: 5 | 5 | A4 | D3 | A4 | Input/output 4. Referenced to VCCA.
  status: extracted
- key: pin.6
  value: NC
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 186.9, 557.8, 200.1]
    text: 6 | – | – | – | NC | No connection. Not internally connected.
  status: extracted
  alternatives:
  - value: GND
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 200.1, 557.8, 213.2]
      text: 7 | 6 | B4 | D2 | GND | Ground
- key: pin.7
  value: GND
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 200.1, 557.8, 213.2]
    text: 7 | 6 | B4 | D2 | GND | Ground
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 248.6, 557.8, 261.8]
      text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
- key: pin.8
  value: OTHER
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 213.2, 557.8, 235.5]
    text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 261.8, 557.8, 275.1]
      text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
- key: pin.9
  value: NC
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 235.5, 557.8, 248.6]
    text: 9 | – | – | – | NC | No connection. Not internally connected.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 275.1, 557.8, 288.2]
      text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
- key: pin.10
  value: OTHER
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 248.6, 557.8, 261.8]
    text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 288.2, 557.8, 301.5]
      text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
- key: pin.11
  value: OTHER
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 261.8, 557.8, 275.1]
    text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 301.5, 557.8, 314.6]
      text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
- key: pin.12
  value: OTHER
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 275.1, 557.8, 288.2]
    text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 213.2, 557.8, 235.5]
      text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
- key: pin.13
  value: OTHER
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 288.2, 557.8, 301.5]
    text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
  status: extracted
- key: pin.14
  value: VDD
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 301.5, 557.8, 314.6]
    text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin_name.1
  value: VCCA
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 120.9, 557.8, 134.1]
    text: 1 | 1 | B2 | B2 | VCCA | A-port supply voltage 1.2 V ≤ VCCA ≤ 3.6 V and VCCA ≤ VCCB.
  status: extracted
- key: pin_name.2
  value: A1
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 134.1, 557.8, 147.2]
    text: 2 | 2 | A1 | A3 | A1 | Input/output 1. Referenced to VCCA.
  status: extracted
- key: pin_name.3
  value: A2
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 147.2, 557.8, 160.5]
    text: 3 | 3 | A2 | B3 | A2 | Input/output 2. Referenced to VCCA.
  status: extracted
- key: pin_name.4
  value: A3
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 160.5, 557.8, 173.6]
    text: 4 | 4 | A3 | C3 | A3 | Input/output 3. Referenced to VCCA.
  status: extracted
- key: pin_name.5
  value: A4
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 173.6, 557.8, 186.9]
    text: 5 | 5 | A4 | D3 | A4 | Input/output 4. Referenced to VCCA.
  status: extracted
- key: pin_name.6
  value: NC
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 186.9, 557.8, 200.1]
    text: 6 | – | – | – | NC | No connection. Not internally connected.
  status: extracted
  alternatives:
  - value: GND
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 200.1, 557.8, 213.2]
      text: 7 | 6 | B4 | D2 | GND | Ground
- key: pin_name.7
  value: GND
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 200.1, 557.8, 213.2]
    text: 7 | 6 | B4 | D2 | GND | Ground
  status: extracted
  alternatives:
  - value: B4
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 248.6, 557.8, 261.8]
      text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
- key: pin_name.8
  value: OE
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 213.2, 557.8, 235.5]
    text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
  status: extracted
  alternatives:
  - value: B3
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 261.8, 557.8, 275.1]
      text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
- key: pin_name.9
  value: NC
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 235.5, 557.8, 248.6]
    text: 9 | – | – | – | NC | No connection. Not internally connected.
  status: extracted
  alternatives:
  - value: B2
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 275.1, 557.8, 288.2]
      text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
- key: pin_name.10
  value: B4
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 248.6, 557.8, 261.8]
    text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: B1
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 288.2, 557.8, 301.5]
      text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
- key: pin_name.11
  value: B3
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 261.8, 557.8, 275.1]
    text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: VCCB
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 301.5, 557.8, 314.6]
      text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
- key: pin_name.12
  value: B2
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 275.1, 557.8, 288.2]
    text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: OE
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 213.2, 557.8, 235.5]
      text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
- key: pin_name.13
  value: B1
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 288.2, 557.8, 301.5]
    text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
  status: extracted
- key: pin_name.14
  value: VCCB
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 301.5, 557.8, 314.6]
    text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin_name.A1
  value: B1
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 288.2, 557.8, 301.5]
    text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: A1
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 134.1, 557.8, 147.2]
      text: 2 | 2 | A1 | A3 | A1 | Input/output 1. Referenced to VCCA.
- key: pin_name.A2
  value: VCCB
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 301.5, 557.8, 314.6]
    text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
  alternatives:
  - value: A2
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 147.2, 557.8, 160.5]
      text: 3 | 3 | A2 | B3 | A2 | Input/output 2. Referenced to VCCA.
- key: pin_name.A3
  value: A1
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 134.1, 557.8, 147.2]
    text: 2 | 2 | A1 | A3 | A1 | Input/output 1. Referenced to VCCA.
  status: extracted
  alternatives:
  - value: A3
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 160.5, 557.8, 173.6]
      text: 4 | 4 | A3 | C3 | A3 | Input/output 3. Referenced to VCCA.
- key: pin_name.A4
  value: A4
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [54, 173.6, 557.8, 186.9]
    text: 5 | 5 | A4 | D3 | A4 | Input/output 4. Referenced to VCCA.
  status: extracted
- key: pin_name.B1
  value: B2
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 275.1, 557.8, 288.2]
    text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: VCCB
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 301.5, 557.8, 314.6]
      text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
- key: pin_name.B2
  value: VCCA
  applies_to: [WCSP-12, UFBGA-12]
  evidence:
    page: 3
    box: [54, 120.9, 557.8, 134.1]
    text: 1 | 1 | B2 | B2 | VCCA | A-port supply voltage 1.2 V ≤ VCCA ≤ 3.6 V and VCCA ≤ VCCB.
  status: extracted
- key: pin_name.B3
  value: A2
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 147.2, 557.8, 160.5]
    text: 3 | 3 | A2 | B3 | A2 | Input/output 2. Referenced to VCCA.
  status: extracted
  alternatives:
  - value: OE
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 213.2, 557.8, 235.5]
      text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
- key: pin_name.B4
  value: GND
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [54, 200.1, 557.8, 213.2]
    text: 7 | 6 | B4 | D2 | GND | Ground
  status: extracted
- key: pin_name.C1
  value: B3
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 261.8, 557.8, 275.1]
    text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: B1
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 288.2, 557.8, 301.5]
      text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
- key: pin_name.C2
  value: OE
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 213.2, 557.8, 235.5]
    text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
  status: extracted
  alternatives:
  - value: B2
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 275.1, 557.8, 288.2]
      text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
- key: pin_name.C3
  value: A3
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 160.5, 557.8, 173.6]
    text: 4 | 4 | A3 | C3 | A3 | Input/output 3. Referenced to VCCA.
  status: extracted
  alternatives:
  - value: B3
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 261.8, 557.8, 275.1]
      text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
- key: pin_name.C4
  value: B4
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [54, 248.6, 557.8, 261.8]
    text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
  status: extracted
- key: pin_name.D1
  value: B4
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 248.6, 557.8, 261.8]
    text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
  status: extracted
- key: pin_name.D2
  value: GND
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 200.1, 557.8, 213.2]
    text: 7 | 6 | B4 | D2 | GND | Ground
  status: extracted
- key: pin_name.D3
  value: A4
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 173.6, 557.8, 186.9]
    text: 5 | 5 | A4 | D3 | A4 | Input/output 4. Referenced to VCCA.
  status: extracted
- key: pin_type.1
  value: power
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 120.9, 557.8, 134.1]
    text: 1 | 1 | B2 | B2 | VCCA | A-port supply voltage 1.2 V ≤ VCCA ≤ 3.6 V and VCCA ≤ VCCB.
  status: extracted
- key: pin_type.2
  value: bidirectional
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 134.1, 557.8, 147.2]
    text: 2 | 2 | A1 | A3 | A1 | Input/output 1. Referenced to VCCA.
  status: extracted
- key: pin_type.3
  value: bidirectional
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 147.2, 557.8, 160.5]
    text: 3 | 3 | A2 | B3 | A2 | Input/output 2. Referenced to VCCA.
  status: extracted
- key: pin_type.4
  value: bidirectional
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 160.5, 557.8, 173.6]
    text: 4 | 4 | A3 | C3 | A3 | Input/output 3. Referenced to VCCA.
  status: extracted
- key: pin_type.5
  value: bidirectional
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 173.6, 557.8, 186.9]
    text: 5 | 5 | A4 | D3 | A4 | Input/output 4. Referenced to VCCA.
  status: extracted
- key: pin_type.6
  value: unconnected
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 186.9, 557.8, 200.1]
    text: 6 | – | – | – | NC | No connection. Not internally connected.
  status: extracted
  alternatives:
  - value: ground
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 200.1, 557.8, 213.2]
      text: 7 | 6 | B4 | D2 | GND | Ground
- key: pin_type.7
  value: ground
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 200.1, 557.8, 213.2]
    text: 7 | 6 | B4 | D2 | GND | Ground
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 248.6, 557.8, 261.8]
      text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
- key: pin_type.8
  value: enable_high
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 213.2, 557.8, 235.5]
    text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 261.8, 557.8, 275.1]
      text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
- key: pin_type.9
  value: unconnected
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 235.5, 557.8, 248.6]
    text: 9 | – | – | – | NC | No connection. Not internally connected.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 275.1, 557.8, 288.2]
      text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
- key: pin_type.10
  value: bidirectional
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 248.6, 557.8, 261.8]
    text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 288.2, 557.8, 301.5]
      text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
- key: pin_type.11
  value: bidirectional
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 261.8, 557.8, 275.1]
    text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: power
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 301.5, 557.8, 314.6]
      text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
- key: pin_type.12
  value: bidirectional
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 275.1, 557.8, 288.2]
    text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: enable_high
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 213.2, 557.8, 235.5]
      text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
- key: pin_type.13
  value: bidirectional
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 288.2, 557.8, 301.5]
    text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
  status: extracted
- key: pin_type.14
  value: power
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 301.5, 557.8, 314.6]
    text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin_type.A1
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 288.2, 557.8, 301.5]
    text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 134.1, 557.8, 147.2]
      text: 2 | 2 | A1 | A3 | A1 | Input/output 1. Referenced to VCCA.
- key: pin_type.A2
  value: power
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 301.5, 557.8, 314.6]
    text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 147.2, 557.8, 160.5]
      text: 3 | 3 | A2 | B3 | A2 | Input/output 2. Referenced to VCCA.
- key: pin_type.A3
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 134.1, 557.8, 147.2]
    text: 2 | 2 | A1 | A3 | A1 | Input/output 1. Referenced to VCCA.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 160.5, 557.8, 173.6]
      text: 4 | 4 | A3 | C3 | A3 | Input/output 3. Referenced to VCCA.
- key: pin_type.A4
  value: bidirectional
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [54, 173.6, 557.8, 186.9]
    text: 5 | 5 | A4 | D3 | A4 | Input/output 4. Referenced to VCCA.
  status: extracted
- key: pin_type.B1
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 275.1, 557.8, 288.2]
    text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: power
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 301.5, 557.8, 314.6]
      text: 14 | 11 | B1 | A2 | VCCB | B-port supply voltage 1.65 V ≤ VCCB ≤ 5.5 V.
- key: pin_type.B2
  value: power
  applies_to: [WCSP-12, UFBGA-12]
  evidence:
    page: 3
    box: [54, 120.9, 557.8, 134.1]
    text: 1 | 1 | B2 | B2 | VCCA | A-port supply voltage 1.2 V ≤ VCCA ≤ 3.6 V and VCCA ≤ VCCB.
  status: extracted
- key: pin_type.B3
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 147.2, 557.8, 160.5]
    text: 3 | 3 | A2 | B3 | A2 | Input/output 2. Referenced to VCCA.
  status: extracted
  alternatives:
  - value: enable_high
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 213.2, 557.8, 235.5]
      text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
- key: pin_type.B4
  value: ground
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [54, 200.1, 557.8, 213.2]
    text: 7 | 6 | B4 | D2 | GND | Ground
  status: extracted
- key: pin_type.C1
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 261.8, 557.8, 275.1]
    text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 288.2, 557.8, 301.5]
      text: 13 | 10 | C1 | A1 | B1 | Input/output 1. Referenced to VCCB.
- key: pin_type.C2
  value: enable_high
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 213.2, 557.8, 235.5]
    text: 8 | 12 | B3 | C2 | OE | 3-state output-mode enable. Pull OE low to place all output…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 275.1, 557.8, 288.2]
      text: 12 | 9 | C2 | B1 | B2 | Input/output 2. Referenced to VCCB.
- key: pin_type.C3
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 160.5, 557.8, 173.6]
    text: 4 | 4 | A3 | C3 | A3 | Input/output 3. Referenced to VCCA.
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 261.8, 557.8, 275.1]
      text: 11 | 8 | C3 | C1 | B3 | Input/output 3. Referenced to VCCB.
- key: pin_type.C4
  value: bidirectional
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [54, 248.6, 557.8, 261.8]
    text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
  status: extracted
- key: pin_type.D1
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 248.6, 557.8, 261.8]
    text: 10 | 7 | C4 | D1 | B4 | Input/output 4. Referenced to VCCB.
  status: extracted
- key: pin_type.D2
  value: ground
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 200.1, 557.8, 213.2]
    text: 7 | 6 | B4 | D2 | GND | Ground
  status: extracted
- key: pin_type.D3
  value: bidirectional
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 173.6, 557.8, 186.9]
    text: 5 | 5 | A4 | D3 | A4 | Input/output 4. Referenced to VCCA.
  status: extracted
- key: pin_rating.1
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 387, 515, 400.2]
    text: VCCA | Supply voltage range | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.2
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.4
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.5
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.7
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104RUTR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.8
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104RUTR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.9
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104RUTR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.10
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [QFN-14, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.11
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 6.5
    unit: V
    applies_to: [TXB0104RUTR]
    evidence:
      page: 3
      box: [54, 400.2, 515, 413.4]
      text: VCCB | Supply voltage range | –0.5 | 6.5 | V
- key: pin_rating.12
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.13
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.14
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [QFN-14, SOIC-14, TSSOP-14]
  evidence:
    page: 3
    box: [54, 400.2, 515, 413.4]
    text: VCCB | Supply voltage range | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.A1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 4.6
    unit: V
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [333.2, 413.4, 515, 426.6]
      text: VI Input voltage range | A port | –0.5 | 4.6 | V
- key: pin_rating.A2
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [54, 400.2, 515, 413.4]
    text: VCCB | Supply voltage range | –0.5 | 6.5 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 4.6
    unit: V
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [333.2, 413.4, 515, 426.6]
      text: VI Input voltage range | A port | –0.5 | 4.6 | V
- key: pin_rating.A3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [WCSP-12, UFBGA-12]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.A4
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.B1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 6.5
    unit: V
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [54, 400.2, 515, 413.4]
      text: VCCB | Supply voltage range | –0.5 | 6.5 | V
- key: pin_rating.B2
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [WCSP-12, UFBGA-12]
  evidence:
    page: 3
    box: [54, 387, 515, 400.2]
    text: VCCA | Supply voltage range | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.B3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.C1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [WCSP-12, UFBGA-12]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.C2
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.C3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 6.5
    unit: V
    applies_to: [TXB0104GXUR, TXB0104ZXUR]
    evidence:
      page: 3
      box: [333.2, 426.6, 515, 439.8]
      text: VI Input voltage range | B port | –0.5 | 6.5 | V
- key: pin_rating.C4
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104GXUR, TXB0104ZXUR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.D1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [333.2, 426.6, 515, 439.8]
    text: VI Input voltage range | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.D3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TXB0104YZTR]
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 4.6
  unit: V
  conditions: VCCA
  evidence:
    page: 3
    box: [54, 387, 515, 400.2]
    text: VCCA | Supply voltage range | –0.5 | 4.6 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 6.5
    unit: V
    conditions: VCCB
    evidence:
      page: 3
      box: [54, 400.2, 515, 413.4]
      text: VCCB | Supply voltage range | –0.5 | 6.5 | V
- key: rating.input_voltage
  min: -0.5
  max: 4.6
  unit: V
  evidence:
    page: 3
    box: [333.2, 413.4, 515, 426.6]
    text: VI Input voltage range | A port | –0.5 | 4.6 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 6.5
    unit: V
    evidence:
      page: 3
      box: [333.2, 426.6, 515, 439.8]
      text: VI Input voltage range | B port | –0.5 | 6.5 | V
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [54, 411, 114.2, 587.4]
    text: –40°C to 85°C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 3
    box: [54, 545.4, 557.8, 558.6]
    text: Tstg Storage temperature range | –65 | 150 | °C
  status: extracted
- key: rating.esd
  max: 2500
  unit: V
  evidence:
    page: 1
    box: [348, 221.7, 536.4, 232.4]
    text: – 2500-V Human-Body Model (A114-B)
  status: extracted
- key: electrical.supply
  min: 1.2
  max: 3.6
  unit: V
  conditions: VCCA
  evidence:
    page: 4
    box: [54, 240.6, 525, 253.8]
    text: VCCA | Supply voltage | 1.2 | 3.6 | V
  status: extracted
  alternatives:
  - min: 1.65
    max: 5.5
    unit: V
    conditions: VCCB
    evidence:
      page: 4
      box: [54, 253.8, 525, 267.1]
      text: VCCB | Supply voltage | 1.65 | 5.5 | V
- key: electrical.stated_supply
  min: 1.2
  max: 3.6
  unit: V
  evidence:
    page: 2
    box: [54, 257.9, 555.6, 269.9]
    text: voltage from 1.2 V to 3.6 V. The B port is
  status: extracted
  alternatives:
  - min: 1.65
    max: 5.5
    unit: V
    evidence:
      page: 2
      box: [54, 268.9, 557.5, 279.6]
      text: voltage from 1.65 V to 5.5 V. This allows
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [54, 390.6, 557.8, 403.8]
    text: TA Operating free-air temperature | –40 | 85 | °C
  status: extracted
- key: electrical.vih
  min: 0.65*VDD
  max: VDD
  unit: V
  conditions: VDD=VCCI; VCCA=1.2 V to 3.6 V, VCCB=1.65 V to 5.5 V
  evidence:
    page: 4
    box: [193.6, 267.1, 525, 280.2]
    text: VIH High-level input voltage | Data inputs | VCCI × 0.65(3) | VCCI | V
  status: extracted
  alternatives:
  - min: 0.65*VDD
    max: 5.5
    unit: V
    conditions: VDD=VCCA; VCCA=1.2 V to 3.6 V, VCCB=1.65 V to 5.5 V
    evidence:
      page: 4
      box: [193.6, 280.2, 525, 293.5]
      text: VIH High-level input voltage | OE | VCCA × 0.65 | 5.5 | V
- key: electrical.vil
  min: 0
  max: 0.35*VDD
  unit: V
  conditions: VDD=VCCI; VCCA=1.2 V to 5.5 V, VCCB=1.65 V to 5.5 V
  evidence:
    page: 4
    box: [193.6, 293.5, 525, 306.6]
    text: VIL Low-level input voltage | Data inputs | 0 | VCCI × 0.35(3) | V
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: ta=25°c; VI = VCCI or GND, VCCA=1.2 V to 3.6 V, VCCB=1.65 V to 5.5 V
  evidence:
    page: 5
    box: [54, 206.6, 557.8, 219.8]
    text: II | OE | ±1 | μA
  status: extracted
  alternatives:
  - max: 2
    unit: µA
    conditions: VI = VCCI or GND, VCCA=1.2 V to 3.6 V, VCCB=1.65 V to 5.5 V
    evidence:
      page: 5
      box: [54, 206.6, 557.8, 219.8]
      text: II | OE | ±2 | μA
- key: electrical.input_capacitance
  typ: 3
  unit: pF
  conditions: ta=25°c; VCCA=1.2 V to 3.6 V, VCCB=1.65 V to 5.5 V
  evidence:
    page: 5
    box: [54, 453.8, 557.8, 467]
    text: Ci | OE | 3 | pF
  status: extracted
- key: switching.delay
  typ: 6.9
  unit: ns
  conditions: vccb=1.8v
  evidence:
    page: 7
    box: [124.4, 127.5, 346.2, 140.6]
    text: tpd | A | B | 6.9 | ns
  status: extracted
  alternatives:
  - typ: 5.7
    unit: ns
    conditions: vccb=2.5v
    evidence:
      page: 7
      box: [124.4, 127.5, 406.6, 140.6]
      text: tpd | A | B | 5.7 | ns
  - typ: 5.3
    unit: ns
    conditions: vccb=3.3v
    evidence:
      page: 7
      box: [124.4, 127.5, 467, 140.6]
      text: tpd | A | B | 5.3 | ns
  - typ: 5.5
    unit: ns
    conditions: vccb=5v
    evidence:
      page: 7
      box: [124.4, 127.5, 527.6, 140.6]
      text: tpd | A | B | 5.5 | ns
  - min: 1.4
    max: 12.9
    unit: ns
    conditions: vccb=1.8v±0.15v
    evidence:
      page: 7
      box: [124.4, 342, 343.2, 355.2]
      text: tpd | A | B | 1.4 | 12.9 | ns
  - min: 1.2
    max: 10.1
    unit: ns
    conditions: vccb=2.5v±0.2v
    evidence:
      page: 7
      box: [124.4, 342, 403.7, 355.2]
      text: tpd | A | B | 1.2 | 10.1 | ns
  - min: 1.1
    max: 10
    unit: ns
    conditions: vccb=3.3v±0.3v
    evidence:
      page: 7
      box: [124.4, 342, 464.2, 355.2]
      text: tpd | A | B | 1.1 | 10 | ns
  - min: 0.8
    max: 9.9
    unit: ns
    conditions: vccb=5v±0.5v
    evidence:
      page: 7
      box: [124.4, 342, 524.7, 355.2]
      text: tpd | A | B | 0.8 | 9.9 | ns
- key: msl.level
  value: '1'
  applies_to: [WCSP-12, TXB0104ZXUR, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 14
    box: [568.3, 392.3, 666.1, 415.8]
    text: Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - value: '1'
    applies_to: [TXB0104GXUR]
    evidence:
      page: 14
      box: [568.3, 241.3, 666.1, 274.8]
      text: Level-1-240C-UNLIM
  - value: '2'
    applies_to: [TXB0104RGYR, TXB0104RGYRG4]
    evidence:
      page: 14
      box: [568.3, 321.8, 666.1, 345.3]
      text: Level-2-260C-1 YEAR
- key: reflow.peak
  max: 260
  unit: °C
  applies_to: [WCSP-12, TXB0104ZXUR, UQFN-12, SOIC-14, TSSOP-14]
  evidence:
    page: 14
    box: [568.3, 392.3, 666.1, 415.8]
    text: Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - max: 240
    unit: °C
    applies_to: [TXB0104GXUR]
    evidence:
      page: 14
      box: [568.3, 241.3, 666.1, 274.8]
      text: Level-1-240C-UNLIM
  - max: 260
    unit: °C
    applies_to: [TXB0104RGYR, TXB0104RGYRG4]
    evidence:
      page: 14
      box: [568.3, 321.8, 666.1, 345.3]
      text: Level-2-260C-1 YEAR
findings:
- rule: sheet.implausible
  subject: electrical.vil
  verdict: warn
  message: Input-low threshold is measured at VDD = 5.5 V, far above the rating of 4.6 V.
  places:
  - page: 4
    box: [193.6, 293.5, 525, 306.6]
    text: VIL Low-level input voltage | Data inputs | 0 | VCCI × 0.35(3) | V
...
