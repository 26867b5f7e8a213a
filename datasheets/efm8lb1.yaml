partproof_record: 1
mpn: EFM8LB1
revision: '1.3'
source: {name: efm8lb1.pdf, sha256: b83b678f6cfe76edd701fe35fc33edf15196a5f532d5e6f99ff0693ce23dda4f}
variants:
- {mpn: EFM8LB12F64E-C-QFN32, package: QFN32}
- {mpn: EFM8LB12F64E-C-QFP32, package: QFP32}
- {mpn: EFM8LB12F64E-C-QFN24, package: QFN24}
- {mpn: EFM8LB12F64E-C-QSOP24, package: QSOP24}
- {mpn: EFM8LB12F64ES0-C-QFN32, package: QFN32}
- {mpn: EFM8LB12F64ES0-C-QFN24, package: QFN24}
- {mpn: EFM8LB12F64ES1-C-QFN32, package: QFN32}
- {mpn: EFM8LB12F64ES1-C-QFN24, package: QFN24}
- {mpn: EFM8LB12F32E-C-QFN32, package: QFN32}
- {mpn: EFM8LB12F32E-C-QFP32, package: QFP32}
- {mpn: EFM8LB12F32E-C-QFN24, package: QFN24}
- {mpn: EFM8LB12F32E-C-QSOP24, package: QSOP24}
- {mpn: EFM8LB12F32ES0-C-QFN32, package: QFN32}
- {mpn: EFM8LB12F32ES0-C-QFN24, package: QFN24}
- {mpn: EFM8LB12F32ES1-C-QFN32, package: QFN32}
- {mpn: EFM8LB12F32ES1-C-QFN24, package: QFN24}
- {mpn: EFM8LB11F32E-C-QFN32, package: QFN32}
- {mpn: EFM8LB11F32E-C-QFP32, package: QFP32}
- {mpn: EFM8LB11F32E-C-QFN24, package: QFN24}
- {mpn: EFM8LB11F32E-C-QSOP24, package: QSOP24}
- {mpn: EFM8LB11F32ES0-C-QFN32, package: QFN32}
- {mpn: EFM8LB11F32ES0-C-QFN24, package: QFN24}
- {mpn: EFM8LB11F32ES1-C-QFN32, package: QFN32}
- {mpn: EFM8LB11F32ES1-C-QFN24, package: QFN24}
- {mpn: EFM8LB11F16E-C-QFN32, package: QFN32}
- {mpn: EFM8LB11F16E-C-QFP32, package: QFP32}
- {mpn: EFM8LB11F16E-C-QFN24, package: QFN24}
- {mpn: EFM8LB11F16E-C-QSOP24, package: QSOP24}
- {mpn: EFM8LB11F16ES0-C-QFN32, package: QFN32}
- {mpn: EFM8LB11F16ES0-C-QFN24, package: QFN24}
- {mpn: EFM8LB11F16ES1-C-QFN32, package: QFN32}
- {mpn: EFM8LB11F16ES1-C-QFN24, package: QFN24}
- {mpn: EFM8LB10F16E-C-QFN32, package: QFN32}
- {mpn: EFM8LB10F16E-C-QFP32, package: QFP32}
- {mpn: EFM8LB10F16E-C-QFN24, package: QFN24}
- {mpn: EFM8LB10F16E-C-QSOP24, package: QSOP24}
- {mpn: EFM8LB10F16ES0-C-QFN32, package: QFN32}
- {mpn: EFM8LB10F16ES0-C-QFN24, package: QFN24}
- {mpn: EFM8LB10F16ES1-C-QFN32, package: QFN32}
- {mpn: EFM8LB10F16ES1-C-QFN24, package: QFN24}
parameters:
- key: mpn
  value: EFM8LB1
  evidence:
    page: 2
    box: [498.2, 3.1, 576, 11.7]
    text: EFM8LB1 Data Sheet
  status: extracted
- key: vendor
  value: Silicon Laboratories Inc.
  evidence:
    page: 77
    box: [180, 714.1, 261.3, 721.6]
    text: Silicon Laboratories Inc.
  status: extracted
- key: revision
  value: '1.3'
  evidence:
    page: 2
    box: [530.8, 758.3, 576, 766.9]
    text: Rev. 1.3 | 2
  status: extracted
- key: category
  value: mcu
  evidence:
    page: 2
    box: [36, 60.9, 532.2, 70.5]
    text: MCUs. Highlighted
  status: extracted
- key: compliance.rohs
  value: compliant
  evidence:
    page: 2
    box: [36, 464.8, 467.7, 474.4]
    text: lead-free and RoHS compliant.
  status: extracted
- key: package.name
  value: QFN32
  applies_to: [QFN32]
  evidence:
    page: 3
    box: [528.4, 688.9, 576, 708.8]
    text: QFN32
  status: extracted
  alternatives:
  - value: QFP32
    applies_to: [QFP32]
    evidence:
      page: 3
      box: [528.4, 708.8, 576, 728.7]
      text: QFP32
  - value: QFN24
    applies_to: [QFN24]
    evidence:
      page: 4
      box: [528.4, 154.2, 576, 174.1]
      text: QFN24
  - value: QSOP24
    applies_to: [QSOP24]
    evidence:
      page: 4
      box: [528.4, 174.1, 576, 194.1]
      text: QSOP24
- key: package.pins
  value: '32'
  applies_to: [QFN32]
  evidence:
    page: 3
    box: [528.4, 688.9, 576, 708.8]
    text: QFN32
  status: extracted
  alternatives:
  - value: '32'
    applies_to: [QFP32]
    evidence:
      page: 3
      box: [528.4, 708.8, 576, 728.7]
      text: QFP32
  - value: '24'
    applies_to: [QFN24]
    evidence:
      page: 4
      box: [528.4, 154.2, 576, 174.1]
      text: QFN24
  - value: '24'
    applies_to: [QSOP24]
    evidence:
      page: 4
      box: [528.4, 174.1, 576, 194.1]
      text: QSOP24
- key: pin.1
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 112.6, 576, 225.1]
    text: 1 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 540.7, 576, 653.2]
      text: 1 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 49
      box: [35.9, 561.7, 576, 674.2]
      text: 1 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 54
      box: [35.9, 595.6, 576, 726.9]
      text: 1 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
- key: pin.2
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 225.1, 267.4, 243.7]
    text: 2 | VIO | I/O Supply Power Input
  status: extracted
  alternatives:
  - value: GND
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 653.2, 267.4, 671.7]
      text: 2 | GND | Ground
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 73.3, 576, 185.8]
      text: 2 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 73.3, 576, 204.6]
      text: 2 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
- key: pin.3
  value: VDD
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 243.7, 267.4, 262.2]
    text: 3 | VDD | Supply Power Input
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 671.7, 267.4, 690.3]
      text: 3 | VIO | I/O Supply Power Input
  - value: GND
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 185.8, 267.4, 204.4]
      text: 3 | GND | Ground
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 204.6, 576, 317.2]
      text: 3 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
- key: pin.4
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 262.2, 267.4, 299.5]
    text: 4 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 690.3, 267.4, 708.8]
      text: 4 | VDD | Supply Power Input
  - value: VDD
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 204.4, 267.4, 222.9]
      text: 4 | VDD / VIO | Supply Power Input
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 317.2, 576, 429.7]
      text: 4 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
- key: pin.5
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 299.5, 267.4, 336.8]
    text: 5 | P3.7 / C2D | Multifunction I/O / C2 Debug Data
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 708.8, 267.4, 746.1]
      text: 5 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 222.9, 267.4, 260.2]
      text: 5 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
  - value: GND
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 429.7, 267.4, 448.2]
      text: 5 | GND | Ground
- key: pin.6
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 336.8, 267.4, 355.3]
    text: 6 | P3.4 | Multifunction I/O
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 73.3, 267.4, 110.6]
      text: 6 | P3.7 / C2D | Multifunction I/O / C2 Debug Data
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 260.2, 267.4, 297.5]
      text: 6 | P3.0 / C2D | Multifunction I/O / C2 Debug Data
  - value: VDD
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 448.2, 267.4, 466.7]
      text: 6 | VDD / VIO | Supply Power Input
