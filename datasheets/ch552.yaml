partproof_record: 1
mpn: CH552
revision: V1.0
source: {name: ch552.pdf, sha256: f2b53c1b68ac55c88d9bfa09b04739113675c639e169c67e5db0756c2fd3f973}
variants:
- {mpn: CH552T, package: TSSOP-20}
- {mpn: CH552G, package: SOP-16}
- {mpn: CH552E, package: MSOP-10}
- {mpn: CH551G, package: SOP-16}
parameters:
- key: mpn
  value: CH552
  evidence:
    page: 1
    box: [68, 44.3, 118.1, 55.6]
    text: CH552 手册
  status: extracted
- key: revision
  value: V1.0
  evidence:
    page: 50
    box: [67.3, 442.3, 238.2, 460]
    text: V1.0 | 2016.12.20
  status: extracted
- key: date
  value: '2016-12-20'
  evidence:
    page: 50
    box: [67.3, 442.3, 238.2, 460]
    text: V1.0 | 2016.12.20
  status: extracted
- key: category
  value: mcu
  evidence:
    page: 1
    box: [165.7, 75.8, 421.9, 92.9]
    text: 8 位增强型 USB 单片机 CH552、CH551
  status: extracted
- key: package.name
  value: TSSOP-20
  applies_to: [CH552T]
  evidence:
    page: 2
    box: [74.6, 678.8, 136.6, 695.4]
    text: TSSOP-20
  status: extracted
  alternatives:
  - value: SOP-16
    applies_to: [CH552G, CH551G]
    evidence:
      page: 2
      box: [74.6, 695.4, 136.6, 711.4]
      text: SOP-16
  - value: MSOP-10
    applies_to: [CH552E]
    evidence:
      page: 2
      box: [74.6, 711.4, 136.6, 727.5]
      text: MSOP-10
- key: package.pins
  value: '20'
  applies_to: [CH552T]
  evidence:
    page: 2
    box: [74.6, 678.8, 136.6, 695.4]
    text: TSSOP-20
  status: extracted
  alternatives:
  - value: '16'
    applies_to: [CH552G, CH551G]
    evidence:
      page: 2
      box: [74.6, 695.4, 136.6, 711.4]
      text: SOP-16
  - value: '10'
    applies_to: [CH552E]
    evidence:
      page: 2
      box: [74.6, 711.4, 136.6, 727.5]
      text: MSOP-10
- key: pin.1
  value: OTHER
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 408.8, 295.2, 440.8]
    text: 1 | 1 | - | P3.2 | TXD1_/INT0 /VBUS1/AIN3 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 279.6, 295.2, 311.5]
      text: 2 | 2 | 1 | P1.4 | T2_/CAP1_/SCS /TIN2/UCC1/AIN1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.2
  value: OTHER
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 279.6, 295.2, 311.5]
    text: 2 | 2 | 1 | P1.4 | T2_/CAP1_/SCS /TIN2/UCC1/AIN1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 311.5, 295.2, 343.4]
      text: 3 | 3 | 2 | P1.5 | MOSI/PWM1/TIN3 /UCC2/AIN2 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.3
  value: OTHER
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 311.5, 295.2, 343.4]
    text: 3 | 3 | 2 | P1.5 | MOSI/PWM1/TIN3 /UCC2/AIN2 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 343.4, 295.2, 359.8]
      text: 4 | 4 | 3 | P1.6 | MISO/RXD1/TIN4 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.4
  value: OTHER
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 343.4, 295.2, 359.8]
    text: 4 | 4 | 3 | P1.6 | MISO/RXD1/TIN4 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 359.8, 295.2, 376.2]
      text: 5 | 5 | 4 | P1.7 | SCK/TXD1/TIN5 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.5
  value: OTHER
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 359.8, 295.2, 376.2]
    text: 5 | 5 | 4 | P1.7 | SCK/TXD1/TIN5 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 182.2, 295.2, 198.6]
      text: 6 | 6 | 5 | RST | RST/T2EX_/CAP2_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.6
  value: OTHER
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 182.2, 295.2, 198.6]
    text: 6 | 6 | 5 | RST | RST/T2EX_/CAP2_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 489.8, 295.2, 506.2]
      text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.7
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 198.6, 295.2, 214.9]
    text: 7 | - | - | P1.0 | T2/CAP1/TIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 392.5, 295.2, 408.8]
      text: 9 | 7 | - | P3.1 | PWM2_/TXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 506.2, 295.2, 525.7]
      text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.8
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 214.9, 295.2, 246.8]
    text: 8 | 9 | - | P1.1 | T2EX/CAP2/TIN1 /VBUS2/AIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 376.2, 295.2, 392.5]
      text: 10 | 8 | - | P3.0 | PWM1_/RXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: GND
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 165.8, 528.7, 182.2]
      text: 18 | 14 | 8 | GND | VSS | 公共接地端。
