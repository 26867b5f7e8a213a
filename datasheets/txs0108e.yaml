partproof_record: 1
mpn: TXS0108E
revision: I
source: {name: txs0108e.pdf, sha256: 371dcf3431b0d14f988e570f070bff4fc82a1e5f10b109d89f20609f225efb92}
variants:
- {mpn: TXS0108EPW, package: TSSOP-20}
- {mpn: TXS0108ERGY, package: VQFN-20}
- {mpn: TXS0108EZXY, package: UFBGA-20}
- {mpn: TXS0108ENME, package: NFBGA-20}
- {mpn: TXS0108ENMER, package: NFBGA-20}
- {mpn: TXS0108EPWR, package: TSSOP-20}
- {mpn: TXS0108EPWRG4, package: TSSOP-20}
- {mpn: TXS0108ERGYR, package: VQFN-20}
parameters:
- key: mpn
  value: TXS0108E
  evidence:
    page: 2
    box: [54, 45.3, 97.5, 54.9]
    text: TXS0108E
  status: extracted
- key: revision
  value: I
  evidence:
    page: 2
    box: [56.7, 401.4, 349, 412.1]
    text: (May 2020) to Revision I (July 2023)
  status: extracted
- key: category
  value: logic
  evidence:
    page: 1
    box: [119.2, 75.6, 492.8, 91.6]
    text: Voltage Translator for Open-Drain
  status: extracted
- key: package.name
  value: TSSOP-20
  applies_to: [TXS0108EPW]
  evidence:
    page: 1
    box: [386.5, 393.1, 467.3, 407.1]
    text: TSSOP (20)
  status: extracted
  alternatives:
  - value: VQFN-20
    applies_to: [TXS0108ERGY]
    evidence:
      page: 1
      box: [386.5, 407.1, 467.3, 421]
      text: VQFN (20)
  - value: UFBGA-20
    applies_to: [TXS0108EZXY]
    evidence:
      page: 1
      box: [386.5, 421, 467.3, 435]
      text: UFBGA (20)
  - value: NFBGA-20
    applies_to: [TXS0108ENME]
    evidence:
      page: 1
      box: [386.5, 435, 467.3, 448.9]
      text: NFBGA (20)
  - value: NFBGA-20
    applies_to: [TXS0108ENMER]
    evidence:
      page: 23
      box: [199.1, 154.1, 255.8, 173.6]
      text: NFBGA
  - value: TSSOP-20
    applies_to: [TXS0108EPWR, TXS0108EPWRG4]
    evidence:
      page: 23
      box: [199.1, 173.6, 255.8, 193.2]
      text: TSSOP
  - value: VQFN-20
    applies_to: [TXS0108ERGYR]
    evidence:
      page: 23
      box: [199.1, 212.8, 255.8, 232.2]
      text: VQFN
- key: package.pins
  value: '20'
  applies_to: [TXS0108EPW]
  evidence:
    page: 1
    box: [386.5, 393.1, 467.3, 407.1]
    text: TSSOP (20)
  status: extracted
  alternatives:
  - value: '20'
    applies_to: [TXS0108ERGY]
    evidence:
      page: 1
      box: [386.5, 407.1, 467.3, 421]
      text: VQFN (20)
  - value: '20'
    applies_to: [TXS0108EZXY]
    evidence:
      page: 1
      box: [386.5, 421, 467.3, 435]
      text: UFBGA (20)
  - value: '20'
    applies_to: [TXS0108ENME]
    evidence:
      page: 1
      box: [386.5, 435, 467.3, 448.9]
      text: NFBGA (20)
  - value: '20'
    applies_to: [TXS0108ENMER]
    evidence:
      page: 23
      box: [199.1, 154.1, 255.8, 173.6]
      text: NFBGA
  - value: '20'
    applies_to: [TXS0108EPWR, TXS0108EPWRG4]
    evidence:
      page: 23
      box: [199.1, 173.6, 255.8, 193.2]
      text: TSSOP
  - value: '20'
    applies_to: [TXS0108ERGYR]
    evidence:
      page: 23
      box: [199.1, 212.8, 255.8, 232.2]
      text: VQFN
- key: pin.1
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 580.7, 555.3, 594.7]
    text: A1 | 1 | B1 | I/O | Input/output 1. Referenced to VCCA
  status: extracted
- key: pin.2
  value: VDD
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 219.3, 555.3, 233.3]
    text: VCCA | 2 | A1 | P | A-port supply voltage. 1.4 V ≤ VCCA ≤ 3.6 V, VCCA ≤ VCCB.
  status: extracted
- key: pin.3
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 594.7, 555.3, 608.6]
    text: A2 | 3 | A2 | I/O | Input/output 2. Referenced to VCCA
  status: extracted
