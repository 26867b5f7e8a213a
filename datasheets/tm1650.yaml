partproof_record: 1
mpn: TM1650
revision: '1'
source: {name: tm1650.pdf, sha256: f497d17d888c300b049ca0fa1ab2caa55dd89f93594332de1abdc3716fd574b0}
variants:
- {mpn: TM1650 (DIP16), package: DIP16}
- {mpn: TM1650 (SOP16), package: SOP16}
parameters:
- key: mpn
  value: TM1650
  evidence:
    page: 1
    box: [255.2, 69.4, 542.6, 84.4]
    text: 描专用集成电路 TM1650
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [255.2, 69.4, 542.6, 84.4]
    text: LED 驱动控制/键盘扫描专
  status: extracted
- key: package.name
  value: DIP16
  applies_to: [TM1650 (DIP16)]
  evidence:
    page: 1
    box: [91.9, 342.9, 225.9, 354.2]
    text: 提供DIP16及SOP16封装
  status: extracted
  alternatives:
  - value: SOP16
    applies_to: [TM1650 (SOP16)]
    evidence:
      page: 1
      box: [91.9, 342.9, 225.9, 354.2]
      text: 提供DIP16及SOP16封装
- key: package.pins
  value: '16'
  evidence:
    page: 1
    box: [91.9, 342.9, 225.9, 354.2]
    text: 提供DIP16及SOP16封装
  status: extracted
- key: pin.1
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 420.9, 538.7, 437.2]
    text: DIG1 | 1 | O | LED段位驱动输出1/键盘扫描输出1
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 486.3, 538.7, 502.6]
    text: SCL | 2 | I | 时钟输入端
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 502.6, 538.7, 518.9]
    text: SDA | 3 | O/I | 数据输入/输出端
  status: extracted
- key: pin.4
  value: GND
  evidence:
    page: 2
    box: [65.5, 649.8, 538.7, 666.2]
    text: GND | 4 | - | 逻辑地
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 437.2, 538.7, 453.5]
    text: DIG2 | 5 | O | LED段位驱动输出2/键盘扫描输出2
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 453.5, 538.7, 470]
    text: DIG3 | 6 | O | LED段位驱动输出3/键盘扫描输出3
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 470, 538.7, 486.3]
    text: DIG4 | 7 | O | LED段位驱动输出4/键盘扫描输出4
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 518.9, 538.7, 535.4]
    text: A/KI1 | 8 | O/I | LED段驱动输出A/按键扫描输入KI1
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 535.4, 538.7, 551.7]
    text: B/KI2 | 9 | O/I | LED段驱动输出B/按键扫描输入KI2
  status: extracted
- key: pin.10
  value: VDD
  evidence:
    page: 2
    box: [65.5, 666.2, 538.7, 682.3]
    text: VDD | 10 | - | 逻辑电源
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 551.7, 538.7, 568]
    text: C/KI3 | 11 | O/I | LED段驱动输出C/按键扫描输入KI3
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 568, 538.7, 584.4]
    text: D/KI4 | 12 | O/I | LED段驱动输出D/按键扫描输入KI4
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 584.4, 538.7, 600.8]
    text: E/KI5 | 13 | O/I | LED段驱动输出E/按键扫描输入KI5
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 600.8, 538.7, 617.1]
    text: F/KI6 | 14 | O/I | LED段驱动输出F/按键扫描输入KI6
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 617.1, 538.7, 633.5]
    text: G/KI7 | 15 | O/I | LED段驱动输出G/按键扫描输入KI7
  status: extracted
- key: pin.16
  value: OTHER
  evidence:
    page: 2
    box: [65.5, 633.5, 538.7, 649.8]
    text: DP/KP | 16 | O | LED段输出DP/键盘标志输出KP
  status: extracted
- key: pin_name.1
  value: DIG1
  evidence:
    page: 2
    box: [65.5, 420.9, 538.7, 437.2]
    text: DIG1 | 1 | O | LED段位驱动输出1/键盘扫描输出1
  status: extracted