- key: pin.7
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 355.3, 576, 373.9]
    text: 7 | P3.3 | Multifunction I/O | DAC3
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 110.6, 576, 129.2]
      text: 7 | P3.3 | Multifunction I/O | DAC3
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 297.5, 576, 372.4]
      text: 7 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | DAC3
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 466.7, 267.4, 504]
      text: 7 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
- key: pin.8
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 373.9, 576, 392.4]
    text: 8 | P3.2 | Multifunction I/O | DAC2
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 129.2, 576, 147.7]
      text: 8 | P3.2 | Multifunction I/O | DAC2
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 372.4, 576, 447.4]
      text: 8 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU1A.15 CLU2B.14 CLU3A.14 | DAC2
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 504, 267.4, 541.4]
      text: 8 | P3.0 / C2D | Multifunction I/O / C2 Debug Data
- key: pin.9
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 392.4, 576, 410.9]
    text: 9 | P3.1 | Multifunction I/O | DAC1
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 147.7, 576, 166.2]
      text: 9 | P3.1 | Multifunction I/O | DAC1
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 447.4, 576, 522.3]
      text: 9 | P2.1 | Multifunction I/O | Yes | P2MAT.1 CLU1B.14 CLU2A.15 CLU3B.15 | DAC1
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 541.4, 576, 616.3]
      text: 9 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | DAC3
- key: pin.10
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 410.9, 576, 429.4]
    text: 10 | P3.0 | Multifunction I/O | DAC0
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 166.2, 576, 184.7]
      text: 10 | P3.0 | Multifunction I/O | DAC0
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 522.3, 576, 597.2]
      text: 10 | P2.0 | Multifunction I/O | Yes | P2MAT.0 CLU1A.14 CLU2A.14 CLU3B.14 | DAC0
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 616.3, 576, 691.2]
      text: 10 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU1A.15 CLU2B.14 CLU3A.14 | DAC2
- key: pin.11
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 429.4, 576, 485.5]
    text: 11 | P2.6 | Multifunction I/O | ADC0.19 CMP1P.8 CMP1N.8
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 184.7, 576, 240.8]
      text: 11 | P2.6 | Multifunction I/O | ADC0.19 CMP1P.8 CMP1N.8
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 597.2, 576, 690.9]
      text: 11 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU3OUT CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.11 CMP1P.5 CMP1N.5
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 73.3, 576, 148.2]
      text: 11 | P2.1 | Multifunction I/O | Yes | P2MAT.1 CLU1B.14 CLU2A.15 CLU3B.15 | DAC1
- key: pin.12
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 485.5, 576, 541.7]
    text: 12 | P2.5 | Multifunction I/O | CLU3OUT | ADC0.18 CMP1P.7 CMP1N.7
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 240.8, 576, 297]
      text: 12 | P2.5 | Multifunction I/O | CLU3OUT | ADC0.18 CMP1P.7 CMP1N.7
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 73.3, 576, 167]
      text: 12 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU2OUT CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.10 CMP1P.4 CMP1N.4
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 148.2, 576, 223.2]
      text: 12 | P2.0 | Multifunction I/O | Yes | P2MAT.0 CLU1A.14 CLU2A.14 CLU3B.14 | DAC0
- key: pin.13
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 541.7, 576, 597.8]
    text: 13 | P2.4 | Multifunction I/O | ADC0.17 CMP1P.6 CMP1N.6
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 297, 576, 353.1]
      text: 13 | P2.4 | Multifunction I/O | ADC0.17 CMP1P.6 CMP1N.6
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 167, 576, 260.8]
      text: 13 | P1.4 | Multifunction I/O | Yes | P1MAT.4 I2C0_SCL CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.9 CMP1P.3 CMP1N.3
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 223.2, 576, 298.1]
      text: 13 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.12 CMP1P.6 CMP1N.6
- key: pin.14
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 597.8, 576, 672.7]
    text: 14 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | ADC0.16 CMP1P.5 CMP1N.5
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 353.1, 576, 428]
      text: 14 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | ADC0.16 CMP1P.5 CMP1N.5
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 260.8, 576, 373.3]
      text: 14 | P1.3 | Multifunction I/O | Yes | P1MAT.3 I2C0_SDA CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | CMP1P.2 CMP1N.2
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 298.1, 576, 391.8]
      text: 14 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU3OUT CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.11 CMP1P.5 CMP1N.5
- key: pin.15
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 73.3, 576, 167]
    text: 15 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU2OUT CLU1A.15 CLU2B.14 CLU3A.14 | ADC0.15 CMP1P.4 CMP1N.4
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 428, 576, 521.7]
      text: 15 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU2OUT CLU1A.15 CLU2B.14 CLU3A.14 | ADC0.15 CMP1P.4 CMP1N.4
  - value: GND
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 373.3, 267.4, 391.8]
      text: 15 | GND | Ground
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 391.8, 576, 485.5]
      text: 15 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU2OUT CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.10 CMP1P.4 CMP1N.4
- key: pin.16
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 167, 576, 260.8]
    text: 16 | P2.1 | Multifunction I/O | Yes | P2MAT.1 I2C0_SCL CLU1B.14 CLU2A.15 CLU3B.15 | ADC0.14 CMP1P.3 CMP1N.3
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 521.7, 576, 615.4]
      text: 16 | P2.1 | Multifunction I/O | Yes | P2MAT.1 I2C0_SCL CLU1B.14 CLU2A.15 CLU3B.15 | ADC0.14 CMP1P.3 CMP1N.3
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 391.8, 576, 485.5]
      text: 16 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 485.5, 576, 579.2]
      text: 16 | P1.4 | Multifunction I/O | Yes | P1MAT.4 I2C0_SCL CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.9 CMP1P.3 CMP1N.3
- key: pin.17
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 260.8, 576, 354.5]
    text: 17 | P2.0 | Multifunction I/O | Yes | P2MAT.0 I2C0_SDA CLU1A.14 CLU2A.14 CLU3B.14 | CMP1P.2 CMP1N.2
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 615.4, 576, 709.2]
      text: 17 | P2.0 | Multifunction I/O | Yes | P2MAT.0 I2C0_SDA CLU1A.14 CLU2A.14 CLU3B.14 | CMP1P.2 CMP1N.2
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 485.5, 576, 579.2]
      text: 17 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 579.2, 576, 691.8]
      text: 17 | P1.3 | Multifunction I/O | Yes | P1MAT.3 I2C0_SDA CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | CMP1P.2 CMP1N.2
- key: pin.18
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 354.5, 576, 429.4]
    text: 18 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.13 CMP0P.9 CMP0N.9
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 73.3, 576, 148.2]
      text: 18 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.13 CMP0P.9 CMP0N.9
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 579.2, 576, 673]
      text: 18 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 73.3, 576, 167]
      text: 18 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8
- key: pin.19
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 429.4, 576, 504.3]
    text: 19 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.12
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 148.2, 576, 223.2]
      text: 19 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.12
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 73.3, 576, 204.6]
      text: 19 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU1OUT CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.1 CMP1N.1
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 167, 576, 260.8]
      text: 19 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7
- key: pin.20
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 504.3, 576, 579.2]
    text: 20 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.11
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 223.2, 576, 298.1]
      text: 20 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.11
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 204.6, 576, 336]
      text: 20 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4 CMP1P.0 CMP1N.0
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 260.8, 576, 354.5]
      text: 20 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6
- key: pin.21
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 579.2, 576, 654.2]
    text: 21 | P1.4 | Multifunction I/O | Yes | P1MAT.4 CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.10
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 298.1, 576, 373]
      text: 21 | P1.4 | Multifunction I/O | Yes | P1MAT.4 CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.10
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 336, 576, 467.3]
      text: 21 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 354.5, 576, 485.8]
      text: 21 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU1OUT CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.1 CMP1N.1