- key: pin.9
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 392.5, 295.2, 408.8]
    text: 9 | 7 | - | P3.1 | PWM2_/TXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 214.9, 295.2, 246.8]
      text: 8 | 9 | - | P1.1 | T2EX/CAP2/TIN1 /VBUS2/AIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: VDD
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 102, 528.7, 118.3]
      text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
- key: pin.10
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 376.2, 295.2, 392.5]
    text: 10 | 8 | - | P3.0 | PWM1_/RXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 440.8, 295.2, 457.2]
      text: 11 | 10 | - | P3.3 | INT1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: OTHER
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 118.3, 528.7, 165.8]
      text: 20 | 16 | 10 | V33 | 内部 USB 电源调整器输出和内部 USB 电源输入， 当电源电压小于 3.6V 时连接 VCC 输入外部电源， 当电…
- key: pin.11
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 440.8, 295.2, 457.2]
    text: 11 | 10 | - | P3.3 | INT1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 457.2, 295.2, 473.5]
      text: 12 | 11 | - | P3.4 | PWM2/RXD1_/T0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.12
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 457.2, 295.2, 473.5]
    text: 12 | 11 | - | P3.4 | PWM2/RXD1_/T0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 489.8, 295.2, 506.2]
      text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.13
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 473.5, 295.2, 489.8]
    text: 13 | - | - | P3.5 | T1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 506.2, 295.2, 525.7]
      text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin.14
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 489.8, 295.2, 506.2]
    text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 165.8, 528.7, 182.2]
      text: 18 | 14 | 8 | GND | VSS | 公共接地端。
- key: pin.15
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 506.2, 295.2, 525.7]
    text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: VDD
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 102, 528.7, 118.3]
      text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
- key: pin.16
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 263.2, 295.2, 279.6]
    text: 16 | - | - | P1.3 | XO/TXD_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 118.3, 528.7, 165.8]
      text: 20 | 16 | 10 | V33 | 内部 USB 电源调整器输出和内部 USB 电源输入， 当电源电压小于 3.6V 时连接 VCC 输入外部电源， 当电…
- key: pin.17
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 246.8, 295.2, 263.2]
    text: 17 | - | - | P1.2 | XI/RXD_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
- key: pin.18
  value: GND
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 165.8, 528.7, 182.2]
    text: 18 | 14 | 8 | GND | VSS | 公共接地端。
  status: extracted
- key: pin.19
  value: VDD
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 102, 528.7, 118.3]
    text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
  status: extracted
- key: pin.20
  value: OTHER
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 118.3, 528.7, 165.8]
    text: 20 | 16 | 10 | V33 | 内部 USB 电源调整器输出和内部 USB 电源输入， 当电源电压小于 3.6V 时连接 VCC 输入外部电源， 当电…
  status: extracted
