partproof_record: 1
mpn: SN54AHC245/SN74AHC245
revision: '1'
source: {name: sn74ahc245.pdf, sha256: 738e0c202dce3ec47d151791de9fe9fd62ac936ad905840a678b438a2b34deb3}
variants:
- {mpn: SN74AHC245N, package: PDIP-20}
- {mpn: SN74AHC245DW, package: SOIC-20}
- {mpn: SN74AHC245DWR, package: SOIC-20}
- {mpn: SN74AHC245DBR, package: SSOP-20}
- {mpn: SN74AHC245PW, package: TSSOP-20}
- {mpn: SN74AHC245PWR, package: TSSOP-20}
- {mpn: SN74AHC245DGVR, package: TVSOP-20}
- {mpn: SNJ54AHC245J, package: CDIP-20}
- {mpn: SNJ54AHC245W, package: CFP-20}
- {mpn: SNJ54AHC245FK, package: LCCC-20}
- {mpn: SN74AHC245DBLE, package: SSOP-20}
- {mpn: SN74AHC245DBRE4, package: SSOP-20}
- {mpn: SN74AHC245DBRG4, package: SSOP-20}
- {mpn: SN74AHC245DGVRE4, package: TVSOP-20}
- {mpn: SN74AHC245DGVRG4, package: TVSOP-20}
- {mpn: SN74AHC245DWE4, package: SOIC-20}
- {mpn: SN74AHC245DWG4, package: SOIC-20}
- {mpn: SN74AHC245DWRE4, package: SOIC-20}
- {mpn: SN74AHC245DWRG4, package: SOIC-20}
- {mpn: SN74AHC245NE4, package: PDIP-20}
- {mpn: SN74AHC245NSR, package: SOIC-20}
- {mpn: SN74AHC245NSRE4, package: SOIC-20}
- {mpn: SN74AHC245NSRG4, package: SOIC-20}
- {mpn: SN74AHC245PWE4, package: TSSOP-20}
- {mpn: SN74AHC245PWG4, package: TSSOP-20}
- {mpn: SN74AHC245PWLE, package: TSSOP-20}
- {mpn: SN74AHC245PWRE4, package: TSSOP-20}
- {mpn: SN74AHC245PWRG4, package: TSSOP-20}
parameters:
- key: mpn
  value: SN54AHC245/SN74AHC245
  evidence:
    page: 1
    box: [416.5, 16.2, 568.4, 31.1]
    text: SN54AHC245, SN74AHC245
  status: extracted
- key: category
  value: logic
  evidence:
    page: 1
    box: [409.3, 30.2, 568.4, 45.1]
    text: OCTAL BUS TRANSCEIVERS
  status: extracted
