partproof_record: 1
mpn: MKL02Z
revision: '4'
source: {name: kl02.pdf, sha256: fcc1e8740c1f0417c818d0d30258fa9ce630f0d92618e9f4cf174f3aa7618071}
variants:
- {mpn: MKL02Z8VFG4, package: QFN-16}
- {mpn: MKL02Z16VFG4, package: QFN-16}
- {mpn: MKL02Z32VFG4, package: QFN-16}
- {mpn: MKL02Z16VFK4, package: QFN-24}
- {mpn: MKL02Z32VFK4, package: QFN-24}
- {mpn: MKL02Z16VFM4, package: QFN-32}
- {mpn: MKL02Z32VFM4, package: QFN-32}
parameters:
- key: mpn
  value: MKL02Z
  evidence:
    page: 1
    box: [426.8, 117.5, 518.2, 130.4]
    text: MKL02ZxxVFG4
  status: extracted
- key: revision
  value: '4'
  evidence:
    page: 1
    box: [493, 48.3, 558, 59]
    text: KL02P32M48SF0 Rev 4 08/2014
  status: extracted
- key: category
  value: mcu
  evidence:
    page: 1
    box: [72, 129.8, 272.3, 140.5]
    text: Based Microcontroller
  status: extracted
- key: package.name
  value: QFN-16
  applies_to: [QFN-16]
  evidence:
    page: 40
    box: [327.9, 442.8, 540, 480.2]
    text: FG = 16 QFN (3 mm x 3 mm)
  status: extracted
  alternatives:
  - value: QFN-24
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 40
      box: [327.9, 442.8, 540, 480.2]
      text: FK = 24 QFN (4 mm x 4 mm)
  - value: QFN-32
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 40
      box: [327.9, 442.8, 540, 480.2]
      text: FM = 32 QFN (5 mm x 5 mm)
- key: package.pins
  value: '16'
  applies_to: [QFN-16]
  evidence:
    page: 40
    box: [327.9, 442.8, 540, 480.2]
    text: FG = 16 QFN (3 mm x 3 mm)
  status: extracted
  alternatives:
  - value: '24'
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 40
      box: [327.9, 442.8, 540, 480.2]
      text: FK = 24 QFN (4 mm x 4 mm)
  - value: '32'
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 40
      box: [327.9, 442.8, 540, 480.2]
      text: FM = 32 QFN (5 mm x 5 mm)
- key: pin.1
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 98.5, 540, 136]
    text: 1 | 1 | — | PTB6/ IRQ_2/ LPTMR0_ALT3 | DISABLED | PTB6/ IRQ_2/ LPTMR0_ALT3 | TPM1_CH1 | TPM_CLKIN1
  status: extracted
- key: pin.2
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 136, 468.3, 162.5]
    text: 2 | 2 | — | PTB7/ IRQ_3 | DISABLED | PTB7/ IRQ_3 | TPM1_CH0
  status: extracted
- key: pin.3
  value: VDD
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 162.5, 324.9, 178]
    text: 3 | 3 | 1 | VDD | VDD | VDD
  status: extracted
- key: pin.4
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 178, 324.9, 193.5]
    text: 4 | 3 | 1 | VREFH | VREFH | VREFH
  status: extracted
- key: pin.5
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 193.5, 324.9, 209]
    text: 5 | 4 | 2 | VREFL | VREFL | VREFL
  status: extracted
- key: pin.6
  value: GND
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 209, 324.9, 224.5]
    text: 6 | 4 | 2 | VSS | VSS | VSS
  status: extracted
- key: pin.7
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 224.5, 540, 240]
    text: 7 | 5 | 3 | PTA3 | EXTAL0 | EXTAL0 | PTA3 | I2C0_SCL | I2C1_SDA
  status: extracted
- key: pin.8
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 240, 540, 255.5]
    text: 8 | 6 | 4 | PTA4 | XTAL0 | XTAL0 | PTA4 | I2C0_SDA | I2C1_SCL
  status: extracted
- key: pin.9
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 255.5, 540, 271]
    text: 9 | 7 | 5 | PTA5 | DISABLED | PTA5 | TPM0_CH1 | SPI0_SS_b
  status: extracted
- key: pin.10
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 271, 540, 286.5]
    text: 10 | 8 | 6 | PTA6 | DISABLED | PTA6 | TPM0_CH0 | SPI0_MISO
  status: extracted
- key: pin.11
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 286.5, 396.6, 302]
    text: 11 | — | — | PTB8 | ADC0_SE11 | ADC0_SE11 | PTB8
  status: extracted
- key: pin.12
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 302, 396.6, 317.5]
    text: 12 | — | — | PTB9 | ADC0_SE10 | ADC0_SE10 | PTB9
  status: extracted
- key: pin.13
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 317.5, 468.3, 333]
    text: 13 | 9 | — | PTB10 | ADC0_SE9 | ADC0_SE9 | PTB10 | TPM0_CH1
  status: extracted
- key: pin.14
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 333, 468.3, 348.5]
    text: 14 | 10 | — | PTB11 | ADC0_SE8 | ADC0_SE8 | PTB11 | TPM0_CH0
  status: extracted
- key: pin.15
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 348.5, 540, 375]
    text: 15 | 11 | 7 | PTA7/ IRQ_4 | ADC0_SE7 | ADC0_SE7 | PTA7/ IRQ_4 | SPI0_MISO | SPI0_MOSI
  status: extracted
- key: pin.16
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 375, 540, 401.5]
    text: 16 | 12 | 8 | PTB0/ IRQ_5 | ADC0_SE6 | ADC0_SE6 | PTB0/ IRQ_5 | EXTRG_IN | SPI0_SCK
  status: extracted
- key: pin.17
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 401.5, 540, 428]
    text: 17 | 13 | 9 | PTB1/ IRQ_6 | ADC0_SE5/ CMP0_IN3 | ADC0_SE5/ CMP0_IN3 | PTB1/ IRQ_6 | UART0_TX | UART0_RX
  status: extracted
- key: pin.18
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 428, 540, 454.5]
    text: 18 | 14 | 10 | PTB2/ IRQ_7 | ADC0_SE4 | ADC0_SE4 | PTB2/ IRQ_7 | UART0_RX | UART0_TX
  status: extracted