- key: pin_name.1
  value: P3.2
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 408.8, 295.2, 440.8]
    text: 1 | 1 | - | P3.2 | TXD1_/INT0 /VBUS1/AIN3 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P1.4
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 279.6, 295.2, 311.5]
      text: 2 | 2 | 1 | P1.4 | T2_/CAP1_/SCS /TIN2/UCC1/AIN1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.2
  value: P1.4
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 279.6, 295.2, 311.5]
    text: 2 | 2 | 1 | P1.4 | T2_/CAP1_/SCS /TIN2/UCC1/AIN1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P1.5
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 311.5, 295.2, 343.4]
      text: 3 | 3 | 2 | P1.5 | MOSI/PWM1/TIN3 /UCC2/AIN2 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.3
  value: P1.5
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 311.5, 295.2, 343.4]
    text: 3 | 3 | 2 | P1.5 | MOSI/PWM1/TIN3 /UCC2/AIN2 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P1.6
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 343.4, 295.2, 359.8]
      text: 4 | 4 | 3 | P1.6 | MISO/RXD1/TIN4 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.4
  value: P1.6
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 343.4, 295.2, 359.8]
    text: 4 | 4 | 3 | P1.6 | MISO/RXD1/TIN4 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P1.7
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 359.8, 295.2, 376.2]
      text: 5 | 5 | 4 | P1.7 | SCK/TXD1/TIN5 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.5
  value: P1.7
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 359.8, 295.2, 376.2]
    text: 5 | 5 | 4 | P1.7 | SCK/TXD1/TIN5 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: RST
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 182.2, 295.2, 198.6]
      text: 6 | 6 | 5 | RST | RST/T2EX_/CAP2_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.6
  value: RST
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 182.2, 295.2, 198.6]
    text: 6 | 6 | 5 | RST | RST/T2EX_/CAP2_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P3.6
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 489.8, 295.2, 506.2]
      text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.7
  value: P1.0
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 198.6, 295.2, 214.9]
    text: 7 | - | - | P1.0 | T2/CAP1/TIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P3.1
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 392.5, 295.2, 408.8]
      text: 9 | 7 | - | P3.1 | PWM2_/TXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: P3.7
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 506.2, 295.2, 525.7]
      text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.8
  value: P1.1
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 214.9, 295.2, 246.8]
    text: 8 | 9 | - | P1.1 | T2EX/CAP2/TIN1 /VBUS2/AIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P3.0
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 376.2, 295.2, 392.5]
      text: 10 | 8 | - | P3.0 | PWM1_/RXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: GND
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 165.8, 528.7, 182.2]
      text: 18 | 14 | 8 | GND | VSS | 公共接地端。
- key: pin_name.9
  value: P3.1
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 392.5, 295.2, 408.8]
    text: 9 | 7 | - | P3.1 | PWM2_/TXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P1.1
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 214.9, 295.2, 246.8]
      text: 8 | 9 | - | P1.1 | T2EX/CAP2/TIN1 /VBUS2/AIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: VCC
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 102, 528.7, 118.3]
      text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
- key: pin_name.10
  value: P3.0
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 376.2, 295.2, 392.5]
    text: 10 | 8 | - | P3.0 | PWM1_/RXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P3.3
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 440.8, 295.2, 457.2]
      text: 11 | 10 | - | P3.3 | INT1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: V33
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 118.3, 528.7, 165.8]
      text: 20 | 16 | 10 | V33 | 内部 USB 电源调整器输出和内部 USB 电源输入， 当电源电压小于 3.6V 时连接 VCC 输入外部电源， 当电…
- key: pin_name.11
  value: P3.3
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 440.8, 295.2, 457.2]
    text: 11 | 10 | - | P3.3 | INT1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P3.4
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 457.2, 295.2, 473.5]
      text: 12 | 11 | - | P3.4 | PWM2/RXD1_/T0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.12
  value: P3.4
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 457.2, 295.2, 473.5]
    text: 12 | 11 | - | P3.4 | PWM2/RXD1_/T0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P3.6
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 489.8, 295.2, 506.2]
      text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.13
  value: P3.5
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 473.5, 295.2, 489.8]
    text: 13 | - | - | P3.5 | T1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: P3.7
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 506.2, 295.2, 525.7]
      text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_name.14
  value: P3.6
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 489.8, 295.2, 506.2]
    text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: GND
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 165.8, 528.7, 182.2]
      text: 18 | 14 | 8 | GND | VSS | 公共接地端。
- key: pin_name.15
  value: P3.7
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 506.2, 295.2, 525.7]
    text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: VCC
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 102, 528.7, 118.3]
      text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
- key: pin_name.16
  value: P1.3
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 263.2, 295.2, 279.6]
    text: 16 | - | - | P1.3 | XO/TXD_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: V33
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 118.3, 528.7, 165.8]
      text: 20 | 16 | 10 | V33 | 内部 USB 电源调整器输出和内部 USB 电源输入， 当电源电压小于 3.6V 时连接 VCC 输入外部电源， 当电…
- key: pin_name.17
  value: P1.2
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 246.8, 295.2, 263.2]
    text: 17 | - | - | P1.2 | XI/RXD_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
- key: pin_name.18
  value: GND
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 165.8, 528.7, 182.2]
    text: 18 | 14 | 8 | GND | VSS | 公共接地端。
  status: extracted
- key: pin_name.19
  value: VCC
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 102, 528.7, 118.3]
    text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
  status: extracted
- key: pin_name.20
  value: V33
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 118.3, 528.7, 165.8]
    text: 20 | 16 | 10 | V33 | 内部 USB 电源调整器输出和内部 USB 电源输入， 当电源电压小于 3.6V 时连接 VCC 输入外部电源， 当电…
  status: extracted
