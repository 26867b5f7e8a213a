partproof_record: 1
mpn: TM512-AX
revision: '1'
source: {name: tm512-ax.pdf, sha256: 99adcb28a171b1aff35a1417b52622370b1f5cb3b8a260e3c8a4fe7f9cc48eab}
variants:
- {mpn: TM512-AX, package: SOP16}
parameters:
- key: mpn
  value: TM512-AX
  evidence:
    page: 1
    box: [480.3, 54.8, 540.8, 70.9]
    text: TM512-AX
  status: extracted
- key: category
  value: led_driver
  evidence:
    page: 1
    box: [91.9, 110.1, 538.8, 121.4]
    text: 差分并联协议LED驱动芯片
  status: extracted
- key: kind
  value: driver
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: package.name
  value: SOP16
  evidence:
    page: 1
    box: [91.9, 606.8, 191.8, 618.1]
    text: 封装形式：SOP16
  status: extracted
- key: package.pins
  value: '16'
  evidence:
    page: 1
    box: [91.9, 606.8, 191.8, 618.1]
    text: 封装形式：SOP16
  status: extracted
- key: pin.1
  value: GND
  evidence:
    page: 3
    box: [72.5, 155.8, 537, 173.1]
    text: VSS | 1 | -- | 电源负极
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin.4
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin.5
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 190.2, 537, 206.9]
    text: REXT | 6 | I | 恒流反馈端，对地接电阻调整输出电流大小
  status: extracted
- key: pin.7
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 206.9, 537, 224.9]
    text: ADRO | 7 | O | 地址写码线输出
  status: extracted
- key: pin.8
  value: DOUT
  evidence:
    page: 3
    box: [72.5, 224.9, 537, 242.9]
    text: DO | 8 | O | 解码转发通道，可控制我公司18系列和19系列IC
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 242.9, 537, 261]
    text: TST | 9 | I | 测试脚,内置下拉
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 261, 537, 279]
    text: ADRI | 10 | I | 地址写码线输入,内置上拉
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 279, 537, 297.2]
    text: AI | 11 | I | 差分信号，正
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 297.2, 537, 315.2]
    text: BI | 12 | I | 差分信号，负
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 315.2, 537, 339]
    text: PWM | 13 | I | 输出极性选择，一般悬空，接VDD后输出极性相 反，同时端口刷新频率降为500Hz
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 339, 537, 357]
    text: PORT1 | 14 | I | 字段选择，内置下拉
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 3
    box: [72.5, 357, 537, 374.9]
    text: PORT0 | 15 | I | 字段选择，内置下拉
  status: extracted
- key: pin.16
  value: VDD
  evidence:
    page: 3
    box: [72.5, 138.5, 537, 155.8]
    text: VDD | 16 | -- | 电源正极
  status: extracted
- key: pin_name.1
  value: VSS
  evidence:
    page: 3
    box: [72.5, 155.8, 537, 173.1]
    text: VSS | 1 | -- | 电源负极
  status: extracted
- key: pin_name.2
  value: OUTR
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_name.3
  value: OUTG
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_name.4
  value: OUTB
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_name.5
  value: OUTW
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_name.6
  value: REXT
  evidence:
    page: 3
    box: [72.5, 190.2, 537, 206.9]
    text: REXT | 6 | I | 恒流反馈端，对地接电阻调整输出电流大小
  status: extracted
- key: pin_name.7
  value: ADRO
  evidence:
    page: 3
    box: [72.5, 206.9, 537, 224.9]
    text: ADRO | 7 | O | 地址写码线输出
  status: extracted
- key: pin_name.8
  value: DO
  evidence:
    page: 3
    box: [72.5, 224.9, 537, 242.9]
    text: DO | 8 | O | 解码转发通道，可控制我公司18系列和19系列IC
  status: extracted
- key: pin_name.9
  value: TST
  evidence:
    page: 3
    box: [72.5, 242.9, 537, 261]
    text: TST | 9 | I | 测试脚,内置下拉
  status: extracted