- key: package.name
  value: PDIP-20
  applies_to: [SN74AHC245N]
  evidence:
    page: 1
    box: [203.2, 470.9, 269, 484.4]
    text: PDIP – N
  status: extracted
  alternatives:
  - value: SOIC-20
    applies_to: [SN74AHC245DW, SN74AHC245DWR]
    evidence:
      page: 1
      box: [203.2, 484.4, 269, 511.3]
      text: SOIC – DW
  - value: SSOP-20
    applies_to: [SN74AHC245DBR]
    evidence:
      page: 1
      box: [203.2, 511.3, 269, 524.7]
      text: SSOP – DB
  - value: TSSOP-20
    applies_to: [SN74AHC245PW, SN74AHC245PWR]
    evidence:
      page: 1
      box: [203.2, 524.7, 269, 551.6]
      text: TSSOP – PW
  - value: TVSOP-20
    applies_to: [SN74AHC245DGVR]
    evidence:
      page: 1
      box: [203.2, 551.6, 269, 565.1]
      text: TVSOP – DGV
  - value: CDIP-20
    applies_to: [SNJ54AHC245J]
    evidence:
      page: 1
      box: [203.2, 565.1, 269, 578.5]
      text: CDIP – J
  - value: CFP-20
    applies_to: [SNJ54AHC245W]
    evidence:
      page: 1
      box: [203.2, 578.5, 269, 591.9]
      text: CFP – W
  - value: LCCC-20
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [203.2, 591.9, 269, 606.3]
      text: LCCC – FK
  - value: SSOP-20
    applies_to: [SN74AHC245DBLE, SN74AHC245DBRE4, SN74AHC245DBRG4]
    evidence:
      page: 7
      box: [221.1, 202.9, 258, 216.1]
      text: SSOP
  - value: TVSOP-20
    applies_to: [SN74AHC245DGVRE4, SN74AHC245DGVRG4]
    evidence:
      page: 7
      box: [221.1, 305.3, 258, 327.6]
      text: TVSOP
  - value: SOIC-20
    applies_to: [SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
    evidence:
      page: 7
      box: [221.1, 372.2, 258, 394.5]
      text: SOIC
  - value: PDIP-20
    applies_to: [SN74AHC245NE4]
    evidence:
      page: 7
      box: [221.1, 506, 258, 528.3]
      text: PDIP
  - value: SOIC-20
    applies_to: [SN74AHC245NSR, SN74AHC245NSRE4, SN74AHC245NSRG4]
    evidence:
      page: 7
      box: [221.1, 528.3, 258, 550.6]
      text: SO
  - value: TSSOP-20
    applies_to: [SN74AHC245PWE4, SN74AHC245PWG4, SN74AHC245PWLE, SN74AHC245PWRE4, SN74AHC245PWRG4]
    evidence:
      page: 7
      box: [221.1, 617.5, 258, 639.8]
      text: TSSOP
- key: package.pins
  value: '20'
  applies_to: [SN74AHC245N]
  evidence:
    page: 1
    box: [203.2, 470.9, 269, 484.4]
    text: PDIP – N
  status: extracted
  alternatives:
  - value: '20'
    applies_to: [SN74AHC245DW, SN74AHC245DWR]
    evidence:
      page: 1
      box: [203.2, 484.4, 269, 511.3]
      text: SOIC – DW
  - value: '20'
    applies_to: [SN74AHC245DBR]
    evidence:
      page: 1
      box: [203.2, 511.3, 269, 524.7]
      text: SSOP – DB
  - value: '20'
    applies_to: [SN74AHC245PW, SN74AHC245PWR]
    evidence:
      page: 1
      box: [203.2, 524.7, 269, 551.6]
      text: TSSOP – PW
  - value: '20'
    applies_to: [SN74AHC245DGVR]
    evidence:
      page: 1
      box: [203.2, 551.6, 269, 565.1]
      text: TVSOP – DGV
  - value: '20'
    applies_to: [SNJ54AHC245J]
    evidence:
      page: 1
      box: [203.2, 565.1, 269, 578.5]
      text: CDIP – J
  - value: '20'
    applies_to: [SNJ54AHC245W]
    evidence:
      page: 1
      box: [203.2, 578.5, 269, 591.9]
      text: CFP – W
  - value: '20'
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [203.2, 591.9, 269, 606.3]
      text: LCCC – FK
  - value: '20'
    applies_to: [SN74AHC245DBLE, SN74AHC245DBRE4, SN74AHC245DBRG4]
    evidence:
      page: 7
      box: [221.1, 202.9, 258, 216.1]
      text: SSOP
  - value: '20'
    applies_to: [SN74AHC245DGVRE4, SN74AHC245DGVRG4]
    evidence:
      page: 7
      box: [221.1, 305.3, 258, 327.6]
      text: TVSOP
  - value: '20'
    applies_to: [SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
    evidence:
      page: 7
      box: [221.1, 372.2, 258, 394.5]
      text: SOIC
  - value: '20'
    applies_to: [SN74AHC245NE4]
    evidence:
      page: 7
      box: [221.1, 506, 258, 528.3]
      text: PDIP
  - value: '20'
    applies_to: [SN74AHC245NSR, SN74AHC245NSRE4, SN74AHC245NSRG4]
    evidence:
      page: 7
      box: [221.1, 528.3, 258, 550.6]
      text: SO
  - value: '20'
    applies_to: [SN74AHC245PWE4, SN74AHC245PWG4, SN74AHC245PWLE, SN74AHC245PWRE4, SN74AHC245PWRG4]
    evidence:
      page: 7
      box: [221.1, 617.5, 258, 639.8]
      text: TSSOP
- key: pin.1
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [403.2, 117.6, 433.3, 127.3]
    text: 1 DIR
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [442.4, 284.5, 452.1, 321.4]
      text: 1 DIR
- key: pin.2
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 130.1, 433.3, 139.7]
    text: 2 A1
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [430, 289, 439.6, 321.4]
      text: 2 A1
- key: pin.3
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 142.4, 433.3, 152]
    text: 3 A2
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [417.5, 289, 427.1, 321.4]
      text: 3 A2