- key: pin.19
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 454.5, 468.3, 470]
    text: 19 | 15 | — | PTA8 | ADC0_SE3 | ADC0_SE3 | PTA8 | I2C1_SCL
  status: extracted
- key: pin.20
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 470, 468.3, 485.5]
    text: 20 | 16 | — | PTA9 | ADC0_SE2 | ADC0_SE2 | PTA9 | I2C1_SDA
  status: extracted
- key: pin.21
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 485.5, 396.6, 512]
    text: 21 | — | — | PTA10/ IRQ_8 | DISABLED | PTA10/ IRQ_8
  status: extracted
- key: pin.22
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 512, 396.6, 538.5]
    text: 22 | — | — | PTA11/ IRQ_9 | DISABLED | PTA11/ IRQ_9
  status: extracted
- key: pin.23
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 538.5, 540, 565]
    text: 23 | 17 | 11 | PTB3/ IRQ_10 | DISABLED | PTB3/ IRQ_10 | I2C0_SCL | UART0_TX
  status: extracted
- key: pin.24
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 565, 540, 591.5]
    text: 24 | 18 | 12 | PTB4/ IRQ_11 | DISABLED | PTB4/ IRQ_11 | I2C0_SDA | UART0_RX
  status: extracted
- key: pin.25
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 591.5, 540, 618]
    text: 25 | 19 | 13 | PTB5/ IRQ_12 | NMI_b | ADC0_SE1/ CMP0_IN1 | PTB5/ IRQ_12 | TPM1_CH1 | NMI_b
  status: extracted
- key: pin.26
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 618, 540, 655.5]
    text: 26 | 20 | — | PTA12/ IRQ_13/ LPTMR0_ALT2 | ADC0_SE0/ CMP0_IN0 | ADC0_SE0/ CMP0_IN0 | PTA12/ IRQ_13/ LPTMR0_ALT2 | TPM1_CH0 | TPM_CLKIN0
  status: extracted
- key: pin.27
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 655.5, 396.6, 671]
    text: 27 | — | — | PTA13 | DISABLED | PTA13
  status: extracted
- key: pin.28
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 671, 396.6, 686.5]
    text: 28 | — | — | PTB12 | DISABLED | PTB12
  status: extracted
- key: pin.29
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 686.5, 468.3, 702]
    text: 29 | 21 | — | PTB13 | ADC0_SE13 | ADC0_SE13 | PTB13 | TPM1_CH1
  status: extracted
- key: pin.30
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 98.5, 567, 125]
    text: 30 | 22 | 14 | PTA0/ IRQ_0 | SWD_CLK | ADC0_SE12/ CMP0_IN2 | PTA0/ IRQ_0 | TPM1_CH0 | SWD_CLK
  status: extracted
- key: pin.31
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 125, 567, 162.5]
    text: 31 | 23 | 15 | PTA1/ IRQ_1/ LPTMR0_ALT1 | RESET_b | PTA1/ IRQ_1/ LPTMR0_ALT1 | TPM_CLKIN0 | RESET_b
  status: extracted
- key: pin.32
  value: OTHER
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 162.5, 567, 178]
    text: 32 | 24 | 16 | PTA2 | SWD_DIO | PTA2 | CMP0_OUT | SWD_DIO
  status: extracted
- key: pin_name.1
  value: VDD/VREFH
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 162.5, 324.9, 178]
    text: 3 | 3 | 1 | VDD | VDD | VDD
  status: extracted
  alternatives:
  - value: PTB6/IRQ_2/LPTMR0_ALT3
    applies_to: [QFN-24, QFN-32]
    evidence:
      page: 36
      box: [44.8, 98.5, 540, 136]
      text: 1 | 1 | — | PTB6/ IRQ_2/ LPTMR0_ALT3 | DISABLED | PTB6/ IRQ_2/ LPTMR0_ALT3 | TPM1_CH1 | TPM_CLKIN1
- key: pin_name.2
  value: VREFL/VSS
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 193.5, 324.9, 209]
    text: 5 | 4 | 2 | VREFL | VREFL | VREFL
  status: extracted
  alternatives:
  - value: PTB7/IRQ_3
    applies_to: [QFN-24, QFN-32]
    evidence:
      page: 36
      box: [44.8, 136, 468.3, 162.5]
      text: 2 | 2 | — | PTB7/ IRQ_3 | DISABLED | PTB7/ IRQ_3 | TPM1_CH0
- key: pin_name.3
  value: PTA3
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 224.5, 540, 240]
    text: 7 | 5 | 3 | PTA3 | EXTAL0 | EXTAL0 | PTA3 | I2C0_SCL | I2C1_SDA
  status: extracted
  alternatives:
  - value: VDD/VREFH
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 162.5, 324.9, 178]
      text: 3 | 3 | 1 | VDD | VDD | VDD
  - value: VDD
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 162.5, 324.9, 178]
      text: 3 | 3 | 1 | VDD | VDD | VDD
- key: pin_name.4
  value: PTA4
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 240, 540, 255.5]
    text: 8 | 6 | 4 | PTA4 | XTAL0 | XTAL0 | PTA4 | I2C0_SDA | I2C1_SCL
  status: extracted
  alternatives:
  - value: VREFL/VSS
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 193.5, 324.9, 209]
      text: 5 | 4 | 2 | VREFL | VREFL | VREFL
  - value: VREFH
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 178, 324.9, 193.5]
      text: 4 | 3 | 1 | VREFH | VREFH | VREFH
- key: pin_name.5
  value: PTA5
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 255.5, 540, 271]
    text: 9 | 7 | 5 | PTA5 | DISABLED | PTA5 | TPM0_CH1 | SPI0_SS_b
  status: extracted
  alternatives:
  - value: PTA3
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 224.5, 540, 240]
      text: 7 | 5 | 3 | PTA3 | EXTAL0 | EXTAL0 | PTA3 | I2C0_SCL | I2C1_SDA
  - value: VREFL
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 193.5, 324.9, 209]
      text: 5 | 4 | 2 | VREFL | VREFL | VREFL
- key: pin_name.6
  value: PTA6
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 271, 540, 286.5]
    text: 10 | 8 | 6 | PTA6 | DISABLED | PTA6 | TPM0_CH0 | SPI0_MISO
  status: extracted
  alternatives:
  - value: PTA4
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 240, 540, 255.5]
      text: 8 | 6 | 4 | PTA4 | XTAL0 | XTAL0 | PTA4 | I2C0_SDA | I2C1_SCL
  - value: VSS
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 209, 324.9, 224.5]
      text: 6 | 4 | 2 | VSS | VSS | VSS