- key: pin_name.10
  value: ADRI
  evidence:
    page: 3
    box: [72.5, 261, 537, 279]
    text: ADRI | 10 | I | 地址写码线输入,内置上拉
  status: extracted
- key: pin_name.11
  value: AI
  evidence:
    page: 3
    box: [72.5, 279, 537, 297.2]
    text: AI | 11 | I | 差分信号，正
  status: extracted
- key: pin_name.12
  value: BI
  evidence:
    page: 3
    box: [72.5, 297.2, 537, 315.2]
    text: BI | 12 | I | 差分信号，负
  status: extracted
- key: pin_name.13
  value: PWM
  evidence:
    page: 3
    box: [72.5, 315.2, 537, 339]
    text: PWM | 13 | I | 输出极性选择，一般悬空，接VDD后输出极性相 反，同时端口刷新频率降为500Hz
  status: extracted
- key: pin_name.14
  value: PORT1
  evidence:
    page: 3
    box: [72.5, 339, 537, 357]
    text: PORT1 | 14 | I | 字段选择，内置下拉
  status: extracted
- key: pin_name.15
  value: PORT0
  evidence:
    page: 3
    box: [72.5, 357, 537, 374.9]
    text: PORT0 | 15 | I | 字段选择，内置下拉
  status: extracted
- key: pin_name.16
  value: VDD
  evidence:
    page: 3
    box: [72.5, 138.5, 537, 155.8]
    text: VDD | 16 | -- | 电源正极
  status: extracted
- key: pin_type.1
  value: ground
  evidence:
    page: 3
    box: [72.5, 155.8, 537, 173.1]
    text: VSS | 1 | -- | 电源负极
  status: extracted
- key: pin_type.2
  value: output
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_type.3
  value: output
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_type.4
  value: output
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_type.5
  value: output
  evidence:
    page: 3
    box: [72.5, 173.1, 537, 190.2]
    text: OUTR/OUTG/OUTB/OUTW | 2～5 | O | PWM输出端口
  status: extracted
- key: pin_type.6
  value: input
  evidence:
    page: 3
    box: [72.5, 190.2, 537, 206.9]
    text: REXT | 6 | I | 恒流反馈端，对地接电阻调整输出电流大小
  status: extracted
- key: pin_type.7
  value: output
  evidence:
    page: 3
    box: [72.5, 206.9, 537, 224.9]
    text: ADRO | 7 | O | 地址写码线输出
  status: extracted
- key: pin_type.8
  value: output
  evidence:
    page: 3
    box: [72.5, 224.9, 537, 242.9]
    text: DO | 8 | O | 解码转发通道，可控制我公司18系列和19系列IC
  status: extracted
- key: pin_type.9
  value: input
  evidence:
    page: 3
    box: [72.5, 242.9, 537, 261]
    text: TST | 9 | I | 测试脚,内置下拉
  status: extracted
- key: pin_type.10
  value: input
  evidence:
    page: 3
    box: [72.5, 261, 537, 279]
    text: ADRI | 10 | I | 地址写码线输入,内置上拉
  status: extracted
- key: pin_type.11
  value: input
  evidence:
    page: 3
    box: [72.5, 279, 537, 297.2]
    text: AI | 11 | I | 差分信号，正
  status: extracted
- key: pin_type.12
  value: input
  evidence:
    page: 3
    box: [72.5, 297.2, 537, 315.2]
    text: BI | 12 | I | 差分信号，负
  status: extracted
- key: pin_type.13
  value: input
  evidence:
    page: 3
    box: [72.5, 315.2, 537, 339]
    text: PWM | 13 | I | 输出极性选择，一般悬空，接VDD后输出极性相 反，同时端口刷新频率降为500Hz
  status: extracted
- key: pin_type.14
  value: input
  evidence:
    page: 3
    box: [72.5, 339, 537, 357]
    text: PORT1 | 14 | I | 字段选择，内置下拉
  status: extracted