- key: pin.4
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 608.6, 555.3, 622.6]
    text: A3 | 4 | B2 | I/O | Input/output 3. Referenced to VCCA
  status: extracted
- key: pin.5
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 622.6, 555.3, 636.5]
    text: A4 | 5 | A3 | I/O | Input/output 4. Referenced to VCCA
  status: extracted
- key: pin.6
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 636.5, 555.3, 650.5]
    text: A5 | 6 | B3 | I/O | Input/output 5. Referenced to VCCA
  status: extracted
- key: pin.7
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 650.5, 555.3, 664.4]
    text: A6 | 7 | A4 | I/O | Input/output 6. Referenced to VCCA
  status: extracted
- key: pin.8
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 664.4, 555.3, 678.4]
    text: A7 | 8 | B4 | I/O | Input/output 7. Referenced to VCCA
  status: extracted
- key: pin.9
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 678.4, 555.3, 692.3]
    text: A8 | 9 | A5 | I/O | Input/output 8. Referenced to VCCA
  status: extracted
- key: pin.10
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 195.8, 555.3, 219.3]
    text: OE | 10 | B5 | I | Tri-state output-mode enable. Pull OE low to place all outp…
  status: extracted
- key: pin.11
  value: GND
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 181.8, 555.3, 195.8]
    text: GND | 11 | C5 | — | Ground
  status: extracted
- key: pin.12
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 167.9, 555.3, 181.8]
    text: B8 | 12 | D5 | I/O | Input/output 8. Referenced to VCCB
  status: extracted
- key: pin.13
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 153.9, 555.3, 167.9]
    text: B7 | 13 | C4 | I/O | Input/output 7. Referenced to VCCB
  status: extracted
- key: pin.14
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 140, 555.3, 153.9]
    text: B6 | 14 | D4 | I/O | Input/output 6. Referenced to VCCB
  status: extracted
- key: pin.15
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 126, 555.3, 140]
    text: B5 | 15 | C3 | I/O | Input/output 5. Referenced to VCCB
  status: extracted
- key: pin.16
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 112.1, 555.3, 126]
    text: B4 | 16 | D3 | I/O | Input/output 4. Referenced to VCCB
  status: extracted
- key: pin.17
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 720.2, 555.3, 734.2]
    text: B3 | 17 | C2 | I/O | Input/output 3. Referenced to VCCB
  status: extracted
- key: pin.18
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 706.3, 555.3, 720.2]
    text: B2 | 18 | D2 | I/O | Input/output 2. Referenced to VCCB
  status: extracted
- key: pin.19
  value: VDD
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 233.3, 555.3, 247.2]
    text: VCCB | 19 | D1 | P | B-port supply voltage. 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin.20
  value: OTHER
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 692.3, 555.3, 706.3]
    text: B1 | 20 | C 1 | I/O | Input/output 1. Referenced to VCCB
  status: extracted
- key: pin_name.1
  value: A1
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 580.7, 555.3, 594.7]
    text: A1 | 1 | B1 | I/O | Input/output 1. Referenced to VCCA
  status: extracted
- key: pin_name.2
  value: VCCA
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 219.3, 555.3, 233.3]
    text: VCCA | 2 | A1 | P | A-port supply voltage. 1.4 V ≤ VCCA ≤ 3.6 V, VCCA ≤ VCCB.
  status: extracted
- key: pin_name.3
  value: A2
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 594.7, 555.3, 608.6]
    text: A2 | 3 | A2 | I/O | Input/output 2. Referenced to VCCA
  status: extracted
- key: pin_name.4
  value: A3
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 608.6, 555.3, 622.6]
    text: A3 | 4 | B2 | I/O | Input/output 3. Referenced to VCCA
  status: extracted
- key: pin_name.5
  value: A4
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 622.6, 555.3, 636.5]
    text: A4 | 5 | A3 | I/O | Input/output 4. Referenced to VCCA
  status: extracted
- key: pin_name.6
  value: A5
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 636.5, 555.3, 650.5]
    text: A5 | 6 | B3 | I/O | Input/output 5. Referenced to VCCA
  status: extracted
- key: pin_name.7
  value: A6
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 650.5, 555.3, 664.4]
    text: A6 | 7 | A4 | I/O | Input/output 6. Referenced to VCCA
  status: extracted
- key: pin_name.8
  value: A7
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 664.4, 555.3, 678.4]
    text: A7 | 8 | B4 | I/O | Input/output 7. Referenced to VCCA
  status: extracted
- key: pin_name.9
  value: A8
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 678.4, 555.3, 692.3]
    text: A8 | 9 | A5 | I/O | Input/output 8. Referenced to VCCA
  status: extracted
- key: pin_name.10
  value: OE
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 195.8, 555.3, 219.3]
    text: OE | 10 | B5 | I | Tri-state output-mode enable. Pull OE low to place all outp…
  status: extracted
