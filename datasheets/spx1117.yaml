partproof_record: 1
mpn: SPX1117
revision: '1'
source: {name: spx1117-zh.pdf, sha256: 855c4dbd74db11444bdd1f8c6e0aaa631352b6bdc2c5dbe685ccdc9df01d4ea7}
variants:
- {mpn: SPX1117M3, package: SOT-223}
- {mpn: SPX1117M3/TR, package: SOT-223}
- {mpn: SPX1117M3-1.5, package: SOT-223}
- {mpn: SPX1117M3-1.5/TR, package: SOT-223}
- {mpn: SPX1117M3-1.8, package: SOT-223}
- {mpn: SPX1117M3-1.8/TR, package: SOT-223}
- {mpn: SPX1117M3-2.5, package: SOT-223}
- {mpn: SPX1117M3-2.5/TR, package: SOT-223}
- {mpn: SPX1117M3-2.85, package: SOT-223}
- {mpn: SPX1117M3-2.85/TR, package: SOT-223}
- {mpn: SPX1117M3-3.0, package: SOT-223}
- {mpn: SPX1117M3-3.0/TR, package: SOT-223}
- {mpn: SPX1117M3-3.3, package: SOT-223}
- {mpn: SPX1117M3-3.3/TR, package: SOT-223}
- {mpn: SPX1117M3-5.0, package: SOT-223}
- {mpn: SPX1117M3-5.0/TR, package: SOT-223}
- {mpn: SPX1117R, package: TO-252}
- {mpn: SPX1117R/TR, package: TO-252}
- {mpn: SPX1117R-1.5, package: TO-252}
- {mpn: SPX1117R-1.5/TR, package: TO-252}
- {mpn: SPX1117R-1.8, package: TO-252}
- {mpn: SPX1117R-1.8/TR, package: TO-252}
- {mpn: SPX1117R-2.5, package: TO-252}
- {mpn: SPX1117R-2.5/TR, package: TO-252}
- {mpn: SPX1117R-2.85, package: TO-252}
- {mpn: SPX1117R-2.85/TR, package: TO-252}
- {mpn: SPX1117R-3.0, package: TO-252}
- {mpn: SPX1117R-3.0/TR, package: TO-252}
- {mpn: SPX1117R-3.3, package: TO-252}
- {mpn: SPX1117R-3.3/TR, package: TO-252}
- {mpn: SPX1117T, package: TO-263}
- {mpn: SPX1117T/TR, package: TO-263}
- {mpn: SPX1117T-1.5, package: TO-263}
- {mpn: SPX1117T-1.5/TR, package: TO-263}
- {mpn: SPX1117T-1.8, package: TO-263}
- {mpn: SPX1117T-1.8/TR, package: TO-263}
- {mpn: SPX1117T-2.5, package: TO-263}
- {mpn: SPX1117T-2.5/TR, package: TO-263}
- {mpn: SPX1117T-2.85, package: TO-263}
- {mpn: SPX1117T-2.85/TR, package: TO-263}
- {mpn: SPX1117T-3.0, package: TO-263}
- {mpn: SPX1117T-3.0/TR, package: TO-263}
- {mpn: SPX1117T-3.3, package: TO-263}
- {mpn: SPX1117T-3.3/TR, package: TO-263}
- {mpn: SPX1117U, package: TO-220}
- {mpn: SPX1117U-1.5, package: TO-220}
- {mpn: SPX1117U-1.8V, package: TO-220}
- {mpn: SPX1117U-2.5, package: TO-220}
- {mpn: SPX1117U-2.85, package: TO-220}
- {mpn: SPX1117U-3.0, package: TO-220}
- {mpn: SPX1117U-3.3, package: TO-220}
parameters:
- key: mpn
  value: SPX1117
  evidence:
    page: 1
    box: [158.8, 79.7, 436.5, 96.8]
    text: SPX1117--800mA 低压差
  status: extracted
- key: category
  value: regulator
  evidence:
    page: 1
    box: [158.8, 79.7, 436.5, 96.8]
    text: 低压差（LDO）稳压器
  status: extracted