- key: pin.4
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 154.8, 433.3, 164.5]
    text: 4 A3
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 319.1, 417.3, 328.9]
      text: 4 A3
- key: pin.5
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 167.2, 433.3, 176.8]
    text: 5 A4
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 331.5, 417.3, 341.1]
      text: 5 A4
- key: pin.6
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 179.5, 433.3, 189.2]
    text: 6 A5
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 343.9, 417.3, 353.5]
      text: 6 A5
- key: pin.7
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 192, 433.3, 201.6]
    text: 7 A6
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 356.3, 417.3, 365.9]
      text: 7 A6
- key: pin.8
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 204.3, 433.3, 214]
    text: 8 A7
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 368.7, 417.3, 378.4]
      text: 8 A7
- key: pin.9
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 216.6, 433.3, 226.3]
    text: 9 A8
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [418.1, 375.8, 427.7, 405]
      text: 9 A8
- key: pin.10
  value: GND
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [398.7, 228.8, 437.8, 238.7]
    text: 10 GND
  status: extracted
  alternatives:
  - value: GND
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [430.5, 375.8, 440.2, 414]
      text: 10 GND
- key: pin.11
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.9, 228.8, 488.5, 238.7]
    text: 11 B8
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [443.1, 375.8, 452.7, 405]
      text: 11 B8
- key: pin.12
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 216.6, 488.5, 226.3]
    text: 12 B7
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [454.7, 375.8, 464.4, 405]
      text: 12 B7
- key: pin.13
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 204.3, 488.5, 214]
    text: 13 B6
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [467, 375.8, 476.7, 405]
      text: 13 B6
- key: pin.14
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 192, 488.5, 201.6]
    text: 14 B5
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 368.4, 506.2, 378]
      text: 14 B5
- key: pin.15
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 179.5, 488.5, 189.2]
    text: 15 B4
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 356, 506.2, 365.6]
      text: 15 B4
- key: pin.16
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 167.2, 488.5, 176.8]
    text: 16 B3
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 343.6, 506.2, 353.2]
      text: 16 B3
- key: pin.17
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 154.8, 488.5, 164.5]
    text: 17 B2
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 331.1, 506.2, 340.8]
      text: 17 B2
- key: pin.18
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 142.4, 488.5, 152]
    text: 18 B1
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 318.7, 506.2, 328.6]
      text: 18 B1
- key: pin.19
  value: OTHER
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 130.1, 490.5, 139.7]
    text: 19 OE
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [467.3, 287, 477.1, 321.4]
      text: 19 OE
- key: pin.20
  value: VDD
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 117.6, 495, 127.3]
    text: 20 VCC
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [453.9, 282.5, 464, 321.4]
      text: 20 VCC
- key: pin_name.1
  value: DIR
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [403.2, 117.6, 433.3, 127.3]
    text: 1 DIR
  status: extracted
  alternatives:
  - value: DIR
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [442.4, 284.5, 452.1, 321.4]
      text: 1 DIR
- key: pin_name.2
  value: A1
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 130.1, 433.3, 139.7]
    text: 2 A1
  status: extracted
  alternatives:
  - value: A1
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [430, 289, 439.6, 321.4]
      text: 2 A1
- key: pin_name.3
  value: A2
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 142.4, 433.3, 152]
    text: 3 A2
  status: extracted
  alternatives:
  - value: A2
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [417.5, 289, 427.1, 321.4]
      text: 3 A2
- key: pin_name.4
  value: A3
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 154.8, 433.3, 164.5]
    text: 4 A3
  status: extracted
  alternatives:
  - value: A3
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 319.1, 417.3, 328.9]
      text: 4 A3
- key: pin_name.5
  value: A4
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 167.2, 433.3, 176.8]
    text: 5 A4
  status: extracted
  alternatives:
  - value: A4
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 331.5, 417.3, 341.1]
      text: 5 A4
- key: pin_name.6
  value: A5
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 179.5, 433.3, 189.2]
    text: 6 A5
  status: extracted
  alternatives:
  - value: A5
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 343.9, 417.3, 353.5]
      text: 6 A5
- key: pin_name.7
  value: A6
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 192, 433.3, 201.6]
    text: 7 A6
  status: extracted
  alternatives:
  - value: A6
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 356.3, 417.3, 365.9]
      text: 7 A6
