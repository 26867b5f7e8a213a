partproof_record: 1
mpn: TM1637
revision: '2012-08-12'
source: {name: tm1637.pdf, sha256: 8cc2b14526a716ec1f0e77e259e2ff39279d878bf37c2bdce5e36091bc4135de}
variants:
- {mpn: TM1637 (DIP-20), package: DIP-20}
- {mpn: TM1637 (SOP20), package: SOP20}
parameters:
- key: mpn
  value: TM1637
  evidence:
    page: 1
    box: [481.7, 94.9, 533.7, 110.5]
    text: TM1637
  status: extracted
- key: date
  value: '2012-08-12'
  evidence:
    page: 18
    box: [63.5, 199.3, 380.2, 236.6]
    text: Ver1.2 | 2012-08-12
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [277.1, 94.9, 423.1, 110.5]
    text: LED 驱动控制专用电路
  status: extracted
- key: package.name
  value: DIP-20
  applies_to: [TM1637 (DIP-20)]
  evidence:
    page: 1
    box: [69, 161.4, 365.8, 172.3]
    text: 采用DIP/SOP20的封装形式。
  status: extracted
  alternatives:
  - value: SOP20
    applies_to: [TM1637 (SOP20)]
    evidence:
      page: 1
      box: [69, 161.4, 365.8, 172.3]
      text: 采用DIP/SOP20的封装形式。
- key: package.pins
  value: '20'
  evidence:
    page: 1
    box: [69, 161.4, 365.8, 172.3]
    text: 采用DIP/SOP20的封装形式。
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 2
    box: [93.2, 309.5, 515, 329.2]
    text: GND | 逻辑地 | 1 | 接系统地
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin.16
  value: VDD
  evidence:
    page: 2
    box: [93.2, 288.2, 515, 309.5]
    text: VDD | 逻辑电源 | 16 | 5V±10%
  status: extracted
- key: pin.17
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 168.6, 515, 208.5]
    text: DIO | 数据输入/输 出 | 17 | 串行数据输入/输出，输入数据在 SLCK 的低电平变化，在 SCLK 的高电平被传输，每传输一个字节芯片内部都将在第 …
  status: extracted
- key: pin.18
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 208.5, 515, 226]
    text: CLK | 时钟输入 | 18 | 在上升沿输入/输出数据
  status: extracted
- key: pin.19
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 226, 515, 247.7]
    text: K1~K2 | 键扫数据输入 | 19-20 | 输入该脚的数据在显示周期结束后被锁存
  status: extracted
- key: pin.20
  value: OTHER
  evidence:
    page: 2
    box: [93.2, 226, 515, 247.7]
    text: K1~K2 | 键扫数据输入 | 19-20 | 输入该脚的数据在显示周期结束后被锁存
  status: extracted
- key: pin_name.1
  value: GND
  evidence:
    page: 2
    box: [93.2, 309.5, 515, 329.2]
    text: GND | 逻辑地 | 1 | 接系统地
  status: extracted
- key: pin_name.2
  value: SG1
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.3
  value: SG2
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.4
  value: SG3
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.5
  value: SG4
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.6
  value: SG5
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.7
  value: SG6
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.8
  value: SG7
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.9
  value: SG8
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_name.10
  value: GRID6
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin_name.11
  value: GRID5
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin_name.12
  value: GRID4
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin_name.13
  value: GRID3
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin_name.14
  value: GRID2
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin_name.15
  value: GRID1
  evidence:
    page: 2
    box: [93.2, 264.3, 515, 288.2]
    text: GRID6~GRID1 | 输出（位） | 10-15 | 位输出，P 管开漏输出
  status: extracted
- key: pin_name.16
  value: VDD
  evidence:
    page: 2
    box: [93.2, 288.2, 515, 309.5]
    text: VDD | 逻辑电源 | 16 | 5V±10%
  status: extracted
- key: pin_name.17
  value: DIO
  evidence:
    page: 2
    box: [93.2, 168.6, 515, 208.5]
    text: DIO | 数据输入/输 出 | 17 | 串行数据输入/输出，输入数据在 SLCK 的低电平变化，在 SCLK 的高电平被传输，每传输一个字节芯片内部都将在第 …
  status: extracted
- key: pin_name.18
  value: CLK
  evidence:
    page: 2
    box: [93.2, 208.5, 515, 226]
    text: CLK | 时钟输入 | 18 | 在上升沿输入/输出数据
  status: extracted
- key: pin_name.19
  value: K1
  evidence:
    page: 2
    box: [93.2, 226, 515, 247.7]
    text: K1~K2 | 键扫数据输入 | 19-20 | 输入该脚的数据在显示周期结束后被锁存
  status: extracted
- key: pin_name.20
  value: K2
  evidence:
    page: 2
    box: [93.2, 226, 515, 247.7]
    text: K1~K2 | 键扫数据输入 | 19-20 | 输入该脚的数据在显示周期结束后被锁存
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 2
    box: [93.2, 309.5, 515, 329.2]
    text: GND | 逻辑地 | 1 | 接系统地
  status: extracted
- key: pin_type.2
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.3
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.4
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.5
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.6
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.7
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.8
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.9
  value: open_drain
  evidence:
    page: 2
    box: [93.2, 247.7, 515, 264.3]
    text: SG1~SG8 | 输出（段） | 2-9 | 段输出（也用作键扫描），N 管开漏输出
  status: extracted