- key: package.name
  value: SOT-223
  applies_to: [SOT-223]
  evidence:
    page: 15
    box: [404.2, 337.9, 510.5, 354.1]
    text: 3 Pin SOT-223
  status: extracted
  alternatives:
  - value: TO-252
    applies_to: [TO-252]
    evidence:
      page: 15
      box: [404.2, 595.6, 510.5, 611.6]
      text: 3 Pin TO-252
  - value: TO-263
    applies_to: [TO-263]
    evidence:
      page: 16
      box: [404.2, 168.8, 510.5, 184.9]
      text: 3 Pin TO-263
  - value: TO-220
    applies_to: [TO-220]
    evidence:
      page: 16
      box: [404.2, 394.3, 510.5, 410.3]
      text: 3 Pin TO-220
- key: package.pins
  value: '3'
  applies_to: [SOT-223]
  evidence:
    page: 15
    box: [404.2, 337.9, 510.5, 354.1]
    text: 3 Pin SOT-223
  status: extracted
  alternatives:
  - value: '3'
    applies_to: [TO-252]
    evidence:
      page: 15
      box: [404.2, 595.6, 510.5, 611.6]
      text: 3 Pin TO-252
  - value: '3'
    applies_to: [TO-263]
    evidence:
      page: 16
      box: [404.2, 168.8, 510.5, 184.9]
      text: 3 Pin TO-263
  - value: '3'
    applies_to: [TO-220]
    evidence:
      page: 16
      box: [404.2, 394.3, 510.5, 410.3]
      text: 3 Pin TO-220
- key: rating.supply
  max: 20
  unit: V
  evidence:
    page: 2
    box: [90, 356.2, 276, 365.8]
    text: 输入电压 | +20V
  status: extracted
- key: rating.operating_temp
  min: -40
  max: 125
  unit: °C
  conditions: TJ
  evidence:
    page: 2
    box: [90, 340.6, 316.5, 350.2]
    text: 操作接点温度范围 | -40℃->+125℃
  status: extracted
- key: rating.storage_temp
  min: -65
  max: 150
  unit: °C
  evidence:
    page: 2
    box: [90, 325, 316.5, 334.6]
    text: 存储温度范围 | -65℃->+150℃
  status: extracted
- key: rating.esd
  max: 2000
  unit: V
  evidence:
    page: 2
    box: [90, 387.4, 291.7, 397]
    text: ESD 额定值 | 最小 2kV
  status: extracted
- key: electrical.quiescent_current
  typ: 5
  max: 10
  unit: mA
  conditions: 4.25V≤VIN≤6.5V
  evidence:
    page: 3
    box: [84.4, 326.3, 510.7, 342.4]
    text: 静态电流 | 5 | 10 | MA
  status: extracted
- key: output.voltage
  typ: 1.5
  unit: V
  applies_to: [SPX1117M3-1.5, SPX1117M3-1.5/TR, SPX1117R-1.5, SPX1117R-1.5/TR, SPX1117T-1.5, SPX1117T-1.5/TR, SPX1117U-1.5]
  evidence:
    page: 15
    box: [297.7, 370.1, 404.2, 386.2]
    text: 1.5V
  status: extracted
  alternatives:
  - typ: 1.8
    unit: V
    applies_to: [SPX1117M3-1.8, SPX1117M3-1.8/TR, SPX1117R-1.8, SPX1117R-1.8/TR, SPX1117T-1.8, SPX1117T-1.8/TR, SPX1117U-1.8V]
    evidence:
      page: 15
      box: [297.7, 402.4, 404.2, 418.4]
      text: 1.8V
  - typ: 2.5
    unit: V
    applies_to: [SPX1117M3-2.5, SPX1117M3-2.5/TR, SPX1117R-2.5, SPX1117R-2.5/TR, SPX1117T-2.5, SPX1117T-2.5/TR, SPX1117U-2.5]
    evidence:
      page: 15
      box: [297.7, 434.5, 404.2, 450.7]
      text: 2.5V
  - typ: 2.85
    unit: V
    applies_to: [SPX1117M3-2.85, SPX1117M3-2.85/TR, SPX1117R-2.85, SPX1117R-2.85/TR, SPX1117T-2.85, SPX1117T-2.85/TR, SPX1117U-2.85]
    evidence:
      page: 15
      box: [297.7, 466.7, 404.2, 482.8]
      text: 2.85V
  - typ: 3
    unit: V
    applies_to: [SPX1117M3-3.0, SPX1117M3-3.0/TR, SPX1117R-3.0, SPX1117R-3.0/TR, SPX1117T-3.0, SPX1117T-3.0/TR, SPX1117U-3.0]
    evidence:
      page: 15
      box: [297.7, 499, 404.2, 515]
      text: 3.0V
  - typ: 3.3
    unit: V
    applies_to: [SPX1117M3-3.3, SPX1117M3-3.3/TR, SPX1117R-3.3, SPX1117R-3.3/TR, SPX1117T-3.3, SPX1117T-3.3/TR, SPX1117U-3.3]
    evidence:
      page: 15
      box: [297.7, 531.1, 404.2, 547.3]
      text: 3.3V
  - typ: 5
    unit: V
    applies_to: [SPX1117M3-5.0, SPX1117M3-5.0/TR]
    evidence:
      page: 15
      box: [297.7, 563.3, 404.2, 579.4]
      text: 5.0V
