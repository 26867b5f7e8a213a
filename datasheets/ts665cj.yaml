partproof_record: 1
mpn: TS665CJ
revision: '1'
source: {name: ts665cj.pdf, sha256: e5c64f42cfd2c31e492d9f059b1425f28a04d0e9314a1290d243bcaab2627153}
variants:
- {mpn: TS665CJ}
parameters:
- key: mpn
  value: TS665CJ
  evidence:
    page: 2
    box: [324.4, 170.3, 552.9, 186.6]
    text: '型号: TS665CJ'
  status: extracted
- key: vendor
  value: 深圳市首韩科技有限公司
  evidence:
    page: 1
    box: [140.9, 66.1, 449.7, 96]
    text: 深圳市首韩科技有限公司
  status: extracted
- key: category
  value: switch
  evidence:
    page: 2
    box: [324.4, 154.2, 552.9, 170.3]
    text: SWITCHES(轻触开关)
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 70
  unit: °C
  evidence:
    page: 3
    box: [74.9, 701.9, 552.9, 733.6]
    text: Range:-20 to 70℃ 操作温度的范围
  status: extracted
findings: []
...