- key: pin_name.11
  value: GND
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 181.8, 555.3, 195.8]
    text: GND | 11 | C5 | — | Ground
  status: extracted
- key: pin_name.12
  value: B8
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 167.9, 555.3, 181.8]
    text: B8 | 12 | D5 | I/O | Input/output 8. Referenced to VCCB
  status: extracted
- key: pin_name.13
  value: B7
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 153.9, 555.3, 167.9]
    text: B7 | 13 | C4 | I/O | Input/output 7. Referenced to VCCB
  status: extracted
- key: pin_name.14
  value: B6
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 140, 555.3, 153.9]
    text: B6 | 14 | D4 | I/O | Input/output 6. Referenced to VCCB
  status: extracted
- key: pin_name.15
  value: B5
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 126, 555.3, 140]
    text: B5 | 15 | C3 | I/O | Input/output 5. Referenced to VCCB
  status: extracted
- key: pin_name.16
  value: B4
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 112.1, 555.3, 126]
    text: B4 | 16 | D3 | I/O | Input/output 4. Referenced to VCCB
  status: extracted
- key: pin_name.17
  value: B3
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 720.2, 555.3, 734.2]
    text: B3 | 17 | C2 | I/O | Input/output 3. Referenced to VCCB
  status: extracted
- key: pin_name.18
  value: B2
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 706.3, 555.3, 720.2]
    text: B2 | 18 | D2 | I/O | Input/output 2. Referenced to VCCB
  status: extracted
- key: pin_name.19
  value: VCCB
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 233.3, 555.3, 247.2]
    text: VCCB | 19 | D1 | P | B-port supply voltage. 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin_name.20
  value: B1
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 692.3, 555.3, 706.3]
    text: B1 | 20 | C 1 | I/O | Input/output 1. Referenced to VCCB
  status: extracted
- key: pin_name.A1
  value: VCCA
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 219.3, 555.3, 233.3]
    text: VCCA | 2 | A1 | P | A-port supply voltage. 1.4 V ≤ VCCA ≤ 3.6 V, VCCA ≤ VCCB.
  status: extracted
- key: pin_name.A2
  value: A2
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 594.7, 555.3, 608.6]
    text: A2 | 3 | A2 | I/O | Input/output 2. Referenced to VCCA
  status: extracted
- key: pin_name.A3
  value: A4
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 622.6, 555.3, 636.5]
    text: A4 | 5 | A3 | I/O | Input/output 4. Referenced to VCCA
  status: extracted
- key: pin_name.A4
  value: A6
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 650.5, 555.3, 664.4]
    text: A6 | 7 | A4 | I/O | Input/output 6. Referenced to VCCA
  status: extracted
- key: pin_name.A5
  value: A8
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 678.4, 555.3, 692.3]
    text: A8 | 9 | A5 | I/O | Input/output 8. Referenced to VCCA
  status: extracted
- key: pin_name.B1
  value: A1
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 580.7, 555.3, 594.7]
    text: A1 | 1 | B1 | I/O | Input/output 1. Referenced to VCCA
  status: extracted
- key: pin_name.B2
  value: A3
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 608.6, 555.3, 622.6]
    text: A3 | 4 | B2 | I/O | Input/output 3. Referenced to VCCA
  status: extracted
- key: pin_name.B3
  value: A5
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 636.5, 555.3, 650.5]
    text: A5 | 6 | B3 | I/O | Input/output 5. Referenced to VCCA
  status: extracted
- key: pin_name.B4
  value: A7
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 664.4, 555.3, 678.4]
    text: A7 | 8 | B4 | I/O | Input/output 7. Referenced to VCCA
  status: extracted
- key: pin_name.B5
  value: OE
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 195.8, 555.3, 219.3]
    text: OE | 10 | B5 | I | Tri-state output-mode enable. Pull OE low to place all outp…
  status: extracted
- key: pin_name.C1
  value: B1
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 692.3, 555.3, 706.3]
    text: B1 | 20 | C 1 | I/O | Input/output 1. Referenced to VCCB
  status: extracted
- key: pin_name.C2
  value: B3
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 720.2, 555.3, 734.2]
    text: B3 | 17 | C2 | I/O | Input/output 3. Referenced to VCCB
  status: extracted
- key: pin_name.C3
  value: B5
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 126, 555.3, 140]
    text: B5 | 15 | C3 | I/O | Input/output 5. Referenced to VCCB
  status: extracted
- key: pin_name.C4
  value: B7
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 153.9, 555.3, 167.9]
    text: B7 | 13 | C4 | I/O | Input/output 7. Referenced to VCCB
  status: extracted
- key: pin_name.C5
  value: GND
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 181.8, 555.3, 195.8]
    text: GND | 11 | C5 | — | Ground
  status: extracted