- key: pin_name.7
  value: PTA7/IRQ_4
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 348.5, 540, 375]
    text: 15 | 11 | 7 | PTA7/ IRQ_4 | ADC0_SE7 | ADC0_SE7 | PTA7/ IRQ_4 | SPI0_MISO | SPI0_MOSI
  status: extracted
  alternatives:
  - value: PTA5
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 255.5, 540, 271]
      text: 9 | 7 | 5 | PTA5 | DISABLED | PTA5 | TPM0_CH1 | SPI0_SS_b
  - value: PTA3
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 224.5, 540, 240]
      text: 7 | 5 | 3 | PTA3 | EXTAL0 | EXTAL0 | PTA3 | I2C0_SCL | I2C1_SDA
- key: pin_name.8
  value: PTB0/IRQ_5
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 375, 540, 401.5]
    text: 16 | 12 | 8 | PTB0/ IRQ_5 | ADC0_SE6 | ADC0_SE6 | PTB0/ IRQ_5 | EXTRG_IN | SPI0_SCK
  status: extracted
  alternatives:
  - value: PTA6
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 271, 540, 286.5]
      text: 10 | 8 | 6 | PTA6 | DISABLED | PTA6 | TPM0_CH0 | SPI0_MISO
  - value: PTA4
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 240, 540, 255.5]
      text: 8 | 6 | 4 | PTA4 | XTAL0 | XTAL0 | PTA4 | I2C0_SDA | I2C1_SCL
- key: pin_name.9
  value: PTB1/IRQ_6
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 401.5, 540, 428]
    text: 17 | 13 | 9 | PTB1/ IRQ_6 | ADC0_SE5/ CMP0_IN3 | ADC0_SE5/ CMP0_IN3 | PTB1/ IRQ_6 | UART0_TX | UART0_RX
  status: extracted
  alternatives:
  - value: PTB10
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 317.5, 468.3, 333]
      text: 13 | 9 | — | PTB10 | ADC0_SE9 | ADC0_SE9 | PTB10 | TPM0_CH1
  - value: PTA5
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 255.5, 540, 271]
      text: 9 | 7 | 5 | PTA5 | DISABLED | PTA5 | TPM0_CH1 | SPI0_SS_b
- key: pin_name.10
  value: PTB2/IRQ_7
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 428, 540, 454.5]
    text: 18 | 14 | 10 | PTB2/ IRQ_7 | ADC0_SE4 | ADC0_SE4 | PTB2/ IRQ_7 | UART0_RX | UART0_TX
  status: extracted
  alternatives:
  - value: PTB11
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 333, 468.3, 348.5]
      text: 14 | 10 | — | PTB11 | ADC0_SE8 | ADC0_SE8 | PTB11 | TPM0_CH0
  - value: PTA6
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 271, 540, 286.5]
      text: 10 | 8 | 6 | PTA6 | DISABLED | PTA6 | TPM0_CH0 | SPI0_MISO
- key: pin_name.11
  value: PTB3/IRQ_10
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 538.5, 540, 565]
    text: 23 | 17 | 11 | PTB3/ IRQ_10 | DISABLED | PTB3/ IRQ_10 | I2C0_SCL | UART0_TX
  status: extracted
  alternatives:
  - value: PTA7/IRQ_4
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 348.5, 540, 375]
      text: 15 | 11 | 7 | PTA7/ IRQ_4 | ADC0_SE7 | ADC0_SE7 | PTA7/ IRQ_4 | SPI0_MISO | SPI0_MOSI
  - value: PTB8
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 286.5, 396.6, 302]
      text: 11 | — | — | PTB8 | ADC0_SE11 | ADC0_SE11 | PTB8
- key: pin_name.12
  value: PTB4/IRQ_11
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 565, 540, 591.5]
    text: 24 | 18 | 12 | PTB4/ IRQ_11 | DISABLED | PTB4/ IRQ_11 | I2C0_SDA | UART0_RX
  status: extracted
  alternatives:
  - value: PTB0/IRQ_5
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 375, 540, 401.5]
      text: 16 | 12 | 8 | PTB0/ IRQ_5 | ADC0_SE6 | ADC0_SE6 | PTB0/ IRQ_5 | EXTRG_IN | SPI0_SCK
  - value: PTB9
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 302, 396.6, 317.5]
      text: 12 | — | — | PTB9 | ADC0_SE10 | ADC0_SE10 | PTB9
- key: pin_name.13
  value: PTB5/IRQ_12
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 591.5, 540, 618]
    text: 25 | 19 | 13 | PTB5/ IRQ_12 | NMI_b | ADC0_SE1/ CMP0_IN1 | PTB5/ IRQ_12 | TPM1_CH1 | NMI_b
  status: extracted
  alternatives:
  - value: PTB1/IRQ_6
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 401.5, 540, 428]
      text: 17 | 13 | 9 | PTB1/ IRQ_6 | ADC0_SE5/ CMP0_IN3 | ADC0_SE5/ CMP0_IN3 | PTB1/ IRQ_6 | UART0_TX | UART0_RX
  - value: PTB10
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 317.5, 468.3, 333]
      text: 13 | 9 | — | PTB10 | ADC0_SE9 | ADC0_SE9 | PTB10 | TPM0_CH1
- key: pin_name.14
  value: PTA0/IRQ_0
  applies_to: [QFN-16]
  evidence:
    page: 37
    box: [71.8, 98.5, 567, 125]
    text: 30 | 22 | 14 | PTA0/ IRQ_0 | SWD_CLK | ADC0_SE12/ CMP0_IN2 | PTA0/ IRQ_0 | TPM1_CH0 | SWD_CLK
  status: extracted
  alternatives:
  - value: PTB2/IRQ_7
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 428, 540, 454.5]
      text: 18 | 14 | 10 | PTB2/ IRQ_7 | ADC0_SE4 | ADC0_SE4 | PTB2/ IRQ_7 | UART0_RX | UART0_TX
  - value: PTB11
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 333, 468.3, 348.5]
      text: 14 | 10 | — | PTB11 | ADC0_SE8 | ADC0_SE8 | PTB11 | TPM0_CH0
