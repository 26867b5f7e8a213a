partproof_record: 1
mpn: CH340
revision: '1'
source: {name: ch340.pdf, sha256: dc5fe25ad364a6c173c73328ab70fe1f08dd8729e3b9b2f0eede5f8e866eec04}
variants:
- {mpn: CH340G, package: SOP-16}
- {mpn: CH340C, package: SOP-16}
- {mpn: CH340B, package: SOP-16}
- {mpn: CH340T, package: SSOP-20}
- {mpn: CH340R, package: SSOP-20}
parameters:
- key: mpn
  value: CH340
  evidence:
    page: 1
    box: [68, 44.4, 149.5, 55.7]
    text: CH340 手册（一）
  status: extracted
- key: category
  value: interface
  evidence:
    page: 1
    box: [221.6, 74.6, 373.7, 91.7]
    text: USB 转串口芯片 CH340
  status: extracted
- key: package.name
  value: SOP-16
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [74.6, 84.7, 136.6, 99.9]
    text: SOP-16
  status: extracted
  alternatives:
  - value: SSOP-20
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [74.6, 129.6, 136.6, 144.3]
      text: SSOP-20
- key: package.pins
  value: '16'
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [74.6, 84.7, 136.6, 99.9]
    text: SOP-16
  status: extracted
  alternatives:
  - value: '20'
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [74.6, 129.6, 136.6, 144.3]
      text: SSOP-20
- key: pin.1
  value: GND
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 292.4, 518.3, 307.2]
    text: 8 | 1 | GND | 电源 | 公共接地端，直接连到 USB 总线的地线
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T]
    evidence:
      page: 2
      box: [167.5, 661.4, 518.3, 676.2]
      text: 1 | 无 | CKO | 输出 | CH340T：时钟输出
  - value: NC
    applies_to: [CH340R]
    evidence:
      page: 2
      box: [167.5, 676.2, 518.3, 690.7]
      text: 1 | 无 | NC. | 空脚 | CH340R：空脚，必须悬空
- key: pin.2
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 454.6, 518.3, 469.5]
    text: 3 | 2 | TXD | 输出 | 串行数据输出(CH340R 型号为反相输出)
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 573.1, 518.3, 587.8]
      text: 2 | 无 | ACT# | 输出 | USB 配置完成状态输出，低电平有效
- key: pin.3
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 469.5, 518.3, 484.3]
    text: 4 | 3 | RXD | 输入 | 串行数据输入，内置可控的上拉和下拉电阻
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 454.6, 518.3, 469.5]
      text: 3 | 2 | TXD | 输出 | 串行数据输出(CH340R 型号为反相输出)
- key: pin.4
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 307.2, 518.3, 336.3]
    text: 5 | 4 | V3 | 电源 | 在 3.3V 电源电压时连接 VCC 输入外部电源， 在 5V 电源电压时外接容量为 0.1uF 退耦电容
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 469.5, 518.3, 484.3]
      text: 4 | 3 | RXD | 输入 | 串行数据输入，内置可控的上拉和下拉电阻
- key: pin.5
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 410.2, 518.3, 425.1]
    text: 6 | 5 | UD+ | USB 信号 | 直接连到 USB 总线的 D+数据线
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 307.2, 518.3, 336.3]
      text: 5 | 4 | V3 | 电源 | 在 3.3V 电源电压时连接 VCC 输入外部电源， 在 5V 电源电压时外接容量为 0.1uF 退耦电容
- key: pin.6
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 425.1, 518.3, 439.9]
    text: 7 | 6 | UD- | USB 信号 | 直接连到 USB 总线的 D-数据线
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 410.2, 518.3, 425.1]
      text: 6 | 5 | UD+ | USB 信号 | 直接连到 USB 总线的 D+数据线
- key: pin.7
  value: OTHER
  applies_to: [CH340G]
  evidence:
    page: 2
    box: [167.5, 336.3, 518.3, 351.1]
    text: 9 | 7 | XI | 输入 | CH340T/R/G：晶体振荡的输入端，需要外接晶体及电容
  status: extracted
  alternatives:
  - value: NC
    applies_to: [CH340C]
    evidence:
      page: 2
      box: [167.5, 351.1, 518.3, 365.8]
      text: 9 | 7 | NC. | 空脚 | CH340C：空脚，必须悬空
  - value: OTHER
    applies_to: [CH340B]
    evidence:
      page: 2
      box: [167.5, 365.8, 518.3, 380.7]
      text: 9 | 7 | RST# | 输入 | CH340B：外部复位输入，低电平有效，内置上拉电阻
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 425.1, 518.3, 439.9]
      text: 7 | 6 | UD- | USB 信号 | 直接连到 USB 总线的 D-数据线