- key: pin_type.1
  value: bidirectional
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 408.8, 295.2, 440.8]
    text: 1 | 1 | - | P3.2 | TXD1_/INT0 /VBUS1/AIN3 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 279.6, 295.2, 311.5]
      text: 2 | 2 | 1 | P1.4 | T2_/CAP1_/SCS /TIN2/UCC1/AIN1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.2
  value: bidirectional
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 279.6, 295.2, 311.5]
    text: 2 | 2 | 1 | P1.4 | T2_/CAP1_/SCS /TIN2/UCC1/AIN1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 311.5, 295.2, 343.4]
      text: 3 | 3 | 2 | P1.5 | MOSI/PWM1/TIN3 /UCC2/AIN2 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.3
  value: bidirectional
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 311.5, 295.2, 343.4]
    text: 3 | 3 | 2 | P1.5 | MOSI/PWM1/TIN3 /UCC2/AIN2 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 343.4, 295.2, 359.8]
      text: 4 | 4 | 3 | P1.6 | MISO/RXD1/TIN4 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.4
  value: bidirectional
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 343.4, 295.2, 359.8]
    text: 4 | 4 | 3 | P1.6 | MISO/RXD1/TIN4 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 359.8, 295.2, 376.2]
      text: 5 | 5 | 4 | P1.7 | SCK/TXD1/TIN5 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.5
  value: bidirectional
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 359.8, 295.2, 376.2]
    text: 5 | 5 | 4 | P1.7 | SCK/TXD1/TIN5 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: input
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 182.2, 295.2, 198.6]
      text: 6 | 6 | 5 | RST | RST/T2EX_/CAP2_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.6
  value: input
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 3
    box: [67.3, 182.2, 295.2, 198.6]
    text: 6 | 6 | 5 | RST | RST/T2EX_/CAP2_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 489.8, 295.2, 506.2]
      text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.7
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 198.6, 295.2, 214.9]
    text: 7 | - | - | P1.0 | T2/CAP1/TIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 392.5, 295.2, 408.8]
      text: 9 | 7 | - | P3.1 | PWM2_/TXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: bidirectional
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 506.2, 295.2, 525.7]
      text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.8
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 214.9, 295.2, 246.8]
    text: 8 | 9 | - | P1.1 | T2EX/CAP2/TIN1 /VBUS2/AIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 376.2, 295.2, 392.5]
      text: 10 | 8 | - | P3.0 | PWM1_/RXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: ground
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 165.8, 528.7, 182.2]
      text: 18 | 14 | 8 | GND | VSS | 公共接地端。
- key: pin_type.9
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 392.5, 295.2, 408.8]
    text: 9 | 7 | - | P3.1 | PWM2_/TXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 214.9, 295.2, 246.8]
      text: 8 | 9 | - | P1.1 | T2EX/CAP2/TIN1 /VBUS2/AIN0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  - value: power
    applies_to: [CH552E]
    evidence:
      page: 3
      box: [67.3, 102, 528.7, 118.3]
      text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
- key: pin_type.10
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 376.2, 295.2, 392.5]
    text: 10 | 8 | - | P3.0 | PWM1_/RXD | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 440.8, 295.2, 457.2]
      text: 11 | 10 | - | P3.3 | INT1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.11
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 440.8, 295.2, 457.2]
    text: 11 | 10 | - | P3.3 | INT1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 457.2, 295.2, 473.5]
      text: 12 | 11 | - | P3.4 | PWM2/RXD1_/T0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.12
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 457.2, 295.2, 473.5]
    text: 12 | 11 | - | P3.4 | PWM2/RXD1_/T0 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 489.8, 295.2, 506.2]
      text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.13
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 473.5, 295.2, 489.8]
    text: 13 | - | - | P3.5 | T1 | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 506.2, 295.2, 525.7]
      text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
- key: pin_type.14
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 489.8, 295.2, 506.2]
    text: 14 | 12 | 6 | P3.6 | UDP | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: ground
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 165.8, 528.7, 182.2]
      text: 18 | 14 | 8 | GND | VSS | 公共接地端。
- key: pin_type.15
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 506.2, 295.2, 525.7]
    text: 15 | 13 | 7 | P3.7 | UDM | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
  alternatives:
  - value: power
    applies_to: [CH552G, CH551G]
    evidence:
      page: 3
      box: [67.3, 102, 528.7, 118.3]
      text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