- key: pin_type.15
  value: input
  evidence:
    page: 3
    box: [72.5, 357, 537, 374.9]
    text: PORT0 | 15 | I | 字段选择，内置下拉
  status: extracted
- key: pin_type.16
  value: power
  evidence:
    page: 3
    box: [72.5, 138.5, 537, 155.8]
    text: VDD | 16 | -- | 电源正极
  status: extracted
- key: pin_open.9
  value: low
  evidence:
    page: 3
    box: [72.5, 242.9, 537, 261]
    text: TST | 9 | I | 测试脚,内置下拉
  status: extracted
- key: pin_open.10
  value: high
  evidence:
    page: 3
    box: [72.5, 261, 537, 279]
    text: ADRI | 10 | I | 地址写码线输入,内置上拉
  status: extracted
- key: pin_open.14
  value: low
  evidence:
    page: 3
    box: [72.5, 339, 537, 357]
    text: PORT1 | 14 | I | 字段选择，内置下拉
  status: extracted
- key: pin_open.15
  value: low
  evidence:
    page: 3
    box: [72.5, 357, 537, 374.9]
    text: PORT0 | 15 | I | 字段选择，内置下拉
  status: extracted
- key: rating.supply
  min: 5.5
  max: 6.5
  unit: V
  evidence:
    page: 4
    box: [72.7, 150.6, 536.7, 163.8]
    text: 逻辑电源电压 | Vdd | ＋5.5～＋6.5 | V
  status: extracted
- key: rating.input_voltage
  min: -0.5
  max: VDD+0.5
  unit: V
  evidence:
    page: 4
    box: [72.7, 177.1, 536.7, 190.3]
    text: 逻辑输入电压 | Vi | −0.5～Vdd＋0.5 | V
  status: extracted
- key: rating.output_voltage
  max: 30
  unit: V
  evidence:
    page: 4
    box: [72.7, 163.8, 536.7, 177.1]
    text: 输出端口耐压 | Vout | 30 | V
  status: extracted
- key: rating.power
  max: 400
  unit: mW
  evidence:
    page: 4
    box: [72.7, 230.1, 536.7, 243.1]
    text: 封装功耗 | Pd | 400 | mW
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 4
    box: [72.7, 190.3, 536.7, 203.7]
    text: 工作温度 | Topt | −40～ ＋85 | ℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [72.7, 203.7, 536.7, 216.9]
    text: 储存温度 | Tstg | −55～ ＋150 | ℃
  status: extracted
- key: rating.esd
  max: 3000
  unit: V
  evidence:
    page: 4
    box: [72.7, 216.9, 536.7, 230.1]
    text: 抗静电 | ESD | 3000 | V
  status: extracted
- key: electrical.supply
  typ: 5.5
  unit: V
  evidence:
    page: 4
    box: [72.9, 340.2, 536.6, 352.4]
    text: 逻辑电源电压 | Vdd | -- | 5.5 | -- | V
  status: extracted
- key: electrical.vih
  min: 0.7*VDD
  max: VDD
  unit: V
  evidence:
    page: 4
    box: [72.9, 352.4, 536.6, 364.5]
    text: 高电平输入电压 | Vih | 0.7Vdd | -- | Vdd | V
  status: extracted
- key: electrical.vil
  min: 0
  max: 0.3*VDD
  unit: V
  evidence:
    page: 4
    box: [72.9, 364.5, 536.6, 376.7]
    text: 低电平输入电压 | Vil | 0 | — | 0.3Vdd | V
  status: extracted
- key: electrical.hysteresis
  typ: 0.07
  unit: V
  conditions: Vcm=0V
  evidence:
    page: 4
    box: [72.9, 564.5, 536.6, 576.8]
    text: 差分输入迟滞电压 | 70 | mV
  status: extracted
- key: electrical.input_current
  max: 1
  unit: µA
  evidence:
    page: 4
    box: [72.9, 515.9, 536.6, 528.1]
    text: 输入电流 | Ii | - | - | ±1 | µA
  status: extracted
  alternatives:
  - max: 28
    unit: µA
    conditions: VDD=5V
    evidence:
      page: 4
      box: [72.9, 540.3, 536.6, 552.4]
      text: 差分输入电流 | Iab | 28 | µA