- key: pin_name.D1
  value: VCCB
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 233.3, 555.3, 247.2]
    text: VCCB | 19 | D1 | P | B-port supply voltage. 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin_name.D2
  value: B2
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 706.3, 555.3, 720.2]
    text: B2 | 18 | D2 | I/O | Input/output 2. Referenced to VCCB
  status: extracted
- key: pin_name.D3
  value: B4
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 112.1, 555.3, 126]
    text: B4 | 16 | D3 | I/O | Input/output 4. Referenced to VCCB
  status: extracted
- key: pin_name.D4
  value: B6
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 140, 555.3, 153.9]
    text: B6 | 14 | D4 | I/O | Input/output 6. Referenced to VCCB
  status: extracted
- key: pin_name.D5
  value: B8
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 167.9, 555.3, 181.8]
    text: B8 | 12 | D5 | I/O | Input/output 8. Referenced to VCCB
  status: extracted
- key: pin_type.1
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 580.7, 555.3, 594.7]
    text: A1 | 1 | B1 | I/O | Input/output 1. Referenced to VCCA
  status: extracted
- key: pin_type.2
  value: power
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 219.3, 555.3, 233.3]
    text: VCCA | 2 | A1 | P | A-port supply voltage. 1.4 V ≤ VCCA ≤ 3.6 V, VCCA ≤ VCCB.
  status: extracted
- key: pin_type.3
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 594.7, 555.3, 608.6]
    text: A2 | 3 | A2 | I/O | Input/output 2. Referenced to VCCA
  status: extracted
- key: pin_type.4
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 608.6, 555.3, 622.6]
    text: A3 | 4 | B2 | I/O | Input/output 3. Referenced to VCCA
  status: extracted
- key: pin_type.5
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 622.6, 555.3, 636.5]
    text: A4 | 5 | A3 | I/O | Input/output 4. Referenced to VCCA
  status: extracted
- key: pin_type.6
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 636.5, 555.3, 650.5]
    text: A5 | 6 | B3 | I/O | Input/output 5. Referenced to VCCA
  status: extracted
- key: pin_type.7
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 650.5, 555.3, 664.4]
    text: A6 | 7 | A4 | I/O | Input/output 6. Referenced to VCCA
  status: extracted
- key: pin_type.8
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 664.4, 555.3, 678.4]
    text: A7 | 8 | B4 | I/O | Input/output 7. Referenced to VCCA
  status: extracted
- key: pin_type.9
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 678.4, 555.3, 692.3]
    text: A8 | 9 | A5 | I/O | Input/output 8. Referenced to VCCA
  status: extracted
- key: pin_type.10
  value: enable_high
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 195.8, 555.3, 219.3]
    text: OE | 10 | B5 | I | Tri-state output-mode enable. Pull OE low to place all outp…
  status: extracted
- key: pin_type.11
  value: ground
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 181.8, 555.3, 195.8]
    text: GND | 11 | C5 | — | Ground
  status: extracted
- key: pin_type.12
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 167.9, 555.3, 181.8]
    text: B8 | 12 | D5 | I/O | Input/output 8. Referenced to VCCB
  status: extracted
- key: pin_type.13
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 153.9, 555.3, 167.9]
    text: B7 | 13 | C4 | I/O | Input/output 7. Referenced to VCCB
  status: extracted
- key: pin_type.14
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 140, 555.3, 153.9]
    text: B6 | 14 | D4 | I/O | Input/output 6. Referenced to VCCB
  status: extracted
- key: pin_type.15
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 126, 555.3, 140]
    text: B5 | 15 | C3 | I/O | Input/output 5. Referenced to VCCB
  status: extracted
- key: pin_type.16
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 112.1, 555.3, 126]
    text: B4 | 16 | D3 | I/O | Input/output 4. Referenced to VCCB
  status: extracted
- key: pin_type.17
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 720.2, 555.3, 734.2]
    text: B3 | 17 | C2 | I/O | Input/output 3. Referenced to VCCB
  status: extracted
- key: pin_type.18
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 706.3, 555.3, 720.2]
    text: B2 | 18 | D2 | I/O | Input/output 2. Referenced to VCCB
  status: extracted
- key: pin_type.19
  value: power
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 4
    box: [56.5, 233.3, 555.3, 247.2]
    text: VCCB | 19 | D1 | P | B-port supply voltage. 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin_type.20
  value: bidirectional
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 3
    box: [56.5, 692.3, 555.3, 706.3]
    text: B1 | 20 | C 1 | I/O | Input/output 1. Referenced to VCCB
  status: extracted
- key: pin_type.A1
  value: power
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 219.3, 555.3, 233.3]
    text: VCCA | 2 | A1 | P | A-port supply voltage. 1.4 V ≤ VCCA ≤ 3.6 V, VCCA ≤ VCCB.
  status: extracted
