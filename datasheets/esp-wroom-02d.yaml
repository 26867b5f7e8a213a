partproof_record: 1
mpn: ESP-WROOM-02D
revision: '1.6'
source: {name: esp-wroom-02d-zh.pdf, sha256: 300120db90c6a99957e261c17104ca83fb4cf78ab83dce78e16173441c1402eb}
variants:
- {mpn: ESP-WROOM-02D}
- {mpn: ESP-WROOM-02U}
parameters:
- key: mpn
  value: ESP-WROOM-02D
  evidence:
    page: 1
    box: [98, 326.1, 213.7, 341.1]
    text: ESP-WROOM-02D
  status: extracted
- key: revision
  value: '1.6'
  evidence:
    page: 1
    box: [429, 593.8, 473, 606.6]
    text: 版本 1.6
  status: extracted
- key: category
  value: module
  evidence:
    page: 2
    box: [304.5, 266.5, 558.1, 336.3]
    text: • 更新模组尺寸图
  status: extracted
- key: package.pins
  value: '18'
  evidence:
    page: 6
    box: [126, 530.6, 519.8, 542.4]
    text: ESP-WROOM-02U 共接出 18 个管脚
  status: extracted
- key: pin.1
  value: VDD
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 596.7, 558.1, 652.5]
    text: 1 | 3V3 | 3.3 V 供电 (VDD) 📖 说明： 外部供电电源的最大输出电流建议在 500 mA 及以上。
  status: extracted
- key: pin.2
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 652.5, 558.1, 674.3]
    text: 2 | EN | 芯片使能端，正常工作外部需拉高。
  status: extracted
- key: pin.3
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 674.3, 558.1, 696.2]
    text: 3 | IO14 | GPIO14；HSPI_CLK
  status: extracted
- key: pin.4
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 696.2, 558.1, 718]
    text: 4 | IO12 | GPIO12；HSPI_MISO
  status: extracted
- key: pin.5
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 112.5, 558.1, 134.4]
    text: 5 | IO13 | GPIO13；HSPI_MOSI；UART0_CTS
  status: extracted
- key: pin.6
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 134.4, 558.1, 171.9]
    text: 6 | IO15 | GPIO15；MTDO；HSPICS；UART0_RTS 外部需拉低。
  status: extracted
- key: pin.7
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 171.9, 558.1, 209.4]
    text: 7 | IO2 | GPIO2；UART1_TXD 悬空（内部有上拉）或外部拉高。
  status: extracted
- key: pin.8
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 209.4, 558.1, 260.9]
    text: 8 | IO0 | GPIO0 • UART 下载：外部拉低。 • Flash 启动：悬空或外部拉高。
  status: extracted
- key: pin.9
  value: GND
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 260.9, 558.1, 282.7]
    text: 9 | GND | 接地
  status: extracted
- key: pin.10
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 282.7, 558.1, 304.5]
    text: 10 | IO4 | GPIO4
  status: extracted
- key: pin.11
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 304.5, 558.1, 339.8]
    text: 11 | RXD | UART0_RXD，UART 下载的接收端； GPIO3
  status: extracted
- key: pin.12
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 339.8, 558.1, 375]
    text: 12 | TXD | UART0_TXD，UART 下载的发送端，悬空或外部拉高； GPIO1
  status: extracted
- key: pin.13
  value: GND
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 375, 558.1, 396.9]
    text: 13 | GND | 接地
  status: extracted
- key: pin.14
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 396.9, 558.1, 418.7]
    text: 14 | IO5 | GPIO5
  status: extracted
- key: pin.15
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 418.7, 558.1, 440.5]
    text: 15 | RST | 复位
  status: extracted
- key: pin.16
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 440.5, 558.1, 461.8]
    text: 16 | TOUT | 检测芯片 VDD3P3 电源电压或 TOUT 脚输入电压（二者不可同时使用）。
  status: extracted
- key: pin.17
  value: OTHER
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 461.8, 558.1, 483.6]
    text: 17 | IO16 | GPIO16；接到 RST 管脚时可做 Deep-sleep 的唤醒。
  status: extracted
- key: pin.18
  value: GND
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 483.6, 558.1, 505.4]
    text: 18 | GND | 接地
  status: extracted
- key: pin_name.1
  value: 3V3
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 596.7, 558.1, 652.5]
    text: 1 | 3V3 | 3.3 V 供电 (VDD) 📖 说明： 外部供电电源的最大输出电流建议在 500 mA 及以上。
  status: extracted
- key: pin_name.2
  value: EN
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 652.5, 558.1, 674.3]
    text: 2 | EN | 芯片使能端，正常工作外部需拉高。
  status: extracted
- key: pin_name.3
  value: IO14
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 674.3, 558.1, 696.2]
    text: 3 | IO14 | GPIO14；HSPI_CLK
  status: extracted
- key: pin_name.4
  value: IO12
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 696.2, 558.1, 718]
    text: 4 | IO12 | GPIO12；HSPI_MISO
  status: extracted