- key: output.current
  max: 800
  unit: mA
  evidence:
    page: 1
    box: [158.8, 79.7, 436.5, 96.8]
    text: SPX1117--800mA 低压差（LDO）稳压
  status: extracted
- key: output.dropout
  typ: 1.8
  max: 1.1
  unit: V
  conditions: IOUT=100mA
  evidence:
    page: 3
    box: [390.7, 282.7, 470.6, 292.3]
    text: 压差电压 | 1.80 | 1.10 | V
  status: extracted
  alternatives:
  - typ: 1.05
    max: 1.15
    unit: V
    conditions: IOUT=100mA
    evidence:
      page: 3
      box: [390.7, 298.3, 470.6, 307.9]
      text: 压差电压 | 1.05 | 1.15 | V
  - typ: 1.1
    max: 1.25
    unit: V
    conditions: IOUT=100mA
    evidence:
      page: 3
      box: [390.7, 313.9, 470.6, 323.5]
      text: 压差电压 | 1.10 | 1.25 | V
- key: output.reference
  min: 1.238
  typ: 1.25
  max: 1.262
  unit: V
  conditions: IOUT=10mA，（VIN-VOUT）=2V
  evidence:
    page: 3
    box: [350.6, 171.4, 470.6, 181.1]
    text: 参考电压 | 1.238 | 1.250 | 1.262 | V
  status: extracted
  alternatives:
  - min: 1.225
    max: 1.27
    unit: V
    conditions: 10mA≤IOUT≤800mA，1.4V≤（VIN-VOUT）≤12V
    evidence:
      page: 3
      box: [350.6, 187, 470.6, 196.7]
      text: 参考电压 | 1.225 | 1.270 | V
- key: design.output_capacitor
  typ: 2.2
  unit: µF
  evidence:
    page: 1
    box: [90, 231.4, 225.7, 241]
    text: 2.2uF 陶瓷电容即可保持
  status: extracted
- key: design.output_capacitor_type
  value: ceramic
  evidence:
    page: 1
    box: [90, 231.4, 225.7, 241]
    text: 2.2uF 陶瓷电容即可保持稳定
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 2
    box: [90, 309.4, 280.5, 319]
    text: 焊接温度（焊接过程中，5 秒） | 260℃
  status: extracted
- key: reflow.time_at_peak
  max: 5
  unit: s
  evidence:
    page: 2
    box: [90, 309.4, 280.5, 319]
    text: 焊接温度（焊接过程中，5 秒） | 260℃
  status: extracted
- key: design.decoupling
  value: advised
  evidence:
    page: 9
    box: [111, 215.8, 505.3, 225.4]
    text: 如果使用了 ADJ 旁路电容
  status: extracted
findings:
- rule: sheet.conflict
  subject: output.dropout
  verdict: warn
  message: 'Dropout voltage has its minimum, typical and maximum out of order: ≤ 1.1 V (typ. 1.8) (page 3).'
  places:
  - page: 3
    box: [390.7, 282.7, 470.6, 292.3]
    text: 压差电压 | 1.80 | 1.10 | V
- {rule: sheet.missing, subject: text, verdict: warn, message: Page 13 is a scan or picture with no text to read. Type in the values that it gives.}
- {rule: sheet.missing, subject: pin, verdict: warn, message: No pin table was found; the pinout may be only a drawing.}
- {rule: sheet.missing, subject: msl.level, verdict: warn, message: Neither a moisture level nor a floor life was found.}
...