- key: pin.22
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 654.2, 576, 747.9]
    text: 22 | P1.3 | Multifunction I/O | Yes | P1MAT.3 CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | ADC0.9
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 373, 576, 466.7]
      text: 22 | P1.3 | Multifunction I/O | Yes | P1MAT.3 CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | ADC0.9
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 467.3, 576, 598.6]
      text: 22 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 485.8, 576, 617.1]
      text: 22 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4 CMP1P.0 CMP1N.0
- key: pin.23
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 73.3, 576, 167]
    text: 23 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8 CMP0P.8 CMP0N.8
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 466.7, 576, 560.4]
      text: 23 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8 CMP0P.8 CMP0N.8
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 598.6, 576, 729.9]
      text: 23 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 58
      box: [35.9, 73.3, 576, 204.6]
      text: 23 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
- key: pin.24
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 167, 576, 260.8]
    text: 24 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7 CMP0P.7 CMP0N.7
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 560.4, 576, 654.2]
      text: 24 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7 CMP0P.7 CMP0N.7
  - value: OTHER
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 53
      box: [35.9, 73.3, 576, 204.6]
      text: 24 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
  - value: OTHER
    applies_to: [QSOP24]
    evidence:
      page: 58
      box: [35.9, 204.6, 576, 336]
      text: 24 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
- key: pin.25
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 260.8, 576, 373.3]
    text: 25 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU1OUT CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6 CMP0P.6 CMP0N.6 CMP1P.1 CMP1N.1
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 73.3, 576, 185.8]
      text: 25 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU1OUT CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6 CMP0P.6 CMP0N.6 CMP1P.1 CMP1N.1
- key: pin.26
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 373.3, 576, 485.8]
    text: 26 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.0 CMP1N.0
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 185.8, 576, 298.4]
      text: 26 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.0 CMP1N.0
- key: pin.27
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 485.8, 576, 617.1]
    text: 27 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 298.4, 576, 429.7]
      text: 27 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4
- key: pin.28
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 73.3, 576, 204.6]
    text: 28 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 429.7, 576, 561]
      text: 28 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
- key: pin.29
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 204.6, 576, 336]
    text: 29 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 561, 576, 692.3]
      text: 29 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
- key: pin.30
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 336, 576, 467.3]
    text: 30 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 73.3, 576, 204.6]
      text: 30 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
- key: pin.31
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 467.3, 576, 598.6]
    text: 31 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 204.6, 576, 336]
      text: 31 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
- key: pin.32
  value: OTHER
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 598.6, 576, 711.1]
    text: 32 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 336, 576, 448.5]
      text: 32 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
- key: pin_name.1
  value: P0.0
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 112.6, 576, 225.1]
    text: 1 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  status: extracted
  alternatives:
  - value: P0.0
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 540.7, 576, 653.2]
      text: 1 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  - value: P0.1
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 49
      box: [35.9, 561.7, 576, 674.2]
      text: 1 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
  - value: P0.3
    applies_to: [QSOP24]
    evidence:
      page: 54
      box: [35.9, 595.6, 576, 726.9]
      text: 1 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
- key: pin_name.2
  value: VIO
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 225.1, 267.4, 243.7]
    text: 2 | VIO | I/O Supply Power Input
  status: extracted
  alternatives:
  - value: GND
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 653.2, 267.4, 671.7]
      text: 2 | GND | Ground
  - value: P0.0
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 73.3, 576, 185.8]
      text: 2 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  - value: P0.2
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 73.3, 576, 204.6]
      text: 2 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
- key: pin_name.3
  value: VDD
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 243.7, 267.4, 262.2]
    text: 3 | VDD | Supply Power Input
  status: extracted
  alternatives:
  - value: VIO
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 671.7, 267.4, 690.3]
      text: 3 | VIO | I/O Supply Power Input
  - value: GND
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 185.8, 267.4, 204.4]
      text: 3 | GND | Ground
  - value: P0.1
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 204.6, 576, 317.2]
      text: 3 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
- key: pin_name.4
  value: RSTb/C2CK
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 262.2, 267.4, 299.5]
    text: 4 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 690.3, 267.4, 708.8]
      text: 4 | VDD | Supply Power Input
  - value: VDD/VIO
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 204.4, 267.4, 222.9]
      text: 4 | VDD / VIO | Supply Power Input
  - value: P0.0
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 317.2, 576, 429.7]
      text: 4 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
- key: pin_name.5
  value: P3.7/C2D
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 299.5, 267.4, 336.8]
    text: 5 | P3.7 / C2D | Multifunction I/O / C2 Debug Data
  status: extracted
  alternatives:
  - value: RSTb/C2CK
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 708.8, 267.4, 746.1]
      text: 5 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
  - value: RSTb/C2CK
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 222.9, 267.4, 260.2]
      text: 5 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
  - value: GND
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 429.7, 267.4, 448.2]
      text: 5 | GND | Ground
- key: pin_name.6
  value: P3.4
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 336.8, 267.4, 355.3]
    text: 6 | P3.4 | Multifunction I/O
  status: extracted
  alternatives:
  - value: P3.7/C2D
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 73.3, 267.4, 110.6]
      text: 6 | P3.7 / C2D | Multifunction I/O / C2 Debug Data
  - value: P3.0/C2D
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 260.2, 267.4, 297.5]
      text: 6 | P3.0 / C2D | Multifunction I/O / C2 Debug Data
  - value: VDD/VIO
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 448.2, 267.4, 466.7]
      text: 6 | VDD / VIO | Supply Power Input
- key: pin_name.7
  value: P3.3
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 355.3, 576, 373.9]
    text: 7 | P3.3 | Multifunction I/O | DAC3
  status: extracted
  alternatives:
  - value: P3.3
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 110.6, 576, 129.2]
      text: 7 | P3.3 | Multifunction I/O | DAC3
  - value: P2.3
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 297.5, 576, 372.4]
      text: 7 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | DAC3
  - value: RSTb/C2CK
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 466.7, 267.4, 504]
      text: 7 | RSTb / C2CK | Active-low Reset / C2 Debug Clock
- key: pin_name.8
  value: P3.2
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 373.9, 576, 392.4]
    text: 8 | P3.2 | Multifunction I/O | DAC2
  status: extracted
  alternatives:
  - value: P3.2
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 129.2, 576, 147.7]
      text: 8 | P3.2 | Multifunction I/O | DAC2
  - value: P2.2
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 372.4, 576, 447.4]
      text: 8 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU1A.15 CLU2B.14 CLU3A.14 | DAC2
  - value: P3.0/C2D
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 504, 267.4, 541.4]
      text: 8 | P3.0 / C2D | Multifunction I/O / C2 Debug Data
- key: pin_name.9
  value: P3.1
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 392.4, 576, 410.9]
    text: 9 | P3.1 | Multifunction I/O | DAC1
  status: extracted
  alternatives:
  - value: P3.1
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 147.7, 576, 166.2]
      text: 9 | P3.1 | Multifunction I/O | DAC1
  - value: P2.1
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 447.4, 576, 522.3]
      text: 9 | P2.1 | Multifunction I/O | Yes | P2MAT.1 CLU1B.14 CLU2A.15 CLU3B.15 | DAC1
  - value: P2.3
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 541.4, 576, 616.3]
      text: 9 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | DAC3
- key: pin_name.10
  value: P3.0
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 410.9, 576, 429.4]
    text: 10 | P3.0 | Multifunction I/O | DAC0
  status: extracted
  alternatives:
  - value: P3.0
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 166.2, 576, 184.7]
      text: 10 | P3.0 | Multifunction I/O | DAC0
  - value: P2.0
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 522.3, 576, 597.2]
      text: 10 | P2.0 | Multifunction I/O | Yes | P2MAT.0 CLU1A.14 CLU2A.14 CLU3B.14 | DAC0
  - value: P2.2
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 616.3, 576, 691.2]
      text: 10 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU1A.15 CLU2B.14 CLU3A.14 | DAC2
