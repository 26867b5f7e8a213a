partproof_record: 1
mpn: YSX321SL
revision: '1'
source: {name: ysx321sl.pdf, sha256: 65c53bb8f0e4e153d3e3038456fb9cb4e4eee4981a2f162d5617e59b83f13865}
variants:
- {mpn: YSX321SL, package: SMD-3225}
parameters:
- key: mpn
  value: YSX321SL
  evidence:
    page: 1
    box: [53, 81.3, 192.1, 113.4]
    text: YSX321SL
  status: extracted
- key: category
  value: crystal
  evidence:
    page: 1
    box: [53, 49.4, 200.1, 72.9]
    text: CRYSTAL UNIT
  status: extracted
- key: package.name
  value: SMD-3225
  evidence:
    page: 2
    box: [55.1, 561.2, 111.4, 578.4]
    text: SMD-3225
  status: extracted
- key: package.length
  typ: 3.2
  unit: mm
  evidence:
    page: 1
    box: [156.2, 168.4, 470.9, 178.1]
    text: ‧Dimensions:3.20 x 2.50 x 0.70 mm. ‧High
  status: extracted
- key: package.width
  typ: 2.5
  unit: mm
  evidence:
    page: 1
    box: [156.2, 168.4, 470.9, 178.1]
    text: ‧Dimensions:3.20 x 2.50 x 0.70 mm. ‧High
  status: extracted
- key: package.height
  typ: 0.7
  unit: mm
  evidence:
    page: 1
    box: [156.2, 168.4, 470.9, 178.1]
    text: ‧Dimensions:3.20 x 2.50 x 0.70 mm. ‧High
  status: extracted
- key: packing.reel_quantity
  typ: 3000
  evidence:
    page: 2
    box: [55.1, 578.4, 558.9, 595.7]
    text: 3000 pcs per reel
  status: extracted
- key: rating.operating_temp
  min: -20
  max: 70
  unit: °C
  evidence:
    page: 1
    box: [305.4, 335.5, 553, 352.4]
    text: Temperature -20~+70℃
  status: extracted
- key: rating.storage_temp
  min: -55
  max: 125
  unit: °C
  evidence:
    page: 1
    box: [53, 352.4, 553, 369.3]
    text: Storage Temperature | -55~+125℃ or specify
  status: extracted
- key: reflow.peak
  max: 260
  unit: °C
  evidence:
    page: 2
    box: [409.9, 202.4, 441.5, 213.5]
    text: +260℃
  status: extracted
- key: reflow.liquidus
  typ: 220
  unit: °C
  evidence:
    page: 2
    box: [404.5, 243.6, 436.1, 254.9]
    text: +220℃
  status: extracted
- key: reflow.time_above_liquidus
  max: 35
  unit: s
  evidence:
    page: 2
    box: [480.2, 308.4, 494.2, 319]
    text: 35s
  status: extracted
- key: reflow.soak_time
  max: 100
  unit: s
  evidence:
    page: 2
    box: [410.6, 328.4, 430.7, 339.5]
    text: 100s
  status: extracted
findings: []
...