- key: pin.8
  value: OTHER
  applies_to: [CH340G]
  evidence:
    page: 2
    box: [167.5, 380.7, 518.3, 395.5]
    text: 10 | 8 | XO | 输出 | CH340T/R/G：晶体振荡的输出端，需要外接晶体及电容
  status: extracted
  alternatives:
  - value: NC
    applies_to: [CH340C, CH340B]
    evidence:
      page: 2
      box: [167.5, 395.5, 518.3, 410.2]
      text: 10 | 8 | NC. | 空脚 | CH340C/B：空脚，必须悬空
  - value: GND
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 292.4, 518.3, 307.2]
      text: 8 | 1 | GND | 电源 | 公共接地端，直接连到 USB 总线的地线
- key: pin.9
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 484.3, 518.3, 499]
    text: 11 | 9 | CTS# | 输入 | MODEM 联络输入信号，清除发送，低(高)有效
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [167.5, 336.3, 518.3, 351.1]
      text: 9 | 7 | XI | 输入 | CH340T/R/G：晶体振荡的输入端，需要外接晶体及电容
- key: pin.10
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 499, 518.3, 513.9]
    text: 12 | 10 | DSR# | 输入 | MODEM 联络输入信号，数据装置就绪，低(高)有效
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [167.5, 380.7, 518.3, 395.5]
      text: 10 | 8 | XO | 输出 | CH340T/R/G：晶体振荡的输出端，需要外接晶体及电容
- key: pin.11
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 513.9, 518.3, 528.7]
    text: 13 | 11 | RI# | 输入 | MODEM 联络输入信号，振铃指示，低(高)有效
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 484.3, 518.3, 499]
      text: 11 | 9 | CTS# | 输入 | MODEM 联络输入信号，清除发送，低(高)有效
- key: pin.12
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 528.7, 518.3, 543.4]
    text: 14 | 12 | DCD# | 输入 | MODEM 联络输入信号，载波检测，低(高)有效
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 499, 518.3, 513.9]
      text: 12 | 10 | DSR# | 输入 | MODEM 联络输入信号，数据装置就绪，低(高)有效
- key: pin.13
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 543.4, 518.3, 558.3]
    text: 15 | 13 | DTR# | 输出 | MODEM 联络输出信号，数据终端就绪，低(高)有效
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 513.9, 518.3, 528.7]
      text: 13 | 11 | RI# | 输入 | MODEM 联络输入信号，振铃指示，低(高)有效
- key: pin.14
  value: OTHER
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 558.3, 518.3, 573.1]
    text: 16 | 14 | RTS# | 输出 | MODEM 联络输出信号，请求发送，低(高)有效
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 528.7, 518.3, 543.4]
      text: 14 | 12 | DCD# | 输入 | MODEM 联络输入信号，载波检测，低(高)有效
- key: pin.15
  value: OTHER
  applies_to: [CH340G, CH340C]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
  alternatives:
  - value: NC
    applies_to: [CH340B]
    evidence:
      page: 2
      box: [167.5, 602.7, 518.3, 617.5]
      text: 18 | 15 | NC. | 空脚 | CH340B：空脚，必须悬空
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 543.4, 518.3, 558.3]
      text: 15 | 13 | DTR# | 输出 | MODEM 联络输出信号，数据终端就绪，低(高)有效
- key: pin.16
  value: VDD
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 277, 518.3, 292.4]
    text: 19 | 16 | VCC | 电源 | 正电源输入端，需要外接 0.1uF 电源退耦电容
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 558.3, 518.3, 573.1]
      text: 16 | 14 | RTS# | 输出 | MODEM 联络输出信号，请求发送，低(高)有效
- key: pin.17
  value: NC
  applies_to: [CH340T]
  evidence:
    page: 2
    box: [167.5, 617.5, 518.3, 632.2]
    text: 17 | 无 | NC. | 空脚 | CH340T：空脚，必须悬空
  status: extracted
  alternatives:
  - value: OTHER
    applies_to: [CH340R]
    evidence:
      page: 2
      box: [167.5, 632.2, 518.3, 661.4]
      text: 17 | 无 | IR# | 输入 | CH340R：串口模式设定输入，内置上拉电阻， 低电平为 SIR 红外线串口，高电平为普通串口