- key: pin_name.11
  value: P2.6
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 429.4, 576, 485.5]
    text: 11 | P2.6 | Multifunction I/O | ADC0.19 CMP1P.8 CMP1N.8
  status: extracted
  alternatives:
  - value: P2.6
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 184.7, 576, 240.8]
      text: 11 | P2.6 | Multifunction I/O | ADC0.19 CMP1P.8 CMP1N.8
  - value: P1.6
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 597.2, 576, 690.9]
      text: 11 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU3OUT CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.11 CMP1P.5 CMP1N.5
  - value: P2.1
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 73.3, 576, 148.2]
      text: 11 | P2.1 | Multifunction I/O | Yes | P2MAT.1 CLU1B.14 CLU2A.15 CLU3B.15 | DAC1
- key: pin_name.12
  value: P2.5
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 485.5, 576, 541.7]
    text: 12 | P2.5 | Multifunction I/O | CLU3OUT | ADC0.18 CMP1P.7 CMP1N.7
  status: extracted
  alternatives:
  - value: P2.5
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 240.8, 576, 297]
      text: 12 | P2.5 | Multifunction I/O | CLU3OUT | ADC0.18 CMP1P.7 CMP1N.7
  - value: P1.5
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 73.3, 576, 167]
      text: 12 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU2OUT CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.10 CMP1P.4 CMP1N.4
  - value: P2.0
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 148.2, 576, 223.2]
      text: 12 | P2.0 | Multifunction I/O | Yes | P2MAT.0 CLU1A.14 CLU2A.14 CLU3B.14 | DAC0
- key: pin_name.13
  value: P2.4
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 541.7, 576, 597.8]
    text: 13 | P2.4 | Multifunction I/O | ADC0.17 CMP1P.6 CMP1N.6
  status: extracted
  alternatives:
  - value: P2.4
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 297, 576, 353.1]
      text: 13 | P2.4 | Multifunction I/O | ADC0.17 CMP1P.6 CMP1N.6
  - value: P1.4
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 167, 576, 260.8]
      text: 13 | P1.4 | Multifunction I/O | Yes | P1MAT.4 I2C0_SCL CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.9 CMP1P.3 CMP1N.3
  - value: P1.7
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 223.2, 576, 298.1]
      text: 13 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.12 CMP1P.6 CMP1N.6
- key: pin_name.14
  value: P2.3
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 597.8, 576, 672.7]
    text: 14 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | ADC0.16 CMP1P.5 CMP1N.5
  status: extracted
  alternatives:
  - value: P2.3
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 353.1, 576, 428]
      text: 14 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | ADC0.16 CMP1P.5 CMP1N.5
  - value: P1.3
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 260.8, 576, 373.3]
      text: 14 | P1.3 | Multifunction I/O | Yes | P1MAT.3 I2C0_SDA CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | CMP1P.2 CMP1N.2
  - value: P1.6
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 298.1, 576, 391.8]
      text: 14 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU3OUT CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.11 CMP1P.5 CMP1N.5
- key: pin_name.15
  value: P2.2
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 73.3, 576, 167]
    text: 15 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU2OUT CLU1A.15 CLU2B.14 CLU3A.14 | ADC0.15 CMP1P.4 CMP1N.4
  status: extracted
  alternatives:
  - value: P2.2
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 428, 576, 521.7]
      text: 15 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU2OUT CLU1A.15 CLU2B.14 CLU3A.14 | ADC0.15 CMP1P.4 CMP1N.4
  - value: GND
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 373.3, 267.4, 391.8]
      text: 15 | GND | Ground
  - value: P1.5
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 391.8, 576, 485.5]
      text: 15 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU2OUT CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.10 CMP1P.4 CMP1N.4
- key: pin_name.16
  value: P2.1
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 167, 576, 260.8]
    text: 16 | P2.1 | Multifunction I/O | Yes | P2MAT.1 I2C0_SCL CLU1B.14 CLU2A.15 CLU3B.15 | ADC0.14 CMP1P.3 CMP1N.3
  status: extracted
  alternatives:
  - value: P2.1
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 521.7, 576, 615.4]
      text: 16 | P2.1 | Multifunction I/O | Yes | P2MAT.1 I2C0_SCL CLU1B.14 CLU2A.15 CLU3B.15 | ADC0.14 CMP1P.3 CMP1N.3
  - value: P1.2
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 391.8, 576, 485.5]
      text: 16 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8
  - value: P1.4
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 485.5, 576, 579.2]
      text: 16 | P1.4 | Multifunction I/O | Yes | P1MAT.4 I2C0_SCL CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.9 CMP1P.3 CMP1N.3
- key: pin_name.17
  value: P2.0
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 260.8, 576, 354.5]
    text: 17 | P2.0 | Multifunction I/O | Yes | P2MAT.0 I2C0_SDA CLU1A.14 CLU2A.14 CLU3B.14 | CMP1P.2 CMP1N.2
  status: extracted
  alternatives:
  - value: P2.0
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 615.4, 576, 709.2]
      text: 17 | P2.0 | Multifunction I/O | Yes | P2MAT.0 I2C0_SDA CLU1A.14 CLU2A.14 CLU3B.14 | CMP1P.2 CMP1N.2
  - value: P1.1
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 485.5, 576, 579.2]
      text: 17 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7
  - value: P1.3
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 579.2, 576, 691.8]
      text: 17 | P1.3 | Multifunction I/O | Yes | P1MAT.3 I2C0_SDA CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | CMP1P.2 CMP1N.2
- key: pin_name.18
  value: P1.7
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 354.5, 576, 429.4]
    text: 18 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.13 CMP0P.9 CMP0N.9
  status: extracted
  alternatives:
  - value: P1.7
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 73.3, 576, 148.2]
      text: 18 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.13 CMP0P.9 CMP0N.9
  - value: P1.0
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 579.2, 576, 673]
      text: 18 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6
  - value: P1.2
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 73.3, 576, 167]
      text: 18 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8
- key: pin_name.19
  value: P1.6
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 429.4, 576, 504.3]
    text: 19 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.12
  status: extracted
  alternatives:
  - value: P1.6
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 148.2, 576, 223.2]
      text: 19 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.12
  - value: P0.7
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 73.3, 576, 204.6]
      text: 19 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU1OUT CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.1 CMP1N.1
  - value: P1.1
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 167, 576, 260.8]
      text: 19 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7
- key: pin_name.20
  value: P1.5
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 504.3, 576, 579.2]
    text: 20 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.11
  status: extracted
  alternatives:
  - value: P1.5
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 223.2, 576, 298.1]
      text: 20 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.11
  - value: P0.6
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 204.6, 576, 336]
      text: 20 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4 CMP1P.0 CMP1N.0
  - value: P1.0
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 260.8, 576, 354.5]
      text: 20 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6
- key: pin_name.21
  value: P1.4
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 579.2, 576, 654.2]
    text: 21 | P1.4 | Multifunction I/O | Yes | P1MAT.4 CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.10
  status: extracted
  alternatives:
  - value: P1.4
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 298.1, 576, 373]
      text: 21 | P1.4 | Multifunction I/O | Yes | P1MAT.4 CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.10
  - value: P0.5
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 336, 576, 467.3]
      text: 21 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
  - value: P0.7
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 354.5, 576, 485.8]
      text: 21 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU1OUT CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.1 CMP1N.1
- key: pin_name.22
  value: P1.3
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 654.2, 576, 747.9]
    text: 22 | P1.3 | Multifunction I/O | Yes | P1MAT.3 CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | ADC0.9
  status: extracted
  alternatives:
  - value: P1.3
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 373, 576, 466.7]
      text: 22 | P1.3 | Multifunction I/O | Yes | P1MAT.3 CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | ADC0.9
  - value: P0.4
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 467.3, 576, 598.6]
      text: 22 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
  - value: P0.6
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 485.8, 576, 617.1]
      text: 22 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4 CMP1P.0 CMP1N.0