- key: pin_name.8
  value: A7
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 204.3, 433.3, 214]
    text: 8 A7
  status: extracted
  alternatives:
  - value: A7
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [387.5, 368.7, 417.3, 378.4]
      text: 8 A7
- key: pin_name.9
  value: A8
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [407.7, 216.6, 433.3, 226.3]
    text: 9 A8
  status: extracted
  alternatives:
  - value: A8
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [418.1, 375.8, 427.7, 405]
      text: 9 A8
- key: pin_name.10
  value: GND
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [398.7, 228.8, 437.8, 238.7]
    text: 10 GND
  status: extracted
  alternatives:
  - value: GND
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [430.5, 375.8, 440.2, 414]
      text: 10 GND
- key: pin_name.11
  value: B8
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.9, 228.8, 488.5, 238.7]
    text: 11 B8
  status: extracted
  alternatives:
  - value: B8
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [443.1, 375.8, 452.7, 405]
      text: 11 B8
- key: pin_name.12
  value: B7
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 216.6, 488.5, 226.3]
    text: 12 B7
  status: extracted
  alternatives:
  - value: B7
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [454.7, 375.8, 464.4, 405]
      text: 12 B7
- key: pin_name.13
  value: B6
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 204.3, 488.5, 214]
    text: 13 B6
  status: extracted
  alternatives:
  - value: B6
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [467, 375.8, 476.7, 405]
      text: 13 B6
- key: pin_name.14
  value: B5
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 192, 488.5, 201.6]
    text: 14 B5
  status: extracted
  alternatives:
  - value: B5
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 368.4, 506.2, 378]
      text: 14 B5
- key: pin_name.15
  value: B4
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 179.5, 488.5, 189.2]
    text: 15 B4
  status: extracted
  alternatives:
  - value: B4
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 356, 506.2, 365.6]
      text: 15 B4
- key: pin_name.16
  value: B3
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 167.2, 488.5, 176.8]
    text: 16 B3
  status: extracted
  alternatives:
  - value: B3
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 343.6, 506.2, 353.2]
      text: 16 B3
- key: pin_name.17
  value: B2
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 154.8, 488.5, 164.5]
    text: 17 B2
  status: extracted
  alternatives:
  - value: B2
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 331.1, 506.2, 340.8]
      text: 17 B2
- key: pin_name.18
  value: B1
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 142.4, 488.5, 152]
    text: 18 B1
  status: extracted
  alternatives:
  - value: B1
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [474.5, 318.7, 506.2, 328.6]
      text: 18 B1
- key: pin_name.19
  value: /OE
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 130.1, 490.5, 139.7]
    text: 19 OE
  status: extracted
  alternatives:
  - value: /OE
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [467.3, 287, 477.1, 321.4]
      text: 19 OE
- key: pin_name.20
  value: VCC
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 117.6, 495, 127.3]
    text: 20 VCC
  status: extracted
  alternatives:
  - value: VCC
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [453.9, 282.5, 464, 321.4]
      text: 20 VCC
- key: pin_type.10
  value: ground
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [398.7, 228.8, 437.8, 238.7]
    text: 10 GND
  status: extracted
  alternatives:
  - value: ground
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [430.5, 375.8, 440.2, 414]
      text: 10 GND
- key: pin_type.19
  value: enable_low
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 130.1, 490.5, 139.7]
    text: 19 OE
  status: extracted
  alternatives:
  - value: enable_low
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [467.3, 287, 477.1, 321.4]
      text: 19 OE
- key: pin_type.20
  value: power
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 1
    box: [457.3, 117.6, 495, 127.3]
    text: 20 VCC
  status: extracted
  alternatives:
  - value: power
    applies_to: [SNJ54AHC245FK]
    evidence:
      page: 1
      box: [453.9, 282.5, 464, 321.4]
      text: 20 VCC
