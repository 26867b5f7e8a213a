partproof_record: 1
mpn: IP5407
revision: '1'
source: {name: ip5407.pdf, sha256: fdeaf1d292ba7fb51769bb892b9381d68776f431054153cb511b5f87bda4bcc0}
variants:
- {mpn: IP5407, package: ESOP8}
- {mpn: IP5407_4.35V, package: ESOP8}
- {mpn: IP5407_YYY, package: ESOP8}
- {mpn: IP5407_YYY_4.35V, package: ESOP8}
- {mpn: IP5407_2D1D, package: ESOP8}
- {mpn: IP5407_2D1D_4.35V, package: ESOP8}
parameters:
- key: mpn
  value: IP5407
  evidence:
    page: 1
    box: [416.3, 46.2, 517.4, 84.7]
    text: IP5407
  status: extracted
- key: category
  value: charger
  evidence:
    page: 1
    box: [308.3, 250.3, 539.2, 277.2]
    text: 为移动 电源提供完整的电源解
  status: extracted
- key: package.name
  value: ESOP8
  applies_to: [IP5407]
  evidence:
    page: 3
    box: [465.3, 577.8, 514, 594.4]
    text: ESOP8
  status: extracted
  alternatives:
  - value: ESOP8
    applies_to: [IP5407_4.35V, IP5407_YYY, IP5407_YYY_4.35V, IP5407_2D1D, IP5407_2D1D_4.35V]
    evidence:
      page: 1
      box: [329.4, 500, 447.5, 511.3]
      text: IP5407 采用 ESOP8 封装。
- key: package.pins
  value: '8'
  applies_to: [IP5407]
  evidence:
    page: 3
    box: [465.3, 577.8, 514, 594.4]
    text: ESOP8
  status: extracted
  alternatives:
  - value: '8'
    applies_to: [IP5407_4.35V, IP5407_YYY, IP5407_YYY_4.35V, IP5407_2D1D, IP5407_2D1D_4.35V]
    evidence:
      page: 1
      box: [329.4, 500, 447.5, 511.3]
      text: IP5407 采用 ESOP8 封装。
- key: pin_name.1
  value: VIN
  evidence:
    page: 2
    box: [128.2, 332.5, 447.5, 355.3]
    text: VIN | 1 | DC5V 充电输入引脚
  status: extracted
- key: pin_name.2
  value: DCP
  evidence:
    page: 2
    box: [128.2, 355.3, 447.5, 378.1]
    text: DCP | 2 | 接 USBA D+ D-
  status: extracted
- key: pin_name.3
  value: KEY
  evidence:
    page: 2
    box: [128.2, 378.1, 447.5, 400.7]
    text: KEY | 3 | 按键输入，照明灯驱动,NTC 功能复用引脚
  status: extracted
- key: pin_name.4
  value: LED1
  evidence:
    page: 2
    box: [128.2, 400.7, 447.5, 423.5]
    text: LED1 | 4 | LED 驱动引脚
  status: extracted
- key: pin_name.5
  value: LED2
  evidence:
    page: 2
    box: [128.2, 423.5, 447.5, 446]
    text: LED2 | 5 | LED 驱动引脚
  status: extracted
- key: pin_name.6
  value: BAT
  evidence:
    page: 2
    box: [128.2, 446, 447.5, 468.8]
    text: BAT | 6 | 升压输入引脚， 连接锂电池正极.
  status: extracted
- key: pin_name.7
  value: SW
  evidence:
    page: 2
    box: [128.2, 468.8, 447.5, 491.7]
    text: SW | 7 | DC-DC 开关引脚
  status: extracted
- key: pin_name.8
  value: VOUT
  evidence:
    page: 2
    box: [128.2, 491.7, 447.5, 514.2]
    text: VOUT | 8 | 5V 升压输出引脚
  status: extracted
- key: pin_type.1
  value: power
  evidence:
    page: 2
    box: [128.2, 332.5, 447.5, 355.3]
    text: VIN | 1 | DC5V 充电输入引脚
  status: extracted
- key: pin_type.3
  value: input
  evidence:
    page: 2
    box: [128.2, 378.1, 447.5, 400.7]
    text: KEY | 3 | 按键输入，照明灯驱动,NTC 功能复用引脚
  status: extracted
- key: pin_type.7
  value: passive
  evidence:
    page: 2
    box: [128.2, 468.8, 447.5, 491.7]
    text: SW | 7 | DC-DC 开关引脚
  status: extracted
- key: pin_type.8
  value: power_out
  evidence:
    page: 2
    box: [128.2, 491.7, 447.5, 514.2]
    text: VOUT | 8 | 5V 升压输出引脚
  status: extracted
- key: pin_type.EP
  value: ground
  evidence:
    page: 2
    box: [128.2, 514.2, 447.5, 536.8]
    text: PowerPAD | Connect to GND
  status: extracted
- key: pin_rating.1
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 4
    box: [54, 466.9, 564.2, 485.9]
    text: 端口输入电压范围 | VIN | -0.3 ~6 | V
  status: extracted
- key: rating.supply
  min: -0.3
  max: 6
  unit: V
  evidence:
    page: 4
    box: [54, 466.9, 564.2, 485.9]
    text: 端口输入电压范围 | VIN | -0.3 ~6 | V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 150
  unit: °C
  conditions: TJ
  evidence:
    page: 4
    box: [54, 485.9, 564.2, 504.9]
    text: 结温范围 | TJ | -40 ~ 150 | ℃
  status: extracted
- key: rating.storage_temp
  min: -60
  max: 150
  unit: °C
  evidence:
    page: 4
    box: [54, 504.9, 564.2, 523.8]
    text: 存储温度范围 | Tstg | -60 ~ 150 | ℃
  status: extracted
- key: rating.esd
  max: 4000
  unit: V
  evidence:
    page: 4
    box: [54, 542.8, 564.2, 561.5]
    text: 人体模型（HBM） | ESD | 4 | KV
  status: extracted
- key: electrical.supply
  min: 4.65
  typ: 5
  max: 6
  unit: V
  evidence:
    page: 4
    box: [54, 672.4, 564.2, 698.3]
    text: 输入电压 | VIN | 4.65 | 5 | 6 | V
  status: extracted
findings:
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
- {rule: sheet.missing, subject: reflow.peak, verdict: warn, message: No reflow peak temperature was found.}
...