- key: pin_name.2
  value: SCL
  evidence:
    page: 2
    box: [65.5, 486.3, 538.7, 502.6]
    text: SCL | 2 | I | 时钟输入端
  status: extracted
- key: pin_name.3
  value: SDA
  evidence:
    page: 2
    box: [65.5, 502.6, 538.7, 518.9]
    text: SDA | 3 | O/I | 数据输入/输出端
  status: extracted
- key: pin_name.4
  value: GND
  evidence:
    page: 2
    box: [65.5, 649.8, 538.7, 666.2]
    text: GND | 4 | - | 逻辑地
  status: extracted
- key: pin_name.5
  value: DIG2
  evidence:
    page: 2
    box: [65.5, 437.2, 538.7, 453.5]
    text: DIG2 | 5 | O | LED段位驱动输出2/键盘扫描输出2
  status: extracted
- key: pin_name.6
  value: DIG3
  evidence:
    page: 2
    box: [65.5, 453.5, 538.7, 470]
    text: DIG3 | 6 | O | LED段位驱动输出3/键盘扫描输出3
  status: extracted
- key: pin_name.7
  value: DIG4
  evidence:
    page: 2
    box: [65.5, 470, 538.7, 486.3]
    text: DIG4 | 7 | O | LED段位驱动输出4/键盘扫描输出4
  status: extracted
- key: pin_name.8
  value: A/KI1
  evidence:
    page: 2
    box: [65.5, 518.9, 538.7, 535.4]
    text: A/KI1 | 8 | O/I | LED段驱动输出A/按键扫描输入KI1
  status: extracted
- key: pin_name.9
  value: B/KI2
  evidence:
    page: 2
    box: [65.5, 535.4, 538.7, 551.7]
    text: B/KI2 | 9 | O/I | LED段驱动输出B/按键扫描输入KI2
  status: extracted
- key: pin_name.10
  value: VDD
  evidence:
    page: 2
    box: [65.5, 666.2, 538.7, 682.3]
    text: VDD | 10 | - | 逻辑电源
  status: extracted
- key: pin_name.11
  value: C/KI3
  evidence:
    page: 2
    box: [65.5, 551.7, 538.7, 568]
    text: C/KI3 | 11 | O/I | LED段驱动输出C/按键扫描输入KI3
  status: extracted
- key: pin_name.12
  value: D/KI4
  evidence:
    page: 2
    box: [65.5, 568, 538.7, 584.4]
    text: D/KI4 | 12 | O/I | LED段驱动输出D/按键扫描输入KI4
  status: extracted
- key: pin_name.13
  value: E/KI5
  evidence:
    page: 2
    box: [65.5, 584.4, 538.7, 600.8]
    text: E/KI5 | 13 | O/I | LED段驱动输出E/按键扫描输入KI5
  status: extracted
- key: pin_name.14
  value: F/KI6
  evidence:
    page: 2
    box: [65.5, 600.8, 538.7, 617.1]
    text: F/KI6 | 14 | O/I | LED段驱动输出F/按键扫描输入KI6
  status: extracted
- key: pin_name.15
  value: G/KI7
  evidence:
    page: 2
    box: [65.5, 617.1, 538.7, 633.5]
    text: G/KI7 | 15 | O/I | LED段驱动输出G/按键扫描输入KI7
  status: extracted
- key: pin_name.16
  value: DP/KP
  evidence:
    page: 2
    box: [65.5, 633.5, 538.7, 649.8]
    text: DP/KP | 16 | O | LED段输出DP/键盘标志输出KP
  status: extracted
- key: pin_type.1
  value: output
  evidence:
    page: 2
    box: [65.5, 420.9, 538.7, 437.2]
    text: DIG1 | 1 | O | LED段位驱动输出1/键盘扫描输出1
  status: extracted
- key: pin_type.2
  value: input
  evidence:
    page: 2
    box: [65.5, 486.3, 538.7, 502.6]
    text: SCL | 2 | I | 时钟输入端
  status: extracted
- key: pin_type.3
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 502.6, 538.7, 518.9]
    text: SDA | 3 | O/I | 数据输入/输出端
  status: extracted
