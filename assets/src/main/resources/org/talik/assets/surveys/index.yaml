# Each site's first survey is the one that `talik replay SITE` records.
sites:
  - {name: landslide, surveys: [reflection, vsp, walkaway, ert-1, ert-2, ert-3, lidar]}
  - {name: hard-rock, surveys: [n-43, n-40, n-33]}
  - {name: river-flats, surveys: [west-east, north-south]}
  - {name: permafrost, surveys: [3d, 2d, 3d-pocket, radar]}
  - {name: crustal, surveys: [line]}
