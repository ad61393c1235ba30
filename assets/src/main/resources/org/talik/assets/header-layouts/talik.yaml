# What Talik adds to the standard's words, in traces that have the letters TLK1 at byte 237.
# A second word for a field is filled only where the first cannot hold the value.
title: Talik's additions
words:
  - {field: OFFSET, byte: 61, type: float32}
  - {field: SCALE, byte: 65, type: float32}
  - {field: REDUCTION, byte: 91, type: float32}
  - {field: RECORDER_TYPE, byte: 119, type: int16, optional: true}
  - {field: RECORDER, byte: 121, type: int16, optional: true}
  - {field: COMPONENT, byte: 123, type: int16, optional: true}
  # Bytes 125 and 129 hold the exact sample interval (microseconds) and start (milliseconds).
  - {field: SECOND_FRACTION, byte: 133, type: float32}
  - {field: AT_ORIGIN, byte: 137, type: int16, optional: true}
  - {field: FIRST_BREAK_BY_HAND, byte: 139, type: int16, optional: true}
  - {field: FIRST_BREAK_ERROR, byte: 141, type: float32}
  - {field: AXIS_X, byte: 145, type: float32}
  - {field: AXIS_Y, byte: 149, type: float32}
  - {field: AXIS_Z, byte: 153, type: float32}
  - {field: HOLE_AZIMUTH, byte: 169, type: float32}
  - {field: HOLE_INCLINATION, byte: 173, type: float32}
  - {field: H1_AZIMUTH_ERROR, byte: 177, type: float32}
  - {field: SOURCE_STATION, byte: 205, type: float32}
  - {field: STATIC, byte: 209, type: float32}
  - {field: CHAIN_LEVEL, byte: 213, type: int16, optional: true}
  - {field: RECEIVER_STATION, byte: 217, type: float32}
  - {field: MEASURED_DEPTH, byte: 221, type: float32}
  - {field: H1_AZIMUTH, byte: 225, type: float32}
  - {field: FIRST_BREAK, byte: 229, type: float32}
  - {field: GATHER, byte: 233, type: int32, optional: true}
  - {field: DATUM, byte: 53, type: int32, scalar: 69, optional: true}
