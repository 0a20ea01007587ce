# QGIS from conda-forge, for systems other than Debian. See 'Install' in README.md.
name: gnss-strain
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis=3.44
  - scipy
  - pyproj
  - matplotlib-base
  - jinja2
  - pip