- key: pin_name.23
  value: P1.2
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 73.3, 576, 167]
    text: 23 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8 CMP0P.8 CMP0N.8
  status: extracted
  alternatives:
  - value: P1.2
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 466.7, 576, 560.4]
      text: 23 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8 CMP0P.8 CMP0N.8
  - value: P0.3
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 598.6, 576, 729.9]
      text: 23 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
  - value: P0.5
    applies_to: [QSOP24]
    evidence:
      page: 58
      box: [35.9, 73.3, 576, 204.6]
      text: 23 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
- key: pin_name.24
  value: P1.1
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 167, 576, 260.8]
    text: 24 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7 CMP0P.7 CMP0N.7
  status: extracted
  alternatives:
  - value: P1.1
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 560.4, 576, 654.2]
      text: 24 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7 CMP0P.7 CMP0N.7
  - value: P0.2
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 53
      box: [35.9, 73.3, 576, 204.6]
      text: 24 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
  - value: P0.4
    applies_to: [QSOP24]
    evidence:
      page: 58
      box: [35.9, 204.6, 576, 336]
      text: 24 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
- key: pin_name.25
  value: P1.0
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 260.8, 576, 373.3]
    text: 25 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU1OUT CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6 CMP0P.6 CMP0N.6 CMP1P.1 CMP1N.1
  status: extracted
  alternatives:
  - value: P1.0
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 73.3, 576, 185.8]
      text: 25 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU1OUT CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6 CMP0P.6 CMP0N.6 CMP1P.1 CMP1N.1
- key: pin_name.26
  value: P0.7
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 373.3, 576, 485.8]
    text: 26 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.0 CMP1N.0
  status: extracted
  alternatives:
  - value: P0.7
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 185.8, 576, 298.4]
      text: 26 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.0 CMP1N.0
- key: pin_name.27
  value: P0.6
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 485.8, 576, 617.1]
    text: 27 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4
  status: extracted
  alternatives:
  - value: P0.6
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 298.4, 576, 429.7]
      text: 27 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4
- key: pin_name.28
  value: P0.5
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 73.3, 576, 204.6]
    text: 28 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
  status: extracted
  alternatives:
  - value: P0.5
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 429.7, 576, 561]
      text: 28 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
- key: pin_name.29
  value: P0.4
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 204.6, 576, 336]
    text: 29 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
  status: extracted
  alternatives:
  - value: P0.4
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 561, 576, 692.3]
      text: 29 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
- key: pin_name.30
  value: P0.3
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 336, 576, 467.3]
    text: 30 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
  status: extracted
  alternatives:
  - value: P0.3
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 73.3, 576, 204.6]
      text: 30 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
- key: pin_name.31
  value: P0.2
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 467.3, 576, 598.6]
    text: 31 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
  status: extracted
  alternatives:
  - value: P0.2
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 204.6, 576, 336]
      text: 31 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
- key: pin_name.32
  value: P0.1
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 598.6, 576, 711.1]
    text: 32 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
  status: extracted
  alternatives:
  - value: P0.1
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 336, 576, 448.5]
      text: 32 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
- key: pin_type.1
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 112.6, 576, 225.1]
    text: 1 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 540.7, 576, 653.2]
      text: 1 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 49
      box: [35.9, 561.7, 576, 674.2]
      text: 1 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 54
      box: [35.9, 595.6, 576, 726.9]
      text: 1 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
- key: pin_type.2
  value: power
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 225.1, 267.4, 243.7]
    text: 2 | VIO | I/O Supply Power Input
  status: extracted
  alternatives:
  - value: ground
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 653.2, 267.4, 671.7]
      text: 2 | GND | Ground
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 73.3, 576, 185.8]
      text: 2 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 73.3, 576, 204.6]
      text: 2 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
- key: pin_type.3
  value: power
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 243.7, 267.4, 262.2]
    text: 3 | VDD | Supply Power Input
  status: extracted
  alternatives:
  - value: power
    applies_to: [QFP32]
    evidence:
      page: 44
      box: [35.9, 671.7, 267.4, 690.3]
      text: 3 | VIO | I/O Supply Power Input
  - value: ground
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 185.8, 267.4, 204.4]
      text: 3 | GND | Ground
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 204.6, 576, 317.2]
      text: 3 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
- key: pin_type.4
  value: power
  applies_to: [QFP32]
  evidence:
    page: 44
    box: [35.9, 690.3, 267.4, 708.8]
    text: 4 | VDD | Supply Power Input
  status: extracted
  alternatives:
  - value: power
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 204.4, 267.4, 222.9]
      text: 4 | VDD / VIO | Supply Power Input
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 317.2, 576, 429.7]
      text: 4 | P0.0 | Multifunction I/O | Yes | P0MAT.0 INT0.0 INT1.0 CLU0A.8 CLU2A.8 CLU3B.8 | VREF
- key: pin_type.5
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 299.5, 267.4, 336.8]
    text: 5 | P3.7 / C2D | Multifunction I/O / C2 Debug Data
  status: extracted
  alternatives:
  - value: ground
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 429.7, 267.4, 448.2]
      text: 5 | GND | Ground
- key: pin_type.6
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 336.8, 267.4, 355.3]
    text: 6 | P3.4 | Multifunction I/O
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 73.3, 267.4, 110.6]
      text: 6 | P3.7 / C2D | Multifunction I/O / C2 Debug Data
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 260.2, 267.4, 297.5]
      text: 6 | P3.0 / C2D | Multifunction I/O / C2 Debug Data
  - value: power
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 448.2, 267.4, 466.7]
      text: 6 | VDD / VIO | Supply Power Input
- key: pin_type.7
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 355.3, 576, 373.9]
    text: 7 | P3.3 | Multifunction I/O | DAC3
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 110.6, 576, 129.2]
      text: 7 | P3.3 | Multifunction I/O | DAC3
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 297.5, 576, 372.4]
      text: 7 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | DAC3
- key: pin_type.8
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 373.9, 576, 392.4]
    text: 8 | P3.2 | Multifunction I/O | DAC2
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 129.2, 576, 147.7]
      text: 8 | P3.2 | Multifunction I/O | DAC2
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 372.4, 576, 447.4]
      text: 8 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU1A.15 CLU2B.14 CLU3A.14 | DAC2
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 504, 267.4, 541.4]
      text: 8 | P3.0 / C2D | Multifunction I/O / C2 Debug Data
- key: pin_type.9
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 392.4, 576, 410.9]
    text: 9 | P3.1 | Multifunction I/O | DAC1
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 147.7, 576, 166.2]
      text: 9 | P3.1 | Multifunction I/O | DAC1
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 447.4, 576, 522.3]
      text: 9 | P2.1 | Multifunction I/O | Yes | P2MAT.1 CLU1B.14 CLU2A.15 CLU3B.15 | DAC1
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 541.4, 576, 616.3]
      text: 9 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | DAC3
- key: pin_type.10
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 410.9, 576, 429.4]
    text: 10 | P3.0 | Multifunction I/O | DAC0
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 166.2, 576, 184.7]
      text: 10 | P3.0 | Multifunction I/O | DAC0
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 522.3, 576, 597.2]
      text: 10 | P2.0 | Multifunction I/O | Yes | P2MAT.0 CLU1A.14 CLU2A.14 CLU3B.14 | DAC0
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 55
      box: [35.9, 616.3, 576, 691.2]
      text: 10 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU1A.15 CLU2B.14 CLU3A.14 | DAC2
- key: pin_type.11
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 429.4, 576, 485.5]
    text: 11 | P2.6 | Multifunction I/O | ADC0.19 CMP1P.8 CMP1N.8
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 184.7, 576, 240.8]
      text: 11 | P2.6 | Multifunction I/O | ADC0.19 CMP1P.8 CMP1N.8
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 50
      box: [35.9, 597.2, 576, 690.9]
      text: 11 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU3OUT CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.11 CMP1P.5 CMP1N.5
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 73.3, 576, 148.2]
      text: 11 | P2.1 | Multifunction I/O | Yes | P2MAT.1 CLU1B.14 CLU2A.15 CLU3B.15 | DAC1