- key: electrical.output_voltage
  max: 30
  unit: V
  evidence:
    page: 4
    box: [72.9, 376.7, 536.6, 388.7]
    text: 输出端口耐压 | Vout | 30 | V
  status: extracted
- key: electrical.channel_current
  min: 3
  max: 60
  unit: mA
  conditions: OUTR，OUTG，OUTB，OUTW （REXT 对地电阻 550Ω ）
  evidence:
    page: 4
    box: [72.9, 588.9, 536.6, 612.8]
    text: 输出管脚电流 | Isink | 3 | 60 | mA
  status: extracted
- key: timing.reset
  min: 88000
  max: 1000000000
  unit: ns
  implausible: true
  evidence:
    page: 5
    box: [172.2, 403.2, 536.5, 415.5]
    text: 复位信号 | 88 | 1000000 | μ s
  status: extracted
- key: timing.data_rate
  min: 200
  max: 500
  unit: kbit/s
  evidence:
    page: 1
    box: [91.9, 388.9, 417.6, 400.2]
    text: 对信号传输速率200Kbps～500Kbps的DMX512信号可完
  status: extracted
findings:
- rule: sheet.implausible
  subject: timing.reset
  verdict: warn
  message: Reset time of 88 to 1000000 µs (page 5) is far from what such parts have.
  places:
  - page: 5
    box: [172.2, 403.2, 536.5, 415.5]
    text: 复位信号 | 88 | 1000000 | μ s
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
- {rule: sheet.missing, subject: reflow, verdict: warn, message: 'The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture.'}
other_rows:
- page: 2
  box: [179.6, 456.8, 428.4, 476.8]
  text: VSS | 1 | 16 | VDD
- page: 2
  box: [179.6, 481.4, 428.4, 501.2]
  text: OUTR | 2 | 15 | PORT0
- page: 2
  box: [179.6, 506, 428.4, 525.1]
  text: OUTG | 3 | 14 | PORT1
- page: 2
  box: [179.6, 530.5, 428.4, 549.6]
  text: OUTB | 4 | 13 | PWM
- page: 2
  box: [180.3, 555.1, 421.3, 574.2]
  text: OUTW | 5 | 12 | BI
- page: 2
  box: [180.3, 579.7, 421.3, 598.8]
  text: REXT | 6 | 11 | AI
- page: 2
  box: [180.3, 604.3, 421.3, 623.4]
  text: ADRO | 7 | 10 | ADRI
- page: 2
  box: [180.3, 628.8, 421.3, 648.7]
  text: DO | 8 | 9 | TST
- page: 3
  box: [147.9, 540.6, 348.4, 552.8]
  text: VDD | VDD
- page: 4
  box: [72.9, 491.6, 536.6, 503.7]
  text: 低电平输出电流 | Iol | Vo ＝0.4V，DO，ADRO | 10 | - | - | mA
- page: 4
  box: [72.9, 503.7, 536.6, 515.9]
  text: 高电平输出点流 | Ioh | Vo ＝4V，DO，ADRO | 10 | - | - | mA
- page: 4
  box: [72.9, 528.1, 536.6, 540.3]
  text: 差分输入共模电压 | Vcm | 12 | V
- page: 4
  box: [72.9, 552.4, 536.6, 564.5]
  text: 差分输入临限电压 | Vth | 0V<Vcm<12V | -0.2 | 0.2 | V
- page: 4
  box: [72.9, 576.8, 536.6, 588.9]
  text: 差分输入阻抗 | Rin | 270 | KΩ
- page: 4
  box: [72.9, 637.2, 536.6, 649.3]
  text: 电流偏移量（通道间） | dIout | Vds=1V，Iout=17mA | ±1.5 | ±3.0 | %
- page: 4
  box: [72.9, 649.3, 536.6, 661.5]
  text: 电流偏移量（芯片间） | dIout | Vds=1V，Iout=17mA | ±3.0 | ±5.0 | %