- key: pin.18
  value: OTHER
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
- key: pin.19
  value: VDD
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 277, 518.3, 292.4]
    text: 19 | 16 | VCC | 电源 | 正电源输入端，需要外接 0.1uF 电源退耦电容
  status: extracted
- key: pin.20
  value: OTHER
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 439.9, 518.3, 454.6]
    text: 20 | 无 | NOS# | 输入 | 禁止 USB 设备挂起，低电平有效，内置上拉电阻
  status: extracted
- key: pin_name.1
  value: GND
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 292.4, 518.3, 307.2]
    text: 8 | 1 | GND | 电源 | 公共接地端，直接连到 USB 总线的地线
  status: extracted
  alternatives:
  - value: CKO
    applies_to: [CH340T]
    evidence:
      page: 2
      box: [167.5, 661.4, 518.3, 676.2]
      text: 1 | 无 | CKO | 输出 | CH340T：时钟输出
  - value: NC
    applies_to: [CH340R]
    evidence:
      page: 2
      box: [167.5, 676.2, 518.3, 690.7]
      text: 1 | 无 | NC. | 空脚 | CH340R：空脚，必须悬空
- key: pin_name.2
  value: TXD
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 454.6, 518.3, 469.5]
    text: 3 | 2 | TXD | 输出 | 串行数据输出(CH340R 型号为反相输出)
  status: extracted
  alternatives:
  - value: ACT#
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 573.1, 518.3, 587.8]
      text: 2 | 无 | ACT# | 输出 | USB 配置完成状态输出，低电平有效
- key: pin_name.3
  value: RXD
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 469.5, 518.3, 484.3]
    text: 4 | 3 | RXD | 输入 | 串行数据输入，内置可控的上拉和下拉电阻
  status: extracted
  alternatives:
  - value: TXD
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 454.6, 518.3, 469.5]
      text: 3 | 2 | TXD | 输出 | 串行数据输出(CH340R 型号为反相输出)
- key: pin_name.4
  value: V3
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 307.2, 518.3, 336.3]
    text: 5 | 4 | V3 | 电源 | 在 3.3V 电源电压时连接 VCC 输入外部电源， 在 5V 电源电压时外接容量为 0.1uF 退耦电容
  status: extracted
  alternatives:
  - value: RXD
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 469.5, 518.3, 484.3]
      text: 4 | 3 | RXD | 输入 | 串行数据输入，内置可控的上拉和下拉电阻
- key: pin_name.5
  value: UD+
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 410.2, 518.3, 425.1]
    text: 6 | 5 | UD+ | USB 信号 | 直接连到 USB 总线的 D+数据线
  status: extracted
  alternatives:
  - value: V3
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 307.2, 518.3, 336.3]
      text: 5 | 4 | V3 | 电源 | 在 3.3V 电源电压时连接 VCC 输入外部电源， 在 5V 电源电压时外接容量为 0.1uF 退耦电容
- key: pin_name.6
  value: UD-
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 425.1, 518.3, 439.9]
    text: 7 | 6 | UD- | USB 信号 | 直接连到 USB 总线的 D-数据线
  status: extracted
  alternatives:
  - value: UD+
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 410.2, 518.3, 425.1]
      text: 6 | 5 | UD+ | USB 信号 | 直接连到 USB 总线的 D+数据线
- key: pin_name.7
  value: XI
  applies_to: [CH340G]
  evidence:
    page: 2
    box: [167.5, 336.3, 518.3, 351.1]
    text: 9 | 7 | XI | 输入 | CH340T/R/G：晶体振荡的输入端，需要外接晶体及电容
  status: extracted
  alternatives:
  - value: NC
    applies_to: [CH340C]
    evidence:
      page: 2
      box: [167.5, 351.1, 518.3, 365.8]
      text: 9 | 7 | NC. | 空脚 | CH340C：空脚，必须悬空
  - value: RST#
    applies_to: [CH340B]
    evidence:
      page: 2
      box: [167.5, 365.8, 518.3, 380.7]
      text: 9 | 7 | RST# | 输入 | CH340B：外部复位输入，低电平有效，内置上拉电阻
  - value: UD-
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 425.1, 518.3, 439.9]
      text: 7 | 6 | UD- | USB 信号 | 直接连到 USB 总线的 D-数据线