- key: pin_rating.20
  min: -0.5
  max: 7
  unit: V
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SSOP-20, TSSOP-20, TVSOP-20, CDIP-20, CFP-20, LCCC-20, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4]
  evidence:
    page: 2
    box: [68.9, 395.8, 546.5, 408.8]
    text: Supply voltage range, VCC | –0.5 V to 7 V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 2
    box: [68.9, 395.8, 546.5, 408.8]
    text: Supply voltage range, VCC | –0.5 V to 7 V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 2
    box: [68.9, 407.7, 546.5, 420.7]
    text: 'Input voltage range, VI (see Note 1): Control inputs | –0.5 V to 7 V'
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  applies_to: [PDIP-20, SN74AHC245DW, SN74AHC245DWR, SN74AHC245DBR, SN74AHC245PW, SN74AHC245PWR, TVSOP-20, SN74AHC245DBRE4, SN74AHC245DBRG4, SN74AHC245DWE4, SN74AHC245DWG4, SN74AHC245DWRE4, SN74AHC245DWRG4, SN74AHC245PWE4, SN74AHC245PWG4, SN74AHC245PWRE4, SN74AHC245PWRG4]
  evidence:
    page: 1
    box: [131.5, 470.9, 203.2, 565.1]
    text: –40°C to 85°C
  status: extracted
  alternatives:
  - min: -55
    max: 125
    unit: °C
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 1
      box: [131.5, 565.1, 203.2, 606.3]
      text: –55°C to 125°C
  - min: -40
    max: 85
    unit: °C
    conditions: SN74AHC245
    applies_to: [SN74AHC245DBLE, SN74AHC245NSR, SN74AHC245NSRE4, SN74AHC245NSRG4, SN74AHC245PWLE]
    evidence:
      page: 3
      box: [65.8, 348.1, 567.3, 361.9]
      text: TA Operating free-air temperature | –40 | 85 | °C
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [68.9, 538.9, 546.5, 551.9]
    text: Storage temperature range, Tstg | –65°C to 150°C
  status: extracted
- key: electrical.supply
  min: 2
  max: 5.5
  unit: V
  conditions: SN74AHC245
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [65.8, 119.1, 567.3, 132.7]
    text: VCC Supply voltage | 2 | 5.5 | V
  status: extracted
  alternatives:
  - min: 2
    max: 5.5
    unit: V
    conditions: SN54AHC245
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [65.8, 119.1, 567.3, 132.7]
      text: VCC Supply voltage | 2 | 5.5 | V
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  conditions: SN74AHC245
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [65.8, 348.1, 567.3, 361.9]
    text: TA Operating free-air temperature | –40 | 85 | °C
  status: extracted
  alternatives:
  - min: -55
    max: 125
    unit: °C
    conditions: SN54AHC245
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [65.8, 348.1, 567.3, 361.9]
      text: TA Operating free-air temperature | –55 | 125 | °C
- key: electrical.vih
  min: 3.85
  unit: V
  conditions: SN74AHC245; VCC = 5.5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [482.1, 159.6, 497.7, 173]
    text: VIH | High-level input voltage | 3.85 | V
  status: extracted
  alternatives:
  - min: 3.85
    unit: V
    conditions: SN54AHC245; VCC = 5.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [422.3, 159.6, 437.9, 173]
      text: VIH | High-level input voltage | 3.85 | V
  - min: 2.1
    unit: V
    conditions: SN74AHC245; VCC = 3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [483, 146.2, 497.7, 159.6]
      text: VIH | High-level input voltage | 2.1 | V
  - min: 1.5
    unit: V
    conditions: SN74AHC245; VCC = 2 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [483, 132.7, 497.7, 146.2]
      text: VIH | High-level input voltage | 1.5 | V
  - min: 2.1
    unit: V
    conditions: SN54AHC245; VCC = 3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [423.2, 146.2, 437.9, 159.6]
      text: VIH | High-level input voltage | 2.1 | V
  - min: 1.5
    unit: V
    conditions: SN54AHC245; VCC = 2 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [423.2, 132.7, 437.9, 146.2]
      text: VIH | High-level input voltage | 1.5 | V
- key: electrical.vil
  max: 1.65
  unit: V
  conditions: SN74AHC245; VCC = 5.5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [509.7, 200, 527.6, 213.4]
    text: VIL | Low-level input voltage | 1.65 | V
  status: extracted
  alternatives:
  - max: 1.65
    unit: V
    conditions: SN54AHC245; VCC = 5.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 200, 467.8, 213.4]
      text: VIL | Low-level input voltage | 1.65 | V
  - max: 0.9
    unit: V
    conditions: SN74AHC245; VCC = 3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [509.7, 186.5, 527.5, 200]
      text: VIL | Low-level input voltage | 0.9 | V
  - max: 0.5
    unit: V
    conditions: SN74AHC245; VCC = 2 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [509.7, 173, 527.5, 186.5]
      text: VIL | Low-level input voltage | 0.5 | V
  - max: 0.9
    unit: V
    conditions: SN54AHC245; VCC = 3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 186.5, 467.7, 200]
      text: VIL | Low-level input voltage | 0.9 | V
  - max: 0.5
    unit: V
    conditions: SN54AHC245; VCC = 2 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 173, 467.7, 186.5]
      text: VIL | Low-level input voltage | 0.5 | V