- key: pin_type.12
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 485.5, 576, 541.7]
    text: 12 | P2.5 | Multifunction I/O | CLU3OUT | ADC0.18 CMP1P.7 CMP1N.7
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 240.8, 576, 297]
      text: 12 | P2.5 | Multifunction I/O | CLU3OUT | ADC0.18 CMP1P.7 CMP1N.7
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 73.3, 576, 167]
      text: 12 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU2OUT CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.10 CMP1P.4 CMP1N.4
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 148.2, 576, 223.2]
      text: 12 | P2.0 | Multifunction I/O | Yes | P2MAT.0 CLU1A.14 CLU2A.14 CLU3B.14 | DAC0
- key: pin_type.13
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 541.7, 576, 597.8]
    text: 13 | P2.4 | Multifunction I/O | ADC0.17 CMP1P.6 CMP1N.6
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 297, 576, 353.1]
      text: 13 | P2.4 | Multifunction I/O | ADC0.17 CMP1P.6 CMP1N.6
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 167, 576, 260.8]
      text: 13 | P1.4 | Multifunction I/O | Yes | P1MAT.4 I2C0_SCL CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.9 CMP1P.3 CMP1N.3
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 223.2, 576, 298.1]
      text: 13 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.12 CMP1P.6 CMP1N.6
- key: pin_type.14
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 40
    box: [35.9, 597.8, 576, 672.7]
    text: 14 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | ADC0.16 CMP1P.5 CMP1N.5
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 353.1, 576, 428]
      text: 14 | P2.3 | Multifunction I/O | Yes | P2MAT.3 CLU1B.15 CLU2B.15 CLU3A.15 | ADC0.16 CMP1P.5 CMP1N.5
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 260.8, 576, 373.3]
      text: 14 | P1.3 | Multifunction I/O | Yes | P1MAT.3 I2C0_SDA CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | CMP1P.2 CMP1N.2
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 298.1, 576, 391.8]
      text: 14 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU3OUT CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.11 CMP1P.5 CMP1N.5
- key: pin_type.15
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 73.3, 576, 167]
    text: 15 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU2OUT CLU1A.15 CLU2B.14 CLU3A.14 | ADC0.15 CMP1P.4 CMP1N.4
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 428, 576, 521.7]
      text: 15 | P2.2 | Multifunction I/O | Yes | P2MAT.2 CLU2OUT CLU1A.15 CLU2B.14 CLU3A.14 | ADC0.15 CMP1P.4 CMP1N.4
  - value: ground
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 373.3, 267.4, 391.8]
      text: 15 | GND | Ground
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 391.8, 576, 485.5]
      text: 15 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU2OUT CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.10 CMP1P.4 CMP1N.4
- key: pin_type.16
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 167, 576, 260.8]
    text: 16 | P2.1 | Multifunction I/O | Yes | P2MAT.1 I2C0_SCL CLU1B.14 CLU2A.15 CLU3B.15 | ADC0.14 CMP1P.3 CMP1N.3
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 521.7, 576, 615.4]
      text: 16 | P2.1 | Multifunction I/O | Yes | P2MAT.1 I2C0_SCL CLU1B.14 CLU2A.15 CLU3B.15 | ADC0.14 CMP1P.3 CMP1N.3
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 391.8, 576, 485.5]
      text: 16 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 485.5, 576, 579.2]
      text: 16 | P1.4 | Multifunction I/O | Yes | P1MAT.4 I2C0_SCL CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.9 CMP1P.3 CMP1N.3
- key: pin_type.17
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 260.8, 576, 354.5]
    text: 17 | P2.0 | Multifunction I/O | Yes | P2MAT.0 I2C0_SDA CLU1A.14 CLU2A.14 CLU3B.14 | CMP1P.2 CMP1N.2
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 45
      box: [35.9, 615.4, 576, 709.2]
      text: 17 | P2.0 | Multifunction I/O | Yes | P2MAT.0 I2C0_SDA CLU1A.14 CLU2A.14 CLU3B.14 | CMP1P.2 CMP1N.2
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 485.5, 576, 579.2]
      text: 17 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 56
      box: [35.9, 579.2, 576, 691.8]
      text: 17 | P1.3 | Multifunction I/O | Yes | P1MAT.3 I2C0_SDA CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | CMP1P.2 CMP1N.2
- key: pin_type.18
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 354.5, 576, 429.4]
    text: 18 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.13 CMP0P.9 CMP0N.9
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 73.3, 576, 148.2]
      text: 18 | P1.7 | Multifunction I/O | Yes | P1MAT.7 CLU0B.15 CLU1B.13 CLU2A.13 | ADC0.13 CMP0P.9 CMP0N.9
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 51
      box: [35.9, 579.2, 576, 673]
      text: 18 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 73.3, 576, 167]
      text: 18 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8
- key: pin_type.19
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 429.4, 576, 504.3]
    text: 19 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.12
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 148.2, 576, 223.2]
      text: 19 | P1.6 | Multifunction I/O | Yes | P1MAT.6 CLU0A.15 CLU1B.12 CLU2A.12 | ADC0.12
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 73.3, 576, 204.6]
      text: 19 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU1OUT CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.1 CMP1N.1
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 167, 576, 260.8]
      text: 19 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7
- key: pin_type.20
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 504.3, 576, 579.2]
    text: 20 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.11
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 223.2, 576, 298.1]
      text: 20 | P1.5 | Multifunction I/O | Yes | P1MAT.5 CLU0B.14 CLU1A.13 CLU2B.13 | ADC0.11
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 204.6, 576, 336]
      text: 20 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4 CMP1P.0 CMP1N.0
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 260.8, 576, 354.5]
      text: 20 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6
- key: pin_type.21
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 579.2, 576, 654.2]
    text: 21 | P1.4 | Multifunction I/O | Yes | P1MAT.4 CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.10
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 298.1, 576, 373]
      text: 21 | P1.4 | Multifunction I/O | Yes | P1MAT.4 CLU0A.14 CLU1A.12 CLU2B.12 | ADC0.10
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 336, 576, 467.3]
      text: 21 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 354.5, 576, 485.8]
      text: 21 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU1OUT CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.1 CMP1N.1
- key: pin_type.22
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 41
    box: [35.9, 654.2, 576, 747.9]
    text: 22 | P1.3 | Multifunction I/O | Yes | P1MAT.3 CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | ADC0.9
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 373, 576, 466.7]
      text: 22 | P1.3 | Multifunction I/O | Yes | P1MAT.3 CLU0B.13 CLU1B.11 CLU2B.11 CLU3A.13 | ADC0.9
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 467.3, 576, 598.6]
      text: 22 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 57
      box: [35.9, 485.8, 576, 617.1]
      text: 22 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4 CMP1P.0 CMP1N.0
- key: pin_type.23
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 73.3, 576, 167]
    text: 23 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8 CMP0P.8 CMP0N.8
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 466.7, 576, 560.4]
      text: 23 | P1.2 | Multifunction I/O | Yes | P1MAT.2 CLU0A.13 CLU1A.11 CLU2B.10 CLU3A.12 | ADC0.8 CMP0P.8 CMP0N.8
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 52
      box: [35.9, 598.6, 576, 729.9]
      text: 23 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 58
      box: [35.9, 73.3, 576, 204.6]
      text: 23 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
- key: pin_type.24
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 167, 576, 260.8]
    text: 24 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7 CMP0P.7 CMP0N.7
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 46
      box: [35.9, 560.4, 576, 654.2]
      text: 24 | P1.1 | Multifunction I/O | Yes | P1MAT.1 CLU0B.12 CLU1B.10 CLU2A.11 CLU3B.13 | ADC0.7 CMP0P.7 CMP0N.7
  - value: bidirectional
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 53
      box: [35.9, 73.3, 576, 204.6]
      text: 24 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
  - value: bidirectional
    applies_to: [QSOP24]
    evidence:
      page: 58
      box: [35.9, 204.6, 576, 336]
      text: 24 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