- key: pin_name.8
  value: XO
  applies_to: [CH340G]
  evidence:
    page: 2
    box: [167.5, 380.7, 518.3, 395.5]
    text: 10 | 8 | XO | 输出 | CH340T/R/G：晶体振荡的输出端，需要外接晶体及电容
  status: extracted
  alternatives:
  - value: NC
    applies_to: [CH340C, CH340B]
    evidence:
      page: 2
      box: [167.5, 395.5, 518.3, 410.2]
      text: 10 | 8 | NC. | 空脚 | CH340C/B：空脚，必须悬空
  - value: GND
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 292.4, 518.3, 307.2]
      text: 8 | 1 | GND | 电源 | 公共接地端，直接连到 USB 总线的地线
- key: pin_name.9
  value: CTS#
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 484.3, 518.3, 499]
    text: 11 | 9 | CTS# | 输入 | MODEM 联络输入信号，清除发送，低(高)有效
  status: extracted
  alternatives:
  - value: XI
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [167.5, 336.3, 518.3, 351.1]
      text: 9 | 7 | XI | 输入 | CH340T/R/G：晶体振荡的输入端，需要外接晶体及电容
- key: pin_name.10
  value: DSR#
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 499, 518.3, 513.9]
    text: 12 | 10 | DSR# | 输入 | MODEM 联络输入信号，数据装置就绪，低(高)有效
  status: extracted
  alternatives:
  - value: XO
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [167.5, 380.7, 518.3, 395.5]
      text: 10 | 8 | XO | 输出 | CH340T/R/G：晶体振荡的输出端，需要外接晶体及电容
- key: pin_name.11
  value: RI#
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 513.9, 518.3, 528.7]
    text: 13 | 11 | RI# | 输入 | MODEM 联络输入信号，振铃指示，低(高)有效
  status: extracted
  alternatives:
  - value: CTS#
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 484.3, 518.3, 499]
      text: 11 | 9 | CTS# | 输入 | MODEM 联络输入信号，清除发送，低(高)有效
- key: pin_name.12
  value: DCD#
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 528.7, 518.3, 543.4]
    text: 14 | 12 | DCD# | 输入 | MODEM 联络输入信号，载波检测，低(高)有效
  status: extracted
  alternatives:
  - value: DSR#
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 499, 518.3, 513.9]
      text: 12 | 10 | DSR# | 输入 | MODEM 联络输入信号，数据装置就绪，低(高)有效
- key: pin_name.13
  value: DTR#
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 543.4, 518.3, 558.3]
    text: 15 | 13 | DTR# | 输出 | MODEM 联络输出信号，数据终端就绪，低(高)有效
  status: extracted
  alternatives:
  - value: RI#
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 513.9, 518.3, 528.7]
      text: 13 | 11 | RI# | 输入 | MODEM 联络输入信号，振铃指示，低(高)有效
- key: pin_name.14
  value: RTS#
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 558.3, 518.3, 573.1]
    text: 16 | 14 | RTS# | 输出 | MODEM 联络输出信号，请求发送，低(高)有效
  status: extracted
  alternatives:
  - value: DCD#
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 528.7, 518.3, 543.4]
      text: 14 | 12 | DCD# | 输入 | MODEM 联络输入信号，载波检测，低(高)有效
- key: pin_name.15
  value: R232
  applies_to: [CH340G, CH340C]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
  alternatives:
  - value: NC
    applies_to: [CH340B]
    evidence:
      page: 2
      box: [167.5, 602.7, 518.3, 617.5]
      text: 18 | 15 | NC. | 空脚 | CH340B：空脚，必须悬空
  - value: DTR#
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 543.4, 518.3, 558.3]
      text: 15 | 13 | DTR# | 输出 | MODEM 联络输出信号，数据终端就绪，低(高)有效
- key: pin_name.16
  value: VCC
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 277, 518.3, 292.4]
    text: 19 | 16 | VCC | 电源 | 正电源输入端，需要外接 0.1uF 电源退耦电容
  status: extracted
  alternatives:
  - value: RTS#
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 558.3, 518.3, 573.1]
      text: 16 | 14 | RTS# | 输出 | MODEM 联络输出信号，请求发送，低(高)有效