- key: electrical.voh
  min: 4.4
  unit: V
  conditions: SN74AHC245; IOH = –50 µA, VCC=4.5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [483, 477.4, 497.7, 490.8]
    text: VOH | 4.4 | V
  status: extracted
  alternatives:
  - min: 4.4
    unit: V
    conditions: SN54AHC245; IOH = –50 µA, VCC=4.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [423.2, 477.4, 437.8, 490.8]
      text: VOH | 4.4 | V
  - min: 3.8
    unit: V
    conditions: SN74AHC245; IOH = –8 mA, VCC=4.5 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [483, 504.3, 497.7, 517.7]
      text: VOH | 3.8 | V
  - min: 2.9
    unit: V
    conditions: SN74AHC245; IOH = –50 µA, VCC=3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [483, 464, 497.7, 477.4]
      text: VOH | 2.9 | V
  - min: 2.48
    unit: V
    conditions: SN74AHC245; IOH = –4 mA, VCC=3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [482.1, 490.8, 497.7, 504.3]
      text: VOH | 2.48 | V
  - min: 1.9
    unit: V
    conditions: SN74AHC245; IOH = –50 µA, VCC=2 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [483, 450.5, 497.7, 464]
      text: VOH | 1.9 | V
  - min: 3.8
    unit: V
    conditions: SN54AHC245; IOH = –8 mA, VCC=4.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [423.2, 504.3, 437.8, 517.7]
      text: VOH | 3.8 | V
  - min: 2.9
    unit: V
    conditions: SN54AHC245; IOH = –50 µA, VCC=3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [423.2, 464, 437.8, 477.4]
      text: VOH | 2.9 | V
  - min: 2.48
    unit: V
    conditions: SN54AHC245; IOH = –4 mA, VCC=3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [422.3, 490.8, 437.9, 504.3]
      text: VOH | 2.48 | V
  - min: 1.9
    unit: V
    conditions: SN54AHC245; IOH = –50 µA, VCC=2 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [423.2, 450.5, 437.8, 464]
      text: VOH | 1.9 | V
- key: electrical.vol
  max: 0.1
  unit: V
  conditions: SN74AHC245; IOL = 50 µA, VCC=4.5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [509.7, 544.6, 527.5, 558.1]
    text: VOL | 0.1 | V
  status: extracted
  alternatives:
  - max: 0.1
    unit: V
    conditions: SN54AHC245; IOL = 50 µA, VCC=4.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 544.6, 467.7, 558.1]
      text: VOL | 0.1 | V
  - max: 0.44
    unit: V
    conditions: SN74AHC245; IOL = 8 mA, VCC=4.5 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [509.7, 571.5, 527.6, 585]
      text: VOL | 0.44 | V
  - max: 0.1
    unit: V
    conditions: SN74AHC245; IOL = 50 µA, VCC=3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [509.7, 531.2, 527.5, 544.6]
      text: VOL | 0.1 | V
  - max: 0.44
    unit: V
    conditions: SN74AHC245; IOL = 4 mA, VCC=3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [509.7, 558.1, 527.6, 571.5]
      text: VOL | 0.44 | V
  - max: 0.1
    unit: V
    conditions: SN74AHC245; IOL = 50 µA, VCC=2 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 3
      box: [509.7, 517.7, 527.5, 531.2]
      text: VOL | 0.1 | V
  - max: 0.5
    unit: V
    conditions: SN54AHC245; IOL = 8 mA, VCC=4.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 571.5, 467.7, 585]
      text: VOL | 0.5 | V
  - max: 0.1
    unit: V
    conditions: SN54AHC245; IOL = 50 µA, VCC=3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 531.2, 467.7, 544.6]
      text: VOL | 0.1 | V
  - max: 0.5
    unit: V
    conditions: SN54AHC245; IOL = 4 mA, VCC=3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 558.1, 467.7, 571.5]
      text: VOL | 0.5 | V
  - max: 0.1
    unit: V
    conditions: SN54AHC245; IOL = 50 µA, VCC=2 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [449.9, 517.7, 467.7, 531.2]
      text: VOL | 0.1 | V