- key: pin_type.25
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 260.8, 576, 373.3]
    text: 25 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU1OUT CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6 CMP0P.6 CMP0N.6 CMP1P.1 CMP1N.1
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 73.3, 576, 185.8]
      text: 25 | P1.0 | Multifunction I/O | Yes | P1MAT.0 CLU1OUT CLU0A.12 CLU1A.10 CLU2A.10 CLU3B.12 | ADC0.6 CMP0P.6 CMP0N.6 CMP1P.1 CMP1N.1
- key: pin_type.26
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 373.3, 576, 485.8]
    text: 26 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.0 CMP1N.0
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 185.8, 576, 298.4]
      text: 26 | P0.7 | Multifunction I/O | Yes | P0MAT.7 INT0.7 INT1.7 CLU0B.11 CLU1B.9 CLU3A.11 | ADC0.5 CMP0P.5 CMP0N.5 CMP1P.0 CMP1N.0
- key: pin_type.27
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 42
    box: [35.9, 485.8, 576, 617.1]
    text: 27 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 298.4, 576, 429.7]
      text: 27 | P0.6 | Multifunction I/O | Yes | P0MAT.6 CNVSTR INT0.6 INT1.6 CLU0A.11 CLU1B.8 CLU3A.10 | ADC0.4 CMP0P.4 CMP0N.4
- key: pin_type.28
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 73.3, 576, 204.6]
    text: 28 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 429.7, 576, 561]
      text: 28 | P0.5 | Multifunction I/O | Yes | P0MAT.5 INT0.5 INT1.5 UART0_RX CLU0B.10 CLU1A.9 CLU3B.11 | ADC0.3 CMP0P.3 CMP0N.3
- key: pin_type.29
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 204.6, 576, 336]
    text: 29 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 47
      box: [35.9, 561, 576, 692.3]
      text: 29 | P0.4 | Multifunction I/O | Yes | P0MAT.4 INT0.4 INT1.4 UART0_TX CLU0A.10 CLU1A.8 CLU3B.10 | ADC0.2 CMP0P.2 CMP0N.2
- key: pin_type.30
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 336, 576, 467.3]
    text: 30 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 73.3, 576, 204.6]
      text: 30 | P0.3 | Multifunction I/O | Yes | P0MAT.3 EXTCLK INT0.3 INT1.3 CLU0B.9 CLU2B.9 CLU3A.9 | EXTOSC
- key: pin_type.31
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 467.3, 576, 598.6]
    text: 31 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 204.6, 576, 336]
      text: 31 | P0.2 | Multifunction I/O | Yes | P0MAT.2 INT0.2 INT1.2 CLU0OUT CLU0A.9 CLU2B.8 CLU3A.8 | ADC0.1 CMP0P.1 CMP0N.1
- key: pin_type.32
  value: bidirectional
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 598.6, 576, 711.1]
    text: 32 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFP32]
    evidence:
      page: 48
      box: [35.9, 336, 576, 448.5]
      text: 32 | P0.1 | Multifunction I/O | Yes | P0MAT.1 INT0.1 INT1.1 CLU0B.8 CLU2A.9 CLU3B.9 | ADC0.0 CMP0P.0 CMP0N.0 AGND