- key: pin_type.16
  value: power
  evidence:
    page: 2
    box: [93.2, 288.2, 515, 309.5]
    text: VDD | 逻辑电源 | 16 | 5V±10%
  status: extracted
- key: pin_type.17
  value: bidirectional
  evidence:
    page: 2
    box: [93.2, 168.6, 515, 208.5]
    text: DIO | 数据输入/输 出 | 17 | 串行数据输入/输出，输入数据在 SLCK 的低电平变化，在 SCLK 的高电平被传输，每传输一个字节芯片内部都将在第 …
  status: extracted
- key: pin_rating.16
  min: -0.5
  max: 7
  unit: V
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 14
    box: [95.8, 186.5, 512.5, 209.3]
    text: 逻辑电源电压 | VDD | -0.5 ～+7.0 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 14
    box: [95.8, 186.5, 512.5, 209.3]
    text: 逻辑电源电压 | VDD | -0.5 ～+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 14
    box: [95.8, 209.3, 512.5, 232]
    text: 逻辑输入电压 | VI1 | -0.5 ～ VDD + 0.5 | V
  status: extracted
- key: rating.power
  max: 400
  unit: mW
  conditions: Ta = 25℃, Vss = 0 V
  evidence:
    page: 14
    box: [95.8, 277.6, 512.5, 300.4]
    text: 功率损耗 | PD | 400 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 14
    box: [95.8, 300.4, 512.5, 323.1]
    text: 工作温度 | Topt | -40 ～ +85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 14
    box: [95.8, 323.1, 512.5, 346]
    text: 储存温度 | Tstg | -65 ～+150 | ℃
  status: extracted
- key: electrical.supply
  typ: 5
  unit: V
  conditions: Ta = -40～+85℃, Vss = 0 V
  evidence:
    page: 14
    box: [95.9, 400.9, 453.3, 425.6]
    text: 逻辑电源电压 | VDD | 5 | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD
  unit: V
  conditions: Ta = -40～+85℃, Vss = 0 V
  evidence:
    page: 14
    box: [95.9, 425.6, 453.3, 453.5]
    text: 高电平输入电压 | VIH | 0.7 VDD | - | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 0.3*VDD
  unit: V
  conditions: Ta = -40～+85℃, Vss = 0 V
  evidence:
    page: 14
    box: [95.9, 453.5, 453.3, 480.6]
    text: 低电平输入电压 | VIL | 0 | - | 0.3 VDD | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.35
  unit: V
  evidence:
    page: 15
    box: [96.2, 215.3, 512.8, 240.2]
    text: 滞后电压 | VH | - | 0.35 | - | V | CLK，DIN
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  evidence:
    page: 15
    box: [96.2, 139.8, 512.8, 164.7]
    text: 输入电流 | II | - | - | ±1 | μA | VI = VDD / VSS
  status: extracted
- key: electrical.input_capacitance
  max: 15
  unit: pF
  conditions: Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 15
    box: [95.9, 544, 411.4, 557]
    text: 输入电容 | CI | - | - | 15 | pF
  status: extracted
- key: electrical.channel_current
  min: 80
  typ: 140
  unit: mA
  conditions: SEG1~SEG8 Vo=0.3V; Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V, Vss = 0 V
  evidence:
    page: 14
    box: [95.9, 606.2, 413.7, 648.6]
    text: 低电平输出电流 | IOL1 | 80 | 140 | - | mA
  status: extracted
- key: electrical.dout_sink_current
  min: 4
  unit: mA
  conditions: VO = 0.4V，dout; Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V, Vss = 0 V
  evidence:
    page: 14
    box: [95.9, 648.6, 413.7, 673.6]
    text: 低电平输出电流 | Idout | 4 | - | - | mA
  status: extracted
- key: switching.oscillator
  typ: 450
  unit: kHz
  conditions: Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 15
    box: [95.9, 323.4, 411.4, 348.1]
    text: 振荡频率 | fosc | - | 450 | - | KHz
  status: extracted
- key: switching.delay
  max: 300
  unit: ns
  conditions: CLK → DIO CL = 15pF, RL = 10K Ω; Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 15
    box: [189.6, 348.1, 411.4, 373.1]
    text: 传输延迟时间 | tPLZ | - | - | 300 | ns
  status: extracted
  alternatives:
  - max: 100
    unit: ns
    conditions: CLK → DIO CL = 15pF, RL = 10K Ω; Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V
    evidence:
      page: 15
      box: [189.6, 373.1, 411.4, 415]
      text: 传输延迟时间 | tPZL | - | - | 100 | ns
- key: switching.rise_time
  max: 2000
  unit: ns
  conditions: CL = 300p F, GRID1～ GRID6; Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 15
    box: [189.6, 415, 411.4, 446.2]
    text: 上升时间 | TTZH 1 | - | - | 2 | μs
  status: extracted
  alternatives:
  - max: 500
    unit: ns
    conditions: CL = 300p F, SEG1～ SEG8; Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V
    evidence:
      page: 15
      box: [189.6, 446.2, 411.4, 483.8]
      text: 上升时间 | TTZH 2 | - | - | 0.5 | μs
- key: switching.fall_time
  max: 120000
  unit: ns
  conditions: CL = 300pF，Segn， Gridn; Ta = -40～+85℃, VDD = 4.5 ～ 5.5 V
  evidence:
    page: 15
    box: [95.9, 483.8, 411.4, 519.2]
    text: 下降时间 | TTHZ | - | - | 120 | μs
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 13
    box: [362.5, 485.7, 486.1, 496.1]
    text: 注：滤波电容与芯片的VDD
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