- key: pin_name.15
  value: PTA1/IRQ_1/LPTMR0_ALT1
  applies_to: [QFN-16]
  evidence:
    page: 37
    box: [71.8, 125, 567, 162.5]
    text: 31 | 23 | 15 | PTA1/ IRQ_1/ LPTMR0_ALT1 | RESET_b | PTA1/ IRQ_1/ LPTMR0_ALT1 | TPM_CLKIN0 | RESET_b
  status: extracted
  alternatives:
  - value: PTA8
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 454.5, 468.3, 470]
      text: 19 | 15 | — | PTA8 | ADC0_SE3 | ADC0_SE3 | PTA8 | I2C1_SCL
  - value: PTA7/IRQ_4
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 348.5, 540, 375]
      text: 15 | 11 | 7 | PTA7/ IRQ_4 | ADC0_SE7 | ADC0_SE7 | PTA7/ IRQ_4 | SPI0_MISO | SPI0_MOSI
- key: pin_name.16
  value: PTA2
  applies_to: [QFN-16]
  evidence:
    page: 37
    box: [71.8, 162.5, 567, 178]
    text: 32 | 24 | 16 | PTA2 | SWD_DIO | PTA2 | CMP0_OUT | SWD_DIO
  status: extracted
  alternatives:
  - value: PTA9
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 470, 468.3, 485.5]
      text: 20 | 16 | — | PTA9 | ADC0_SE2 | ADC0_SE2 | PTA9 | I2C1_SDA
  - value: PTB0/IRQ_5
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 375, 540, 401.5]
      text: 16 | 12 | 8 | PTB0/ IRQ_5 | ADC0_SE6 | ADC0_SE6 | PTB0/ IRQ_5 | EXTRG_IN | SPI0_SCK
- key: pin_name.17
  value: PTB3/IRQ_10
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 538.5, 540, 565]
    text: 23 | 17 | 11 | PTB3/ IRQ_10 | DISABLED | PTB3/ IRQ_10 | I2C0_SCL | UART0_TX
  status: extracted
  alternatives:
  - value: PTB1/IRQ_6
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 401.5, 540, 428]
      text: 17 | 13 | 9 | PTB1/ IRQ_6 | ADC0_SE5/ CMP0_IN3 | ADC0_SE5/ CMP0_IN3 | PTB1/ IRQ_6 | UART0_TX | UART0_RX
- key: pin_name.18
  value: PTB4/IRQ_11
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 565, 540, 591.5]
    text: 24 | 18 | 12 | PTB4/ IRQ_11 | DISABLED | PTB4/ IRQ_11 | I2C0_SDA | UART0_RX
  status: extracted
  alternatives:
  - value: PTB2/IRQ_7
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 428, 540, 454.5]
      text: 18 | 14 | 10 | PTB2/ IRQ_7 | ADC0_SE4 | ADC0_SE4 | PTB2/ IRQ_7 | UART0_RX | UART0_TX
- key: pin_name.19
  value: PTB5/IRQ_12
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 591.5, 540, 618]
    text: 25 | 19 | 13 | PTB5/ IRQ_12 | NMI_b | ADC0_SE1/ CMP0_IN1 | PTB5/ IRQ_12 | TPM1_CH1 | NMI_b
  status: extracted
  alternatives:
  - value: PTA8
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 454.5, 468.3, 470]
      text: 19 | 15 | — | PTA8 | ADC0_SE3 | ADC0_SE3 | PTA8 | I2C1_SCL
- key: pin_name.20
  value: PTA12/IRQ_13/LPTMR0_ALT2
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 618, 540, 655.5]
    text: 26 | 20 | — | PTA12/ IRQ_13/ LPTMR0_ALT2 | ADC0_SE0/ CMP0_IN0 | ADC0_SE0/ CMP0_IN0 | PTA12/ IRQ_13/ LPTMR0_ALT2 | TPM1_CH0 | TPM_CLKIN0
  status: extracted
  alternatives:
  - value: PTA9
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 470, 468.3, 485.5]
      text: 20 | 16 | — | PTA9 | ADC0_SE2 | ADC0_SE2 | PTA9 | I2C1_SDA
- key: pin_name.21
  value: PTB13
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 686.5, 468.3, 702]
    text: 29 | 21 | — | PTB13 | ADC0_SE13 | ADC0_SE13 | PTB13 | TPM1_CH1
  status: extracted
  alternatives:
  - value: PTA10/IRQ_8
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 485.5, 396.6, 512]
      text: 21 | — | — | PTA10/ IRQ_8 | DISABLED | PTA10/ IRQ_8
- key: pin_name.22
  value: PTA0/IRQ_0
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 37
    box: [71.8, 98.5, 567, 125]
    text: 30 | 22 | 14 | PTA0/ IRQ_0 | SWD_CLK | ADC0_SE12/ CMP0_IN2 | PTA0/ IRQ_0 | TPM1_CH0 | SWD_CLK
  status: extracted
  alternatives:
  - value: PTA11/IRQ_9
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 512, 396.6, 538.5]
      text: 22 | — | — | PTA11/ IRQ_9 | DISABLED | PTA11/ IRQ_9
- key: pin_name.23
  value: PTA1/IRQ_1/LPTMR0_ALT1
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 37
    box: [71.8, 125, 567, 162.5]
    text: 31 | 23 | 15 | PTA1/ IRQ_1/ LPTMR0_ALT1 | RESET_b | PTA1/ IRQ_1/ LPTMR0_ALT1 | TPM_CLKIN0 | RESET_b
  status: extracted
  alternatives:
  - value: PTB3/IRQ_10
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 538.5, 540, 565]
      text: 23 | 17 | 11 | PTB3/ IRQ_10 | DISABLED | PTB3/ IRQ_10 | I2C0_SCL | UART0_TX
- key: pin_name.24
  value: PTA2
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 37
    box: [71.8, 162.5, 567, 178]
    text: 32 | 24 | 16 | PTA2 | SWD_DIO | PTA2 | CMP0_OUT | SWD_DIO
  status: extracted
  alternatives:
  - value: PTB4/IRQ_11
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 565, 540, 591.5]
      text: 24 | 18 | 12 | PTB4/ IRQ_11 | DISABLED | PTB4/ IRQ_11 | I2C0_SDA | UART0_RX