- key: pin_type.16
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 263.2, 295.2, 279.6]
    text: 16 | - | - | P1.3 | XO/TXD_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
- key: pin_type.17
  value: bidirectional
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 246.8, 295.2, 263.2]
    text: 17 | - | - | P1.2 | XI/RXD_ | 后缀下划线的引脚是无下划线的同名引脚的映射。 RST引脚内置下拉电阻；其它GPIO默认有上拉电阻。 RST：外部复位输…
  status: extracted
- key: pin_type.18
  value: ground
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 165.8, 528.7, 182.2]
    text: 18 | 14 | 8 | GND | VSS | 公共接地端。
  status: extracted
- key: pin_type.19
  value: power
  applies_to: [CH552T]
  evidence:
    page: 3
    box: [67.3, 102, 528.7, 118.3]
    text: 19 | 15 | 9 | VCC | VDD | 电源输入端，需要外接 0.1uF 电源退耦电容。
  status: extracted
- key: pin_rating.1
  min: -0.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.2
  min: -0.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.3
  min: -0.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.4
  min: -0.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.5
  min: -0.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.6
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.7
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.8
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.9
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
  alternatives:
  - min: -0.4
    max: 5.8
    unit: V
    applies_to: [CH552E]
    evidence:
      page: 48
      box: [67.3, 643.2, 528.7, 659.2]
      text: VCC | 电源电压(VCC 接电源，GND 接地) | -0.4 | 5.8 | V
- key: pin_rating.10
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.11
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [TSSOP-20, SOP-16]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.12
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [CH552T]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.13
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [CH552T]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.15
  min: -0.4
  max: 5.8
  unit: V
  applies_to: [CH552G, CH551G]
  evidence:
    page: 48
    box: [67.3, 643.2, 528.7, 659.2]
    text: VCC | 电源电压(VCC 接电源，GND 接地) | -0.4 | 5.8 | V
  status: extracted
- key: pin_rating.16
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [CH552T]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.17
  min: -0.4
  max: VDD+0.4
  unit: V
  applies_to: [CH552T]
  evidence:
    page: 48
    box: [67.3, 659.2, 528.7, 675.3]
    text: VIO | 除 P3.6/P3.7 之外其它输入或者输出引脚上的电压 | -0.4 | VCC+0.4 | V
  status: extracted
- key: pin_rating.19
  min: -0.4
  max: 5.8
  unit: V
  applies_to: [CH552T]
  evidence:
    page: 48
    box: [67.3, 643.2, 528.7, 659.2]
    text: VCC | 电源电压(VCC 接电源，GND 接地) | -0.4 | 5.8 | V
  status: extracted
- key: rating.supply
  min: -0.4
  max: 5.8
  unit: V
  evidence:
    page: 48
    box: [67.3, 643.2, 528.7, 659.2]
    text: VCC | 电源电压(VCC 接电源，GND 接地) | -0.4 | 5.8 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 48
    box: [67.3, 594.3, 528.7, 611]
    text: TA | 系统主频 Fsys 小于 28MHz 工作时的环境温度 | -40 | 85 | ℃
  status: extracted
  alternatives:
  - min: -20
    max: 70
    unit: °C
    conditions: TA32M
    evidence:
      page: 48
      box: [67.3, 611, 528.7, 627.1]
      text: TA32M | 系统主频 Fsys 大于 28MHz 工作时的环境温度 | -20 | 70 | ℃
- key: rating.storage_temp
  min: -55
  max: 125
  unit: °C
  evidence:
    page: 48
    box: [67.3, 627.1, 528.7, 643.2]
    text: TS | 储存时的环境温度 | -55 | 125 | ℃
  status: extracted
- key: electrical.supply
  min: 3.7
  typ: 5
  max: 5.5
  unit: V
  conditions: TA=25℃, VCC=5V
  evidence:
    page: 48
    box: [67.3, 741.8, 528.7, 758.4]
    text: VCC5 | VCC 引脚电源电压 | V33 仅外接电容 | 3.7 | 5 | 5.5 | V
  status: extracted
  alternatives:
  - min: 3
    typ: 3.3
    max: 3.6
    unit: V
    conditions: TA=25℃
    evidence:
      page: 49
      box: [181.4, 440.6, 528.7, 457.3]
      text: VCC3 | VCC 引脚 电源电压 | V33 短接到 VCC，开启 USB | 3.0 | 3.3 | 3.6 | V
  - min: 2.5
    typ: 3.3
    max: 3.6
    unit: V
    conditions: TA=25℃
    evidence:
      page: 49
      box: [181.4, 457.3, 528.7, 473.4]
      text: VCC3 | VCC 引脚 电源电压 | V33 短接到 VCC，关闭 USB | 2.5 | 3.3 | 3.6 | V
