study: {id: ttest-grazing}
datasets:
  data: {path: data.csv}
analyses:
  - id: grazing
    method: ttest
    # The statistics are those of the 32 steers at full precision, as PROC MEANS stores them.
    response: WtGain
    arms: {column: GrazeType, test: continuous, reference: controlled}