- key: pin_name.25
  value: PTB5/IRQ_12
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 591.5, 540, 618]
    text: 25 | 19 | 13 | PTB5/ IRQ_12 | NMI_b | ADC0_SE1/ CMP0_IN1 | PTB5/ IRQ_12 | TPM1_CH1 | NMI_b
  status: extracted
- key: pin_name.26
  value: PTA12/IRQ_13/LPTMR0_ALT2
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 618, 540, 655.5]
    text: 26 | 20 | — | PTA12/ IRQ_13/ LPTMR0_ALT2 | ADC0_SE0/ CMP0_IN0 | ADC0_SE0/ CMP0_IN0 | PTA12/ IRQ_13/ LPTMR0_ALT2 | TPM1_CH0 | TPM_CLKIN0
  status: extracted
- key: pin_name.27
  value: PTA13
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 655.5, 396.6, 671]
    text: 27 | — | — | PTA13 | DISABLED | PTA13
  status: extracted
- key: pin_name.28
  value: PTB12
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 671, 396.6, 686.5]
    text: 28 | — | — | PTB12 | DISABLED | PTB12
  status: extracted
- key: pin_name.29
  value: PTB13
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 686.5, 468.3, 702]
    text: 29 | 21 | — | PTB13 | ADC0_SE13 | ADC0_SE13 | PTB13 | TPM1_CH1
  status: extracted
- key: pin_name.30
  value: PTA0/IRQ_0
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 98.5, 567, 125]
    text: 30 | 22 | 14 | PTA0/ IRQ_0 | SWD_CLK | ADC0_SE12/ CMP0_IN2 | PTA0/ IRQ_0 | TPM1_CH0 | SWD_CLK
  status: extracted
- key: pin_name.31
  value: PTA1/IRQ_1/LPTMR0_ALT1
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 125, 567, 162.5]
    text: 31 | 23 | 15 | PTA1/ IRQ_1/ LPTMR0_ALT1 | RESET_b | PTA1/ IRQ_1/ LPTMR0_ALT1 | TPM_CLKIN0 | RESET_b
  status: extracted
- key: pin_name.32
  value: PTA2
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 162.5, 567, 178]
    text: 32 | 24 | 16 | PTA2 | SWD_DIO | PTA2 | CMP0_OUT | SWD_DIO
  status: extracted
- key: pin_type.1
  value: power
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 162.5, 324.9, 178]
    text: 3 | 3 | 1 | VDD | VDD | VDD
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFN-24, QFN-32]
    evidence:
      page: 36
      box: [44.8, 98.5, 540, 136]
      text: 1 | 1 | — | PTB6/ IRQ_2/ LPTMR0_ALT3 | DISABLED | PTB6/ IRQ_2/ LPTMR0_ALT3 | TPM1_CH1 | TPM_CLKIN1
- key: pin_type.2
  value: ground
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 193.5, 324.9, 209]
    text: 5 | 4 | 2 | VREFL | VREFL | VREFL
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [QFN-24, QFN-32]
    evidence:
      page: 36
      box: [44.8, 136, 468.3, 162.5]
      text: 2 | 2 | — | PTB7/ IRQ_3 | DISABLED | PTB7/ IRQ_3 | TPM1_CH0
- key: pin_type.3
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 224.5, 540, 240]
    text: 7 | 5 | 3 | PTA3 | EXTAL0 | EXTAL0 | PTA3 | I2C0_SCL | I2C1_SDA
  status: extracted
  alternatives:
  - value: power
    applies_to: [QFN-24, QFN-32]
    evidence:
      page: 36
      box: [44.8, 162.5, 324.9, 178]
      text: 3 | 3 | 1 | VDD | VDD | VDD
- key: pin_type.4
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 240, 540, 255.5]
    text: 8 | 6 | 4 | PTA4 | XTAL0 | XTAL0 | PTA4 | I2C0_SDA | I2C1_SCL
  status: extracted
  alternatives:
  - value: ground
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 193.5, 324.9, 209]
      text: 5 | 4 | 2 | VREFL | VREFL | VREFL
- key: pin_type.5
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 255.5, 540, 271]
    text: 9 | 7 | 5 | PTA5 | DISABLED | PTA5 | TPM0_CH1 | SPI0_SS_b
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 224.5, 540, 240]
      text: 7 | 5 | 3 | PTA3 | EXTAL0 | EXTAL0 | PTA3 | I2C0_SCL | I2C1_SDA
- key: pin_type.6
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 271, 540, 286.5]
    text: 10 | 8 | 6 | PTA6 | DISABLED | PTA6 | TPM0_CH0 | SPI0_MISO
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 240, 540, 255.5]
      text: 8 | 6 | 4 | PTA4 | XTAL0 | XTAL0 | PTA4 | I2C0_SDA | I2C1_SCL
  - value: ground
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 209, 324.9, 224.5]
      text: 6 | 4 | 2 | VSS | VSS | VSS
- key: pin_type.7
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 348.5, 540, 375]
    text: 15 | 11 | 7 | PTA7/ IRQ_4 | ADC0_SE7 | ADC0_SE7 | PTA7/ IRQ_4 | SPI0_MISO | SPI0_MOSI
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 255.5, 540, 271]
      text: 9 | 7 | 5 | PTA5 | DISABLED | PTA5 | TPM0_CH1 | SPI0_SS_b
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 224.5, 540, 240]
      text: 7 | 5 | 3 | PTA3 | EXTAL0 | EXTAL0 | PTA3 | I2C0_SCL | I2C1_SDA
- key: pin_type.8
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 375, 540, 401.5]
    text: 16 | 12 | 8 | PTB0/ IRQ_5 | ADC0_SE6 | ADC0_SE6 | PTB0/ IRQ_5 | EXTRG_IN | SPI0_SCK
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 271, 540, 286.5]
      text: 10 | 8 | 6 | PTA6 | DISABLED | PTA6 | TPM0_CH0 | SPI0_MISO
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 240, 540, 255.5]
      text: 8 | 6 | 4 | PTA4 | XTAL0 | XTAL0 | PTA4 | I2C0_SDA | I2C1_SCL