- key: pin_type.4
  value: ground
  evidence:
    page: 2
    box: [65.5, 649.8, 538.7, 666.2]
    text: GND | 4 | - | 逻辑地
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 2
    box: [65.5, 437.2, 538.7, 453.5]
    text: DIG2 | 5 | O | LED段位驱动输出2/键盘扫描输出2
  status: extracted
- key: pin_type.6
  value: output
  evidence:
    page: 2
    box: [65.5, 453.5, 538.7, 470]
    text: DIG3 | 6 | O | LED段位驱动输出3/键盘扫描输出3
  status: extracted
- key: pin_type.7
  value: output
  evidence:
    page: 2
    box: [65.5, 470, 538.7, 486.3]
    text: DIG4 | 7 | O | LED段位驱动输出4/键盘扫描输出4
  status: extracted
- key: pin_type.8
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 518.9, 538.7, 535.4]
    text: A/KI1 | 8 | O/I | LED段驱动输出A/按键扫描输入KI1
  status: extracted
- key: pin_type.9
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 535.4, 538.7, 551.7]
    text: B/KI2 | 9 | O/I | LED段驱动输出B/按键扫描输入KI2
  status: extracted
- key: pin_type.10
  value: power
  evidence:
    page: 2
    box: [65.5, 666.2, 538.7, 682.3]
    text: VDD | 10 | - | 逻辑电源
  status: extracted
- key: pin_type.11
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 551.7, 538.7, 568]
    text: C/KI3 | 11 | O/I | LED段驱动输出C/按键扫描输入KI3
  status: extracted
- key: pin_type.12
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 568, 538.7, 584.4]
    text: D/KI4 | 12 | O/I | LED段驱动输出D/按键扫描输入KI4
  status: extracted
- key: pin_type.13
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 584.4, 538.7, 600.8]
    text: E/KI5 | 13 | O/I | LED段驱动输出E/按键扫描输入KI5
  status: extracted
- key: pin_type.14
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 600.8, 538.7, 617.1]
    text: F/KI6 | 14 | O/I | LED段驱动输出F/按键扫描输入KI6
  status: extracted
- key: pin_type.15
  value: bidirectional
  evidence:
    page: 2
    box: [65.5, 617.1, 538.7, 633.5]
    text: G/KI7 | 15 | O/I | LED段驱动输出G/按键扫描输入KI7
  status: extracted
- key: pin_type.16
  value: output
  evidence:
    page: 2
    box: [65.5, 633.5, 538.7, 649.8]
    text: DP/KP | 16 | O | LED段输出DP/键盘标志输出KP
  status: extracted
- key: pin_rating.2
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 6
    box: [65.5, 151.5, 537.8, 167.8]
    text: VIN | 逻辑输入端电压范围 | SDA,SCL | -0.5～VDD+0.5V | V
  status: extracted
- key: pin_rating.3
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 6
    box: [65.5, 151.5, 537.8, 167.8]
    text: VIN | 逻辑输入端电压范围 | SDA,SCL | -0.5～VDD+0.5V | V
  status: extracted
- key: pin_rating.10
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 6
    box: [65.5, 135, 537.8, 151.5]
    text: VDD | 逻辑电源电压 | -0.5～+7.0 | V
  status: extracted
- key: rating.supply
  min: -0.5
  max: 7
  unit: V
  evidence:
    page: 6
    box: [65.5, 135, 537.8, 151.5]
    text: VDD | 逻辑电源电压 | -0.5～+7.0 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 6
    box: [65.5, 151.5, 537.8, 167.8]
    text: VIN | 逻辑输入端电压范围 | SDA,SCL | -0.5～VDD+0.5V | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [66.6, 396.4, 538.5, 413.1]
    text: TA | 工作温度范围 | -40 | +85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 125
  unit: °C
  evidence:
    page: 6
    box: [65.5, 184.1, 537.8, 200.4]
    text: Tstg | 储存温度范围 | -55～+125 | ℃
  status: extracted