- key: electrical.input_current
  max: 1
  unit: µA
  conditions: SN74AHC245; VI = VCC or GND, VCC=5.5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [95.6, 585, 527.5, 598.4]
    text: II | A or B inputs | ±1 | µA
  status: extracted
  alternatives:
  - max: 1
    unit: µA
    conditions: SN54AHC245; VI = VCC or GND, VCC=5.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [95.6, 585, 467.7, 598.4]
      text: II | A or B inputs | ±1 | µA
  - max: 0.1
    unit: µA
    conditions: ta=25°c; VI = VCC or GND, VCC=5.5 V
    evidence:
      page: 3
      box: [95.6, 585, 407.9, 598.4]
      text: II | A or B inputs | ±0.1 | µA
- key: electrical.input_capacitance
  max: 10
  unit: pF
  conditions: SN74AHC245; VI = VCC or GND, VCC=5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [65.8, 650.5, 567.3, 665]
    text: Ci | OE or DIR | 10 | pF
  status: extracted
  alternatives:
  - typ: 2.5
    max: 10
    unit: pF
    conditions: ta=25°c; VI = VCC or GND, VCC=5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [65.8, 650.5, 567.3, 665]
      text: Ci | OE or DIR | 2.5 | 10 | pF
- key: electrical.quiescent_current
  max: 0.04
  unit: mA
  conditions: SN74AHC245; VI = VCC or GND, IO = 0, VCC=5.5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 3
    box: [65.8, 636.9, 567.3, 650.5]
    text: ICC | 40 | µA
  status: extracted
  alternatives:
  - max: 0.04
    unit: mA
    conditions: SN54AHC245; VI = VCC or GND, IO = 0, VCC=5.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 3
      box: [65.8, 636.9, 567.3, 650.5]
      text: ICC | 40 | µA
  - max: 0.004
    unit: mA
    conditions: ta=25°c; VI = VCC or GND, IO = 0, VCC=5.5 V
    evidence:
      page: 3
      box: [65.8, 636.9, 567.3, 650.5]
      text: ICC | 4 | µA
- key: output.drive
  min: 8
  unit: mA
  conditions: SN74AHC245; IOH = –8 mA, VCC=4.5 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  method: derived
  evidence:
    page: 3
    box: [483, 504.3, 497.7, 517.7]
    text: VOH | 3.8 | V
  status: extracted
  alternatives:
  - min: 8
    unit: mA
    conditions: SN54AHC245; IOH = –8 mA, VCC=4.5 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    method: derived
    evidence:
      page: 3
      box: [423.2, 504.3, 437.8, 517.7]
      text: VOH | 3.8 | V
  - min: 4
    unit: mA
    conditions: SN74AHC245; IOH = –4 mA, VCC=3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    method: derived
    evidence:
      page: 3
      box: [482.1, 490.8, 497.7, 504.3]
      text: VOH | 2.48 | V
  - min: 4
    unit: mA
    conditions: SN54AHC245; IOH = –4 mA, VCC=3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    method: derived
    evidence:
      page: 3
      box: [422.3, 490.8, 437.9, 504.3]
      text: VOH | 2.48 | V