- key: pin_name.17
  value: NC
  applies_to: [CH340T]
  evidence:
    page: 2
    box: [167.5, 617.5, 518.3, 632.2]
    text: 17 | 无 | NC. | 空脚 | CH340T：空脚，必须悬空
  status: extracted
  alternatives:
  - value: IR#
    applies_to: [CH340R]
    evidence:
      page: 2
      box: [167.5, 632.2, 518.3, 661.4]
      text: 17 | 无 | IR# | 输入 | CH340R：串口模式设定输入，内置上拉电阻， 低电平为 SIR 红外线串口，高电平为普通串口
- key: pin_name.18
  value: R232
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
- key: pin_name.19
  value: VCC
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 277, 518.3, 292.4]
    text: 19 | 16 | VCC | 电源 | 正电源输入端，需要外接 0.1uF 电源退耦电容
  status: extracted
- key: pin_name.20
  value: NOS#
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 439.9, 518.3, 454.6]
    text: 20 | 无 | NOS# | 输入 | 禁止 USB 设备挂起，低电平有效，内置上拉电阻
  status: extracted
- key: pin_type.1
  value: ground
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 292.4, 518.3, 307.2]
    text: 8 | 1 | GND | 电源 | 公共接地端，直接连到 USB 总线的地线
  status: extracted
  alternatives:
  - value: output
    applies_to: [CH340T]
    evidence:
      page: 2
      box: [167.5, 661.4, 518.3, 676.2]
      text: 1 | 无 | CKO | 输出 | CH340T：时钟输出
  - value: unconnected
    applies_to: [CH340R]
    evidence:
      page: 2
      box: [167.5, 676.2, 518.3, 690.7]
      text: 1 | 无 | NC. | 空脚 | CH340R：空脚，必须悬空
- key: pin_type.2
  value: output
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 454.6, 518.3, 469.5]
    text: 3 | 2 | TXD | 输出 | 串行数据输出(CH340R 型号为反相输出)
  status: extracted
  alternatives:
  - value: output
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 573.1, 518.3, 587.8]
      text: 2 | 无 | ACT# | 输出 | USB 配置完成状态输出，低电平有效
- key: pin_type.3
  value: input
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 469.5, 518.3, 484.3]
    text: 4 | 3 | RXD | 输入 | 串行数据输入，内置可控的上拉和下拉电阻
  status: extracted
  alternatives:
  - value: output
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 454.6, 518.3, 469.5]
      text: 3 | 2 | TXD | 输出 | 串行数据输出(CH340R 型号为反相输出)
- key: pin_type.4
  value: input
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 469.5, 518.3, 484.3]
    text: 4 | 3 | RXD | 输入 | 串行数据输入，内置可控的上拉和下拉电阻
  status: extracted
- key: pin_type.5
  value: bidirectional
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 410.2, 518.3, 425.1]
    text: 6 | 5 | UD+ | USB 信号 | 直接连到 USB 总线的 D+数据线
  status: extracted
- key: pin_type.6
  value: bidirectional
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 425.1, 518.3, 439.9]
    text: 7 | 6 | UD- | USB 信号 | 直接连到 USB 总线的 D-数据线
  status: extracted
  alternatives:
  - value: bidirectional
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 410.2, 518.3, 425.1]
      text: 6 | 5 | UD+ | USB 信号 | 直接连到 USB 总线的 D+数据线
- key: pin_type.7
  value: input
  applies_to: [CH340G]
  evidence:
    page: 2
    box: [167.5, 336.3, 518.3, 351.1]
    text: 9 | 7 | XI | 输入 | CH340T/R/G：晶体振荡的输入端，需要外接晶体及电容
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [CH340C]
    evidence:
      page: 2
      box: [167.5, 351.1, 518.3, 365.8]
      text: 9 | 7 | NC. | 空脚 | CH340C：空脚，必须悬空
  - value: input
    applies_to: [CH340B]
    evidence:
      page: 2
      box: [167.5, 365.8, 518.3, 380.7]
      text: 9 | 7 | RST# | 输入 | CH340B：外部复位输入，低电平有效，内置上拉电阻
  - value: bidirectional
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 425.1, 518.3, 439.9]
      text: 7 | 6 | UD- | USB 信号 | 直接连到 USB 总线的 D-数据线