- key: pin_type.9
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 401.5, 540, 428]
    text: 17 | 13 | 9 | PTB1/ IRQ_6 | ADC0_SE5/ CMP0_IN3 | ADC0_SE5/ CMP0_IN3 | PTB1/ IRQ_6 | UART0_TX | UART0_RX
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 317.5, 468.3, 333]
      text: 13 | 9 | — | PTB10 | ADC0_SE9 | ADC0_SE9 | PTB10 | TPM0_CH1
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 255.5, 540, 271]
      text: 9 | 7 | 5 | PTA5 | DISABLED | PTA5 | TPM0_CH1 | SPI0_SS_b
- key: pin_type.10
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 428, 540, 454.5]
    text: 18 | 14 | 10 | PTB2/ IRQ_7 | ADC0_SE4 | ADC0_SE4 | PTB2/ IRQ_7 | UART0_RX | UART0_TX
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 333, 468.3, 348.5]
      text: 14 | 10 | — | PTB11 | ADC0_SE8 | ADC0_SE8 | PTB11 | TPM0_CH0
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 271, 540, 286.5]
      text: 10 | 8 | 6 | PTA6 | DISABLED | PTA6 | TPM0_CH0 | SPI0_MISO
- key: pin_type.11
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 538.5, 540, 565]
    text: 23 | 17 | 11 | PTB3/ IRQ_10 | DISABLED | PTB3/ IRQ_10 | I2C0_SCL | UART0_TX
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 348.5, 540, 375]
      text: 15 | 11 | 7 | PTA7/ IRQ_4 | ADC0_SE7 | ADC0_SE7 | PTA7/ IRQ_4 | SPI0_MISO | SPI0_MOSI
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 286.5, 396.6, 302]
      text: 11 | — | — | PTB8 | ADC0_SE11 | ADC0_SE11 | PTB8
- key: pin_type.12
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 565, 540, 591.5]
    text: 24 | 18 | 12 | PTB4/ IRQ_11 | DISABLED | PTB4/ IRQ_11 | I2C0_SDA | UART0_RX
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 375, 540, 401.5]
      text: 16 | 12 | 8 | PTB0/ IRQ_5 | ADC0_SE6 | ADC0_SE6 | PTB0/ IRQ_5 | EXTRG_IN | SPI0_SCK
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 302, 396.6, 317.5]
      text: 12 | — | — | PTB9 | ADC0_SE10 | ADC0_SE10 | PTB9
- key: pin_type.13
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 36
    box: [44.8, 591.5, 540, 618]
    text: 25 | 19 | 13 | PTB5/ IRQ_12 | NMI_b | ADC0_SE1/ CMP0_IN1 | PTB5/ IRQ_12 | TPM1_CH1 | NMI_b
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 401.5, 540, 428]
      text: 17 | 13 | 9 | PTB1/ IRQ_6 | ADC0_SE5/ CMP0_IN3 | ADC0_SE5/ CMP0_IN3 | PTB1/ IRQ_6 | UART0_TX | UART0_RX
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 317.5, 468.3, 333]
      text: 13 | 9 | — | PTB10 | ADC0_SE9 | ADC0_SE9 | PTB10 | TPM0_CH1
- key: pin_type.14
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 37
    box: [71.8, 98.5, 567, 125]
    text: 30 | 22 | 14 | PTA0/ IRQ_0 | SWD_CLK | ADC0_SE12/ CMP0_IN2 | PTA0/ IRQ_0 | TPM1_CH0 | SWD_CLK
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 428, 540, 454.5]
      text: 18 | 14 | 10 | PTB2/ IRQ_7 | ADC0_SE4 | ADC0_SE4 | PTB2/ IRQ_7 | UART0_RX | UART0_TX
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 333, 468.3, 348.5]
      text: 14 | 10 | — | PTB11 | ADC0_SE8 | ADC0_SE8 | PTB11 | TPM0_CH0
- key: pin_type.15
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 37
    box: [71.8, 125, 567, 162.5]
    text: 31 | 23 | 15 | PTA1/ IRQ_1/ LPTMR0_ALT1 | RESET_b | PTA1/ IRQ_1/ LPTMR0_ALT1 | TPM_CLKIN0 | RESET_b
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 454.5, 468.3, 470]
      text: 19 | 15 | — | PTA8 | ADC0_SE3 | ADC0_SE3 | PTA8 | I2C1_SCL
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 348.5, 540, 375]
      text: 15 | 11 | 7 | PTA7/ IRQ_4 | ADC0_SE7 | ADC0_SE7 | PTA7/ IRQ_4 | SPI0_MISO | SPI0_MOSI
- key: pin_type.16
  value: bidirectional
  applies_to: [QFN-16]
  evidence:
    page: 37
    box: [71.8, 162.5, 567, 178]
    text: 32 | 24 | 16 | PTA2 | SWD_DIO | PTA2 | CMP0_OUT | SWD_DIO
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
    evidence:
      page: 36
      box: [44.8, 470, 468.3, 485.5]
      text: 20 | 16 | — | PTA9 | ADC0_SE2 | ADC0_SE2 | PTA9 | I2C1_SDA
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 375, 540, 401.5]
      text: 16 | 12 | 8 | PTB0/ IRQ_5 | ADC0_SE6 | ADC0_SE6 | PTB0/ IRQ_5 | EXTRG_IN | SPI0_SCK
- key: pin_type.17
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 538.5, 540, 565]
    text: 23 | 17 | 11 | PTB3/ IRQ_10 | DISABLED | PTB3/ IRQ_10 | I2C0_SCL | UART0_TX
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 401.5, 540, 428]
      text: 17 | 13 | 9 | PTB1/ IRQ_6 | ADC0_SE5/ CMP0_IN3 | ADC0_SE5/ CMP0_IN3 | PTB1/ IRQ_6 | UART0_TX | UART0_RX
- key: pin_type.18
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 565, 540, 591.5]
    text: 24 | 18 | 12 | PTB4/ IRQ_11 | DISABLED | PTB4/ IRQ_11 | I2C0_SDA | UART0_RX
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 428, 540, 454.5]
      text: 18 | 14 | 10 | PTB2/ IRQ_7 | ADC0_SE4 | ADC0_SE4 | PTB2/ IRQ_7 | UART0_RX | UART0_TX