- key: switching.delay
  min: 1
  max: 10
  unit: ns
  conditions: SN74AHC245; CL = 15 pF; VCC = 3.3 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 4
    box: [45, 130.1, 506.8, 143.5]
    text: tPLH | A or B | B or A | 1 | 10 | ns
  status: extracted
  alternatives:
  - min: 1
    max: 13.5
    unit: ns
    conditions: SN54AHC245; CL = 50 pF; VCC = 3.3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 4
      box: [45, 210.8, 447, 224.2]
      text: tPLH | A or B | B or A | 1 | 13.5 | ns
  - min: 1
    max: 15.5
    unit: ns
    conditions: SN74AHC245; CL = 15 pF; VCC = 3.3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 4
      box: [45, 197.3, 506.8, 210.8]
      text: tPLZ | OE | A or B | 1 | 15.5 | ns
  - min: 1
    max: 13.5
    unit: ns
    conditions: SN74AHC245; CL = 50 pF; VCC = 3.3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 4
      box: [45, 210.8, 506.8, 224.2]
      text: tPLH | A or B | B or A | 1 | 13.5 | ns
  - min: 1
    max: 18
    unit: ns
    conditions: SN74AHC245; CL = 50 pF; VCC = 3.3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 4
      box: [45, 278, 506.8, 291.5]
      text: tPLZ | OE | A or B | 1 | 18 | ns
  - typ: 8.3
    max: 11.9
    unit: ns
    conditions: ta=25°c; CL = 50 pF; VCC = 3.3 V
    evidence:
      page: 4
      box: [45, 210.8, 387.2, 224.2]
      text: tPLH | A or B | B or A | 8.3 | 11.9 | ns
  - typ: 11.5
    max: 15.8
    unit: ns
    conditions: ta=25°c; CL = 50 pF; VCC = 3.3 V
    evidence:
      page: 4
      box: [45, 278, 387.2, 291.5]
      text: tPLZ | OE | A or B | 11.5 | 15.8 | ns
  - min: 1
    max: 18
    unit: ns
    conditions: SN54AHC245; CL = 50 pF; VCC = 3.3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 4
      box: [45, 278, 447, 291.5]
      text: tPLZ | OE | A or B | 1 | 18 | ns
- key: switching.delay_falling
  min: 1
  max: 10
  unit: ns
  conditions: SN74AHC245; CL = 15 pF; VCC = 3.3 V
  applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
  evidence:
    page: 4
    box: [45, 143.5, 506.8, 157]
    text: tPHL | A or B | B or A | 1 | 10 | ns
  status: extracted
  alternatives:
  - min: 1
    max: 13.5
    unit: ns
    conditions: SN54AHC245; CL = 50 pF; VCC = 3.3 V
    applies_to: [CDIP-20, CFP-20, LCCC-20]
    evidence:
      page: 4
      box: [45, 224.2, 447, 237.7]
      text: tPHL | A or B | B or A | 1 | 13.5 | ns
  - min: 1
    max: 13.5
    unit: ns
    conditions: SN74AHC245; CL = 50 pF; VCC = 3.3 V
    applies_to: [PDIP-20, SOIC-20, SSOP-20, TSSOP-20, TVSOP-20]
    evidence:
      page: 4
      box: [45, 224.2, 506.8, 237.7]
      text: tPHL | A or B | B or A | 1 | 13.5 | ns
  - typ: 8.3
    max: 11.9
    unit: ns
    conditions: ta=25°c; CL = 50 pF; VCC = 3.3 V
    evidence:
      page: 4
      box: [45, 224.2, 387.2, 237.7]
      text: tPHL | A or B | B or A | 8.3 | 11.9 | ns
- key: msl.level
  value: '1'
  applies_to: [PDIP-20, CDIP-20, CFP-20, LCCC-20, SN74AHC245DBLE, SN74AHC245PWLE]
  evidence:
    page: 8
    box: [487.6, 129, 572.6, 151.3]
    text: CU NIPDAU Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - value: '1'
    applies_to: [SOIC-20, SN74AHC245DBR, SN74AHC245PW, SN74AHC245PWR, TVSOP-20, SN74AHC245DBRE4, SN74AHC245DBRG4, SN74AHC245PWE4, SN74AHC245PWG4, SN74AHC245PWRE4, SN74AHC245PWRG4]
    evidence:
      page: 7
      box: [487.6, 349.9, 572.6, 372.2]
      text: Level-1-260C-UNLIM
- key: reflow.peak
  max: 260
  unit: °C
  applies_to: [PDIP-20, CDIP-20, CFP-20, LCCC-20, SN74AHC245DBLE, SN74AHC245PWLE]
  evidence:
    page: 8
    box: [487.6, 129, 572.6, 151.3]
    text: CU NIPDAU Level-1-260C-UNLIM
  status: extracted
  alternatives:
  - max: 260
    unit: °C
    applies_to: [SOIC-20, SN74AHC245DBR, SN74AHC245PW, SN74AHC245PWR, TVSOP-20, SN74AHC245DBRE4, SN74AHC245DBRG4, SN74AHC245PWE4, SN74AHC245PWG4, SN74AHC245PWRE4, SN74AHC245PWRG4]
    evidence:
      page: 7
      box: [487.6, 349.9, 572.6, 372.2]
      text: Level-1-260C-UNLIM
findings: []
...