- key: pin_type.8
  value: output
  applies_to: [CH340G]
  evidence:
    page: 2
    box: [167.5, 380.7, 518.3, 395.5]
    text: 10 | 8 | XO | 输出 | CH340T/R/G：晶体振荡的输出端，需要外接晶体及电容
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [CH340C, CH340B]
    evidence:
      page: 2
      box: [167.5, 395.5, 518.3, 410.2]
      text: 10 | 8 | NC. | 空脚 | CH340C/B：空脚，必须悬空
  - value: ground
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 292.4, 518.3, 307.2]
      text: 8 | 1 | GND | 电源 | 公共接地端，直接连到 USB 总线的地线
- key: pin_type.9
  value: input
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 484.3, 518.3, 499]
    text: 11 | 9 | CTS# | 输入 | MODEM 联络输入信号，清除发送，低(高)有效
  status: extracted
  alternatives:
  - value: input
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [167.5, 336.3, 518.3, 351.1]
      text: 9 | 7 | XI | 输入 | CH340T/R/G：晶体振荡的输入端，需要外接晶体及电容
- key: pin_type.10
  value: input
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 499, 518.3, 513.9]
    text: 12 | 10 | DSR# | 输入 | MODEM 联络输入信号，数据装置就绪，低(高)有效
  status: extracted
  alternatives:
  - value: output
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [167.5, 380.7, 518.3, 395.5]
      text: 10 | 8 | XO | 输出 | CH340T/R/G：晶体振荡的输出端，需要外接晶体及电容
- key: pin_type.11
  value: input
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 513.9, 518.3, 528.7]
    text: 13 | 11 | RI# | 输入 | MODEM 联络输入信号，振铃指示，低(高)有效
  status: extracted
  alternatives:
  - value: input
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 484.3, 518.3, 499]
      text: 11 | 9 | CTS# | 输入 | MODEM 联络输入信号，清除发送，低(高)有效
- key: pin_type.12
  value: input
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 528.7, 518.3, 543.4]
    text: 14 | 12 | DCD# | 输入 | MODEM 联络输入信号，载波检测，低(高)有效
  status: extracted
  alternatives:
  - value: input
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 499, 518.3, 513.9]
      text: 12 | 10 | DSR# | 输入 | MODEM 联络输入信号，数据装置就绪，低(高)有效
- key: pin_type.13
  value: output
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 543.4, 518.3, 558.3]
    text: 15 | 13 | DTR# | 输出 | MODEM 联络输出信号，数据终端就绪，低(高)有效
  status: extracted
  alternatives:
  - value: input
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 513.9, 518.3, 528.7]
      text: 13 | 11 | RI# | 输入 | MODEM 联络输入信号，振铃指示，低(高)有效
- key: pin_type.14
  value: output
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 558.3, 518.3, 573.1]
    text: 16 | 14 | RTS# | 输出 | MODEM 联络输出信号，请求发送，低(高)有效
  status: extracted
  alternatives:
  - value: input
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 528.7, 518.3, 543.4]
      text: 14 | 12 | DCD# | 输入 | MODEM 联络输入信号，载波检测，低(高)有效
- key: pin_type.15
  value: input
  applies_to: [CH340G, CH340C]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
  alternatives:
  - value: unconnected
    applies_to: [CH340B]
    evidence:
      page: 2
      box: [167.5, 602.7, 518.3, 617.5]
      text: 18 | 15 | NC. | 空脚 | CH340B：空脚，必须悬空
  - value: output
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 543.4, 518.3, 558.3]
      text: 15 | 13 | DTR# | 输出 | MODEM 联络输出信号，数据终端就绪，低(高)有效
- key: pin_type.16
  value: power
  applies_to: [SOP-16]
  evidence:
    page: 2
    box: [76.3, 277, 518.3, 292.4]
    text: 19 | 16 | VCC | 电源 | 正电源输入端，需要外接 0.1uF 电源退耦电容
  status: extracted
  alternatives:
  - value: output
    applies_to: [CH340T, CH340R]
    evidence:
      page: 2
      box: [76.3, 558.3, 518.3, 573.1]
      text: 16 | 14 | RTS# | 输出 | MODEM 联络输出信号，请求发送，低(高)有效