- key: pin_name.5
  value: IO13
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 112.5, 558.1, 134.4]
    text: 5 | IO13 | GPIO13；HSPI_MOSI；UART0_CTS
  status: extracted
- key: pin_name.6
  value: IO15
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 134.4, 558.1, 171.9]
    text: 6 | IO15 | GPIO15；MTDO；HSPICS；UART0_RTS 外部需拉低。
  status: extracted
- key: pin_name.7
  value: IO2
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 171.9, 558.1, 209.4]
    text: 7 | IO2 | GPIO2；UART1_TXD 悬空（内部有上拉）或外部拉高。
  status: extracted
- key: pin_name.8
  value: IO0
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 209.4, 558.1, 260.9]
    text: 8 | IO0 | GPIO0 • UART 下载：外部拉低。 • Flash 启动：悬空或外部拉高。
  status: extracted
- key: pin_name.9
  value: GND
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 260.9, 558.1, 282.7]
    text: 9 | GND | 接地
  status: extracted
- key: pin_name.10
  value: IO4
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 282.7, 558.1, 304.5]
    text: 10 | IO4 | GPIO4
  status: extracted
- key: pin_name.11
  value: RXD
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 304.5, 558.1, 339.8]
    text: 11 | RXD | UART0_RXD，UART 下载的接收端； GPIO3
  status: extracted
- key: pin_name.12
  value: TXD
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 339.8, 558.1, 375]
    text: 12 | TXD | UART0_TXD，UART 下载的发送端，悬空或外部拉高； GPIO1
  status: extracted
- key: pin_name.13
  value: GND
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 375, 558.1, 396.9]
    text: 13 | GND | 接地
  status: extracted
- key: pin_name.14
  value: IO5
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 396.9, 558.1, 418.7]
    text: 14 | IO5 | GPIO5
  status: extracted
- key: pin_name.15
  value: RST
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 418.7, 558.1, 440.5]
    text: 15 | RST | 复位
  status: extracted
- key: pin_name.16
  value: TOUT
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 440.5, 558.1, 461.8]
    text: 16 | TOUT | 检测芯片 VDD3P3 电源电压或 TOUT 脚输入电压（二者不可同时使用）。
  status: extracted
- key: pin_name.17
  value: IO16
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 461.8, 558.1, 483.6]
    text: 17 | IO16 | GPIO16；接到 RST 管脚时可做 Deep-sleep 的唤醒。
  status: extracted
- key: pin_name.18
  value: GND
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 483.6, 558.1, 505.4]
    text: 18 | GND | 接地
  status: extracted
- key: pin_type.1
  value: power
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 596.7, 558.1, 652.5]
    text: 1 | 3V3 | 3.3 V 供电 (VDD) 📖 说明： 外部供电电源的最大输出电流建议在 500 mA 及以上。
  status: extracted
- key: pin_type.2
  value: enable_high
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 652.5, 558.1, 674.3]
    text: 2 | EN | 芯片使能端，正常工作外部需拉高。
  status: extracted
- key: pin_type.3
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 674.3, 558.1, 696.2]
    text: 3 | IO14 | GPIO14；HSPI_CLK
  status: extracted
- key: pin_type.4
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 6
    box: [125.9, 696.2, 558.1, 718]
    text: 4 | IO12 | GPIO12；HSPI_MISO
  status: extracted
- key: pin_type.5
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 112.5, 558.1, 134.4]
    text: 5 | IO13 | GPIO13；HSPI_MOSI；UART0_CTS
  status: extracted
- key: pin_type.6
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 134.4, 558.1, 171.9]
    text: 6 | IO15 | GPIO15；MTDO；HSPICS；UART0_RTS 外部需拉低。
  status: extracted
- key: pin_type.7
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 171.9, 558.1, 209.4]
    text: 7 | IO2 | GPIO2；UART1_TXD 悬空（内部有上拉）或外部拉高。
  status: extracted
- key: pin_type.8
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 209.4, 558.1, 260.9]
    text: 8 | IO0 | GPIO0 • UART 下载：外部拉低。 • Flash 启动：悬空或外部拉高。
  status: extracted
- key: pin_type.9
  value: ground
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 260.9, 558.1, 282.7]
    text: 9 | GND | 接地
  status: extracted
- key: pin_type.10
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 282.7, 558.1, 304.5]
    text: 10 | IO4 | GPIO4
  status: extracted
- key: pin_type.13
  value: ground
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 375, 558.1, 396.9]
    text: 13 | GND | 接地
  status: extracted
- key: pin_type.14
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 396.9, 558.1, 418.7]
    text: 14 | IO5 | GPIO5
  status: extracted
- key: pin_type.15
  value: input
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 418.7, 558.1, 440.5]
    text: 15 | RST | 复位
  status: extracted
- key: pin_type.17
  value: bidirectional
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 461.8, 558.1, 483.6]
    text: 17 | IO16 | GPIO16；接到 RST 管脚时可做 Deep-sleep 的唤醒。
  status: extracted
