partproof_record: 1
mpn: TP5100
revision: '1'
source: {name: tp5100.pdf, sha256: e89c25db63ac1db39d20cef49f3686c4954901651974792696abf13d346e703f}
variants:
- {mpn: TP5100-QFN16, package: QFN16}
- {mpn: TP5100, package: QFN16}
parameters:
- key: mpn
  value: TP5100
  evidence:
    page: 1
    box: [444.8, 44.9, 487.1, 60.1]
    text: TP5100
  status: extracted
- key: vendor
  value: 南京拓品微电子有限公司
  evidence:
    page: 1
    box: [245.2, 48.1, 360.8, 59.3]
    text: 南京拓品微电子有限公司
  status: extracted
- key: category
  value: charger
  evidence:
    page: 1
    box: [111.8, 635.4, 497.2, 710]
    text: 8.4V/4.2V锂电池充电 器芯片
  status: extracted
- key: package.name
  value: QFN16
  evidence:
    page: 3
    box: [89.2, 390.8, 341.2, 719.3]
    text: 16 引脚 4mm*4mmQFN16 封装顶视图 （散热片接地）
  status: extracted
- key: package.pins
  value: '16'
  evidence:
    page: 3
    box: [89.2, 390.8, 341.2, 719.3]
    text: 16 引脚 4mm*4mmQFN16 封装顶视图 （散热片接地）
  status: extracted
- key: pin.1
  value: VDD
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin.2
  value: OTHER
  evidence:
    page: 7
    box: [90, 213.8, 287.2, 225.1]
    text: LX（引脚 2、3）：内置 PMOSFET 功
  status: extracted
- key: pin.3
  value: OTHER
  evidence:
    page: 7
    box: [90, 213.8, 287.2, 225.1]
    text: LX（引脚 2、3）：内置 PMOSFET 功
  status: extracted
- key: pin.4
  value: VDD
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin.5
  value: VDD
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin.6
  value: OTHER
  evidence:
    page: 7
    box: [90, 261.8, 279.8, 273.1]
    text: PWR_ON-(引脚 6)：电源切换控制引脚
  status: extracted
- key: pin.7
  value: GND
  evidence:
    page: 7
    box: [90, 372.8, 210.8, 384.1]
    text: GND（引脚 7）：电源地
  status: extracted
- key: pin.8
  value: OTHER
  evidence:
    page: 7
    box: [90, 388.6, 292.5, 399.8]
    text: VS（引脚 8）：输出电流检测的正
  status: extracted
- key: pin.9
  value: OTHER
  evidence:
    page: 7
    box: [90, 404.3, 287.2, 415.6]
    text: BAT（引脚 9）：电池电压检测端
  status: extracted
- key: pin.10
  value: OTHER
  evidence:
    page: 7
    box: [90, 435.1, 287.2, 446.3]
    text: VREG（引脚 10）：内部电源
  status: extracted
- key: pin.11
  value: OTHER
  evidence:
    page: 7
    box: [90, 482.3, 287.2, 493.6]
    text: TS（引脚 11）：电池温度检测输入
  status: extracted
- key: pin.12
  value: OTHER
  evidence:
    page: 7
    box: [308.2, 128.3, 506.2, 139.6]
    text: RTRICK（引脚 12）：涓流预充电流设置
  status: extracted
- key: pin.13
  value: OTHER
  evidence:
    page: 7
    box: [308.2, 206.3, 506.1, 217.6]
    text: CS（引脚 13）：锂离子状态片选输
  status: extracted
- key: pin.14
  value: OTHER
  evidence:
    page: 7
    box: [309.8, 316.1, 505.5, 328.9]
    text: STDBY（引脚 14）：绿灯电池充电完成
  status: extracted
- key: pin.15
  value: OTHER
  evidence:
    page: 7
    box: [309.8, 379.8, 505.5, 392.6]
    text: CHRG （引脚 15）：红灯充电中状态指
  status: extracted
- key: pin.16
  value: VDD
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_name.1
  value: VIN
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_name.2
  value: LX
  evidence:
    page: 7
    box: [90, 213.8, 287.2, 225.1]
    text: LX（引脚 2、3）：内置 PMOSFET 功
  status: extracted
- key: pin_name.3
  value: LX
  evidence:
    page: 7
    box: [90, 213.8, 287.2, 225.1]
    text: LX（引脚 2、3）：内置 PMOSFET 功
  status: extracted
- key: pin_name.4
  value: VIN
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_name.5
  value: VIN
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_name.6
  value: PWR_ON-
  evidence:
    page: 7
    box: [90, 261.8, 279.8, 273.1]
    text: PWR_ON-(引脚 6)：电源切换控制引脚
  status: extracted
- key: pin_name.7
  value: GND
  evidence:
    page: 7
    box: [90, 372.8, 210.8, 384.1]
    text: GND（引脚 7）：电源地
  status: extracted
- key: pin_name.8
  value: VS
  evidence:
    page: 7
    box: [90, 388.6, 292.5, 399.8]
    text: VS（引脚 8）：输出电流检测的正
  status: extracted
- key: pin_name.9
  value: BAT
  evidence:
    page: 7
    box: [90, 404.3, 287.2, 415.6]
    text: BAT（引脚 9）：电池电压检测端
  status: extracted
- key: pin_name.10
  value: VREG
  evidence:
    page: 7
    box: [90, 435.1, 287.2, 446.3]
    text: VREG（引脚 10）：内部电源
  status: extracted
- key: pin_name.11
  value: TS
  evidence:
    page: 7
    box: [90, 482.3, 287.2, 493.6]
    text: TS（引脚 11）：电池温度检测输入
  status: extracted