- key: pin_type.A2
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 594.7, 555.3, 608.6]
    text: A2 | 3 | A2 | I/O | Input/output 2. Referenced to VCCA
  status: extracted
- key: pin_type.A3
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 622.6, 555.3, 636.5]
    text: A4 | 5 | A3 | I/O | Input/output 4. Referenced to VCCA
  status: extracted
- key: pin_type.A4
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 650.5, 555.3, 664.4]
    text: A6 | 7 | A4 | I/O | Input/output 6. Referenced to VCCA
  status: extracted
- key: pin_type.A5
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 678.4, 555.3, 692.3]
    text: A8 | 9 | A5 | I/O | Input/output 8. Referenced to VCCA
  status: extracted
- key: pin_type.B1
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 580.7, 555.3, 594.7]
    text: A1 | 1 | B1 | I/O | Input/output 1. Referenced to VCCA
  status: extracted
- key: pin_type.B2
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 608.6, 555.3, 622.6]
    text: A3 | 4 | B2 | I/O | Input/output 3. Referenced to VCCA
  status: extracted
- key: pin_type.B3
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 636.5, 555.3, 650.5]
    text: A5 | 6 | B3 | I/O | Input/output 5. Referenced to VCCA
  status: extracted
- key: pin_type.B4
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 664.4, 555.3, 678.4]
    text: A7 | 8 | B4 | I/O | Input/output 7. Referenced to VCCA
  status: extracted
- key: pin_type.B5
  value: enable_high
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 195.8, 555.3, 219.3]
    text: OE | 10 | B5 | I | Tri-state output-mode enable. Pull OE low to place all outp…
  status: extracted
- key: pin_type.C1
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 692.3, 555.3, 706.3]
    text: B1 | 20 | C 1 | I/O | Input/output 1. Referenced to VCCB
  status: extracted
- key: pin_type.C2
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 720.2, 555.3, 734.2]
    text: B3 | 17 | C2 | I/O | Input/output 3. Referenced to VCCB
  status: extracted
- key: pin_type.C3
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 126, 555.3, 140]
    text: B5 | 15 | C3 | I/O | Input/output 5. Referenced to VCCB
  status: extracted
- key: pin_type.C4
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 153.9, 555.3, 167.9]
    text: B7 | 13 | C4 | I/O | Input/output 7. Referenced to VCCB
  status: extracted
- key: pin_type.C5
  value: ground
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 181.8, 555.3, 195.8]
    text: GND | 11 | C5 | — | Ground
  status: extracted
- key: pin_type.D1
  value: power
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 233.3, 555.3, 247.2]
    text: VCCB | 19 | D1 | P | B-port supply voltage. 1.65 V ≤ VCCB ≤ 5.5 V.
  status: extracted
- key: pin_type.D2
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 3
    box: [56.5, 706.3, 555.3, 720.2]
    text: B2 | 18 | D2 | I/O | Input/output 2. Referenced to VCCB
  status: extracted
- key: pin_type.D3
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 112.1, 555.3, 126]
    text: B4 | 16 | D3 | I/O | Input/output 4. Referenced to VCCB
  status: extracted
- key: pin_type.D4
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 140, 555.3, 153.9]
    text: B6 | 14 | D4 | I/O | Input/output 6. Referenced to VCCB
  status: extracted
- key: pin_type.D5
  value: bidirectional
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 4
    box: [56.5, 167.9, 555.3, 181.8]
    text: B8 | 12 | D5 | I/O | Input/output 8. Referenced to VCCB
  status: extracted