- key: electrical.stated_supply
  min: 3
  max: 5
  unit: V
  evidence:
    page: 14
    box: [167.6, 146.1, 344.9, 164.4]
    text: 脚电压：外部电压 3V～5V V33 引脚电压：内
  status: extracted
- key: electrical.vih
  min: 2.4
  max: VDD+0.4
  unit: V
  evidence:
    page: 49
    box: [67.3, 245.5, 528.7, 261.6]
    text: VIH5 | 高电平输入电压 | 2.4 | VCC+0.4 | V
  status: extracted
  alternatives:
  - min: 1.9
    max: VDD+0.4
    unit: V
    conditions: TA=25℃
    evidence:
      page: 49
      box: [67.3, 633.9, 528.7, 650]
      text: VIH3 | 高电平输入电压 | 1.9 | VCC+0.4 | V
- key: electrical.vil
  min: -0.4
  max: 1.2
  unit: V
  evidence:
    page: 49
    box: [67.3, 229.4, 528.7, 245.5]
    text: VIL5 | 低电平输入电压 | -0.4 | 1.2 | V
  status: extracted
  alternatives:
  - min: -0.4
    max: 0.8
    unit: V
    conditions: TA=25℃
    evidence:
      page: 49
      box: [67.3, 617.7, 528.7, 633.9]
      text: VIL3 | 低电平输入电压 | -0.4 | 0.8 | V
- key: electrical.input_current
  min: -5
  typ: 0
  max: 5
  unit: µA
  evidence:
    page: 49
    box: [67.3, 309.9, 528.7, 326]
    text: IIN | 无上拉输入端的输入电流 | -5 | 0 | 5 | uA
  status: extracted
  alternatives:
  - min: -35
    typ: -70
    max: -140
    unit: µA
    evidence:
      page: 49
      box: [67.3, 326, 528.7, 342.1]
      text: IDN5 | 带下拉电阻输入端的输入电流 | -35 | -70 | -140 | uA
  - min: 35
    typ: 70
    max: 140
    unit: µA
    evidence:
      page: 49
      box: [67.3, 342.1, 528.7, 358.2]
      text: IUP5 | 带上拉电阻输入端的输入电流 | 35 | 70 | 140 | uA
  - min: 250
    typ: 400
    max: 600
    unit: µA
    evidence:
      page: 49
      box: [67.3, 358.2, 528.7, 374.2]
      text: IUP5X | 带上拉输入端由低向高翻转时的输入电流 | 250 | 400 | 600 | uA
- key: switching.oscillator
  min: 23640
  typ: 24000
  max: 24360
  unit: kHz
  conditions: TA=25℃, VCC=5V
  evidence:
    page: 50
    box: [67.3, 133.8, 528.7, 149.8]
    text: Fosc | V33=3V～3.6V 时经校准后的内部时钟频率 | 23.64 | 24 | 24.36 | MHz
  status: extracted
- key: switching.delay
  min: 9000000
  typ: 11000000
  max: 15000000
  unit: ns
  conditions: TA=25℃, VCC=5V
  evidence:
    page: 50
    box: [67.3, 278.7, 528.7, 294.8]
    text: Tpor | 电源上电复位延时 | 9 | 11 | 15 | mS
  status: extracted
  alternatives:
  - min: 30000
    typ: 45000
    max: 60000
    unit: ns
    conditions: TA=25℃, VCC=5V
    evidence:
      page: 50
      box: [67.3, 310.9, 528.7, 327]
      text: Trdl | 热复位延时 | 30 | 45 | 60 | uS
- key: design.decoupling
  value: required
  evidence:
    page: 14
    box: [167.6, 164.4, 344.9, 196.3]
    text: 接不小于 0.1uF 退耦电容 输入外部 3.3V 作
  status: extracted
- key: design.decoupling_capacitance
  typ: 100
  unit: nF
  evidence:
    page: 14
    box: [344.9, 164.4, 521.6, 196.3]
    text: 必须对地接不小于 0.1uF 退耦电容
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