- key: pin_type.EP
  value: ground
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 43
    box: [35.9, 711.1, 267.4, 729.6]
    text: Center | GND | Ground
  status: extracted
  alternatives:
  - value: ground
    applies_to: [EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
    evidence:
      page: 53
      box: [35.9, 204.6, 267.4, 223.2]
      text: Center | GND | Ground
- key: pin_rating.2
  min: -0.3
  max: VDD+0.3
  unit: V
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 36
    box: [35.9, 225.9, 576, 245.8]
    text: Voltage on VIO^2 | VIO | GND-0.3 | VDD+0.3 | V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 4.2
  unit: V
  applies_to: [EFM8LB12F64E-C-QFN32, EFM8LB12F32E-C-QFN32, EFM8LB11F32E-C-QFN32, EFM8LB11F16E-C-QFN32, EFM8LB10F16E-C-QFN32]
  evidence:
    page: 36
    box: [35.9, 206.1, 576, 225.9]
    text: Voltage on VDD | VDD | GND-0.3 | 4.2 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: VDD+0.3
    unit: V
    applies_to: [QFP32]
    evidence:
      page: 36
      box: [35.9, 225.9, 576, 245.8]
      text: Voltage on VIO^2 | VIO | GND-0.3 | VDD+0.3 | V
- key: pin_rating.4
  min: -0.3
  max: 4.2
  unit: V
  applies_to: [QFP32, EFM8LB12F64E-C-QFN24, EFM8LB12F32E-C-QFN24, EFM8LB11F32E-C-QFN24, EFM8LB11F16E-C-QFN24, EFM8LB10F16E-C-QFN24]
  evidence:
    page: 36
    box: [35.9, 206.1, 576, 225.9]
    text: Voltage on VDD | VDD | GND-0.3 | 4.2 | V
  status: extracted
- key: pin_rating.6
  min: -0.3
  max: 4.2
  unit: V
  applies_to: [QSOP24]
  evidence:
    page: 36
    box: [35.9, 206.1, 576, 225.9]
    text: Voltage on VDD | VDD | GND-0.3 | 4.2 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 4.2
  unit: V
  evidence:
    page: 36
    box: [35.9, 206.1, 576, 225.9]
    text: Voltage on VDD | VDD | GND-0.3 | 4.2 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: 5.8
  unit: V
  conditions: VIO > 3.3 V
  evidence:
    page: 36
    box: [414, 245.8, 576, 265.6]
    text: Voltage on I/O pins or RSTb, excluding P2.0-P2.3 (QFN24 and… | VIN | GND-0.3 | 5.8 | V
  status: extracted
  alternatives:
  - min: -0.3
    max: VDD+0.3
    unit: V
    evidence:
      page: 36
      box: [35.9, 285.9, 576, 326.1]
      text: Voltage on P2.0-P2.3 (QFN24 and QSOP24) or P3.0-P3.3 (QFN32… | VIN | GND-0.3 | VDD+0.3 | V
- key: rating.operating_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 18
    box: [35.9, 279.4, 576, 299.2]
    text: Operating Ambient Temperature | TA | -40 | — | 105 | °C
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 36
    box: [35.9, 186.4, 576, 206.1]
    text: Storage Temperature | TSTG | -65 | 150 | °C
  status: extracted
- key: electrical.supply
  min: 2.2
  max: 3.6
  unit: V
  evidence:
    page: 18
    box: [35.9, 200.2, 576, 220]
    text: Operating Supply Voltage on VDD | VDD | 2.2 | — | 3.6 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 18
    box: [35.9, 279.4, 576, 299.2]
    text: Operating Ambient Temperature | TA | -40 | — | 105 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: VDD=VIO
  evidence:
    page: 32
    box: [35.9, 350.8, 576, 389.4]
    text: Input High Voltage | VIH | 0.7 x VIO | — | — | V
  status: extracted
- key: electrical.vil
  max: 0.3*VDD
  unit: V
  conditions: VDD=VIO
  evidence:
    page: 32
    box: [35.9, 389.4, 576, 428]
    text: Input Low Voltage | VIL | — | — | 0.3 x VIO | V
  status: extracted
- key: electrical.voh
  min: VDD-0.7
  unit: V
  conditions: VDD=VIO; IOH = -7 mA, VIO ≥ 3.0 V
  evidence:
    page: 32
    box: [379.6, 112.6, 576, 132.4]
    text: Output High Voltage (High Drive) | VOH | VIO - 0.7 | — | — | V
  status: extracted
  alternatives:
  - min: 0.8*VDD
    unit: V
    conditions: VDD=VIO; IOH = -3.3 mA, 2.2 V ≤ VIO < 3.0 V IOH = -1.8 mA, 1.71 V ≤ VIO < 2.2 V
    evidence:
      page: 32
      box: [35.9, 112.6, 576, 172.2]
      text: Output High Voltage (High Drive) | VOH | VIO x 0.8 | — | — | V
- key: electrical.vol
  max: 0.6
  unit: V
  conditions: IOL = 13.5 mA, VIO ≥ 3.0 V
  evidence:
    page: 32
    box: [379.6, 172.2, 576, 191.9]
    text: Output Low Voltage (High Drive) | VOL | — | — | 0.6 | V
  status: extracted
  alternatives:
  - max: 0.2*VDD
    unit: V
    conditions: VDD=VIO; IOL = 7 mA, 2.2 V ≤ VIO < 3.0 V IOL = 3.6 mA, 1.71 V ≤ VIO < 2.2 V
    evidence:
      page: 32
      box: [35.9, 172.2, 576, 231.7]
      text: Output Low Voltage (High Drive) | VOL | — | — | VIO x 0.2 | V
- key: electrical.hysteresis
  typ: 4.0E-4
  unit: V
  conditions: CPHYP = 00
  evidence:
    page: 30
    box: [379.6, 186.7, 576, 205.2]
    text: Positive Hysteresis Mode 0 (CPMD = 00) | HYSCP+ | — | 0.4 | — | mV
  status: extracted
  alternatives:
  - typ: 0.008
    unit: V
    conditions: CPHYP = 01
    evidence:
      page: 30
      box: [379.6, 205.2, 576, 223.7]
      text: Positive Hysteresis Mode 0 (CPMD = 00) | HYSCP+ | — | 8 | — | mV
  - typ: 0.016
    unit: V
    conditions: CPHYP = 10
    evidence:
      page: 30
      box: [379.6, 223.7, 576, 242.3]
      text: Positive Hysteresis Mode 0 (CPMD = 00) | HYSCP+ | — | 16 | — | mV
  - typ: 0.032
    unit: V
    conditions: CPHYP = 11
    evidence:
      page: 30
      box: [379.6, 242.3, 576, 260.8]
      text: Positive Hysteresis Mode 0 (CPMD = 00) | HYSCP+ | — | 32 | — | mV
  - typ: -4.0E-4
    unit: V
    conditions: CPHYN = 00
    evidence:
      page: 30
      box: [379.6, 260.8, 576, 279.3]
      text: Negative Hysteresis Mode 0 (CPMD = 00) | HYSCP- | — | -0.4 | — | mV
  - typ: -0.008
    unit: V
    conditions: CPHYN = 01
    evidence:
      page: 30
      box: [379.6, 279.3, 576, 297.8]
      text: Negative Hysteresis Mode 0 (CPMD = 00) | HYSCP- | — | -8 | — | mV
  - typ: -0.016
    unit: V
    conditions: CPHYN = 10
    evidence:
      page: 30
      box: [379.6, 297.8, 576, 316.3]
      text: Negative Hysteresis Mode 0 (CPMD = 00) | HYSCP- | — | -16 | — | mV
  - typ: -0.032
    unit: V
    conditions: CPHYN = 11
    evidence:
      page: 30
      box: [379.6, 316.3, 576, 334.9]
      text: Negative Hysteresis Mode 0 (CPMD = 00) | HYSCP- | — | -32 | — | mV
  - typ: 5.0E-4
    unit: V
    conditions: CPHYP = 00
    evidence:
      page: 30
      box: [379.6, 334.9, 576, 353.4]
      text: Positive Hysteresis Mode 1 (CPMD = 01) | HYSCP+ | — | 0.5 | — | mV
- key: electrical.input_current
  typ: 5
  unit: µA
  conditions: ADC Sample Rate = 1 Msps; VREF = 3.0 V
  evidence:
    page: 27
    box: [35.9, 611.4, 576, 640.7]
    text: Input Current | IEXTREF | — | 5 | — | μA
  status: extracted
- key: electrical.quiescent_current
  typ: 12.9
  max: 15
  unit: mA
  conditions: FSYSCLK = 72 MHz (HFOSC1)^2
  evidence:
    page: 19
    box: [379.6, 131.1, 576, 152.3]
    text: Normal Mode-Full speed with code executing from flash | IDD | — | 12.9 | 15 | mA
  status: extracted
  alternatives:
  - typ: 4.2
    max: 5
    unit: mA
    conditions: FSYSCLK = 24.5 MHz (HFOSC0)^2
    evidence:
      page: 19
      box: [379.6, 152.3, 576, 173.5]
      text: Normal Mode-Full speed with code executing from flash | IDD | — | 4.2 | 5 | mA
  - typ: 0.625
    max: 1.05
    unit: mA
    conditions: FSYSCLK = 1.53 MHz (HFOSC0)^2
    evidence:
      page: 19
      box: [379.6, 173.5, 576, 194.6]
      text: Normal Mode-Full speed with code executing from flash | IDD | — | 625 | 1050 | μA
  - typ: 0.155
    max: 0.575
    unit: mA
    conditions: FSYSCLK = 80 kHz^3
    evidence:
      page: 19
      box: [379.6, 194.6, 576, 215.8]
      text: Normal Mode-Full speed with code executing from flash | IDD | — | 155 | 575 | μA
  - typ: 9.6
    max: 11.1
    unit: mA
    conditions: FSYSCLK = 72 MHz (HFOSC1)^2
    evidence:
      page: 19
      box: [379.6, 215.8, 576, 236.9]
      text: Idle Mode-Core halted with periph- erals running | IDD | — | 9.6 | 11.1 | mA
  - typ: 3.14
    max: 3.8
    unit: mA
    conditions: FSYSCLK = 24.5 MHz (HFOSC0)^2
    evidence:
      page: 19
      box: [379.6, 236.9, 576, 258.1]
      text: Idle Mode-Core halted with periph- erals running | IDD | — | 3.14 | 3.8 | mA
  - typ: 0.52
    max: 0.95
    unit: mA
    conditions: FSYSCLK = 1.53 MHz (HFOSC0)^2
    evidence:
      page: 19
      box: [379.6, 258.1, 576, 279.3]
      text: Idle Mode-Core halted with periph- erals running | IDD | — | 520 | 950 | μA
  - typ: 0.135
    max: 0.55
    unit: mA
    conditions: FSYSCLK = 80 kHz^3
    evidence:
      page: 19
      box: [379.6, 279.3, 576, 300.4]
      text: Idle Mode-Core halted with periph- erals running | IDD | — | 135 | 550 | μA
  - typ: 0.125
    max: 0.545
    unit: mA
    conditions: LFO Running
    evidence:
      page: 19
      box: [379.6, 300.4, 576, 318.9]
      text: Suspend Mode-Core halted and high frequency clocks stopped,… | IDD | — | 125 | 545 | μA
- key: switching.oscillator
  min: 24000
  typ: 24500
  max: 25000
  unit: kHz
  conditions: Full Temperature and Supply Range
  evidence:
    page: 22
    box: [35.9, 319.2, 576, 348.5]
    text: Oscillator Frequency | fHFOSC0 | 24 | 24.5 | 25 | MHz
  status: extracted
  alternatives:
  - min: 70500
    typ: 72000
    max: 73500
    unit: kHz
    conditions: Full Temperature and Supply Range
    evidence:
      page: 22
      box: [35.9, 418.6, 576, 447.9]
      text: Oscillator Frequency | fHFOSC1 | 70.5 | 72 | 73.5 | MHz
  - min: 75
    typ: 80
    max: 85
    unit: kHz
    conditions: Full Temperature and Supply Range
    evidence:
      page: 22
      box: [35.9, 518, 576, 547.3]
      text: Oscillator Frequency | fLFOSC | 75 | 80 | 85 | kHz
- key: switching.delay
  min: 3000000
  typ: 10000000
  max: 31000000
  unit: ns
  conditions: Relative to VDD > VPOR
  evidence:
    page: 21
    box: [35.9, 190.4, 576, 210.2]
    text: Reset Delay from POR | tPOR | 3 | 10 | 31 | ms
  status: extracted
  alternatives:
  - typ: 50000
    unit: ns
    conditions: Time between release of reset source and code execution
    evidence:
      page: 21
      box: [35.9, 210.2, 576, 239.5]
      text: Reset Delay from non-POR source | tRST | — | 50 | — | μs
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