- key: pin_type.19
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 591.5, 540, 618]
    text: 25 | 19 | 13 | PTB5/ IRQ_12 | NMI_b | ADC0_SE1/ CMP0_IN1 | PTB5/ IRQ_12 | TPM1_CH1 | NMI_b
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 454.5, 468.3, 470]
      text: 19 | 15 | — | PTA8 | ADC0_SE3 | ADC0_SE3 | PTA8 | I2C1_SCL
- key: pin_type.20
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 618, 540, 655.5]
    text: 26 | 20 | — | PTA12/ IRQ_13/ LPTMR0_ALT2 | ADC0_SE0/ CMP0_IN0 | ADC0_SE0/ CMP0_IN0 | PTA12/ IRQ_13/ LPTMR0_ALT2 | TPM1_CH0 | TPM_CLKIN0
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 470, 468.3, 485.5]
      text: 20 | 16 | — | PTA9 | ADC0_SE2 | ADC0_SE2 | PTA9 | I2C1_SDA
- key: pin_type.21
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 36
    box: [44.8, 686.5, 468.3, 702]
    text: 29 | 21 | — | PTB13 | ADC0_SE13 | ADC0_SE13 | PTB13 | TPM1_CH1
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 485.5, 396.6, 512]
      text: 21 | — | — | PTA10/ IRQ_8 | DISABLED | PTA10/ IRQ_8
- key: pin_type.22
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 37
    box: [71.8, 98.5, 567, 125]
    text: 30 | 22 | 14 | PTA0/ IRQ_0 | SWD_CLK | ADC0_SE12/ CMP0_IN2 | PTA0/ IRQ_0 | TPM1_CH0 | SWD_CLK
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 512, 396.6, 538.5]
      text: 22 | — | — | PTA11/ IRQ_9 | DISABLED | PTA11/ IRQ_9
- key: pin_type.23
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 37
    box: [71.8, 125, 567, 162.5]
    text: 31 | 23 | 15 | PTA1/ IRQ_1/ LPTMR0_ALT1 | RESET_b | PTA1/ IRQ_1/ LPTMR0_ALT1 | TPM_CLKIN0 | RESET_b
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 538.5, 540, 565]
      text: 23 | 17 | 11 | PTB3/ IRQ_10 | DISABLED | PTB3/ IRQ_10 | I2C0_SCL | UART0_TX
- key: pin_type.24
  value: bidirectional
  applies_to: [MKL02Z16VFK4, MKL02Z32VFK4]
  evidence:
    page: 37
    box: [71.8, 162.5, 567, 178]
    text: 32 | 24 | 16 | PTA2 | SWD_DIO | PTA2 | CMP0_OUT | SWD_DIO
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
    evidence:
      page: 36
      box: [44.8, 565, 540, 591.5]
      text: 24 | 18 | 12 | PTB4/ IRQ_11 | DISABLED | PTB4/ IRQ_11 | I2C0_SDA | UART0_RX
- key: pin_type.25
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 591.5, 540, 618]
    text: 25 | 19 | 13 | PTB5/ IRQ_12 | NMI_b | ADC0_SE1/ CMP0_IN1 | PTB5/ IRQ_12 | TPM1_CH1 | NMI_b
  status: extracted
- key: pin_type.26
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 618, 540, 655.5]
    text: 26 | 20 | — | PTA12/ IRQ_13/ LPTMR0_ALT2 | ADC0_SE0/ CMP0_IN0 | ADC0_SE0/ CMP0_IN0 | PTA12/ IRQ_13/ LPTMR0_ALT2 | TPM1_CH0 | TPM_CLKIN0
  status: extracted
- key: pin_type.27
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 655.5, 396.6, 671]
    text: 27 | — | — | PTA13 | DISABLED | PTA13
  status: extracted
- key: pin_type.28
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 671, 396.6, 686.5]
    text: 28 | — | — | PTB12 | DISABLED | PTB12
  status: extracted
- key: pin_type.29
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 36
    box: [44.8, 686.5, 468.3, 702]
    text: 29 | 21 | — | PTB13 | ADC0_SE13 | ADC0_SE13 | PTB13 | TPM1_CH1
  status: extracted
- key: pin_type.30
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 98.5, 567, 125]
    text: 30 | 22 | 14 | PTA0/ IRQ_0 | SWD_CLK | ADC0_SE12/ CMP0_IN2 | PTA0/ IRQ_0 | TPM1_CH0 | SWD_CLK
  status: extracted
- key: pin_type.31
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 125, 567, 162.5]
    text: 31 | 23 | 15 | PTA1/ IRQ_1/ LPTMR0_ALT1 | RESET_b | PTA1/ IRQ_1/ LPTMR0_ALT1 | TPM_CLKIN0 | RESET_b
  status: extracted
- key: pin_type.32
  value: bidirectional
  applies_to: [MKL02Z16VFM4, MKL02Z32VFM4]
  evidence:
    page: 37
    box: [71.8, 162.5, 567, 178]
    text: 32 | 24 | 16 | PTA2 | SWD_DIO | PTA2 | CMP0_OUT | SWD_DIO
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: 3.8
  unit: V
  applies_to: [QFN-16]
  evidence:
    page: 6
    box: [44.5, 129.5, 540, 145.2]
    text: VDD | Digital supply voltage | –0.3 | 3.8 | V
  status: extracted
- key: pin_rating.3
  min: -0.3
  max: 3.8
  unit: V
  applies_to: [QFN-24, QFN-32]
  evidence:
    page: 6
    box: [44.5, 129.5, 540, 145.2]
    text: VDD | Digital supply voltage | –0.3 | 3.8 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 3.8
  unit: V
  evidence:
    page: 6
    box: [44.5, 129.5, 540, 145.2]
    text: VDD | Digital supply voltage | –0.3 | 3.8 | V
  status: extracted
- key: rating.input_voltage
  min: -0.3
  max: VDD+0.3
  unit: V
  evidence:
    page: 6
    box: [44.5, 160.8, 540, 176.2]
    text: VIO | IO pin input voltage | –0.3 | VDD + 0.3 | V
  status: extracted
- key: rating.quiescent_current
  max: 120
  unit: mA
  evidence:
    page: 6
    box: [44.5, 145.2, 540, 160.8]
    text: IDD | Digital supply current | — | 120 | mA
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 40
    box: [327.9, 427.2, 540, 442.8]
    text: V = –40 to 105
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 5
    box: [71.5, 209.3, 504, 225]
    text: TSTG | Storage temperature | –55 | 150 | °C
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 5
    box: [71.5, 538.8, 504, 554.6]
    text: VHBM | Electrostatic discharge voltage, human body model | –2000 | +2000 | V
  status: extracted
