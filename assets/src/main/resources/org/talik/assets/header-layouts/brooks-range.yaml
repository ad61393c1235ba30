# The archive of the 1990 Brooks Range survey, USGS Open-File Report 93-265.
title: Brooks Range 1990 archive
extends: standard
samples: ibm
notes:
  - In this archive x and y are metres from shotpoint 154, and times are reduced at 8 km/s.
words:
  - {field: START_FRACTION, byte: 181, type: int32, unit: 0.000001}
  - {field: TIME_CORRECTION, byte: 185, type: int16, unit: 0.001}
  - {field: CHARGE, byte: 187, type: int16}
  - {field: YEAR, byte: 189, type: int16}
  - {field: DAY, byte: 191, type: int16}
  - {field: HOUR, byte: 193, type: int16}
  - {field: MINUTE, byte: 195, type: int16}
  - {field: SECOND, byte: 197, type: int16}
  - {field: SECOND_FRACTION, byte: 199, type: int32, unit: 0.000001}
  - {field: SHOT_TIME_ERROR, byte: 203, type: int16, unit: 0.001} # TSFIX
  - {field: CLOCK_DRIFT, byte: 205, type: int16, unit: 0.001} # DRIFT
  - {field: MASTER_CLOCK_ERROR, byte: 207, type: int16, unit: 0.001} # TERROR
  - {field: RECORDER, byte: 209, type: int16}
  - {field: RECORDER_TYPE, byte: 211, type: int16}
  - {field: RECEIVER_STATION, byte: 213, type: int32}
  - {field: CLOCK_SHIFT, byte: 217, type: int32, unit: 0.001} # TSHIFT
  - {field: REDUCTION, byte: 221, type: int32, unit: 0.001} # REDUCED
  - {field: CLOCK_SHIFT + REDUCTION, byte: 225, type: int32, unit: 0.001} # TSTAT
  - {field: STATIC, byte: 229, type: int32, unit: 0.001} # DDELAY
  - {field: GAIN, byte: 233, type: int16}
  - {field: COLLOCATED, byte: 235, type: int16}
  - {field: EXTRA_SHIFT, byte: 237, type: int16, unit: 0.001}