- page: 4
  box: [72.9, 661.5, 536.6, 673.7]
  text: 电压偏移量VS-Vds | %dVds | 1V<Vds<3V | ±0.1 | ±0.5 | %/V
- page: 4
  box: [72.9, 673.7, 536.6, 685.9]
  text: 电压偏移量VS-Vdd | %dVds | 4.5V<Vdd<5.5V | ±1.0 | ±2.0 | %/V
- page: 4
  box: [72.9, 685.9, 536.6, 698]
  text: 动态电流损耗 | IDDdyn | VDD=5V | 无负载 | 4 | mA
- page: 4
  box: [72.9, 698, 536.6, 710]
  text: 热阻值 | Rth(j-a) | 80 | 190 | ℃/W
- page: 5
  box: [172.2, 330.3, 536.5, 342.4]
  text: 比特率 | 200 | 250 | 500 | Kbps
- page: 5
  box: [172.2, 342.4, 536.5, 354.6]
  text: 位时间 | 5 | 4 | 2 | μ s
- page: 5
  box: [73, 354.6, 536.5, 366.8]
  text: S | 起始位 | 5 | 4 | 2 | μ s
- page: 5
  box: [73, 366.8, 536.5, 378.9]
  text: D0～D7 | 8 位数据 | 5 | 4 | 2 | μ s
- page: 5
  box: [73, 378.9, 536.5, 391.1]
  text: T | 2 位停止位 | 10 | 8 | 4 | μ s
- page: 5
  box: [73, 391.1, 536.5, 403.2]
  text: 1 | 复位前标记 | 0 | 1000000 | μ s
- page: 5
  box: [73, 415.5, 536.5, 427.6]
  text: 3 | 复位后标记 | 8 | 1000000 | μ s
- page: 5
  box: [73, 427.6, 536.5, 439.9]
  text: 4 | 字段（note1） | 55 | 44 | 22 | μ s
- page: 5
  box: [73, 439.9, 536.5, 452]
  text: 5 | 字段之间的占 | 0 | 1000000 | μ s
- page: 5
  box: [73, 452, 536.5, 464.1]
  text: 6 | 数据包的长度 | 1024 | 1000000 | μ s
- page: 5
  box: [73, 464.1, 536.5, 476.1]
  text: 7 | 复位信号间隔 | 4096 | 1000000 | μ s
- page: 5
  box: [72.7, 668, 536.6, 680.1]
  text: 0 | 0 | 3字段模式：截取3字段，分别对应R，G，B
- page: 5
  box: [72.7, 680.1, 536.6, 692.5]
  text: 0 | 1 | 4字段模式：截取4字段，分别对应R，G，B，W
- page: 5
  box: [72.7, 692.5, 536.6, 704.9]
  text: 1 | 0 | 2字段模式：截取2字段，分别对应RG，BW
- page: 5
  box: [72.7, 704.9, 536.6, 717]
  text: 1 | 1 | 1字段模式：截取1字段，对应RGBW
- page: 8
  box: [143, 257.4, 457.1, 271.4]
  text: 104P | VDD | PWM | 104P | VDD | PWM
- page: 8
  box: [138.4, 631.7, 462.9, 645.3]
  text: 104P | VDD | PWM | 104P | VDD | PWM
- page: 9
  box: [156.6, 284.4, 447, 295.5]
  text: 104P | VDD | PWM | 104P | VDD | PWM
- page: 9
  box: [162.1, 638.7, 439.2, 650.5]
  text: 104P | VDD | PWM | 104P | VDD | PWM
- page: 10
  box: [132.1, 298.9, 493.8, 319]
  text: 104P | VDD | PWM | VDD | 104P | VDD | PWM | VDD
- page: 11
  box: [73.7, 176.3, 536.7, 190.5]
  text: VCC | 24V | 12V | 5V
- page: 11
  box: [73.7, 277.6, 537.3, 291.6]
  text: 控制器A端口输出电压 | 12V | 5V
...