- key: electrical.supply
  min: 1.71
  max: 3.6
  unit: V
  evidence:
    page: 7
    box: [71.5, 153.5, 504, 169.2]
    text: VDD | Supply voltage | 1.71 | 3.6 | V
  status: extracted
- key: electrical.stated_supply
  min: 1.71
  max: 3.6
  unit: V
  evidence:
    page: 21
    box: [315, 485.6, 509.4, 501.3]
    text: Supply voltage 1.71 — 3.6 V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 105
  unit: °C
  evidence:
    page: 17
    box: [71.5, 646.5, 558, 662]
    text: TA | Ambient temperature | –40 | 105 | °C
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  unit: V
  conditions: 2.7 V ≤ VDD ≤ 3.6 V
  evidence:
    page: 7
    box: [342, 234.7, 504, 245.7]
    text: VIH | Input high voltage • 2.7 V ≤ VDD ≤ 3.6 V | 0.7 × VDD | — | V
  status: extracted
  alternatives:
  - min: 0.75*VDD
    unit: V
    conditions: 1.7 V ≤ VDD ≤ 2.7 V
    evidence:
      page: 7
      box: [342, 251.1, 504, 262.1]
      text: VIH | Input high voltage • 1.7 V ≤ VDD ≤ 2.7 V | 0.75 × VDD | — | V
- key: electrical.vil
  max: 0.35*VDD
  unit: V
  conditions: 2.7 V ≤ VDD ≤ 3.6 V
  evidence:
    page: 7
    box: [342, 288.4, 504, 298.1]
    text: VIL | Input low voltage • 2.7 V ≤ VDD ≤ 3.6 V | — | 0.35 × VDD | V
  status: extracted
  alternatives:
  - max: 0.3*VDD
    unit: V
    conditions: 1.7 V ≤ VDD ≤ 2.7 V
    evidence:
      page: 7
      box: [342, 304.8, 504, 314.5]
      text: VIL | Input low voltage • 1.7 V ≤ VDD ≤ 2.7 V | — | 0.3 × VDD | V
- key: electrical.voh
  min: VDD-0.5
  unit: V
  conditions: 2.7 V ≤ VDD ≤ 3.6 V
  evidence:
    page: 8
    box: [320, 527.2, 485, 536.9]
    text: VOH | Output high voltage — Normal drive pad (except RESET) • 2.7… | VDD – 0.5 | — | V
  status: extracted
  alternatives:
  - min: VDD-0.5
    unit: V
    conditions: 1.71 V ≤ VDD ≤ 2.7 V
    evidence:
      page: 8
      box: [320, 543.6, 485, 553.3]
      text: VOH | Output high voltage — Normal drive pad (except RESET) • 2.7… | VDD – 0.5 | — | V
- key: electrical.vol
  max: 0.5
  unit: V
  conditions: 2.7 V ≤ VDD ≤ 3.6 V
  evidence:
    page: 8
    box: [320, 672.1, 485, 681.8]
    text: VOL | Output low voltage — Normal drive pad • 2.7 V ≤ VDD ≤ 3.6 V… | — | 0.5 | V
  status: extracted
  alternatives:
  - max: 0.5
    unit: V
    conditions: 1.71 V ≤ VDD ≤ 2.7 V
    evidence:
      page: 8
      box: [320, 688.5, 485, 698.2]
      text: VOL | Output low voltage — Normal drive pad • 2.7 V ≤ VDD ≤ 3.6 V… | — | 0.5 | V
- key: electrical.hysteresis
  min: 0.06*VDD
  unit: V
  evidence:
    page: 7
    box: [71.5, 323.2, 504, 338.6]
    text: VHYS | Input hysteresis | 0.06 × VDD | — | V
  status: extracted
- key: electrical.input_capacitance
  max: 7
  unit: pF
  evidence:
    page: 16
    box: [44.5, 344.9, 540, 360.6]
    text: CIN | Input capacitance | — | 7 | pF
  status: extracted
- key: switching.oscillator
  min: 32
  max: 40
  unit: kHz
  evidence:
    page: 22
    box: [44.5, 368, 490.5, 394.8]
    text: fosc_lo | Oscillator crystal or resonator frequency — low frequency m… | 32 | — | 40 | kHz
  status: extracted
- key: switching.delay
  min: 20
  typ: 50
  max: 200
  unit: ns
  evidence:
    page: 28
    box: [44.5, 107.5, 531, 134.2]
    text: tDHS | Propagation delay, high-speed mode (EN=1, PMODE=1) | 20 | 50 | 200 | ns
  status: extracted
  alternatives:
  - min: 80
    typ: 250
    max: 600
    unit: ns
    evidence:
      page: 28
      box: [44.5, 134.2, 531, 160.8]
      text: tDLS | Propagation delay, low-speed mode (EN=1, PMODE=0) | 80 | 250 | 600 | ns
  - min: 20
    typ: 50
    max: 40000
    unit: ns
    evidence:
      page: 28
      box: [99, 160.8, 531, 176.2]
      text: Analog comparator initialization delay^2 | — | — | 40 | μs
    more_evidence:
    - page: 28
      box: [44.5, 107.5, 531, 134.2]
      text: tDHS | Propagation delay, high-speed mode (EN=1, PMODE=1) | 20 | 50 | 200 | ns
- key: switching.rise_time
  max: 25
  unit: ns
  evidence:
    page: 30
    box: [96, 308.6, 351.2, 324.2]
    text: tRO | Rise time output | — | 25 | ns
  status: extracted
- key: switching.fall_time
  max: 25
  unit: ns
  evidence:
    page: 30
    box: [96, 324.2, 351.2, 339.6]
    text: tFO | Fall time output | — | 25 | ns
  status: extracted
- key: msl.level
  value: '3'
  evidence:
    page: 5
    box: [126, 387.3, 450, 403.1]
    text: MSL Moisture sensitivity level — 3 — 1
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 5
    box: [71.5, 225, 558, 240.6]
    text: TSDR | Solder temperature, lead-free | — | 260 | °C | 2
  status: extracted
findings: []
...