- key: pin_type.18
  value: ground
  applies_to: [ESP-WROOM-02D]
  evidence:
    page: 7
    box: [125.9, 483.6, 558.1, 505.4]
    text: 18 | GND | 接地
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [226, 121.4, 369.6, 131]
    text: 工作温度 | -40 °C ~ 85 °C
  status: extracted
- key: rating.storage_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 5
    box: [226, 144.4, 369.6, 154]
    text: 存储温度 | -40 °C ~ 85 °C
  status: extracted
- key: electrical.supply
  min: 2.7
  max: 3.6
  unit: V
  evidence:
    page: 4
    box: [221.3, 639.3, 557.9, 662.6]
    text: 工作电压 | 2.7 V ~ 3.6 V
  status: extracted
- key: electrical.operating_temp
  min: -40
  typ: 20
  max: 85
  unit: °C
  evidence:
    page: 10
    box: [125.9, 296.3, 535, 317.6]
    text: 工作温度 | - | –40 | 20 | 85 | ℃
  status: extracted
- key: electrical.vih
  min: 0.75*VDD
  max: VDD+0.3
  unit: V
  evidence:
    page: 10
    box: [125.9, 397.6, 535, 420.3]
    text: 输入逻辑电平高 | VIH | 0.75 VDD | - | VDD + 0.3 | V
  status: extracted
- key: electrical.vil
  min: -0.3
  max: 0.25*VDD
  unit: V
  evidence:
    page: 10
    box: [125.9, 374.8, 535, 397.6]
    text: 输入逻辑电平低 | VIL | –0.3 | - | 0.25 VDD | V
  status: extracted
- key: electrical.voh
  min: 0.8*VDD
  unit: V
  evidence:
    page: 10
    box: [125.9, 443.1, 535, 465.8]
    text: 输出逻辑电平高 | VOH | 0.8 VDD | - | - | V
  status: extracted
- key: electrical.vol
  max: 0.1*VDD
  unit: V
  evidence:
    page: 10
    box: [125.9, 420.3, 535, 443.1]
    text: 输出逻辑电平低 | VOL | - | - | 0.1 VDD | V
  status: extracted
- key: msl.level
  value: '3'
  evidence:
    page: 5
    box: [311, 197.4, 336.5, 207]
    text: 等级 3
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 10
    box: [125.9, 317.6, 535, 352.1]
    text: 最大焊接温度（焊接条件：IPC/ JEDEC J-STD-020） | - | - | - | 260 | ℃
  status: extracted
  alternatives:
  - max: 250
    unit: °C
    method: picture
    evidence:
      page: 12
      box: [177, 410.6, 186.3, 417]
      method: picture
      text: '250'
- key: reflow.time_at_peak
  min: 30
  max: 70
  unit: s
  evidence:
    page: 12
    box: [182.6, 584.5, 407.8, 590.6]
    text: ~ 250℃ ��ғ30 ~ 70s ��� — ��ғ�꧊��
  status: extracted
- key: reflow.liquidus
  typ: 217
  unit: °C
  evidence:
    page: 12
    box: [182.6, 584.5, 407.8, 590.6]
    text: ����� — ��ғ>217℃ ��ғ60 ~
  status: extracted
- key: reflow.time_above_liquidus
  min: 60
  max: 90
  unit: s
  evidence:
    page: 12
    box: [182.6, 584.5, 407.8, 590.6]
    text: — ��ғ>217℃ ��ғ60 ~ 90sҔ�꧊��ғ235 ~
  status: extracted
- key: reflow.soak_temp
  min: 150
  max: 200
  unit: °C
  evidence:
    page: 12
    box: [182.6, 576.2, 314.9, 582.3]
    text: ����� — ��ғ150 ~ 200℃ ��ғ60 ~ 120s
  status: extracted
- key: reflow.soak_time
  min: 60
  max: 120
  unit: s
  evidence:
    page: 12
    box: [182.6, 576.2, 314.9, 582.3]
    text: ~ 200℃ ��ғ60 ~ 120s
  status: extracted
- key: reflow.ramp_up
  max: 3
  unit: °C/s
  evidence:
    page: 12
    box: [182.6, 567.8, 352.9, 574]
    text: ~ 90s ����ғ1 ~ 3℃/s ����� — ��ғ150
  status: extracted
- key: reflow.ramp_down
  max: 5
  unit: °C/s
  evidence:
    page: 12
    box: [182.6, 592.8, 327.4, 598.9]
    text: ~ 180℃ �����-1 ~ -5℃/s �� — ���������
  status: extracted
- key: reflow.passes
  max: 1
  evidence:
    page: 12
    box: [145, 676.4, 538.7, 686]
    text: 建议模组只过一次回流焊
  status: extracted
findings:
- rule: sheet.conflict
  subject: reflow.peak
  verdict: warn
  message: Peak temperature is given as ≤ 260 °C (page 10) and as ≤ 250 °C (picture on page 12).
  places:
  - page: 10
    box: [125.9, 317.6, 535, 352.1]
    text: 最大焊接温度（焊接条件：IPC/ JEDEC J-STD-020） | - | - | - | 260 | ℃
  - page: 12
    box: [177, 410.6, 186.3, 417]
    method: picture
    text: '250'
...