- key: pin_type.17
  value: unconnected
  applies_to: [CH340T]
  evidence:
    page: 2
    box: [167.5, 617.5, 518.3, 632.2]
    text: 17 | 无 | NC. | 空脚 | CH340T：空脚，必须悬空
  status: extracted
  alternatives:
  - value: input
    applies_to: [CH340R]
    evidence:
      page: 2
      box: [167.5, 632.2, 518.3, 661.4]
      text: 17 | 无 | IR# | 输入 | CH340R：串口模式设定输入，内置上拉电阻， 低电平为 SIR 红外线串口，高电平为普通串口
- key: pin_type.18
  value: input
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
- key: pin_type.19
  value: power
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 277, 518.3, 292.4]
    text: 19 | 16 | VCC | 电源 | 正电源输入端，需要外接 0.1uF 电源退耦电容
  status: extracted
- key: pin_type.20
  value: input
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 439.9, 518.3, 454.6]
    text: 20 | 无 | NOS# | 输入 | 禁止 USB 设备挂起，低电平有效，内置上拉电阻
  status: extracted
- key: pin_open.7
  value: high
  applies_to: [CH340B]
  evidence:
    page: 2
    box: [167.5, 365.8, 518.3, 380.7]
    text: 9 | 7 | RST# | 输入 | CH340B：外部复位输入，低电平有效，内置上拉电阻
  status: extracted
- key: pin_open.15
  value: low
  applies_to: [CH340G, CH340C]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
- key: pin_open.17
  value: high
  applies_to: [CH340R]
  evidence:
    page: 2
    box: [167.5, 632.2, 518.3, 661.4]
    text: 17 | 无 | IR# | 输入 | CH340R：串口模式设定输入，内置上拉电阻， 低电平为 SIR 红外线串口，高电平为普通串口
  status: extracted
- key: pin_open.18
  value: low
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [167.5, 587.8, 518.3, 602.7]
    text: 18 | 15 | R232 | 输入 | CH340T/R/G/C：辅助 RS232 使能，高有效，内置下拉
  status: extracted
- key: pin_open.20
  value: high
  applies_to: [CH340T, CH340R]
  evidence:
    page: 2
    box: [76.3, 439.9, 518.3, 454.6]
    text: 20 | 无 | NOS# | 输入 | 禁止 USB 设备挂起，低电平有效，内置上拉电阻
  status: extracted
- key: pin_rating.1
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340T]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.2
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.3
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.4
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340T, CH340R]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.5
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [SOP-16]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.6
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.7
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340G, CH340B, SSOP-20]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.8
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340G]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.9
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.10
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.11
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.12
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.13
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.14
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.15
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340G, CH340C, SSOP-20]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.16
  min: -0.5
  max: 6
  unit: V
  applies_to: [SOP-16]
  evidence:
    page: 4
    box: [73.7, 229.6, 520.9, 244.5]
    text: VCC | 电源电压（VCC 接电源，GND 接地） | -0.5 | 6.0 | V
  status: extracted
  alternatives:
  - min: -0.5
    max: VDD+0.5
    unit: V
    applies_to: [CH340T, CH340R]
    evidence:
      page: 4
      box: [73.7, 244.5, 520.9, 259.6]
      text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
- key: pin_rating.17
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340R]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.18
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340T, CH340R]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: pin_rating.19
  min: -0.5
  max: 6
  unit: V
  applies_to: [CH340T, CH340R]
  evidence:
    page: 4
    box: [73.7, 229.6, 520.9, 244.5]
    text: VCC | 电源电压（VCC 接电源，GND 接地） | -0.5 | 6.0 | V
  status: extracted
- key: pin_rating.20
  min: -0.5
  max: VDD+0.5
  unit: V
  applies_to: [CH340T, CH340R]
  evidence:
    page: 4
    box: [73.7, 244.5, 520.9, 259.6]
    text: VIO | 输入或者输出引脚上的电压 | -0.5 | VCC+0.5 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 6
  unit: V
  evidence:
    page: 4
    box: [73.7, 229.6, 520.9, 244.5]
    text: VCC | 电源电压（VCC 接电源，GND 接地） | -0.5 | 6.0 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  conditions: CH340G/CH340T/CH340R
  applies_to: [CH340G, SSOP-20]
  evidence:
    page: 4
    box: [238.7, 184.8, 520.9, 200.1]
    text: TA | 工作时的环境温度 | CH340G/CH340T/CH340R | -40 | 85 | ℃
  status: extracted
  alternatives:
  - min: -20
    max: 70
    unit: °C
    conditions: CH340C/CH340B
    applies_to: [CH340C, CH340B]
    evidence:
      page: 4
      box: [238.7, 200.1, 520.9, 214.9]
      text: TA | 工作时的环境温度 | CH340C/CH340B | -20 | 70 | ℃