- key: pin_name.12
  value: RTRICK
  evidence:
    page: 7
    box: [308.2, 128.3, 506.2, 139.6]
    text: RTRICK（引脚 12）：涓流预充电流设置
  status: extracted
- key: pin_name.13
  value: CS
  evidence:
    page: 7
    box: [308.2, 206.3, 506.1, 217.6]
    text: CS（引脚 13）：锂离子状态片选输
  status: extracted
- key: pin_name.14
  value: STDBY
  evidence:
    page: 7
    box: [309.8, 316.1, 505.5, 328.9]
    text: STDBY（引脚 14）：绿灯电池充电完成
  status: extracted
- key: pin_name.15
  value: CHRG
  evidence:
    page: 7
    box: [309.8, 379.8, 505.5, 392.6]
    text: CHRG （引脚 15）：红灯充电中状态指
  status: extracted
- key: pin_name.16
  value: VIN
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_type.2
  value: passive
  evidence:
    page: 7
    box: [90, 213.8, 287.2, 225.1]
    text: LX（引脚 2、3）：内置 PMOSFET 功
  status: extracted
- key: pin_type.3
  value: passive
  evidence:
    page: 7
    box: [90, 213.8, 287.2, 225.1]
    text: LX（引脚 2、3）：内置 PMOSFET 功
  status: extracted
- key: pin_type.4
  value: power
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_type.5
  value: power
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_type.7
  value: ground
  evidence:
    page: 7
    box: [90, 372.8, 210.8, 384.1]
    text: GND（引脚 7）：电源地
  status: extracted
- key: pin_type.10
  value: power_out
  evidence:
    page: 7
    box: [90, 435.1, 287.2, 446.3]
    text: VREG（引脚 10）：内部电源
  status: extracted
- key: pin_type.11
  value: input
  evidence:
    page: 7
    box: [90, 482.3, 287.2, 493.6]
    text: TS（引脚 11）：电池温度检测输入
  status: extracted
- key: pin_type.13
  value: input
  evidence:
    page: 7
    box: [308.2, 206.3, 506.1, 217.6]
    text: CS（引脚 13）：锂离子状态片选输
  status: extracted
- key: pin_type.16
  value: power
  evidence:
    page: 7
    box: [90, 120.1, 287.2, 131.3]
    text: VIN（引脚 1、4、5、16）：输入电压正输入
  status: extracted
- key: pin_rating.1
  max: 20
  unit: V
  evidence:
    page: 2
    box: [308.2, 237.1, 461.2, 248.3]
    text: 静态输入电源电压（VIN） | 20V
  status: extracted
- key: pin_rating.4
  max: 20
  unit: V
  evidence:
    page: 2
    box: [308.2, 237.1, 461.2, 248.3]
    text: 静态输入电源电压（VIN） | 20V
  status: extracted
- key: pin_rating.5
  max: 20
  unit: V
  evidence:
    page: 2
    box: [308.2, 237.1, 461.2, 248.3]
    text: 静态输入电源电压（VIN） | 20V
  status: extracted
- key: pin_rating.9
  min: -8.4
  max: 20
  unit: V
  evidence:
    page: 2
    box: [308.2, 252.8, 402, 264.1]
    text: BAT | -8.4V～20V
  status: extracted
- key: pin_rating.16
  max: 20
  unit: V
  evidence:
    page: 2
    box: [308.2, 237.1, 461.2, 248.3]
    text: 静态输入电源电压（VIN） | 20V
  status: extracted
- key: rating.supply
  max: 20
  unit: V
  evidence:
    page: 2
    box: [308.2, 237.1, 461.2, 248.3]
    text: 静态输入电源电压（VIN） | 20V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 85
  unit: °C
  evidence:
    page: 2
    box: [308.2, 300.1, 471.8, 311.3]
    text: 作环境温度范围：-40℃～85℃
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 125
  unit: °C
  evidence:
    page: 2
    box: [308.2, 315.1, 456, 326.3]
    text: ■ 贮存温度范围：-65℃～125℃
  status: extracted
- key: electrical.supply
  min: 4.5
  typ: 12
  max: 18
  unit: V
  conditions: TP5100
  evidence:
    page: 5
    box: [69, 158.3, 525.8, 174]
    text: VIN | 输入电源电压 | ● | 4.5 | 12 | 18 | V
  status: extracted
- key: electrical.vol
  typ: 0.3
  max: 0.6
  unit: V
  conditions: TP5100; ISTDBY =5mA
  evidence:
    page: 5
    box: [69, 571.5, 525.8, 603]
    text: VSTDBY | 引脚输出低电平 | ● | 0.3 | 0.6 | V
  status: extracted
- key: electrical.hysteresis
  min: 0.06
  typ: 0.08
  max: 0.1
  unit: V
  conditions: TP5100; RS=0.067Ω
  evidence:
    page: 5
    box: [69, 444, 525.8, 459.8]
    text: V TRHYS | 涓流充电迟滞电压 | 60 | 80 | 100 | mV
  status: extracted
  alternatives:
  - min: 0.15
    typ: 0.2
    max: 0.3
    unit: V
    conditions: TP5100
    evidence:
      page: 5
      box: [69, 476.3, 525.8, 492]
      text: V UVHYS | VIN欠压闭锁迟滞 | ● | 150 | 200 | 300 | mV
- key: switching.oscillator
  min: 350
  typ: 400
  max: 500
  unit: kHz
  conditions: TP5100
  evidence:
    page: 5
    box: [69, 363.8, 525.8, 380.3]
    text: F | 振荡频率 | ● | 350 | 400 | 500 | KHz
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 7
    box: [90, 450.8, 287.2, 462.1]
    text: 它外接一个0.1uF旁路电容到地
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