- key: rating.esd
  max: 3000
  unit: V
  evidence:
    page: 6
    box: [123.7, 200.4, 537.8, 216.9]
    text: ESD | 人体模式（HBM） | 3000 | V
  status: extracted
- key: electrical.supply
  min: 2.8
  typ: 5
  max: 7
  unit: V
  evidence:
    page: 6
    box: [66.6, 346.6, 538.5, 363.3]
    text: VDD | 电源电压 | 2.8 | 5.0 | 7.0 | V
  status: extracted
- key: electrical.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 6
    box: [66.6, 396.4, 538.5, 413.1]
    text: TA | 工作温度范围 | -40 | +85 | ℃
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD
  unit: V
  evidence:
    page: 6
    box: [66.6, 363.3, 538.5, 379.7]
    text: VIH | 高电平输入电压 | 0.7VDD | - | VDD | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 0.3*VDD
  unit: V
  evidence:
    page: 6
    box: [66.6, 379.7, 538.5, 396.4]
    text: VIL | 低电平输入电压 | 0 | - | 0.3VDD | V
  status: extracted
- key: electrical.voh
  min: VDD-0.4
  max: VDD
  unit: V
  evidence:
    page: 6
    box: [65.5, 593, 544, 609.3]
    text: VOH | 高电平输出电压 | VDD-0.4 | VDD | V
  status: extracted
  alternatives:
  - min: 4.5
    max: VDD
    unit: V
    conditions: IDIG= 5mA
    evidence:
      page: 6
      box: [65.5, 658.4, 544, 674.7]
      text: VOHdig | DIG 引脚高电平输出电压 | 4.5 | V
    more_evidence:
    - page: 6
      box: [65.5, 593, 544, 609.3]
      text: VOH | 高电平输出电压 | VDD-0.4 | VDD | V
- key: electrical.vol
  max: 0.3
  unit: V
  evidence:
    page: 6
    box: [65.5, 609.3, 544, 625.7]
    text: VOL | 低电平输出电压 | 0.3 | V
  status: extracted
  alternatives:
  - max: 1.3
    unit: V
    conditions: IDIG= -200mA
    evidence:
      page: 6
      box: [65.5, 625.7, 544, 642]
      text: VOLdig | DIG 引脚低电平输出电压 | - | 1.3 | V
  - max: 0.9
    unit: V
    conditions: IDIG= -100mA
    evidence:
      page: 6
      box: [65.5, 642, 544, 658.4]
      text: VOLdig | DIG 引脚低电平输出电压 | 0.9 | V
  - max: 0.2
    unit: V
    conditions: IKI= -20mA
    evidence:
      page: 6
      box: [65.5, 674.7, 544, 691.1]
      text: VOLki | KI 引脚低电平输出电压 | 0.2 | V
  - max: 0.5
    unit: V
    conditions: IKI= 20mA
    evidence:
      page: 6
      box: [65.5, 691.1, 544, 707.4]
      text: VOLki | KI 引脚低电平输出电压 | 0.5 | V
- key: electrical.quiescent_current
  min: 0.2
  typ: 0.2
  max: 150
  unit: mA
  evidence:
    page: 6
    box: [65.5, 527.6, 544, 543.9]
    text: IDD | 电源电流 | 0.2 | 150 | mA
  more_evidence:
  - page: 6
    box: [65.5, 543.9, 544, 560.2]
    text: ICS | 静态电流 | 0.2 | mA
  status: extracted
- key: switching.delay
  min: 2
  unit: ns
  conditions: Ta=25℃, VDD=5V
  evidence:
    page: 7
    box: [65.5, 426.9, 494.4, 443.2]
    text: SDA 输出数据有效对 SCL 下降沿的延时 | TAA | 2 | ns
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 8
    box: [94.9, 580.7, 488.8, 592]
    text: 1） 芯片的滤波电容在布板的时候应尽
  status: extracted
findings:
- {rule: sheet.missing, subject: text, verdict: warn, message: Page 9 is a scan or picture with no text to read. Type in the values that it gives.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
...
