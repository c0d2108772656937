name: gaedu
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - -c pins.txt
      - .