- key: rating.storage_temp
  min: -55
  max: 125
  unit: °C
  evidence:
    page: 4
    box: [73.7, 214.9, 520.9, 229.6]
    text: TS | 储存时的环境温度 | -55 | 125 | ℃
  status: extracted
- key: electrical.supply
  min: 2.8
  typ: 3.3
  max: 3.6
  unit: V
  conditions: CH340G/T/R; TA=25℃, VCC=5V
  applies_to: [CH340G, SSOP-20]
  evidence:
    page: 4
    box: [245.3, 349.5, 482.5, 364.4]
    text: VCC | 电源电压 | V3 引脚连接 VCC 引脚 | CH340G/T/R | 2.8 | 3.3 | 3.6 | V
  status: extracted
  alternatives:
  - min: 3
    typ: 3.3
    max: 3.6
    unit: V
    conditions: CH340C/B; TA=25℃, VCC=5V
    applies_to: [CH340C, CH340B]
    evidence:
      page: 4
      box: [245.3, 364.4, 482.5, 379.2]
      text: VCC | 电源电压 | V3 引脚连接 VCC 引脚 | CH340C/B | 3.0 | 3.3 | 3.6 | V
  - min: 4
    typ: 5
    max: 5.3
    unit: V
    conditions: TA=25℃, VCC=5V
    evidence:
      page: 4
      box: [181.4, 334.3, 482.5, 349.5]
      text: VCC | 电源电压 | V3 引脚不连 VCC 引脚 | 4.0 | 5 | 5.3 | V
- key: electrical.stated_supply
  max: 3.3
  unit: V
  evidence:
    page: 3
    box: [68, 450.9, 249.4, 462.2]
    text: 作电压不能超过 3.3V
  status: extracted
- key: electrical.vih
  min: 2
  max: VDD+0.5
  unit: V
  conditions: TA=25℃, VCC=5V
  evidence:
    page: 4
    box: [73.8, 453.2, 520.7, 468]
    text: VIH | 高电平输入电压 | 2.0 | VCC+0.5 | V
  status: extracted
- key: electrical.vil
  min: -0.5
  max: 0.7
  unit: V
  conditions: TA=25℃, VCC=5V
  evidence:
    page: 4
    box: [73.8, 438.3, 520.7, 453.2]
    text: VIL | 低电平输入电压 | -0.5 | 0.7 | V
  status: extracted
- key: electrical.input_current
  min: 3
  typ: 150
  max: 300
  unit: µA
  conditions: TA=25℃, VCC=5V
  evidence:
    page: 4
    box: [73.8, 511.9, 520.7, 526.6]
    text: IUP | 内置上拉电阻的输入端的输入电流 | 3 | 150 | 300 | uA
  status: extracted
  alternatives:
  - min: -50
    typ: -150
    max: -300
    unit: µA
    conditions: TA=25℃, VCC=5V
    evidence:
      page: 4
      box: [73.8, 526.6, 520.7, 541.5]
      text: IDN | 内置下拉电阻的输入端的输入电流 | -50 | -150 | -300 | uA
- key: electrical.quiescent_current
  typ: 7
  max: 20
  unit: mA
  conditions: CH340G/C/T/R; TA=25℃, VCC=5V
  applies_to: [CH340G, CH340C, SSOP-20]
  evidence:
    page: 4
    box: [245.3, 379.2, 520.7, 393.9]
    text: ICC | 工作时总电源电流 | CH340G/C/T/R | 7 | 20 | mA
  status: extracted
  alternatives:
  - typ: 6
    max: 15
    unit: mA
    conditions: CH340B; TA=25℃, VCC=5V
    applies_to: [CH340B]
    evidence:
      page: 4
      box: [245.3, 393.9, 520.7, 408.8]
      text: ICC | 工作时总电源电流 | CH340B | 6 | 15 | mA
- key: design.decoupling
  value: advised
  evidence:
    page: 3
    box: [68, 422.4, 527.3, 433.7]
    text: 为 0.1uF 的电源退耦电容
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