- key: pin_rating.1
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.2
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [56.5, 141.1, 555.3, 155.1]
    text: Supply voltage, VCCA | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.4
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.5
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.6
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.7
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.8
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.9
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.12
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.13
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.14
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.15
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.16
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.17
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.18
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.19
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [56.5, 155.1, 555.3, 169]
    text: Supply voltage, VCCB | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.20
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [TSSOP-20, VQFN-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.A1
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [56.5, 141.1, 555.3, 155.1]
    text: Supply voltage, VCCA | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.A2
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.A3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.A4
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.A5
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.B1
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.B2
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.B3
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.B4
  min: -0.5
  max: 4.6
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
- key: pin_rating.C1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.C2
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.C3
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.C4
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.D1
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [56.5, 155.1, 555.3, 169]
    text: Supply voltage, VCCB | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.D2
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.D3
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.D4
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: pin_rating.D5
  min: -0.5
  max: 6.5
  unit: V
  applies_to: [UFBGA-20, NFBGA-20]
  evidence:
    page: 5
    box: [330.6, 183, 505.2, 196.9]
    text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 4.6
  unit: V
  conditions: VCCA
  evidence:
    page: 5
    box: [56.5, 141.1, 555.3, 155.1]
    text: Supply voltage, VCCA | –0.5 | 4.6 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 6.5
    unit: V
    conditions: VCCB
    evidence:
      page: 5
      box: [56.5, 155.1, 555.3, 169]
      text: Supply voltage, VCCB | –0.5 | 6.5 | V
- key: rating.input_voltage
  min: -0.5
  max: 4.6
  unit: V
  evidence:
    page: 5
    box: [330.6, 169, 505.2, 183]
    text: Input voltage, VI (2) | A port | –0.5 | 4.6 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: 6.5
    unit: V
    evidence:
      page: 5
      box: [330.6, 183, 505.2, 196.9]
      text: Input voltage, VI (2) | B port | –0.5 | 6.5 | V
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  applies_to: [TSSOP-20, VQFN-20, NFBGA-20]
  evidence:
    page: 23
    box: [586.1, 173.6, 642.8, 193.2]
    text: -40 to 85
  status: extracted
  alternatives:
  - min: -40
    max: 85
    unit: °C
    applies_to: [TXS0108EZXY]
    evidence:
      page: 6
      box: [56.5, 323.7, 555.3, 337.6]
      text: TA Operating free-air temperature | –40 | 85 | °C
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [56.5, 322.5, 555.3, 336.4]
    text: Storage temperature, Tstg | –65 | 150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 5
    box: [170, 432.7, 510, 446.7]
    text: V(ESD) Electrostatic discharge | Human body model (HBM), per ANSI/ESDA/JEDEC JS-001(1) | ±2000 | V
  status: extracted
- key: electrical.supply
  min: 1.4
  max: 3.6
  unit: V
  conditions: VCCA
  evidence:
    page: 6
    box: [56.5, 123.1, 555.3, 137.1]
    text: VCCA Supply voltage(3) | 1.4 | 3.6 | V
  status: extracted
  alternatives:
  - min: 1.65
    max: 5.5
    unit: V
    conditions: VCCB
    evidence:
      page: 6
      box: [56.5, 137.1, 555.3, 151]
      text: VCCB Supply voltage(3) | 1.65 | 5.5 | V
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [56.5, 323.7, 555.3, 337.6]
    text: TA Operating free-air temperature | –40 | 85 | °C
  status: extracted
- key: electrical.vih
  min: VDD-0.4
  max: VDD
  unit: V
  conditions: VDD=VCCI; VCCA (V) = 1.95 to 3.6, VCCB (V) = 1.65 to 5.5
  evidence:
    page: 6
    box: [493.5, 165, 509.2, 178.9]
    text: VIH High-level input voltage | A-Port I/Os | VCCI | V
  status: extracted
  alternatives:
  - min: VDD-0.4
    max: VDD
    unit: V
    conditions: VDD=VCCI; VCCA (V) = 1.4 to 3.6, VCCB (V) = 1.65 to 5.5
    evidence:
      page: 6
      box: [164.3, 178.9, 555.3, 192.9]
      text: VIH High-level input voltage | B-Port I/Os | VCCI | V
  - min: 0.65*VDD
    max: 5.5
    unit: V
    conditions: VDD=VCCA; VCCA (V) = 1.4 to 3.6, VCCB (V) = 1.65 to 5.5
    evidence:
      page: 6
      box: [164.3, 192.9, 555.3, 206.8]
      text: VIH High-level input voltage | OE | 5.5 | V
  - min: VDD-0.2
    max: VDD
    unit: V
    conditions: VDD=VCCI; VCCA (V) = 1.4 to 1.95, VCCB (V) = 1.65 to 5.5
    evidence:
      page: 6
      box: [493.5, 151, 509.2, 165]
      text: VIH High-level input voltage | A-Port I/Os | VCCI | V
- key: electrical.vil
  min: 0
  max: 0.15
  unit: V
  conditions: VCCA (V) = 1.95 to 3.6, VCCB (V) = 1.65 to 5.5
  evidence:
    page: 6
    box: [431.9, 220.8, 509.2, 234.7]
    text: VIL Low-level input voltage | A-Port I/Os | 0 | 0.15 | V
  status: extracted
  alternatives:
  - min: 0
    max: 0.15
    unit: V
    conditions: VCCA (V) = 1.4 to 3.6, VCCB (V) = 1.65 to 5.5
    evidence:
      page: 6
      box: [164.3, 234.7, 555.3, 248.7]
      text: VIL Low-level input voltage | B-Port I/Os | 0 | 0.15 | V
  - max: 0
    unit: V
    conditions: VCCA (V) = 1.4 to 3.6, VCCB (V) = 1.65 to 5.5
    evidence:
      page: 6
      box: [164.3, 248.7, 555.3, 262.6]
      text: VIL Low-level input voltage | OE | 0 | V
- key: electrical.voh
  min: 0.67*VDD
  unit: V
  conditions: VDD=VCCA; ta=25°c; IOH = –20 μA VIB ≥ VCCB – 0.4 V, VCCA=1.4 V, VCCB=1.65 to 5.5 V; TA = –40°C to 85°C
  evidence:
    page: 7
    box: [56.5, 134.7, 555.3, 155.8]
    text: VOHA Port A output high voltage | VCCA × 0.67 | V
  status: extracted
- key: electrical.vol
  max: 0.4
  unit: V
  conditions: ta=-40°cto85°c; IOL = 220 μA, VIA ≤ 0.15 V, VCCA=1.4 to 3.6 V, VCCB=1.65 V; TA = –40°C to 85°C
  evidence:
    page: 7
    box: [501.8, 228, 517.4, 240.7]
    text: VOLB Port B output low voltage | 0.4 | V
  status: extracted
  alternatives:
  - max: 0.55
    unit: V
    conditions: ta=-40°cto85°c; IOL = 400 μA, VIA ≤ 0.15 V, VCCA=1.4 to 3.6 V, VCCB=3 V; TA = –40°C to 85°C
    evidence:
      page: 7
      box: [501.8, 253.5, 517.4, 266.2]
      text: VOLB Port B output low voltage | 0.55 | V
- key: electrical.input_capacitance
  typ: 4.5
  unit: pF
  conditions: ta=25°c; OE, VCCA=3.3 V, VCCB=3.3 V; TA = –40°C to 85°C
  evidence:
    page: 7
    box: [56.5, 516.3, 555.3, 537.4]
    text: Ci Input capacitance | 4.5 | pF
  status: extracted
- key: switching.delay
  max: 12
  unit: ns
  conditions: vccb=1.8v±0.15v; A-to-B, Push-pull driving
  evidence:
    page: 9
    box: [324.2, 172.6, 339.7, 185.4]
    text: tPLH | Propagation delay time (low-to-high output) | 12 | ns
  status: extracted
  alternatives:
  - max: 10
    unit: ns
    conditions: vccb=2.5v±0.2v; A-to-B, Push-pull driving
    evidence:
      page: 9
      box: [390.9, 172.6, 406.5, 185.4]
      text: tPLH | Propagation delay time (low-to-high output) | 10 | ns
  - max: 9.8
    unit: ns
    conditions: vccb=3.3v±0.3v; A-to-B, Push-pull driving
    evidence:
      page: 9
      box: [446, 172.6, 461.6, 185.4]
      text: tPLH | Propagation delay time (low-to-high output) | 9.8 | ns
  - max: 9.7
    unit: ns
    conditions: vccb=5v±0.5v; A-to-B, Push-pull driving
    evidence:
      page: 9
      box: [501.5, 172.6, 517, 185.4]
      text: tPLH | Propagation delay time (low-to-high output) | 9.7 | ns
  - min: 182
    max: 720
    unit: ns
    conditions: vccb=1.8v±0.15v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [294.8, 185.4, 339.7, 202.2]
      text: tPLH | Propagation delay time (low-to-high output) | 182 | 720 | ns
  - min: 143
    max: 554
    unit: ns
    conditions: vccb=2.5v±0.2v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [361.9, 185.4, 406.5, 202.2]
      text: tPLH | Propagation delay time (low-to-high output) | 143 | 554 | ns
  - min: 114
    max: 473
    unit: ns
    conditions: vccb=3.3v±0.3v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [419.6, 185.4, 461.6, 202.2]
      text: tPLH | Propagation delay time (low-to-high output) | 114 | 473 | ns
  - min: 81
    max: 384
    unit: ns
    conditions: vccb=5v±0.5v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [479.2, 185.4, 517, 202.2]
      text: tPLH | Propagation delay time (low-to-high output) | 81 | 384 | ns
  - max: 9.5
    unit: ns
    conditions: vccb=1.8v±0.15v; B-to-A, Push-pull driving
    evidence:
      page: 9
      box: [324.2, 231.7, 339.7, 244.5]
      text: tPLH | Propagation delay time (low-to-high output) | 9.5 | ns
  - max: 6.2
    unit: ns
    conditions: vccb=2.5v±0.2v; B-to-A, Push-pull driving
    evidence:
      page: 9
      box: [390.9, 231.7, 406.5, 244.5]
      text: tPLH | Propagation delay time (low-to-high output) | 6.2 | ns
  - max: 5.1
    unit: ns
    conditions: vccb=3.3v±0.3v; B-to-A, Push-pull driving
    evidence:
      page: 9
      box: [446, 231.7, 461.6, 244.5]
      text: tPLH | Propagation delay time (low-to-high output) | 5.1 | ns
  - max: 1.6
    unit: ns
    conditions: vccb=5v±0.5v; B-to-A, Push-pull driving
    evidence:
      page: 9
      box: [501.5, 231.7, 517, 244.5]
      text: tPLH | Propagation delay time (low-to-high output) | 1.6 | ns
  - min: 186
    max: 745
    unit: ns
    conditions: vccb=1.8v±0.15v; B-to-A, Open-drain driving
    evidence:
      page: 9
      box: [294.8, 244.5, 339.7, 261.3]
      text: tPLH | Propagation delay time (low-to-high output) | 186 | 745 | ns
  - min: 147
    max: 603
    unit: ns
    conditions: vccb=2.5v±0.2v; B-to-A, Open-drain driving
    evidence:
      page: 9
      box: [361.9, 244.5, 406.5, 261.3]
      text: tPLH | Propagation delay time (low-to-high output) | 147 | 603 | ns
  - min: 118
    max: 519
    unit: ns
    conditions: vccb=3.3v±0.3v; B-to-A, Open-drain driving
    evidence:
      page: 9
      box: [419.6, 244.5, 461.6, 261.3]
      text: tPLH | Propagation delay time (low-to-high output) | 118 | 519 | ns
  - min: 84
    max: 407
    unit: ns
    conditions: vccb=5v±0.5v; B-to-A, Open-drain driving
    evidence:
      page: 9
      box: [479.2, 244.5, 517, 261.3]
      text: tPLH | Propagation delay time (low-to-high output) | 84 | 407 | ns
- key: switching.delay_falling
  max: 11
  unit: ns
  conditions: vccb=1.8v±0.15v; A-to-B, Push-pull driving
  evidence:
    page: 9
    box: [324.2, 143.1, 339.7, 155.8]
    text: tPHL | Propagation delay time (high-to-low output) | 11 | ns
  status: extracted
  alternatives:
  - max: 9.2
    unit: ns
    conditions: vccb=2.5v±0.2v; A-to-B, Push-pull driving
    evidence:
      page: 9
      box: [390.9, 143.1, 406.5, 155.8]
      text: tPHL | Propagation delay time (high-to-low output) | 9.2 | ns
  - max: 8.6
    unit: ns
    conditions: vccb=3.3v±0.3v; A-to-B, Push-pull driving
    evidence:
      page: 9
      box: [446, 143.1, 461.6, 155.8]
      text: tPHL | Propagation delay time (high-to-low output) | 8.6 | ns
  - min: 4
    max: 14.4
    unit: ns
    conditions: vccb=1.8v±0.15v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [294.8, 155.8, 339.7, 172.6]
      text: tPHL | Propagation delay time (high-to-low output) | 4 | 14.4 | ns
  - min: 3.6
    max: 12.8
    unit: ns
    conditions: vccb=2.5v±0.2v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [361.9, 155.8, 406.5, 172.6]
      text: tPHL | Propagation delay time (high-to-low output) | 3.6 | 12.8 | ns
  - min: 3.5
    max: 12.2
    unit: ns
    conditions: vccb=3.3v±0.3v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [419.6, 155.8, 461.6, 172.6]
      text: tPHL | Propagation delay time (high-to-low output) | 3.5 | 12.2 | ns
  - min: 3.5
    max: 12
    unit: ns
    conditions: vccb=5v±0.5v; A-to-B, Open-drain driving
    evidence:
      page: 9
      box: [479.2, 155.8, 517, 172.6]
      text: tPHL | Propagation delay time (high-to-low output) | 3.5 | 12 | ns
  - max: 12.7
    unit: ns
    conditions: vccb=1.8v±0.15v; B-to-A, Push-pull driving
    evidence:
      page: 9
      box: [324.2, 202.2, 339.7, 214.9]
      text: tPHL | Propagation delay time (high-to-low output) | 12.7 | ns
  - max: 11.1
    unit: ns
    conditions: vccb=2.5v±0.2v; B-to-A, Push-pull driving
    evidence:
      page: 9
      box: [390.9, 202.2, 406.5, 214.9]
      text: tPHL | Propagation delay time (high-to-low output) | 11.1 | ns
- key: msl.level
  value: '1'
  applies_to: [TSSOP-20]
  evidence:
    page: 23
    box: [501.1, 173.6, 586.1, 193.2]
    text: Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - value: '2'
    applies_to: [VQFN-20, NFBGA-20]
    evidence:
      page: 23
      box: [501.1, 212.8, 586.1, 232.2]
      text: Level-2-260C-1 YEAR
- key: reflow.peak
  max: 260
  unit: °C
  applies_to: [TSSOP-20]
  evidence:
    page: 23
    box: [501.1, 173.6, 586.1, 193.2]
    text: Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - max: 260
    unit: °C
    applies_to: [VQFN-20, NFBGA-20]
    evidence:
      page: 23
      box: [501.1, 212.8, 586.1, 232.2]
      text: Level-2-260C-1 YEAR
- key: design.decoupling
  value: advised
  evidence:
    page: 20
    box: [56.7, 620.2, 555, 630.9]
    text: Bypass capacitors should be
  status: extracted
findings: []
...
